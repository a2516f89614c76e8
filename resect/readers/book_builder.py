"""Builds a book as an instrument records it: a station, its heights, and sight after sight."""

from collections.abc import Mapping

from ..messages.message import Message
from ..model.fieldbook import CODE, FACE, INSTRUMENT_HEIGHT, TARGET_HEIGHT, Book, Complaints
from ..model.instrument import Occupation
from ..model.kinds import AZIMUTH, DIRECTION, DISTANCE, RISE, SLOPE, ZENITH
from ..model.observations import OF_SIGHTS
from ..settings.table import Settings
from .draft import Draft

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
    """Collects the rows of one book, and adds it to the draft when it is finished."""

    def __init__(self, draft: Draft, file: str, settings: Settings | None = None) -> None:
        self.draft, self.file, self.settings = draft, file, settings or draft.settings
        self.station, self.setup = "", 0
        # These hold until they are changed.
        self.instrument_height: float | None = None
        self.target_height: float | None = None
        self.occupations: dict[int, Occupation] = {}
        self._rows: list[tuple[int, int, str, str, str]] = []  # line, setup, station, target, code
        self._readings: list[Mapping[str, float | None]] = []
        self._faults: Complaints = {}

    def open(self, station: str, instrument_height: float | None) -> None:
        self.station, self.setup = station, self.setup + 1
        self.instrument_height = instrument_height

    def sight(
        self, line: int, target: str, readings: Mapping[str, float | None], code: str = ""
    ) -> None:
        """Adds a row to the open setup."""
        self._rows.append((line, self.setup, self.station, target, code))
        self._readings.append(
            {
                INSTRUMENT_HEIGHT: self.instrument_height,
                TARGET_HEIGHT: self.target_height,
                **readings,
            }
        )

    def spoil(self, line: int, target: str, complaint: Message | str) -> None:
        self._faults[len(self._rows)] = complaint
        self.sight(line, target, {})

    def finish(self, states_zeniths: bool, unnamed: bool = False) -> None:
        columns = list(zip(*self._rows, strict=True)) or [()] * 5
        lines, setups, stations, targets, codes = columns
        book = Book(
            file=self.file,
            lines=lines,
            setups=setups,
            stations=stations,
            targets=targets,
            measures={name: [row.get(name) for row in self._readings] for name in _MEASURES},
            labels={CODE: codes},
            sigma=self.settings.sigma,
            distance_sigma=self.settings.sigma_distance,
            zenith_sigma=self.settings.zenith_sigma,
            faults=self._faults,
            refusals={},
            unnamed=unnamed,
            assumed=list(filter(self.settings.assumes, OF_SIGHTS)),
            states_zeniths=states_zeniths,
            occupations=self.occupations,
        )
        self.draft.add(book)
