"""Builds a book as an instrument records it: a station, its heights, and sight after sight."""

from collections.abc import Mapping

from ..messages.message import Message, Place
from ..model.fieldbook import (
    CODE,
    FACE,
    INSTRUMENT_HEIGHT,
    TARGET_HEIGHT,
    UNNAMED,
    Book,
    Complaints,
    StationRecord,
)
from ..model.instrument import Occupation
from ..model.kinds import AZIMUTH, DIRECTION, DISTANCE, RISE, SLOPE, ZENITH
from .draft import Defaults, Draft

_MEASURES = (
    DIRECTION,
    AZIMUTH,
    ZENITH,
    SLOPE,
    DISTANCE,
    RISE,
    FACE,
    INSTRUMENT_HEIGHT,
    TARGET_HEIGHT,
)


class BookBuilder:
    def __init__(self, draft: Draft, file: str, defaults: Defaults | None = None) -> None:
        self.draft, self.file, self.defaults = draft, file, defaults or draft.defaults
        self.station, self.setup = UNNAMED, 0
        # These hold until they are changed.
        self.instrument_height: float | None = None
        self.target_height: float | None = None
        self.code = ""  # for the next sight
        self.records: list[StationRecord] = []
        self.occupations: dict[int, Occupation] = {}
        self._rows: list[tuple[int, int, str, str, str]] = []  # line, setup, station, target, code
        self._measures: dict[str, list[float | None]] = {name: [] for name in _MEASURES}
        self._faults: Complaints = {}
        self._results: dict[int, complex] = {}
        self._uncertain: dict[int, Message] = {}
        self._doubt: Message | None = None
        self._assumed: set[str] = set()

    @property
    def has_sights(self) -> bool:
        """Whether the open setup has."""
        return bool(self._rows) and self._rows[-1][1] == self.setup

    def open(self, station: str, instrument_height: float | None) -> None:
        self.station, self.setup, self._doubt = station, self.setup + 1, None
        self.instrument_height = instrument_height

    def sight(
        self,
        line: int,
        target: str,
        readings: Mapping[str, float | None],
        code: str = "",
        result: complex | None = None,
    ) -> None:
        """``result`` is the instrument's own position of the target."""
        self._rows.append((line, self.setup, self.station, target, code or self.code))
        held = {INSTRUMENT_HEIGHT: self.instrument_height, TARGET_HEIGHT: self.target_height}
        for name, column in self._measures.items():
            column.append(readings.get(name, held.get(name)))
        if result is not None:
            self._results[line] = result
        if self._doubt:
            self._uncertain[line] = self._doubt
        self.code, self._doubt = "", None

    def spoil(self, line: int, target: str, complaint: Message | str) -> None:
        self._faults[len(self._rows)] = complaint
        self.sight(line, target, {})

    def doubt(self, line: int, why: Message) -> None:
        """The rest of the open setup may be another station's."""
        self._doubt = Place(self.file, line).tell(why)

    def assume(self, line: int, what: Message, once: str | None = None) -> None:
        """Tells what was assumed; of those with the same ``once``, only the first."""
        if once not in self._assumed:
            self.draft.survey.notices.append(Place(self.file, line).tell(what))
        self._assumed |= {once} if once else set()

    def finish(self, states_zeniths: bool = False) -> None:
        columns = list(zip(*self._rows, strict=True)) or [()] * 5
        lines, setups, stations, targets, codes = columns
        book = Book(
            file=self.file,
            lines=lines,
            setups=setups,
            stations=stations,
            targets=targets,
            measures={**self._measures},
            labels={CODE: codes},
            sigma=self.defaults.sigma,
            distance_sigma=self.defaults.distance_sigma,
            zenith_sigma=self.defaults.of_zenith(),
            faults=self._faults,
            refusals={},
            uncertain=self._uncertain,
            records=self.records,
            results=self._results,
            states_zeniths=states_zeniths,
            occupations=self.occupations,
        )
        self.draft.measurements.append(book)
