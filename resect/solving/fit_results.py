"""Turns a fit into new points, and into the record of its adjustment."""

from math import isfinite, isnan

from ..adjustment.least_squares import Fit
from ..adjustment.tests import GLOBAL_RISK, passes
from ..approximation.reference_targets import is_measured
from ..messages.message import say
from ..model.network import Network
from ..model.solution import Adjustment, Height, NewPoint, Residual
from ..settings.table import Settings
from ..values.distributions import chi_square_limit


class FitResults:
    """What one adjustment gives."""

    def __init__(self, fit: Fit, settings: Settings) -> None:
        self.fit = fit
        self.factor = fit.omega / fit.redundancy if settings.posterior and fit.redundancy else 1.0
        self.divergence = say("undetermined.diverges")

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

    def adjustments(self, names: list[str], dimensions: str) -> list[Adjustment]:
        """Returns the record of the adjustment, unless it neither gives nor checks anything."""
        fit = self.fit
        if not (names or fit.redundancy or fit.task.datum):
            return []
        columns = fit.residuals, fit.sigmas, fit.redundancies, fit.standardised
        rows = zip(fit.task.observations, *(each.tolist() for each in columns), strict=True)
        residuals = [
            Residual(observation, v, sigma, r, None if isnan(w) else w, False)
            for observation, v, sigma, r, w in rows
            if fit.converged and is_measured(observation)
        ]
        sigma0 = limit = None
        if fit.redundancy > 0 and fit.converged:
            sigma0 = (fit.omega / fit.redundancy) ** 0.5
            limit = (chi_square_limit(fit.redundancy, GLOBAL_RISK) / fit.redundancy) ** 0.5
        orientations = fit.orientations if fit.converged else []
        if self.factor != 1:
            orientations = [e._replace(sigma=e.sigma * self.factor**0.5) for e in orientations]
        adjustment = Adjustment(
            points=names,
            redundancy=fit.redundancy,
            sigma0=sigma0,
            limit=limit,
            converged=fit.converged,
            residuals=residuals,
            orientations=orientations,
            message=None if fit.converged else self.divergence,
            fits=passes(fit) and not fit.task.excluded,
            task=fit.continued(),
            defect=fit.defect,
            dimensions=dimensions,
        )
        return [adjustment]
