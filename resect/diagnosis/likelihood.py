"""Finds the likeliest deviations and causes of a misfit together, in a linear model.

A score is −2 log of a posterior probability: χ², the volume of the deviations, and a price for all
that is assumed. So a cause stands out where it lets the rest be better work than ordinary.
"""

from collections.abc import Sequence
from math import log

import numpy as np

from ..adjustment.tests import GLOBAL_RISK
from ..adjustment.weights import LOCAL_RISK
from ..model.deviations import CENTRING, DEFAULTS, LENGTHS, TYPICAL, Widening
from ..model.observations import OF_CONTROL
from ..values.distributions import chi_square_limit
from ..values.vectors import Floats, Indices
from .error_model import ErrorModel
from .hypothesis import Hypothesis

_FACTORS = (1.0, 1.4, 2.0, 3.0, 4.0, 5.0, 7.0, 10.0, 14.0, 20.0, 30.0, 50.0, 100.0, 300.0, 1000.0)
_METRES = tuple(e / 1000 for e in (0, 1, 2, 3, 5, 7, 10, 14, 20, 30, 50, 100, 200, 500, 2000))
# Prices: of any widening, of one beyond the ordinary and of each step there, and of one cause.
_WIDENED, _BEYOND, _STEP, _CAUSE = 4.0, 8.0, 1.5, 3.4
_MOST_FOR_BEARING = 3.0  # a moved point's second size must not price it out of the rivals
_ROUGH_CONTROL = (0.014, 0.1)  # metres
_FAR_FETCHED = 14.0  # the price of a size that such a cause hardly has
_STANDS_OUT = 3.0  # what a cause must gain besides, where the misfit is ordinary without it
_MOST_CAUSES, _MOST_FUTILE = 40, 3
_EFFORT = 400_000  # rows times weighings

Chosen = Sequence[int]  # the numbers of hypotheses


def _ladder(name: str) -> Sequence[float]:
    return _METRES if name in LENGTHS else _FACTORS


