"""What a writer is given, and what it returns."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from ..messages.message import Message
from ..messages.wording import Wording
from ..model.network import Network
from ..model.solution import Solution
from ..model.verdict import JudgedPoint, Verdict
from ..settings.table import Settings

if TYPE_CHECKING:
    from .document import Block, Illustrator
    from .scene import Scene

ERROR, WARNING, NOTICE = "error", "warning", "notice"
JsonRecord = dict[str, Any]  # a part of the JSON result


class Remark(NamedTuple):
    """A message to the user, and how grave it is."""

    level: str
    message: Message


class Output(NamedTuple):
    """A written result, and what has to be said of that form of it."""

    data: bytes
    remarks: Sequence[Remark] = ()


class Presentation:
    """How one command's results are shown. It holds those that only this command has."""

    results_first = False  # on a terminal, and the facts of the survey last
    has_axes = True
    steps_on_paper = False  # HTML and PDF have its steps, and other forms only with --protocol
    plans_sights = False  # it assumes deviations for sights that are yet to be measured

    def own_output(self, report: "Report") -> Output | None:
        """Returns a command's own output, in place of any writer's."""
        return None

    def blocks(self, report: "Report", pictures: "Illustrator | None") -> "list[Block]":
        """Returns the body of the protocol. With ``pictures`` it is one for paper."""
        return []

    def record(self, report: "Report") -> JsonRecord:
        """Returns the command's own keys of the JSON result."""
        return {}

    def rows(self, report: "Report") -> list[list[str]] | None:
        """Returns the cells of its CSV output, or None for the list of new points."""
        return None

    def scene(self, report: "Report") -> "Scene | None":
        """Returns what its sketch shows, or None for the network."""
        return None


class Report(NamedTuple):
    """All that one run has found."""

    command: str
    settings: Settings
    files: Mapping[str, str]  # the checksum of each
    solution: Solution
    verdict: Verdict
    presentation: Presentation
    words: Wording

    @property
    def network(self) -> Network:
        """The network, as it was solved."""
        return self.solution.network

    @property
    def points(self) -> Sequence[JudgedPoint]:
        """The new points with their statuses."""
        return self.verdict.points

    @property
    def is_judged(self) -> bool:
        """Whether it has results or checks that a summary can count."""
        return bool(self.points or self.solution.adjustments)

    @property
    def errors(self) -> list[Message]:
        """What could not be read or computed."""
        return [*self.network.faults, *self.solution.faults]

    @property
    def notices(self) -> list[Message]:
        """What is worth knowing, and casts no doubt."""
        return [*self.network.notices, *self.solution.notices]


class Screen(NamedTuple):
    """What the text is shown on."""

    width: int = 80
    encoding: str = "utf-8"
    colour: bool = False
