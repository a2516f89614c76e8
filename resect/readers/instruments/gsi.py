"""Leica GSI-8 and GSI-16, as field book and as coordinate list."""

import re
from contextlib import suppress

from ...messages.errors import InputError, reason
from ...messages.message import Message, Place, excerpt, say
from ...model.instrument import COMPUTED, HELD, Stored
from ...model.points import ListedPoint
from ..draft import Draft
from ..ledger import Ledger
from .gsi_words import GsiBlock, usual_sight, words_of
from .log import Log, Shot
from .log_to_book import add_log

# Serial numbers, dates and times; corrections that the instrument has applied, and the weather
# behind them; remarks and the details of a code; versions; the job and its operator.
_HARMLESS = {
    *("12", "13", "17", "18", "19", "51", "52", "53", "58", "59", "531", "532", "538"),
    *map(str, [*range(42, 50), *range(71, 80), *range(560, 563), *range(590, 596), 913, 914]),
}
_SIGHT = ("21", "22", "31", "32")
_STATION_CODE = r"(?i)2|21|ST|STN|STAT|STATION|STANDPKT|STANDPUNKT"
_SAME_PLACE = 0.05  # metres
_SAME_HEIGHT = 0.0015


def read(draft: Draft, ledger: Ledger, as_list: bool) -> None:
    """Adds the file's sights and points to the draft, or as a list only its coordinates."""
    _Reader(draft, ledger, as_list).read()


