"""Words a test's outcome so that it agrees with the statuses of the points behind it."""

from collections.abc import Iterable
from functools import cached_property

from ..messages.wording import Wording
from ..model.solution import Adjustment
from ..model.verdict import OK, WEAK
from .document import Alarm, Block, Note, Table
from .report import Report

PASSED, ORDINARY, TOLERATED, FAILED = "passed", "ordinary", "tolerated", "failed"


class Outcomes:
    """Tells a failed test from one that is missed without harm to any point."""

    def __init__(self, report: Report) -> None:
        self.report = report

    @cached_property
    def _sound(self) -> tuple[dict[str, bool], dict[str, bool]]:
        points, trusted = self.report.points, (OK, WEAK)
        return (
            {each.id: each.status in trusted for each in points if each.in_plane},
            {each.id: each.height.status in trusted for each in points if each.height},
        )

    def of(self, passed: bool | None, names: Iterable[str], dimensions: str = "plane") -> str:
        """Returns the outcome of a test that concerns these points."""
        if passed is not False:
            return PASSED
        plane, heights = self._sound
        lists = {"plane": [plane], "height": [heights]}.get(dimensions, [plane, heights])
        own = [each[name] for name in names for each in lists if name in each]
        # A check between known points concerns whatever was measured from them.
        own = own or [sound for each in lists for sound in each.values()]
        if not own or not all(own):
            return FAILED
        return TOLERATED if self.report.verdict.causes or self.report.verdict.warnings else ORDINARY

    def of_adjustment(self, adjustment: Adjustment) -> str:
        """Returns the outcome of an adjustment's global test."""
        if adjustment.ordinary and (adjustment.sigma0 or 0.0) > (adjustment.limit or 0.0):
            return ORDINARY
        return self.of(bool(adjustment.passed), adjustment.points, adjustment.dimensions)


def outcome_cell(words: Wording, outcome: str) -> str:
    """Returns the cell that tells a test's outcome."""
    return (Alarm if outcome == FAILED else str)(words(f"verdict.{outcome}"))


def legends(words: Wording, table: Table) -> list[Block]:
    """Returns a note for each outcome in a table's last column that needs one."""
    shown = {row[-1] for row in table.rows}
    return [
        Note(words(f"legend.{e}")) for e in (ORDINARY, TOLERATED) if words(f"verdict.{e}") in shown
    ]
