"""A survey while its files are being read, and the defaults for input that states none."""

from collections.abc import Iterable
from typing import NamedTuple

from ..messages.errors import InputError, fault
from ..messages.message import Message, Place, say
from ..model.survey import DISTANCE, DistanceSigma, Observation, Survey
from ..values.angles import MGON
from ..values.axes import NORTH_EAST, Axes
from .text.angles import parse_angle

_SAME_POINT = 0.01 + 1e-6  # metres


class Defaults(NamedTuple):
    unit: str | None = None
    axes: Axes | None = None
    sigma: float = MGON
    distance_sigma: DistanceSigma = DistanceSigma(0.003, 2e-6)
    decimal_mark: str | None = None


class Positional(NamedTuple):
    """An angle or a side that only its place in a list identifies."""

    value: float
    sigma: float
    place: Place


class Draft:
    def __init__(self, defaults: Defaults) -> None:
        self.defaults = defaults
        self.survey = Survey()
        self.listed: dict[str, list[tuple[complex, Place]]] = {}
        self.spoilt: dict[str, Message] = {}  # listed points whose row is unreadable
        self.cautions: dict[str, Message] = {}  # to be told if the point is used
        self.angles: list[Positional] = []
        self.sides: list[Positional] = []
        self.unit: str | None = None  # of the first angle
        self.stated_axes: list[Axes] = []
        self.axes_assumed: list[str] = []  # sources with x and y that state no axes
        self.setups = 0

    def new_setups(self, count: int = 1) -> int:
        self.setups += count
        return self.setups - count

    def angle(self, text: str, unit: str | None) -> float:
        radians, written = parse_angle(text, unit or self.defaults.unit)
        self.unit = self.unit or written
        return radians

    def default_axes(self, source: str) -> Axes:
        if self.defaults.axes is None and source not in self.axes_assumed:
            self.axes_assumed.append(source)
        return self.defaults.axes or NORTH_EAST

    def list_point(self, name: str, position: complex, place: Place) -> None:
        self.listed.setdefault(name, []).append((position, place))

    def sigma_of(self, distance: float, rule: DistanceSigma) -> float:
        """Notes the rule too, for the protocol's head."""
        self.survey.distance_sigmas.add(rule)
        return rule.at(distance)

    def add_side(self, side: float, rule: DistanceSigma, place: Place) -> None:
        self.sides.append(Positional(side, self.sigma_of(side, rule), place))

    def observe(
        self,
        kind: str,
        names: tuple[str, ...],
        value: float,
        sigma: float | DistanceSigma,
        setup: int,
        place: Place,
    ) -> None:
        """``names`` are station and target, with an angle's backsight between them."""
        if len(set(names)) < len(names):
            raise fault(place, say("row.self_sight", name=max(names, key=names.count)))
        if isinstance(sigma, DistanceSigma):
            sigma = self.sigma_of(value, sigma)
        back = names[1] if len(names) == 3 else None
        observation = Observation(kind, names[0], names[-1], value, sigma, setup, *place, back)
        self.survey.observations.append(observation)

    def exclude(self, at: str, to: str) -> None:
        survey = self.survey

        def hit(observation: Observation) -> bool:
            return observation.at == at and to in (observation.to, observation.back)

        dropped = list(filter(hit, survey.observations))
        if not dropped and not any(map(hit, survey.excluded)):
            reverse = any(each.at == to and each.to == at for each in survey.observations)
            cure = f"Did you mean {to}:{at}?" if reverse else "Check both names."
            raise InputError(f"--exclude {at}:{to}: there is no sight from {at} to {to}. {cure}")
        survey.observations = [each for each in survey.observations if not hit(each)]
        survey.disagreements = [doubt for doubt in survey.disagreements if not hit(doubt[0])]
        survey.excluded += dropped
        for name in (name for each in dropped for name in each.names):
            survey.expected.setdefault(name, say("undetermined.excluded"))

    def finish(self, order: Iterable[str]) -> Survey:
        """Settles the known points, with those of ``order`` first."""
        survey = self.survey
        survey.known = {name: self.listed[name][0][0] for name in (*order, *self.listed)}
        repeated = [name for name, entries in self.listed.items() if len(entries) > 1]
        if repeated or self.spoilt or self.cautions:
            used = {name for each in survey.observations for name in each.names}
            for name in repeated:
                self._merge(name, name in used)
            for name, complaint in self.spoilt.items():
                if name in used:
                    raise InputError(complaint)
                survey.notices.append(say("notice.row_skipped", what=complaint))
            survey.notices += [text for name, text in self.cautions.items() if name in used]

        survey.unit = self.defaults.unit or self.unit or "gon"
        survey.axes = self.defaults.axes or next(iter(self.stated_axes), NORTH_EAST)
        if survey.axes != NORTH_EAST and self.axes_assumed:
            notice = say("notice.axes_differ", sources=self.axes_assumed, axes=survey.axes.name)
            survey.notices.append(notice)
        survey.excluded.sort(key=lambda each: (each.file, each.line, each.kind == DISTANCE))
        return survey

    def _merge(self, name: str, used: bool) -> None:
        entries = self.listed[name]
        distinct = dict(reversed(entries))
        positions = list(distinct)[:100]
        gap, one, other = max(
            ((abs(a - b), a, b) for a in positions for b in positions), key=lambda pair: pair[0]
        )
        places = [place.message() for _, place in entries]
        if gap <= _SAME_POINT:
            self.survey.known[name] = sum(position for position, _ in entries) / len(entries)
            if gap or used:
                self.survey.notices.append(
                    say("notice.averaged", name=name, gap=gap, places=places)
                )
        elif used:
            first, second = (place.message() for place in sorted([distinct[one], distinct[other]]))
            raise InputError(say("error.listed_twice", name=name, gap=gap, one=first, other=second))