class Likelihood:
    """Scores sets of hypotheses under the deviations that have been tried so far."""

    def __init__(
        self, model: ErrorModel, hypotheses: Sequence[Hypothesis], redundancy: int, widest: Widening
    ) -> None:
        """``widest`` are the deviations that still count as ordinary."""
        self.model, self.redundancy, self.widest = model, redundancy, widest
        self.hypotheses = hypotheses
        ends = np.cumsum([len(each.columns) for each in hypotheses], dtype=int)
        self.last = ends - 1  # the columns of each. It has one or two.
        self.first = ends - [len(each.columns) for each in hypotheses]
        self.rarities = np.array([each.rarity for each in hypotheses])
        self.caps = np.array([_MOST_FOR_BEARING if e.released else np.inf for e in hypotheses])
        self.largest = np.array([each.largest for each in hypotheses])
        model.take([column for each in hypotheses for column in each.columns])
        self.tried: list[Widening] = []
        self._bases, self._products = np.zeros(0), np.zeros((0, *[model.columns.shape[1]] * 2))
        self._room = max(_EFFORT // len(model.sigmas), 12)
        self.names = [*model.rows, *[CENTRING] * bool(widest.centring)]
        for name in list(self.names):  # one that changes no check, such as that of a single point
            wider = DEFAULTS._replace(**{name: _ladder(name)[3]})
            if (
                name in LENGTHS
                and abs(self._chi(wider, ()) / (self._chi(DEFAULTS, ()) + 1e-9) - 1) < 1e-5
            ):
                self.names.remove(name)
                self.widest = self.widest._replace(**{name: 0.0})
        self._prices: dict[Widening, float] = {}
        self.typical = Widening._make(map(min, TYPICAL, self.widest))
        for widening in (DEFAULTS, self.typical, self.widest):
            self._index(widening)
        # A step of a millimetre gains nothing where the control is centimetres off.
        for metres in _ROUGH_CONTROL if OF_CONTROL in self.names else ():
            self._index(self.typical._replace(sigma_control=metres))

    def _index(self, widening: Widening) -> int:
        if widening not in self.tried:
            volume, products = self.model.weighed(widening)
            self.tried.append(widening)
            self._bases = np.append(self._bases, volume)
            if len(self._products) < len(self.tried):  # it grows by doubling
                room = np.zeros((len(self.tried) + 3, *products.shape))
                self._products = np.concatenate([self._products, room])
            self._products[len(self.tried) - 1] = products
        return self.tried.index(widening)

    def _price(self, widening: Widening) -> float:
        if widening in self._prices:
            return self._prices[widening]
        price, beyond = _WIDENED * (widening != DEFAULTS), 0
        for name in self.names if price else ():
            own, usual, most = (
                _ladder(name).index(getattr(e, name)) for e in (widening, self.typical, self.widest)
            )
            price += (2 * (min(own, most) - usual) / max(most, 2)) ** 2
            beyond += max(own - most, 0)
        return self._prices.setdefault(widening, price + _BEYOND * bool(beyond) + _STEP * beyond)

    def columns(self, chosen: Chosen) -> list[int]:
        """Returns the model's columns of these hypotheses."""
        return [c for each in chosen for c in range(self.first[each], self.last[each] + 1)]

    def _given(self, chosen: Chosen, rows: slice) -> tuple[Floats, Floats]:
        """Returns the products, and the factors by which the chosen hypotheses take from them."""
        products, own = self._products[: len(self.tried)][rows], self.columns(chosen)
        inner = products[:, own][:, :, own]
        ridge = np.einsum("tcc->tc", inner) * 1e-8 + 1e-9
        lower = np.linalg.cholesky(inner + ridge[:, :, None] * np.eye(len(own)))
        return products, np.linalg.solve(lower, products[:, own]).astype(float, copy=False)

    def _one(self, widening: Widening) -> slice:
        return slice(at := self._index(widening), at + 1)

    def _chi(self, widening: Widening, chosen: Chosen) -> float:
        products, taken = self._given(chosen, self._one(widening))
        return float(products[0, -1, -1] - (taken[0, :, -1] ** 2).sum())

    def _gains(self, products: Floats, taken: Floats) -> tuple[Floats, Indices]:
        """Returns how much χ² each further hypothesis explains, and how many sizes that takes."""

        def left(one: Indices | int, other: Indices) -> Floats:
            ones = np.broadcast_to(one, other.shape)
            rest: Floats = products[:, ones, other] - (taken[:, :, ones] * taken[:, :, other]).sum(
                1
            )
            return rest

        first, last, two = self.first, self.last, self.first != self.last
        a, b, c = left(first, first), left(last, last) * two, left(first, last) * two
        g, h = left(-1, first), left(-1, last) * two
        whole = products[:, first, first] + products[:, last, last]
        seen = a + b > np.maximum(1e-6 * whole, 1e-3)
        flat = a * b - c**2 < 1e-8 * a * b + 1e-30
        with np.errstate(all="ignore"):
            both = (b * g**2 - 2 * c * g * h + a * h**2) / (a * b - c**2)
            gains = np.where(flat | (np.minimum(a, b) < 1e-4), (g**2 + h**2) / (a + b), both)
        freedoms: Indices = np.where(flat | (np.minimum(a, b) < 1e-4), 1, 2)
        return np.where(seen, gains, -np.inf), freedoms

    def _scores(self, chosen: Chosen) -> tuple[Floats, Floats, Floats]:
        """Returns the score under each of the deviations, with the products and what is taken."""
        products, taken = self._given(chosen, slice(None))
        squares = taken[:, :, -1] ** 2
        scores = (
            self._bases + list(map(self._price, self.tried)) + products[:, -1, -1] - squares.sum(1)
        )
        start = 0
        for each in chosen:
            count = self.last[each] - self.first[each] + 1
            scores += (
                _price_of(squares[:, start : start + count].sum(1), count, self.caps[each])
                + self.rarities[each]
            )
            start += count
        return scores, products, taken

    def further(self, chosen: Chosen) -> tuple[Floats, Indices]:
        """Returns the score with each further hypothesis, and which deviations give it."""
        scores, products, taken = self._scores(chosen)
        gains, freedoms = self._gains(products, taken)
        totals = scores[:, None] - gains + _price_of(gains, freedoms, self.caps) + self.rarities
        weights = products[:, self.first, self.first] - (taken[:, :, self.first] ** 2).sum(1)
        totals += _FAR_FETCHED * (gains / np.maximum(weights, 1e-30) > self.largest**2)
        return totals.min(axis=0), totals.argmin(axis=0)

    def likeliest(self, chosen: Chosen, ordinary: bool = False) -> tuple[Widening, float]:
        """Returns the likeliest deviations beside these causes, perhaps among the ordinary ones."""
        while True:
            scores = self._scores(chosen)[0]
            if ordinary:
                scores[[each.joined(self.widest) != self.widest for each in self.tried]] = np.inf
            best = self.tried[int(scores.argmin())]
            steps = (
                self._step(best, name, way, ordinary) for name in self.names for way in (1, -1)
            )
            untried = [each for each in steps if each not in self.tried]
            if not untried or len(self.tried) > self._room:
                return best, float(scores.min())
            for each in untried:
                self._index(each)

    def _step(self, widening: Widening, name: str, way: int, ordinary: bool) -> Widening:
        ladder = _ladder(name)
        most = getattr(self.widest, name) if ordinary or name == CENTRING else ladder[-1]
        at = min(max(ladder.index(getattr(widening, name)) + way, 0), ladder.index(most))
        return widening._replace(**{name: ladder[at]})

    def excess(self, widening: Widening, chosen: Chosen) -> float:
        """Returns the worse of the global and the local test, as a share of its limit."""
        if (spare := self.redundancy - len(self.columns(chosen))) < 1:
            return 0.0
        gains, freedoms = self._gains(*self._given(chosen, self._one(widening)))
        risk = LOCAL_RISK / len(self.model.sigmas)
        limits = np.where(freedoms == 1, chi_square_limit(1, risk), chi_square_limit(2, risk))
        overall = self._chi(widening, chosen) / chi_square_limit(spare, GLOBAL_RISK)
        return max(overall, float((gains / limits).max(initial=0.0)))

    def passing(self, chosen: Chosen, ordinary: bool) -> Widening:
        """Returns the likeliest deviations, raised until the tests pass with them."""
        widening = self.likeliest(chosen, ordinary)[0]
        while self.excess(widening, chosen) > 0.97:
            steps = {self._step(widening, name, 1, ordinary) for name in self.names} - {widening}
            if not steps:
                break
            widening = min(sorted(steps), key=lambda each: self.excess(each, chosen))
        return widening

    def sizes(self, widening: Widening, chosen: Chosen) -> tuple[Floats, Floats]:
        """Returns the sizes of the chosen columns, and their standard deviations."""
        products, own = self._products[self._index(widening)], self.columns(chosen)
        scale = np.diag(products)[own] ** 0.5 + 1e-9
        inverse = np.linalg.pinv(products[own][:, own] / np.outer(scale, scale), 1e-8, True)
        inverse /= np.outer(scale, scale)
        return inverse @ products[own, -1], np.diag(inverse) ** 0.5

    def causes(self, strict: bool) -> list[int]:
        """Returns the hypotheses that are more likely with each other than without."""
        chosen: list[int] = []
        best, least, spent = list(chosen), self.likeliest(())[1], 0.0
        while self.hypotheses and len(chosen) < min(
            len(best) + self._patience(chosen), _MOST_CAUSES
        ):
            ordinary = self.excess(self.widest, chosen) <= 1
            scores = self.further(chosen)[0]
            if not np.isfinite(scores.min()) or len(self.columns(chosen)) >= self.redundancy:
                break
            self.likeliest([*chosen, int(scores.argmin())])
            chosen = self._improved([*chosen, int(self.further(chosen)[0].argmin())])
            spent += self.bar + _STANDS_OUT * (len(chosen) > 1 if strict else ordinary)
            if (score := self.likeliest(chosen)[1] + spent) < least:
                best, least = list(chosen), score
            elif ordinary:
                break
        return best

    @property
    def bar(self) -> float:
        """What a cause must gain, since among so many one will always explain something."""
        # Of a large part, only the worst observations are among the hypotheses.
        return 2 * log(max(len(self.hypotheses), self.redundancy) + 1)

    def _patience(self, chosen: Chosen) -> int:
        """Returns how many causes may fail to pay. Gross ones hide each other until all are out."""
        gains, _ = self._gains(*self._given(chosen, self._one(self.widest)))
        return _MOST_CAUSES if gains.max() > 50 else _MOST_FUTILE

    def _improved(self, chosen: list[int]) -> list[int]:
        """Returns the causes with each replaced by the best one beside the others."""
        for _ in range(2 * len(chosen) if 1 < len(chosen) <= 4 else 0):
            chosen = [*chosen[1:], int(self.further(chosen[1:])[0].argmin())]
        return chosen


def _price_of(gain: Floats, freedom: Indices | int, most: Floats | float) -> Floats:
    """A free size could have explained anything, and so costs more the larger it turns out."""
    of_size = np.log(np.maximum(gain, np.e))
    price: Floats = _CAUSE + of_size + (freedom - 1) * (2 + np.minimum(of_size, most))
    return price
