"""The M5 of Trimble's and Zeiss's digital level, DiNi."""

from ...messages.errors import InputError
from ...messages.message import excerpt, say
from ...model.levelling import StaffSight
from ...parsing.lengths import FEET
from ..draft import Draft
from ..instruments.m5 import values_of
from ..instruments.units import Units, setting
from ..ledger import Ledger, Record
from .recorder import BACK, FORE, INTERMEDIATE, Recorder

_KINDS = {"Rb": BACK, "Rf": FORE, "Rz": INTERMEDIATE, "Lr": BACK, "Lv": FORE, "Lz": INTERMEDIATE}
_HARMLESS = {"Sh", "dz", "Db", "Df", "Sr", "Sv", "sR", "sL", "h", "c_", "rk", "Of", "Lx"}
_LENGTHS = {"m": "m", "ft": FEET, "usft": "usft"}
_VOID = "#####"


def read(draft: Draft, ledger: Ledger, as_list: bool) -> None:
    """Adds the file's lines of levels to the draft."""
    reader = _Reader(draft, ledger)
    reader.recorder.read(reader.take, as_list)


class _Reader:
    def __init__(self, draft: Draft, ledger: Ledger) -> None:
        self.recorder, self.ledger = Recorder(draft, ledger), ledger
        self.units = Units(draft, ledger.source.name)
        self.number = ""  # of the open line

    def take(self, text: str, line: int) -> None:
        if len(blocks := text.split("|")) < 7:
            raise InputError(say("log.damaged", text=excerpt(" ".join(text.split()))))
        kind, info = blocks[2][:3], blocks[2][4:]
        if not kind.startswith("KD") or info[8:13] == _VOID:
            return
        record = self.ledger.open("field", line, values_of(blocks), _HARMLESS)
        recorder, name = self.recorder, info[:8].strip()
        if (number := info[23:].strip() or self.number) != self.number:
            recorder.end_line()
            self.number = number
        height = self._length(record, "Z")
        for tag in filter(record.__contains__, _KINDS):
            if (reading := self._length(record, tag)) is not None:
                length = self._length(record, "HD") or self._length(record, "E")
                recorder.sight(_KINDS[tag], StaffSight(name, reading, line, length, height))
                recorder.closing = height = None
        if "Sh" in record:
            recorder.closing = height
        elif kind == "KD1" and height is not None:
            if recorder.setups and not any(recorder.open.values()):  # no result is due
                recorder.end_line()
            recorder.height(name, height)

    def _length(self, record: Record[tuple[str, str]], tag: str) -> float | None:
        if not (value := record.take(tag)):
            return None
        return self.units.length(value[0], setting(tag, value[1], _LENGTHS) if value[1] else None)