class _Reader:
    def __init__(self, draft: Draft, ledger: Ledger, as_list: bool) -> None:
        self.draft, self.ledger, self.as_list = draft, ledger, as_list
        self.log = Log(ledger)
        self.log.states_zeniths, self.log.stale_records, self.log.pads_names = False, True, True
        self.code = ""  # for the next sight
        self.doubt: Message | None = None  # that the next sights are this station's
        self.assumed: set[str] = set()
        self.stood_at: complex | None = None
        self.sighted: dict[str, complex | None] = {}  # with the instrument's own result
        # GSI pads names with zeros, so its 7 is a list's 007.
        self.padded = {name.lstrip("0"): name for name in draft.listed if name.startswith("0")}
        text = ledger.source.text
        # Some instruments are set to write their station's coordinates into every block.
        self.station_on_sights = bool(re.search(r" 3[12]\S{4}\+0*[1-9].{0,200} 84\S{4}[+-]", text))
        self.marks_stations = bool(re.search(r"41\S{4}\+0+21? | 84\S{4}[+-]", text))

    def read(self) -> None:
        ledger, log = self.ledger, self.log
        for text in log.lines():
            if self.draft.unit and not self.as_list and (usual := usual_sight(text)):
                name, direction, zenith, slope, height, code = usual
                log.ht = log.ht if height is None else height
                self._add(Shot(log.line, self._listed(name), direction, zenith, slope), code)
                continue
            if text.lstrip().startswith("#"):
                ledger.remark(log.line, text)
                continue
            if not (text := text.replace("\x03", " ").replace("\x02", "")).strip():
                continue  # the marks around a transfer
            words, damage = words_of(text)
            record = ledger.open("word", log.line, words, _HARMLESS)
            block = GsiBlock(self.draft, record, log.file)
            try:
                if damage:
                    raise InputError(say("gsi.damaged", text=excerpt(damage)))
                self._take(block)
            except InputError as error:
                record.dismiss()
                self._spoil(block, text, reason(error))
        if not self.as_list:
            add_log(self.draft, log, as_list=False)

    @property
    def _station(self) -> str:
        return self.log.setup.station if self.log.setup else ""

    @property
    def _place(self) -> Place:
        return self.ledger.source.place(self.log.line)

    def _assume(self, what: Message, once: str) -> None:
        """Tells what was assumed, unless an assumption of that kind has been told."""
        if once not in self.assumed:
            self.assumed.add(once)
            self.draft.notices.append(self._place.tell(what))

    def _take(self, block: GsiBlock) -> None:
        sighted = block.has(*_SIGHT)
        if block.has("84", "85") and (not sighted or self._is_station_record(block)):
            self._station_record(block)
        elif sighted and not self.as_list:
            self._sight(block)
        elif block.has("81", "82"):
            self._point(block)
        elif self.as_list:
            if block.has("11") and block.has("83") and not sighted:
                self._benchmark(block)
            block.record.dismiss()
        elif block.has("16") or (block.has("88") and block.has("11")):
            self._open(self._name(block, "16" if block.has("16") else "11"), block, "88")
            block.record.take("11")
        elif block.has("41"):
            self._code(block)
        else:
            self._hold_heights(block)
            block.record.take("11")  # it names nothing that is measured

    def _open(self, station: str, block: GsiBlock, height: str) -> None:
        self.log.occupy(station)
        self.log.hi, self.stood_at, self.doubt = self._height(block, height), None, None
        block.record.take("86")
        if block.has("87"):
            self.log.ht = self._height(block, "87")

    def _code(self, block: GsiBlock) -> None:
        """Which code marks a station is each office's own choice."""
        code, name = block.text("41"), block.text("42")
        known = self._listed(name) in self.draft.listed or name in self.sighted
        if re.fullmatch(_STATION_CODE, code) and (name or code.isdigit()):
            self._open(self._name(block, "42"), block, "43")
        elif code == "1" and name and (not self.marks_stations or (known and block.has("43"))):
            self._open(self._name(block, "42"), block, "43")
            self._assume(say("notice.code_one", name=name), once="code 1")
        elif name and self.log.last and known:
            doubt = say("gsi.code", code=code, name=name)
            if block.has("43"):
                self.doubt = self._place.tell(doubt)
            else:
                self._assume(doubt, once=code)
        else:
            self.code = code
        self._hold_heights(block)

    def _is_station_record(self, block: GsiBlock) -> bool:
        """For a block with a reading and a station's coordinates: an orientation, or a sight?"""
        if block.distance("31") or block.distance("32"):
            return False
        name, position = self._name(block, "11"), block.position("85", "84")
        if name == self._station or position is None:
            return position is not None
        if self.stood_at is not None and abs(position - self.stood_at) < _SAME_PLACE:
            return False
        listed = self.draft.position(name)
        return not self.station_on_sights or (listed is not None and abs(position - listed) < 1)

    def _station_record(self, block: GsiBlock) -> None:
        name = self._name(block, "16" if block.has("16") else "11")
        self._open(name, block, "88")
        turn, east = block.angle("25"), block.record.take("84")
        for index in ("11", "41", *_SIGHT, "81", "82", "83"):  # of the orientation, if any
            block.record.take(index)
        if (position := block.position("85", "84")) is not None:
            computed = east is not None and east.mode == "4"
            self._stand(name, position, block, computed, turn)

    def _stand(
        self,
        name: str,
        position: complex,
        block: GsiBlock,
        computed: bool,
        turn: float | None = None,
    ) -> None:
        self.stood_at, height = position, self._height(block, "86")
        if self.as_list:
            self.draft.list_point(name, ListedPoint(position, self._place, height))
        else:
            setup, origin = self.log.at(""), COMPUTED if computed else HELD
            setup.stood, setup.turn = Stored(position, height, self.log.line, origin), turn

    def _benchmark(self, block: GsiBlock) -> None:
        name, height = self._name(block, "11"), block.length("83")
        if height is not None and name not in self.draft.listed:
            point = ListedPoint(None, self._place, height, self._point_code(block))
            self.draft.list_point(name, point)

    def _point(self, block: GsiBlock) -> None:
        name, position = self._name(block, "11"), block.position("82", "81")
        if position is not None:
            point = ListedPoint(
                position, self._place, self._height(block, "83"), self._point_code(block)
            )
            self.draft.list_point(name, point)
        if self.as_list:
            block.record.dismiss()
        elif block.has("88") and position is not None:
            self._open(name, block, "88")
        block.record.take("83")
        self._hold_heights(block)

    def _sight(self, block: GsiBlock) -> None:
        name, line = self._name(block, "11"), self.log.line
        shot = Shot(line, name, block.angle("21"), block.angle("22"), block.distance("31"))
        shot.distance, shot.rise = block.distance("32"), self._height(block, "33")
        self._station_of_sight(block)
        self._hold_heights(block)
        if re.fullmatch(_STATION_CODE, block.text("41")) and (other := block.text("42")):
            self.doubt = self._place.tell(say("gsi.code", code=block.text("41"), name=other))
        with suppress(InputError):  # it is computed anew in any case
            if (result := block.position("82", "81")) is not None:
                shot.result = Stored(result, None, line, COMPUTED)
                shot.result_height = block.length("83")
        block.record.take("83")
        self._add(shot, self._point_code(block))

    def _add(self, shot: Shot, code: str) -> None:
        name = shot.target
        self.sighted[name] = shot.result.position if shot.result else self.sighted.get(name)
        shot.code, shot.doubt = code or self.code, self.doubt
        self.code, self.doubt = "", None
        self.log.sight(shot)

    def _station_of_sight(self, block: GsiBlock) -> None:
        """A sight may carry its station's name or coordinates, and so show that it has changed."""
        if block.text("16") and (name := self._name(block, "16")) != self._station:
            self._open(name, block, "88")
        block.record.take("86")
        if (position := block.position("85", "84")) is None:
            return
        moved = self.stood_at is not None and abs(position - self.stood_at) >= _SAME_PLACE
        if moved or not self.log.setup or self.log.setup.unnamed:
            places = [(name, self.draft.position(name)) for name in self.draft.listed]
            places += self.sighted.items()
            near = (
                name for name, at in places if at is not None and abs(at - position) < _SAME_PLACE
            )
            if (found := next(near, None)) is None and moved:
                found = f"@{self.log.line}"
                self._assume(say("notice.moved", name=found), once=found)
            if found:
                self._open(found, block, "88")
        if self.stood_at is None:
            self._stand(self._station, position, block, False)

    def _hold_heights(self, block: GsiBlock) -> None:
        log = self.log
        if block.has("87"):
            log.ht = self._height(block, "87")
        if block.has("88") and (height := self._height(block, "88")) is not None:
            if log.hi and log.last and abs(height - log.hi) > _SAME_HEIGHT:
                self.doubt = self._place.tell(say("gsi.new_height", before=log.hi, now=height))
            log.hi = height

    def _height(self, block: GsiBlock, index: str) -> float | None:
        """The plane does not depend on it, so an unreadable one is only reported."""
        word = block.record.take(index)
        if index == "43":  # a code's detail has no unit, and is millimetres by custom
            return (
                int(word.data) / 1000 if word and re.fullmatch("0*[0-9]{1,4}", word.data) else None
            )
        try:
            return block.length(index)
        except InputError:
            self.ledger.skip("word", index, self.log.line)
            return None

    def _point_code(self, block: GsiBlock) -> str:
        return block.text("41") or block.text("71")

    def _spoil(self, block: GsiBlock, text: str, complaint: Message | str) -> None:
        name = self._listed(block.text("11"))
        sighted = re.search(r" [23][12]\.", text)
        if self.as_list or (re.search(r" 8[12]\.", text) and not sighted):
            self.draft.spoilt.setdefault(name, self._place.tell(complaint))
            return
        if re.search(r"^\W*(41|16)", text) or (re.search(r" 8[458]\.", text) and not sighted):
            # The sights that follow belong to an unknown station, not to the one before.
            self.log.set_aside(None)
            self.log.hi = None
        self.log.spoil(complaint, name)

    def _name(self, block: GsiBlock, index: str) -> str:
        if not (name := block.text(index)):
            raise InputError(say("gsi.no_name", index=index))
        return self._listed(name)

    def _listed(self, name: str) -> str:
        return name if name in self.draft.listed else self.padded.get(name, name)
