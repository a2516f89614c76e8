"""The result as JSON: metres and decimal degrees, at full precision."""

import json
from math import degrees

from ...messages.wording import Wording
from ...model.cogo import Check
from ...model.evidence import Cause
from ...model.inputs import InputFile
from ...model.network import GridReduction
from ...model.observations import Observation
from ...model.solution import Adjustment, Protocol, Residual, Rise, Shift
from ...model.verdict import JudgedPoint
from ...reports.report import JsonRecord
from ...values.plane import ellipse
from ..deviations import deviations_record
from ..report import Output, Report
from ..traverses import traverse_record

_INDENTED = 1000  # points; Python's encoder is many times faster on one line


def write(report: Report) -> Output:
    """Returns the JSON text."""
    indent = 2 if len(report.points) <= _INDENTED else None
    return Output((json.dumps(record(report), indent=indent, allow_nan=False) + "\n").encode())


def record(report: Report) -> JsonRecord:
    """Returns the whole result as plain dictionaries and lists."""
    network, solution, words = report.network, report.solution, report.words
    protocols = [
        _protocol(words, protocol, [point.id for point in calculation.points])
        for calculation in solution.calculations
        for protocol in calculation.protocols
    ]
    result = {
        "format": 1,
        "axes": words.axes.name,
        "points": [_point(words, point, network.codes.get(point.id)) for point in report.points],
        "protocols": protocols,
        "adjustments": [_adjustment(words, each) for each in solution.adjustments],
        "excluded": list(map(observation_record, network.excluded)),
        "corrections": [
            {
                **observation_record(observation),
                "measured": measured,
                "constant": constant,
                "scale": scale,
            }
            for observation, measured, constant, scale in network.corrections
        ],
        "known": [_shift(words, shift) for shift in solution.shifts.values()],
        "loops": [
            {**loop._asdict(), "passed": abs(loop.misclosure) <= loop.limit}
            for loop in solution.loops
        ],
        "height_differences": list(map(_rise, solution.rises)),
        "comparisons": [
            {
                "at": each.station,
                "line": each.place.line,
                "count": each.points,
                "farthest": each.farthest,
                "difference": each.difference,
                "dz": each.height_difference,
                "passed": each.passed,
            }
            for each in solution.comparisons
        ],
        "amendments": [
            {key: getattr(each, key) for key in each._fields if key != "place"}
            for each in network.amendments
        ],
        "findings": [_finding(words, each) for each in report.verdict.causes],
        "errors": list(map(words.text, report.errors)),
        "warnings": list(map(words.text, report.verdict.warnings)),
        "notices": list(map(words.text, report.notices)),
    }
    summary = report.verdict.summary
    result["summary"] = {
        "points": summary.points,
        "heights": summary.heights,
        "message": words.text(summary.message),
    }
    result["deviations"] = deviations_record(report)
    result["inputs"] = list(map(_input, network.inputs))
    if given := report.settings.from_file:
        result["settings"] = {"file": report.settings.settings, "values": dict(given)}
    result["crs"] = report.settings.crs and report.settings.crs.code
    result["reductions"] = list(map(_on_grid, network.grid))
    result["checks"] = list(map(_check, solution.checks))
    result["traverses"] = [traverse_record(words, each) for each in solution.traverses]
    protocols += [_protocol(words, each, []) for each in solution.worked]
    return result | report.presentation.record(report)


def _input(read: InputFile) -> JsonRecord:
    own = read._asdict() | {"columns": [each._asdict() for each in read.columns]}
    return {key: value for key, value in own.items() if value not in ([], ())}


def _finding(words: Wording, cause: Cause) -> JsonRecord:
    return {
        "cause": cause.kind,
        "points": cause.points,
        "size": degrees(cause.size) if cause.angular and cause.size else cause.size,
        "message": words.text(cause.message),
        "rivals": cause.rivals,
    }


def _shift(words: Wording, shift: Shift) -> JsonRecord:
    dx, dy = (None, None) if shift.plane is None else words.axes.from_plane(shift.plane)
    return {"id": shift.id, "dx": dx, "dy": dy, "dz": shift.height, "suspect": shift.suspect}


