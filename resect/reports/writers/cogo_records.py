"""The everyday computations' parts of the JSON result."""

from cmath import phase
from math import degrees
from typing import Any

from ...messages.wording import Wording
from ...model.cogo import Leg, Stake, Transformation, Traverse
from ..cogo.frames import matrix
from ..report import Report

Record = dict[str, Any]


def _degrees(angle: float | None) -> float | None:
    return None if angle is None else degrees(angle)


def _parts(value: complex | None, *keys: str) -> Record:
    return dict(zip(keys, (None, None) if value is None else (value.real, value.imag), strict=True))


def _xy(words: Wording, point: complex, keys: tuple[str, str] = ("x", "y")) -> Record:
    return dict(zip(keys, words.axes.from_plane(point), strict=True))


def _lengths(leg: Leg) -> Record:
    ground = leg.distance if leg.ground is None else leg.ground
    return {"distance": leg.distance, "ground_distance": ground, "dz": leg.rise}


def _leg(leg: Leg) -> Record:
    return {"from": leg.start, "to": leg.end, "bearing": _degrees(leg.bearing), **_lengths(leg)}


def _stake(stake: Stake) -> Record:
    return {
        "at": stake.leg.start,
        "to": stake.leg.end,
        "direction": degrees(stake.direction),
        "bearing": _degrees(stake.leg.bearing),
        **_lengths(stake.leg),
        "status": stake.status,
        **_parts(stake.error, "sigma_along", "sigma_across"),
        **_parts(stake.difference, "along", "across"),
        "above": stake.height_difference,
    }


def traverse(words: Wording, made: Traverse) -> Record:
    size = None if made.misclosure is None else abs(made.misclosure)
    compass = zip(made.points, made.compass, strict=True)
    return {
        "points": made.points,
        "length": made.length,
        "angular_misclosure": _degrees(made.angular_misclosure),
        "angular_limit": _degrees(made.angular_limit),
        "misclosure": size,
        **_parts(made.parts, "along", "across"),
        "ratio": made.length / size if size else None,
        "limit": made.limit,
        "passed": made.passed,
        "angles": list(map(_degrees, made.angles)),
        "legs": [
            {k: v for k, v in _leg(e).items() if k in ("from", "to", "bearing", "distance")}
            for e in made.legs
        ],
        "compass": [{"id": name, **_xy(words, at)} for name, at in compass],
    }


def _transformation(words: Wording, made: Transformation) -> Record:
    return {
        "model": made.model,
        "scale": made.scale,
        "rotation": degrees(phase(made.factor)),
        "matrix": matrix(words, made),
        "dz": made.height_shift,
        "redundancy": made.redundancy,
        "sigma0": made.sigma0,
        "passed": made.passed,
        "residuals": [
            {
                "id": each.id,
                **_xy(words, each.value, ("dx", "dy")),
                "standardised": each.standardised,
                "used": each.used,
                "suspect": each.suspect,
            }
            for each in made.residuals
        ],
    }


def of_command(report: Report) -> Record:
    solution, words = report.solution, report.words
    record: Record = {"legs": list(map(_leg, solution.legs))} if solution.legs else {}
    if parcel := solution.parcel:
        record |= {"area": parcel.area, "perimeter": parcel.perimeter}
    if report.command == "stakeout":
        record["stakeout"] = list(map(_stake, solution.stakes))
    if solution.transformation:
        record["transformation"] = _transformation(words, solution.transformation)
    if solution.plan:
        stands = solution.plan.stands
        record["plan"] = [
            {
                "id": e.id,
                **_xy(words, e.position),
                "error": e.error,
                "sights": e.sights,
                "error_of_sights": e.error_of_sights,
            }
            for e in stands
        ]
    return record
