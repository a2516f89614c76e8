"""The collimation error that a book's two faces show, for its sights in one face."""

from collections.abc import Sequence
from statistics import median
from typing import NamedTuple

_SHOWN = 3.0  # standard deviations from zero
_LARGEST = 2e-3  # radians; two faces farther apart than twice this hold a blunder
_FEWEST_TO_OUTVOTE = 3  # pairs, among which a median overrules one bad reading


class Collimation(NamedTuple):
    """By how much face I reads too large on a level sight."""

    value: float
    sigma: float
    pairs: int = 1

    @property
    def shows(self) -> bool:
        return abs(self.value) > _SHOWN * self.sigma

    @property
    def is_robust(self) -> bool:
        return self.pairs >= _FEWEST_TO_OUTVOTE


def pooled(pairs: Sequence[Collimation]) -> Collimation | None:
    """Returns the mean collimation error of the pairs that agree with their median."""
    if not (pairs := [each for each in pairs if abs(each.value) < _LARGEST]):
        return None
    middle = median(each.value for each in pairs)
    usual = median(abs(each.value - middle) for each in pairs)
    near = [each for each in pairs if abs(each.value - middle) <= 5 * max(each.sigma, usual)]
    weight = sum(each.sigma**-2 for each in near)
    mean = sum(each.value * each.sigma**-2 for each in near) / weight
    misfit = sum(((each.value - mean) / each.sigma) ** 2 for each in near) / max(len(near) - 1, 1)
    return Collimation(mean, (max(misfit, 1) / weight) ** 0.5, len(near))


def of_setup(own: Collimation | None, of_book: Collimation | None) -> Collimation | None:
    """Returns the error to correct a setup by: the book's, unless the setup shows another."""
    if own and of_book and abs(own.value - of_book.value) > _SHOWN * own.sigma:
        return own if own.shows else None
    return of_book if of_book and of_book.shows else None