def _rise(rise: Rise) -> JsonRecord:
    return {
        **observation_record(rise.observation),
        "sigma": rise.observation.sigma,
        "zenith": degrees(rise.zenith),
        "slope": rise.slope,
        "distance": rise.distance,
        "hi": rise.instrument,
        "ht": rise.target,
        "curvature": rise.curvature,
    }


def _point(words: Wording, point: JudgedPoint, code: str | None) -> JsonRecord:
    message, height = point.told(), point.height
    x = y = sx = sy = shape = None
    if point.position is not None:
        x, y = words.axes.from_plane(point.position)
        sx, sy = words.axes.deviations(point.variance, point.pseudovariance)
        a, b, heading = ellipse(point.variance, point.pseudovariance)
        shape = {"a": a, "b": b, "bearing": degrees(heading) % 180}
    return {
        "id": point.id,
        "status": point.status,
        "figure": point.figure,
        "message": message and words.text(message),
        "x": x,
        "y": y,
        "sx": sx,
        "sy": sy,
        "ellipse": shape,
        "candidates": [
            dict(zip("xy", words.axes.from_plane(c), strict=True)) for c in point.candidates
        ],
        "checked": point.checked,
        "z": height and height.value,
        "sz": None if not height or height.value is None else height.variance**0.5,
        "z_status": height and height.status,
        "code": code,
        "reliability": point.reliability,
    }


def _outside(kind: str, value: float) -> float:
    return degrees(value) if kind == "angle" else value


def _protocol(words: Wording, protocol: Protocol, names: list[str]) -> JsonRecord:
    return {
        "method": protocol.method,
        "points": names,
        "remarks": list(map(words.text, protocol.remarks)),
        "steps": [
            step._asdict()
            | {
                "value": _outside(step.kind, step.value),
                "reason": step.reason and words.text(step.reason),
            }
            for step in protocol.steps
        ],
        "controls": [
            {
                "name": words.text(control.name),
                "formulas": list(control.formulas),
                "kind": control.kind,
                "values": [
                    _outside(control.kind, each) for each in (control.first, control.second)
                ],
                "difference": _outside(control.kind, control.difference),
                "tolerance": _outside(control.kind, control.tolerance),
                "passed": control.passed,
            }
            for control in protocol.controls
        ],
    }


def _measure(observation: Observation, value: float) -> float:
    return degrees(value) if observation.angular else value


def observation_record(observation: Observation, with_sigma: bool = False) -> JsonRecord:
    """Returns an observation's kind, points and value."""
    return {
        "kind": observation.kind,
        "at": observation.at,
        **({} if observation.back is None else {"from": observation.back}),
        "to": observation.to,
        "value": _measure(observation, observation.value),
        **({"sigma": _measure(observation, observation.sigma)} if with_sigma else {}),
    }


def _on_grid(made: GridReduction) -> JsonRecord:
    sight = made.observation
    parts = {"height": made.height, "ellipsoid": made.arc, "scale": made.scale}
    parts = {"arc_to_chord": degrees(made.arc_to_chord)} if sight.angular else parts
    return {**observation_record(sight), "ground": _measure(sight, made.ground), **parts}


def _check(check: Check) -> JsonRecord:
    sight = observation_record(check.observation)
    sizes = {key: getattr(check, key) for key in ("computed", "difference", "limit")}
    sizes = {key: _measure(check.observation, size) for key, size in sizes.items()}
    return {"measured": sight.pop("value"), **sight, **sizes, "passed": check.passed}


def _residual(residual: Residual) -> JsonRecord:
    return {
        **observation_record(residual.observation),
        "sigma": _measure(residual.observation, residual.sigma),
        "residual": _measure(residual.observation, residual.value),
        "redundancy": residual.redundancy,
        "standardised": residual.standardised,
        "suspect": residual.suspect,
    }


def _adjustment(words: Wording, adjustment: Adjustment) -> JsonRecord:
    return {
        "points": adjustment.points,
        "redundancy": adjustment.redundancy,
        "defect": adjustment.defect,
        "dimensions": adjustment.dimensions,
        "sigma0": adjustment.sigma0,
        "passed": adjustment.passed,
        "converged": adjustment.converged,
        "message": adjustment.message and words.text(adjustment.message),
        "orientations": [
            {"at": at, "value": degrees(value), "sigma": degrees(sigma)}
            for at, value, sigma in adjustment.orientations
        ],
        "observations": list(map(_residual, adjustment.residuals)),
    }
