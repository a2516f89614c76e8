"""A network while the books of a field book are being reduced. Only the reduction sees it."""

from typing import TYPE_CHECKING

from ..model.fieldbook import FieldBook
from ..model.network import Network, Reduction
from ..model.observations import Observation

if TYPE_CHECKING:
    from ..model.instrument import Occupation


class Reduced:
    """Collects what the books give. ``Network`` explains the attributes."""

    def __init__(self, field_book: FieldBook) -> None:
        self.field_book = field_book
        self.observations: list[Observation] = []
        self.vertical: list[Observation] = []
        self.codes: dict[str, str] = {}
        self.occupations: dict[int, Occupation] = {}
        self.reductions: list[Reduction] = []
        self.disagreements = list(field_book.disagreements)
        self.distance_sigmas = set(field_book.distance_sigmas)
        self.expected = dict(field_book.expected)
        self.expected_heights = dict(field_book.expected_heights)
        self.notices, self.faults = list(field_book.notices), list(field_book.faults)

    def network(self) -> Network:
        """Returns what has been collected, as a network with no known points yet."""
        book = self.field_book
        return Network(
            roles=book.roles,
            hints=book.hints,
            warnings=book.warnings,
            amendments=book.amendments,
            past_circle=book.past_circle,
            inputs=book.inputs,
            **{name: value for name, value in vars(self).items() if name in Network._fields},
        )
