"""Chooses the local hypotheses that are worth a trial, and tries them."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import count, islice

import numpy as np

from ..adjustment.tests import local_limit
from ..messages.message import Place
from ..model.kinds import COORDINATE_KINDS, DIRECTION
from ..model.observations import Observation
from .hypothesis import SIGHT, Hypothesis
from .points import shared_names, wrong_control
from .sights import SetupSights, swapped_names, turned_circles, wrong_sight
from .trials import Piece, Trial, TrialAdjuster

LARGE = 600  # observations of a part in which each trial counts
_A_ROUND = 60_000  # observations to adjust again, in all, for one part
_MOST_SETUPS, _MOST_KNOWN = 4, 12


class Alternatives:
    """Tries the alternative hypotheses that concern one sight, setup or known point."""

    def __init__(self, adjuster: TrialAdjuster, places: Mapping[str, Place], spare: int) -> None:
        self.adjuster, self.places, self.spare = adjuster, places, count(spare)

    def trials(self, piece: Piece, pieces: Sequence[Piece]) -> list[Trial]:
        """Those of a known point take in the other ``pieces`` that name it, to pool evidence."""
        adjuster, ranked, distorted = self.adjuster, self._ranked(piece), piece.is_distorted
        room = max(_A_ROUND // len(piece.observations), 8)
        suspects = [each for each, share in ranked if share >= ranked[0][1] / 4][: room // 3]
        suspects = [each for each in suspects if each.kind not in COORDINATE_KINDS]
        trials = []
        if len(piece.observations) > LARGE:
            if not distorted and piece.fit and ranked[0][1] < local_limit(piece.fit):
                return []
            if self._stands_alone(piece, ranked):
                trials = adjuster.run([(wrong_sight(suspects[:1]), [piece])], not distorted)
                if all(each.fits for each in trials[0].after):
                    return trials + adjuster.run(
                        list(self._of_control(piece, pieces, suspects[:1]))
                    )

        setups = SetupSights(piece.active(), adjuster.known.keys() - piece.released)
        if distorted and len(piece.observations) <= LARGE:
            chosen = self._loosened(piece, setups, ranked, room // 2)
            suspects = [e for setup in chosen for sight in setups.checked(setup) for e in sight]
        singles = [(wrong_sight([each]), [piece]) for each in suspects[len(trials) : room]]
        trials += adjuster.run(singles, nearby=not distorted)
        order = [each for each, _ in ranked] + piece.active()
        plans = list(islice(self._of_control(piece, pieces, order), min(room // 2, _MOST_KNOWN)))
        others = islice(self._of_setups(setups, suspects, distorted), room)
        plans += [(each, [piece]) for each in others]
        if distorted:
            known = {n: at for n, at in adjuster.known.items() if n not in piece.released}
            twins = islice(shared_names(setups, known, next(self.spare)), room // 2)
            plans += [(each, [piece]) for each in twins]
        return trials + adjuster.run(plans)

    def _ranked(self, piece: Piece) -> list[tuple[Observation, float]]:
        if not (fit := piece.fit):
            return [(each, 1.0) for each in piece.active()]
        shares = fit.shares() if fit.converged else self.adjuster.adjust.misclosures(fit.task)
        order = np.argsort(-shares, kind="stable")[:LARGE].tolist()
        return [
            (fit.task.observations[at], shares[at]) for at in order if at not in fit.task.excluded
        ]

    @staticmethod
    def _stands_alone(piece: Piece, ranked: Sequence[tuple[Observation, float]]) -> bool:
        """Whether no other observation explains nearly as much as the worst."""
        (worst, first), (_, second) = ranked[:2]
        return worst.kind not in COORDINATE_KINDS and second < 0.9 * first

    def _loosened(
        self,
        piece: Piece,
        setups: SetupSights,
        ranked: Sequence[tuple[Observation, float]],
        room: int,
    ) -> list[int]:
        """The setups without which the rest of a distorted part fits best."""
        order = dict.fromkeys([*(each.setup for each, _ in ranked), *setups.sights])
        numbers = [setup for setup in order if setup in setups.sights][:room]
        if len(numbers) <= 2:
            return numbers
        gone = (frozenset(e for sight in setups.sights[n] for e in sight) for n in numbers)
        plans = [(Hypothesis(SIGHT, [], lambda _: None, left_out=each), [piece]) for each in gone]
        gains = [each.gain - each.lost for each in self.adjuster.run(plans)]
        best = sorted(zip(gains, numbers, strict=True), reverse=True)[:_MOST_SETUPS]
        return [setup for gain, setup in best if gain > best[0][0] - 30]

    def _of_setups(
        self, setups: SetupSights, suspects: Sequence[Observation], distorted: bool
    ) -> Iterator[Hypothesis]:
        wanted = set(suspects)
        for setup in dict.fromkeys(each.setup for each in suspects):
            sights = setups.checked(setup)
            yield from (wrong_sight(e) for e in sights if len(e) > 1 and not wanted.isdisjoint(e))
            if any(each.setup == setup and each.kind == DIRECTION for each in suspects):
                yield from turned_circles(setups, setup, next(self.spare), distorted)
            yield from swapped_names(sights if distorted else [])

    def _of_control(
        self, piece: Piece, pieces: Sequence[Piece], order: Sequence[Observation]
    ) -> Iterator[tuple[Hypothesis, Sequence[Piece]]]:
        known = self.adjuster.known
        names = dict.fromkeys(n for each in order for n in each.names if n in known)
        held = {n for each in piece.observations for n in each.names if n in known} - piece.released
        # Moving the only known point moves the whole part, and explains nothing.
        for name in (name for name in names if name in held and len(held) > 1):
            mentions = Counter(
                at
                for at, other in enumerate(pieces)
                for each in other.observations
                if name in each.names and each.kind not in COORDINATE_KINDS
            )
            hypothesis = wrong_control(name, known[name], self.places.get(name), mentions.total())
            yield hypothesis, [pieces[at] for at in mentions]
