"""Carries each doubt to every point that rests on what is doubted."""

from collections.abc import Collection, Mapping, Sequence

from ..diagnosis.findings import Doubt
from ..diagnosis.hypothesis import SIGHT, WHOLE_SURVEY
from ..messages.message import Message, joined, say
from ..model.solution import OK, SUSPECT, UNSOLVED, WEAK, NewPoint, Solution
from ..model.survey import Survey
from ..model.ties import independent_parts, new_names


def cast_doubts(
    solution: Solution, survey: Survey, doubts: Sequence[Doubt], withheld: Collection[str]
) -> None:
    """The coordinates of ``withheld`` points mean nothing, and are not given."""
    new = {point.id for point in solution.points}
    against: dict[str, list[Message]] = {}
    stations: dict[str, set[str]] = {}  # that sight each point
    for sight in survey.observations if doubts else ():
        stations.setdefault(sight.to, set()).add(sight.at)
    _overrule(solution, doubts)
    others, solution.causes = solution.causes, []
    for doubt in doubts:
        whole = any(each.cause in WHOLE_SURVEY for each in doubt.hypotheses)
        names = new if whole else _resting(survey, solution, doubt, stations) & new
        for name in names:
            against.setdefault(name, []).append(doubt.message)
        if not names:
            solution.warnings.append(say("check.failed", what=doubt.message))
        solution.causes += doubt.causes
    solution.causes += others
    # Whatever was found, a part that fails its test is never left without a word.
    none = say("cause.found", parts=[say("cause.none")])
    for each in solution.adjustments:
        if each.passed is False and not each.message and against.keys().isdisjoint(each.points):
            against.update({name: [none] for name in each.points})
    # Points with the same doubts share one message, and so one line of the report.
    shared = {tuple(map(id, own)): joined(*own) for own in against.values()}
    messages = {name: shared[tuple(map(id, own))] for name, own in against.items()}
    solution.points = [
        _doubted(each, messages[each.id], each.id in withheld) if each.id in messages else each
        for each in solution.points
    ]
    for at, each in enumerate(solution.adjustments):
        told = [messages[name] for name in each.points if name in messages]
        if not each.points and (each.passed is False or any(row.suspect for row in each.residuals)):
            told = [doubt.message for doubt in doubts]
        if told and not each.message:
            solution.adjustments[at] = each._replace(message=told[0])


def _overrule(solution: Solution, doubts: Sequence[Doubt]) -> None:
    """Parts beyond the search's reach blame single sights, even for a cause common to all."""
    for doubt in (doubt for doubt in doubts if doubt.hypotheses and solution.causes):
        best, message = doubt.hypotheses[0], doubt.message
        wrong, told = set[str](), set[int]()
        for at, each in enumerate(solution.adjustments):
            sights = (row.observation for row in each.residuals)
            if each.message and (
                best.cause in WHOLE_SURVEY or any(best.released in e.names for e in sights)
            ):
                wrong.update(each.points)
                told.update(map(id, each.message.values.get("parts", ())))
                solution.adjustments[at] = each._replace(message=message)
        solution.causes = [
            each
            for each in solution.causes
            if best.cause not in WHOLE_SURVEY and id(each.message) not in told
        ]
        solution.points = [
            each._replace(message=message) if each.id in wrong and each.message else each
            for each in solution.points
        ]


def _doubted(point: NewPoint, message: Message | None, withheld: bool) -> NewPoint:
    if withheld:
        return NewPoint(point.id, UNSOLVED, None, message)
    if point.message is message:
        return point
    if point.status in (OK, WEAK, SUSPECT):
        return point._replace(status=SUSPECT, message=joined(message, point.message))
    diverged = point.message == say("word.sentences", parts=[say("undetermined.diverges")])
    return point._replace(message=message if diverged else joined(point.message, message))


def _resting(
    survey: Survey, solution: Solution, doubt: Doubt, stations: Mapping[str, set[str]]
) -> set[str]:
    """With the shots from doubted stations, and what a doubted known point fixes unchecked."""
    names = set(doubt.names)
    if released := {each.released for each in doubt.hypotheses if each.released}:
        unchecked = {each.id for each in solution.points if each.reliability is None}
        for part in independent_parts(survey.observations, survey.known):
            if not any(released.intersection(each.names) for each in part):
                continue
            own = new_names(part, survey.known)
            names.update(own if unchecked.issuperset(own) else ())
    # A known station is in doubt where it is accused itself, or its sight to a known point is.
    sights = [each.points for each in doubt.hypotheses if each.cause == SIGHT]
    accused = released | {
        at for at, *targets in sights if not survey.known.keys().isdisjoint(targets)
    }
    sources = (names - survey.known.keys()) | accused
    return names | {name for name, own in stations.items() if own <= sources}
