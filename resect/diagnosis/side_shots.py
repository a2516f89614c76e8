"""Tells whether side shots that were solved as arrays call for any message of their own."""

from ..model.solution import Solution
from .own_results import WORTH_TELLING
from .similar_names import similar_names


def has_more_to_tell(whole: Solution, thinned: Solution) -> bool:
    """Returns whether a shot has a known point's name, or misses the instrument's own result."""
    results = [each for own in whole.network.occupations.values() for each in own.results]
    places = whole.positions() if results else {}
    gaps = (abs(places[e.target] - e.stored.position) for e in results if e.target in places)
    return (
        similar_names(whole) != similar_names(thinned)
        or not all(each.passed for each in whole.comparisons)
        or max(gaps, default=0) >= WORTH_TELLING
    )
