"""The global test of an adjustment, and Baarda's test of each standardised residual."""

import numpy as np

from ..adjustment.least_squares import Fit
from ..adjustment.weights import LOCAL_RISK
from ..values.distributions import chi_square_limit

# Together they call 3 % of clean networks suspect, at most.
GLOBAL_RISK = 0.025
_TRIFLE = 3.0  # deviations of one reading; in a network that passes the global test, less is none


def passes(fit: Fit) -> bool:
    """Returns whether a fit converged, and passes the global test and that of each residual."""
    if not fit.converged or fit.redundancy < 1:
        return fit.converged
    if fit.omega > chi_square_limit(fit.redundancy, GLOBAL_RISK):
        return False
    limit = local_limit(fit)
    return fit.omega <= limit or not any(
        _matters(fit, index) for index in np.flatnonzero(fit.shares() > limit).tolist()
    )


def _matters(fit: Fit, index: int) -> bool:
    """Means of many rounds stand out for errors that no target is set up to."""
    single = fit.sigmas[index] * fit.task.observations[index].rounds ** 0.5
    return bool(abs(fit.errors[index]) > _TRIFLE * single)


def local_limit(fit: Fit) -> float:
    """Returns the square of the largest standardised residual that passes."""
    return chi_square_limit(1, LOCAL_RISK / len(fit.residuals))
