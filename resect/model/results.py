"""What the Python functions return. The fields are those of the JSON output, in its units."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any, Literal


@dataclass(frozen=True, kw_only=True)
class Ellipse:
    """The standard (1σ) error ellipse: semi-axes in metres, bearing in degrees from north."""

    a: float
    b: float
    bearing: float


@dataclass(frozen=True, kw_only=True)
class Point:
    """A new point, in metres. One that is ambiguous or unsolved has None for its numbers."""

    id: str
    status: Literal["ok", "weak", "suspect", "ambiguous", "unsolved"]
    figure: str | None
    message: str | None
    x: float | None
    y: float | None
    sx: float | None
    sy: float | None
    ellipse: Ellipse | None
    candidates: tuple[tuple[float, float], ...]
    checked: bool
    z: float | None = None
    sz: float | None = None
    z_status: Literal["ok", "weak", "suspect", "ambiguous", "unsolved"] | None = None
    code: str | None = None
    reliability: float | None = None


@dataclass(frozen=True, kw_only=True)
class Finding:
    """One explanation of a contradiction. Its size is in metres or degrees, or is a ratio."""

    cause: str
    points: tuple[str, ...]
    size: float | None
    message: str
    rivals: bool


@dataclass(frozen=True, kw_only=True)
class Result:
    """``result["P"]`` is the point of that name."""

    axes: str
    points: tuple[Point, ...]
    protocols: tuple[Mapping[str, Any], ...]
    adjustments: tuple[Mapping[str, Any], ...]
    excluded: tuple[Mapping[str, Any], ...]
    errors: tuple[str, ...]
    warnings: tuple[str, ...]
    notices: tuple[str, ...]
    corrections: tuple[Mapping[str, Any], ...] = ()
    known: tuple[Mapping[str, Any], ...] = ()
    loops: tuple[Mapping[str, Any], ...] = ()
    height_differences: tuple[Mapping[str, Any], ...] = ()
    findings: tuple[Finding, ...] = ()
    comparisons: tuple[Mapping[str, Any], ...] = ()
    amendments: tuple[Mapping[str, Any], ...] = ()
    checks: tuple[Mapping[str, Any], ...] = ()
    traverses: tuple[Mapping[str, Any], ...] = ()
    legs: tuple[Mapping[str, Any], ...] = ()
    stakeout: tuple[Mapping[str, Any], ...] = ()
    plan: tuple[Mapping[str, Any], ...] = ()
    reductions: tuple[Mapping[str, Any], ...] = ()
    crs: str | None = None
    area: float | None = None
    perimeter: float | None = None
    parcels: tuple[Mapping[str, Any], ...] = ()
    offsets: tuple[Mapping[str, Any], ...] = ()
    levelling: Mapping[str, Any] | None = None
    transformation: Mapping[str, Any] | None = None
    inputs: tuple[Mapping[str, Any], ...] = ()
    settings: Mapping[str, Any] | None = None
    summary: Mapping[str, Any] = field(default_factory=dict)
    deviations: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)

    __iter__ = None  # Python would otherwise try result[0]

    def __getitem__(self, name: str) -> Point:
        for point in self.points:
            if point.id == name:
                return point
        raise KeyError(name)


def _from_record(record: dict[str, Any]) -> Result:
    points = tuple(
        Point(
            **point
            | {
                "ellipse": point["ellipse"] and Ellipse(**point["ellipse"]),
                "candidates": tuple((each["x"], each["y"]) for each in point["candidates"]),
            }
        )
        for point in record["points"]
    )
    findings = tuple(
        Finding(**each | {"points": tuple(each["points"])}) for each in record["findings"]
    )
    given = {each.name: record[each.name] for each in fields(Result) if each.name in record}
    given = {
        key: tuple(value) if isinstance(value, list) else value for key, value in given.items()
    }
    given |= {"points": points, "findings": findings}
    return Result(**given)
