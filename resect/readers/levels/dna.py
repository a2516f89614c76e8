"""The GSI of Leica's digital levels, DNA and LS."""

from ...messages.errors import InputError
from ...messages.message import excerpt, say
from ...model.levelling import StaffSight
from ..draft import Draft
from ..instruments.gsi_words import GsiBlock, words_of
from ..ledger import Ledger
from .recorder import BACK, FORE, INTERMEDIATE, Recorder

_KINDS = {"331": BACK, "335": BACK, "332": FORE, "336": FORE, "333": INTERMEDIATE}
_KINDS["334"] = INTERMEDIATE  # a point that is set out
# Serial numbers, dates and times; codes and remarks; counts and spreads; the level's own sums.
_HARMLESS = {"11", "12", "13", "17", "18", "19", "29", "39", "95", "374"}
_HARMLESS |= set(map(str, [*range(41, 50), *range(71, 80), *range(500, 600)]))
_PEG_TEST = "10"


def read(draft: Draft, ledger: Ledger, as_list: bool) -> None:
    """Adds the file's lines of levels to the draft."""
    recorder, testing = Recorder(draft, ledger), False

    def take(text: str, line: int) -> None:
        nonlocal testing
        words, damage = words_of(text.replace("\x03", ""))
        if damage:
            raise InputError(say("gsi.damaged", text=excerpt(damage)))
        block = GsiBlock(draft, ledger.open("word", line, words, _HARMLESS), recorder.file)
        if (method := block.text("41")).startswith("?"):
            recorder.end_line()
            if testing := method.lstrip("?.") == _PEG_TEST:
                ledger.tell(line, say("level.peg_test"))
        if testing:
            return block.record.dismiss()
        name = block.text("11")
        for index in filter(block.has, _KINDS):
            if (reading := block.length(index)) is not None:
                recorder.sight(_KINDS[index], StaffSight(name, reading, line, block.distance("32")))
        if (height := block.length("83")) is not None:
            recorder.height(name, height, keyed=words["83"].mode in "15.")
        return None

    recorder.read(take, as_list)
