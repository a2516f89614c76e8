"""A workbook, in the run's own units. Numbers are numbers, and text is never a formula."""

from collections.abc import Iterable, Mapping, Sequence
from io import BytesIO
from math import radians
from typing import Any

from xlsxwriter import Workbook

from ...messages.errors import InputError
from ...messages.message import say
from ...messages.wording import printable
from ...model.kinds import KINDS
from ...values.angles import radians_per
from ..features import FIELDS, attributes, new_points, other_points
from ..remarks import remarks
from ..report import Output, Report
from .as_json import observation_record, record

Row = Mapping[str, Any]
_LENGTHS = {
    *("north", "east", "z", "s_north", "s_east", "sz", "a", "b", "reliability", "dx", "dy", "dz"),
    *("distance", "ground_distance", "along", "across", "above", "sigma_along", "sigma_across"),
    *("length", "misclosure", "limit", "perimeter"),
}
_ANGLES = {"bearing", "direction", "angular_misclosure", "angular_limit"}
_OBSERVED = (
    "kind",
    "at",
    "from",
    "to",
    "value",
    "sigma",
    "residual",
    "unit",
    "redundancy",
    "standardised",
    "suspect",
)
_MOST_ROWS, _LONGEST = 1_048_575, 32_767


def write(report: Report) -> Output:
    """Returns the workbook, with a sheet for each kind of result."""
    result, data = record(report), BytesIO()
    with Workbook(data, {"in_memory": True}) as book:
        sheets = _Sheets(report, book)
        marks = other_points(report) if report.command == "convert" else new_points(report)
        sheets.add("points", list(FIELDS), [attributes(report, each) for each in marks])
        sheets.add("observations", _OBSERVED, list(sheets.observations(result)))
        sheets.add(
            "findings", ("level", "cause", "points", "rivals", "message"), _findings(report, result)
        )
        if "area" in result:
            area = result["area"] and result["area"] / report.words.metres_per_unit**2
            head = f"area [{report.words.length_unit}²]"
            sheets.add(
                "area", (head, "perimeter"), [{head: area, "perimeter": result["perimeter"]}]
            )
        more = {key: result.get(key) for key in ("legs", "stakeout", "traverses")}
        for name, rows in (
            more | {"residuals": result.get("transformation", {}).get("residuals")}
        ).items():
            if rows:
                sheets.add(
                    name, [key for key in rows[0] if key not in ("angles", "legs", "compass")], rows
                )
    return Output(data.getvalue())


def _findings(report: Report, result: Row) -> list[Row]:
    told = [{"level": level, "message": report.words.text(what)} for level, what in remarks(report)]
    return [*({"level": "finding", **each} for each in result["findings"]), *told]


class _Sheets:
    def __init__(self, report: Report, book: Any) -> None:
        self.report, self.words, self.book = report, report.words, book
        self.bold, self.text = book.add_format({"bold": True}), book.add_format({"num_format": "@"})
        self.fine = book.add_format({"num_format": "0.0000"})
        self.alarm = book.add_format({"num_format": "@", "bold": True, "font_color": "#C00000"})

    def _converted(self, value: float, angular: bool) -> float:
        per_unit = radians_per(self.words.decimal_unit) if angular else self.words.metres_per_unit
        return (radians(value) if angular else value) / per_unit

    def observations(self, result: Row) -> Iterable[Row]:
        """The adjusted ones with their residuals, and then those of figures with none to spare."""
        network, adjustments = self.report.network, self.report.solution.adjustments
        adjusted = {row.observation for each in adjustments for row in each.residuals}
        rows = [row for each in result["adjustments"] for row in each["observations"]]
        rows += [
            observation_record(e, with_sigma=True)
            for e in network.observations
            if e not in adjusted
        ]
        for row in rows:
            angular = KINDS[row["kind"]].angular
            sizes = {
                k: self._converted(row[k], angular)
                for k in ("value", "sigma", "residual")
                if k in row
            }
            yield {
                **row,
                **sizes,
                "unit": self.words.decimal_unit if angular else self.words.length_unit,
            }

    def add(self, name: str, keys: Sequence[str], rows: Sequence[Row]) -> None:
        if len(rows) > _MOST_ROWS:
            raise InputError(say("export.rows", limit=_MOST_ROWS))
        sheet = self.book.add_worksheet(name)
        sheet.freeze_panes(1, 1)
        units = dict.fromkeys(_LENGTHS, self.words.length_unit) | dict.fromkeys(
            _ANGLES, self.words.decimal_unit
        )
        for column, key in enumerate(keys):
            head = f"{key} [{units[key]}]" if key in units else key
            sheet.write_string(0, column, head, self.bold)
            sheet.set_column(column, column, 80 if key == "message" else max(len(head) + 2, 14))
            for number, value in enumerate((row.get(key) for row in rows), 1):
                value = ", ".join(value) if isinstance(value, list) else value
                if isinstance(value, str):
                    doubtful = key.endswith("status") and value != "ok"
                    if len(value := printable(value)) > _LONGEST:
                        raise InputError(say("export.long", name=value[:40], limit=_LONGEST))
                    sheet.write_string(number, column, value, self.alarm if doubtful else self.text)
                elif isinstance(value, bool):
                    sheet.write_boolean(number, column, value)
                elif value is not None:
                    value = self._converted(value, key in _ANGLES) if key in units else value
                    sheet.write_number(number, column, value, self.fine)
