"""Turns a fit and its outliers into new points, evidence, and the record of its adjustment."""

from collections.abc import Collection, Sequence
from math import isfinite, isnan

from ..adjustment.least_squares import Fit
from ..adjustment.snooping import GLOBAL_RISK, Outlier
from ..approximation.reference_targets import is_measured
from ..messages.message import joined, say
from ..model.evidence import CONTRADICTION, Cause, Evidence
from ..model.kinds import COORDINATE_KINDS
from ..model.network import Network
from ..model.solution import Adjustment, Height, NewPoint, Residual
from ..settings.table import Settings
from ..values.distributions import chi_square_limit

_FRAME = "blunder.found"


class FitResults:
    """What one adjustment gives."""

    def __init__(self, fit: Fit, outliers: Sequence[Outlier], settings: Settings) -> None:
        self.fit, self.outliers = fit, outliers
        self.factor = fit.omega / fit.redundancy if settings.posterior and fit.redundancy else 1.0
        self.divergence = joined(say("undetermined.diverges"), *(each.message for each in outliers))

    def points(self) -> dict[str, NewPoint]:
        """Returns the adjusted points, which have no positions if the fit diverged."""
        if not self.fit.converged:
            return {name: NewPoint(name, reason=self.divergence) for name in self.fit.points}
        return {
            name: NewPoint(
                id=name,
                position=point.position,
                variance=point.variance * self.factor,
                pseudovariance=point.pseudovariance * self.factor,
                checked=point.checked,
                reliability=point.reliability
                if point.checked and isfinite(point.reliability)
                else None,
            )
            for name, point in self.fit.points.items()
        }

    def heights(self, network: Network) -> dict[str, Height]:
        """Returns the adjusted heights that are among the results."""
        fit, found = self.fit, {}
        for name in filter(network.reports_height, fit.heights):
            each = fit.heights[name]
            found[name] = Height(each.height, each.variance * self.factor, each.checked)
            if not fit.converged:
                found[name] = Height(reason=None if name in fit.points else self.divergence)
        return found

    def evidence(self, names: Collection[str]) -> list[Evidence]:
        """Returns that of the outliers. ``names`` are the points that are among the results."""
        fit, found = self.fit, []
        for outlier in self.outliers if names or fit.redundancy else ():
            reached = outlier.points if fit.converged else []
            failed = say("check.failed", what=say(_FRAME, parts=[outlier.message]))
            rows = outlier.suspects or range(len(fit.residuals))
            found.append(
                Evidence(
                    CONTRADICTION,
                    outlier.message,
                    points=[name for name in reached if name in fit.points],
                    heights=[name for name in reached if name in fit.heights],
                    sights={fit.task.observations[row].number for row in rows},
                    causes=_causes(fit, outlier),
                    warning=failed if set(names).isdisjoint(outlier.points) else None,
                    frame=_FRAME,
                )
            )
        return found

    def adjustments(self, names: list[str], dimensions: str) -> list[Adjustment]:
        """Returns the record of the adjustment, unless it neither gives nor checks anything."""
        fit = self.fit
        if not names and not fit.redundancy:
            return []
        culprits = {outlier.culprit for outlier in self.outliers}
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
        messages = [outlier.message for outlier in self.outliers]
        message = say(_FRAME, parts=messages) if messages else None
        adjustment = Adjustment(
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
        return [adjustment]


def _causes(fit: Fit, outlier: Outlier) -> list[Cause]:
    if not outlier.suspects:
        sigma0 = (fit.omega / max(fit.redundancy, 1)) ** 0.5
        if names := outlier.message.values.get("names"):  # of a free network's datum
            size = outlier.message.values["size"]
            return [Cause("control", names, size, False, outlier.message, False)]
        return [Cause("deviations", [], sigma0, False, outlier.message, False)]
    causes = []
    for index in outlier.suspects:
        each, error = fit.task.observations[index], float(fit.errors[index])
        error = -float(fit.residuals[index]) if index in fit.task.excluded else error
        kind = "control" if each.kind in COORDINATE_KINDS else "sight"
        size, rivals = None if isnan(error) else error, len(outlier.suspects) > 1
        causes.append(
            Cause(
                kind, list(dict.fromkeys(each.names)), size, each.angular, outlier.message, rivals
            )
        )
    return causes
