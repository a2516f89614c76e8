"""Limits of the χ² distribution. Importing scipy for these would cost more than a whole run."""

import math
from functools import cache


def _tail(value: float, freedom: int) -> float:
    """P(χ² > value), by the finite series that whole degrees of freedom have."""
    half = value / 2
    odd = freedom % 2
    terms = (index + odd / 2 for index in range(freedom // 2))
    series = sum(math.exp(k * math.log(half) - half - math.lgamma(k + 1)) for k in terms)
    return series + odd * math.erfc(math.sqrt(half))


@cache
def chi_square_limit(freedom: int, risk: float) -> float:
    """Returns the value that χ² exceeds with probability ``risk`` (less than one half)."""
    if freedom > 100:
        # Wilson and Hilferty's cube: good to four digits here.
        share = 2 / (9 * freedom)
        return freedom * (1 - share + math.sqrt(chi_square_limit(1, 2 * risk) * share)) ** 3
    low, high = 0.0, 400.0
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (middle, high) if _tail(middle, freedom) > risk else (low, middle)
    return high
