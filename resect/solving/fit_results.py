"""Turns a fit, and what is wrong with it, into statuses and the record of its adjustment."""

from collections.abc import Sequence
from math import isfinite, isnan

from ..adjustment.least_squares import Fit
from ..approximation.reference_targets import is_measured
from ..classical.figures.causes import weakness
from ..classical.figures.roots import WEAK_MAGNIFICATION
from ..diagnosis.blunders import GLOBAL_RISK, Outlier
from ..messages.message import Message, joined, say
from ..model.kinds import COORDINATE_KINDS
from ..model.solution import (
    OK,
    SUSPECT,
    UNSOLVED,
    WEAK,
    Adjustment,
    Cause,
    Height,
    NewPoint,
    Residual,
    Solution,
)
from ..model.survey import Choices
from ..values.distributions import chi_square_limit


class Grader:
    def __init__(self, fit: Fit, findings: Sequence[Outlier], choices: Choices) -> None:
        self.fit, self.findings = fit, findings
        self.factor = fit.omega / fit.redundancy if choices.posterior and fit.redundancy else 1.0
        against: dict[str, list[Message]] = {}
        for finding in findings:
            for name in finding.points:
                against.setdefault(name, []).append(finding.message)
        # Points with the same findings share one message, and so one line of the report.
        shared = {tuple(map(id, own)): _contradiction(own) for own in against.values()}
        self.against = {name: shared[tuple(map(id, own))] for name, own in against.items()}
        self.divergence = joined(say("undetermined.diverges"), *(each.message for each in findings))

    def points(self) -> dict[str, NewPoint]:
        if not self.fit.converged:
            return {
                name: NewPoint(name, UNSOLVED, None, self.divergence) for name in self.fit.points
            }
        found = {}
        for name, point in self.fit.points.items():
            status, message = OK, self.against.get(name)
            if (magnification := point.error / point.plain_error) > WEAK_MAGNIFICATION:
                status, message = WEAK, joined(message, weakness(point.error, magnification))
            found[name] = NewPoint(
                id=name,
                status=SUSPECT if name in self.against else status,
                figure=None,
                message=message,
                position=point.position,
                variance=point.variance * self.factor,
                pseudovariance=point.pseudovariance * self.factor,
                checked=point.checked,
                reliability=point.reliability
                if point.checked and isfinite(point.reliability)
                else None,
            )
        return found

    def heights(self) -> dict[str, Height]:
        if not self.fit.converged:
            return dict.fromkeys(self.fit.heights, Height(UNSOLVED, self.divergence))
        return {
            name: Height(
                status=SUSPECT if name in self.against else OK,
                message=self.against.get(name),
                value=each.height,
                variance=each.variance * self.factor,
                checked=each.checked,
            )
            for name, each in self.fit.heights.items()
        }

    def record(self, solution: Solution, names: list[str], dimensions: str) -> None:
        """``names`` are the adjusted points that are among the results."""
        fit, findings = self.fit, self.findings
        if not names and not fit.redundancy:
            return
        reported = set(names)
        solution.warnings += [
            say("check.failed", what=_contradiction([finding.message]))
            for finding in findings
            if reported.isdisjoint(finding.points)
        ]
        solution.causes += [cause for finding in findings for cause in _causes(fit, finding)]
        culprits = {finding.culprit for finding in findings}
        columns = fit.residuals, fit.sigmas, fit.redundancies, fit.standardised
        rows = zip(fit.task.observations, *(each.tolist() for each in columns), strict=True)
        residuals = [
            Residual(observation, v, sigma, r, None if isnan(w) else w, index in culprits)
            for index, (observation, v, sigma, r, w) in enumerate(rows)
            if fit.converged and is_measured(observation)
        ]
        sigma0 = limit = None
        if fit.redundancy > 0 and fit.converged:
            sigma0 = (fit.omega / fit.redundancy) ** 0.5
            limit = (chi_square_limit(fit.redundancy, GLOBAL_RISK) / fit.redundancy) ** 0.5
        orientations = fit.orientations if fit.converged else []
        if self.factor != 1:
            orientations = [e._replace(sigma=e.sigma * self.factor**0.5) for e in orientations]
        message = _contradiction([finding.message for finding in findings]) if findings else None
        solution.adjustments.append(
            Adjustment(
                points=names,
                redundancy=fit.redundancy,
                sigma0=sigma0,
                limit=limit,
                converged=fit.converged,
                residuals=residuals,
                orientations=orientations,
                message=message if fit.converged else say("undetermined.diverges"),
                defect=fit.defect,
                dimensions=dimensions,
            )
        )


def _causes(fit: Fit, finding: Outlier) -> list[Cause]:
    if not finding.suspects:
        sigma0 = (fit.omega / max(fit.redundancy, 1)) ** 0.5
        if names := finding.message.values.get("names"):  # of a free network's datum
            size = finding.message.values["size"]
            return [Cause("control", names, size, False, finding.message, False)]
        return [Cause("deviations", [], sigma0, False, finding.message, False)]
    causes = []
    for index in finding.suspects:
        each, error = fit.task.observations[index], float(fit.errors[index])
        error = -float(fit.residuals[index]) if index in fit.task.excluded else error
        kind = "control" if each.kind in COORDINATE_KINDS else "sight"
        size, rivals = None if isnan(error) else error, len(finding.suspects) > 1
        causes.append(
            Cause(
                kind, list(dict.fromkeys(each.names)), size, each.angular, finding.message, rivals
            )
        )
    return causes


def _contradiction(findings: list[Message]) -> Message:
    return say("blunder.found", parts=findings)
