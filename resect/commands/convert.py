"""``resect convert``: any input in a format that people can see and mend."""

from contextlib import suppress
from importlib import import_module
from itertools import islice

from ..messages.errors import InputError
from ..messages.message import say, within
from ..model.fieldbook import FieldBook
from ..model.solution import Solution
from ..pipeline import placed, read, reduce, report_of
from ..reduction import NO_ROW, SOME_ROW, arranged
from ..reports.conversion import Converted, Input
from ..reports.report import NOTICE, Output, Presentation, Remark, Report, Screen
from ..reports.writers import render
from ..settings.table import EXPORTS, Settings
from .command import BATCHES, DRAWINGS, OF_SURVEY, Command

# A .csv is a book, or a list where nothing is measured.
_ENDINGS = {"": "", ".csv": "", ".gkf": "gama", ".xml": "gama"}
_ENDINGS |= dict.fromkeys((".txt", ".pts", ".pnt", ".xyz", ".coo", ".lst"), "list")
_ENDINGS |= {f".{form}": form for form in EXPORTS}
_DOUBTS = ("notice.shaky", "notice.shaky_height")


def _compute(settings: Settings) -> Report:
    field_book, settings = read(settings)
    field_book = arranged(field_book)
    measurements = field_book.measurements
    survey = reduce(field_book, settings, NO_ROW if measurements else SOME_ROW)
    # Only a solution tells which of an instrument's coordinates and azimuths must stand in.
    solution = Solution(survey.network)
    with suppress(InputError):
        solution = placed(survey.network, settings) if survey.network.has_work else solution
    network = solution.network._replace(
        notices=[
            e for e in solution.network.notices if e.values.get("what") != say("notice.heights")
        ],
        levels=solution.network.levels or dict(islice(field_book.hints.station_heights.items(), 1)),
    )
    cautions = field_book.cautions.items()
    doubted = [name for name, own in cautions if any(e.key in _DOUBTS for e in within(own))]
    network = network._replace(
        route=list(dict.fromkeys((*network.known, *network.levels))),  # all go into an export
        warnings=[*network.warnings, *[say("convert.statuses", names=doubted)] * bool(doubted)],
    )
    solution = Solution(network, rises=solution.rises)
    return report_of("convert", survey, solution, _Conversion(field_book))


class _Conversion(Presentation):
    def __init__(self, field_book: FieldBook) -> None:
        self.field_book = field_book

    def own_output(self, report: Report) -> Output | None:
        network, measurements = report.network, self.field_book.measurements
        form = report.settings.form or ("book" if measurements else "list")
        if not (network.route or (measurements and form in ("book", "gama"))):
            raise InputError(say("convert.nothing"))
        if form in EXPORTS:
            points = report._replace(
                solution=Solution(network._replace(observations=())), presentation=Presentation()
            )
            data, told = render(points, Screen())
            return Output(
                data, [*told, *[Remark(NOTICE, say("convert.only_points"))] * bool(measurements)]
            )
        writer = import_module(f"..reports.conversion.as_{form}", __package__)
        made: Converted = writer.convert(Input(measurements, self.field_book.constants, report))
        losses = [Remark(NOTICE, each) for each in made.lost]
        return Output(made.text.encode(errors="backslashreplace"), losses)


COMMAND = Command(
    name="convert",
    summary="Write any input as a CSV field book, a list, a drawing or Gama XML.",
    drawing=r"""
    day.rw5  -->  -o book.csv     readings and known points
                  -o points.txt   known points
                  -o net.gkf      reduced observations, for GNU Gama
    list.csv -->  -o points.dxf   known points; also .gpkg, .xlsx, .gsi
    """,
    text="Shows what was read, in a form that a spreadsheet can mend. Solving the converted file "
    "gives the same points, and a note names what it cannot hold. A file given with --points "
    "yields all its coordinates, the instrument's results too.",
    example="resect convert -p A=400,0 -p B=400,300 -d S:A=0g -d S:B=50g --distance S:B=300",
    options={
        "Common": "output into lists points axes unit",
        **OF_SURVEY,
        "Output": "language decimals title",
        **DRAWINGS,
        **BATCHES,
    },
    own_help={"decimals": "The least number of decimals. Books and lists have five or more."},
    compute=_compute,
    endings=_ENDINGS,
)
