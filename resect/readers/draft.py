"""A field book while its files are being read, and the defaults for input that states none."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..messages.errors import fault
from ..messages.message import Place, say
from ..model.fieldbook import Book, FieldBook, Positional
from ..model.observations import Observation, Sighting
from ..model.points import ListedPoint
from ..model.survey import USUAL_DISTANCE_SIGMA, USUAL_SIGMA, DistanceSigma
from ..parsing.angles import parse_angle, parse_bearing
from ..parsing.lengths import Lengths, LengthUnits
from ..parsing.numbers import Numbers, Written
from ..values.axes import NORTH_EAST, Axes

# Points this close together, in degrees, are on one site; in metres they would be no figure.
_ONE_SITE, _ONE_REGION = 0.2, 2.0


class Defaults(NamedTuple):
    unit: str | None = None
    axes: Axes | None = None
    sigma: float = USUAL_SIGMA
    distance_sigma: DistanceSigma = USUAL_DISTANCE_SIGMA
    decimal_mark: str | None = None
    length_unit: str | None = None
    layout: str | None = None
    zenith_sigma: float | None = None
    levelling_sigma: float = 1e-3  # for a kilometre

    def of_zenith(self) -> float:
        return self.zenith_sigma or self.sigma


class Draft(FieldBook):
    def __init__(self, defaults: Defaults) -> None:
        super().__init__()
        self.defaults = defaults
        self.length_units = LengthUnits(defaults.length_unit)
        self.bare_heights: dict[str, None] = {}  # the sources of those without a unit
        self.unit: str | None = None  # of the first angle
        self.length_unit: str | None = None  # of the first job that states one
        self.stated_axes: list[Axes] = []
        self.axes_assumed: list[str] = []  # sources with x and y that state no axes
        self.commented: dict[str, ListedPoint] = {}  # rows that start with #, by that name
        self.undeclared: dict[str, Place] = {}  # points that their network does not declare
        self.governing: set[str] = set()  # the points of -p and --points
        self._readings = 0  # that have their numbers
        self._deferred: list[tuple[int, Callable[[], None]]] = []

    def defer(self, work: Callable[[], None]) -> None:
        """For a reader that must know all the user's points. Its book keeps its place."""
        self._deferred.append((len(self.measurements), work))

    def angle(self, text: Written, unit: str | None, bearing: bool = False) -> float:
        parse = parse_bearing if bearing else parse_angle
        radians, written = parse(text, unit or self.defaults.unit)
        self.unit = self.unit or written
        return radians

    def lengths(self, numbers: Numbers, source: str | None, unit: str = "") -> Lengths:
        return Lengths(numbers, self.length_units, source, unit)

    def default_axes(self, source: str) -> Axes:
        if self.defaults.axes is None and source not in self.axes_assumed:
            self.axes_assumed.append(source)
        return self.defaults.axes or NORTH_EAST

    def list_point(self, name: str, point: ListedPoint) -> None:
        self.listed.setdefault(name, []).append(point)

    def refuse_degrees(self, points: Sequence[ListedPoint], typed: bool = False) -> None:
        """For coordinates with no unit: latitudes and longitudes must not pass for metres."""
        positions = [each.position for each in points if each.position is not None]
        if self.defaults.length_unit or not positions or abs(positions[0]) > 202:
            return
        norths, easts = ([getattr(at, part) for at in positions] for part in ("real", "imag"))
        near, far = sorted(max(map(abs, values)) for values in (norths, easts))
        extent = max(max(values) - min(values) for values in (norths, easts))
        fine = [
            places for places in (3, 4, 6) if any(round(v, places) != v for v in norths + easts)
        ]
        if near > 90 or far > 180 or far < 3 * extent + 1 or not fine:
            return
        place = points[0].place
        if 0 < extent < (_ONE_SITE if typed or 4 not in fine else _ONE_REGION):
            raise fault(place, say("error.degrees", first=norths[0], second=easts[0]))
        if not extent and 6 in fine and not typed:
            self.survey.notices.append(place.tell(say("notice.degrees")))

    def sigma_of(self, distance: float, rule: DistanceSigma) -> float:
        """Notes the rule too, for the protocol's head."""
        self.survey.distance_sigmas.add(rule)
        return rule.at(distance)

    def _numbers(self, count: int = 1) -> range:
        self._readings += count
        return range(self._readings - count + 1, self._readings + 1)

    def add(self, measured: Book | Observation) -> None:
        """Adds a book or one observation, and gives each reading its number."""
        if isinstance(measured, Book):
            self.measurements.append(measured._replace(numbers=self._numbers(len(measured.lines))))
        else:
            self.measurements.append(measured._replace(number=self._numbers()[0]))

    def add_angle(self, angle: float, sigma: float, place: Place) -> None:
        """Adds an angle that names no points."""
        self.angles.append(Positional(angle, sigma, place, self._numbers()[0]))

    def add_side(self, side: float, rule: DistanceSigma, place: Place) -> None:
        """Adds a side of a triangle."""
        self.sides.append(Positional(side, self.sigma_of(side, rule), place, self._numbers()[0]))

    def observe(
        self,
        kind: str,
        names: tuple[str, ...],
        value: float,
        sigma: float | DistanceSigma,
        setup: int,
        place: Place,
        sighting: Sighting | None = None,
    ) -> None:
        """``names`` are station and target, with an angle's backsight between them."""
        if len(set(names)) < len(names):
            raise fault(place, say("row.self_sight", name=max(names, key=names.count)))
        if isinstance(sigma, DistanceSigma):
            sigma = self.sigma_of(value, sigma)
        observation = Observation.between(kind, names, value, sigma, setup, place)
        self.add(observation._replace(sighting=sighting))

    def finish(self) -> FieldBook:
        """Settles what only all the input together can tell."""
        survey, added = self.survey, 0
        for index, work in self._deferred:
            later = self.measurements[index + added :]
            del self.measurements[index + added :]
            work()
            added = len(self.measurements) - index
            self.measurements += later
        self._deferred.clear()
        survey.usual = self.defaults.sigma, self.defaults.distance_sigma
        survey.unit = self.defaults.unit or self.unit or "gon"
        survey.length_unit = self.defaults.length_unit or self.length_unit or "m"
        survey.axes = self.defaults.axes or next(iter(self.stated_axes), NORTH_EAST)
        if survey.axes != NORTH_EAST and self.axes_assumed:
            notice = say("notice.axes_differ", sources=self.axes_assumed, axes=survey.axes.name)
            survey.notices.append(notice)
        if self.settings.get("heights") or self.settings.get("spatial"):
            self.length_units.bare |= self.bare_heights
        survey.notices += self.length_units.notices()
        survey.bare_lengths = list(self.length_units.bare)
        for name, place in self.undeclared.items():
            if name not in self.listed:
                self.cautions.setdefault(name, place.tell(say("notice.undeclared", name=name)))
        if self.commented:
            self._settle_commented()
        return self

    def _settle_commented(self) -> None:
        """A listed point's name may start with #. It does if the observations know it so."""
        used = set(self.picks)
        for each in self.measurements:
            used.update(each.names if isinstance(each, Observation) else each.names())
        for name, point in self.commented.items():
            if name in used and name not in self.listed:
                self.list_point(name, point)
