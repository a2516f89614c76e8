"""The way of the data, for the command line and for Python alike.

    files ─read─▶ FieldBook ─reduce─▶ Network ─solve─▶ Solution ─judge─▶ Verdict ─report─▶ bytes

Each stage returns a new frozen record. One resection imports only the stages that it needs.
"""

from collections.abc import Sequence
from operator import attrgetter
from typing import Any, NamedTuple

from .classical.roles import cast_figure
from .diagnosis.blind_spots import blind_spots
from .diagnosis.notices import notices_of
from .diagnosis.tolerances import beyond_limits, too_imprecise
from .messages.errors import InputError
from .messages.message import say
from .messages.wording import Wording
from .model.fieldbook import Book, FieldBook
from .model.kinds import DISTANCE, SLOPE
from .model.network import Network
from .model.solution import Solution
from .readers.field_book import read_field_book
from .readers.read_back import check_stated_columns, units_apart
from .reduction import SOME_ROW, arranged, reduce_field_book, reduce_list
from .reports.report import Presentation, Report
from .settings.given import with_stated
from .settings.option import NAMES, PATHS, ROWS
from .settings.table import OPTIONS, Rows, Settings
from .solving.parts import with_expected
from .verdict.judge import judge

WORTH_ARRAYS = 3000  # rows of books
_NOT_IN_ARRAYS = (
    *("crs", "free", "spatial", "sigma_control", "exclude", "posterior", "protocol"),
    *("tolerance", "tolerance_height", "tolerance_traverse", "tolerance_levelling"),
)


class Survey(NamedTuple):
    """A call's input, reduced."""

    network: Network
    settings: Settings  # with what the files state
    field_book: FieldBook


def read(settings: Settings) -> tuple[FieldBook, Settings]:
    """Returns the field book of a call, and its settings with what the files state."""
    field_book = read_field_book(settings)
    return field_book, with_stated(settings, field_book.stated)


def reduce(field_book: FieldBook, settings: Settings, needs: str = SOME_ROW) -> Survey:
    """Returns the network of a field book, on the grid of the projection if there is one."""
    network = reduce_field_book(field_book, settings, needs)
    if settings.crs:
        from .reduction.grid import other_unit
        from .solving.projected import on_the_grid

        network = network.telling(*other_unit(settings, field_book))
        network = on_the_grid(network, settings, settings.crs, solve)
    return Survey(network, settings, field_book)


def read_survey(settings: Settings) -> Survey:
    """Returns the network of any observations whose points are named."""
    field_book, settings = read(settings)
    return reduce(arranged(cast_figure(field_book, None)), settings)


def read_lists(settings: Settings, command: str) -> Survey:
    """Returns the known points of all files. An instrument's file gives all its coordinates."""
    lists, whole = [*settings.files, *settings.lists], not settings.points
    field_book, settings = read(settings._replace(files=(), lists=lists, whole_lists=whole))
    settings = settings._replace(heights=False, free=False, spatial=False)
    network = reduce_list(field_book, settings, command)
    if settings.crs:
        from .reduction.grid import check_projection, other_unit

        check_projection(network, settings, settings.crs, network.route)
        network = network.telling(*other_unit(settings, field_book))
    return Survey(network, settings, field_book)


def read_beside(
    survey: Survey, files: Sequence[str], command: str, points: Rows = ()
) -> tuple[Survey, Network]:
    """Returns the survey with the files and notices of a second list, and that list's points.

    The list is read by the survey's axes and units, and its names are its own.
    """
    typed: dict[str, Any] = {n: () for n, e in OPTIONS.items() if e.kind in (ROWS, PATHS, NAMES)}
    del typed["design"], typed["stakes"]
    typed["points"] = points
    other = read_lists(
        survey.settings._replace(files=files, heights=False, spatial=False, **typed), command
    )
    first, second = survey.network, other.network
    first = first._replace(
        codes={**first.codes, **second.codes},
        warnings=[*first.warnings, *(e for e in second.warnings if e not in first.warnings)],
        inputs=[*first.inputs, *second.inputs],
    ).telling(*second.notices, *units_apart(survey.field_book, other.field_book, survey.settings))
    checksums = {**survey.field_book.files, **other.field_book.files}
    joined = Survey(first, survey.settings, survey.field_book._replace(files=checksums))
    return joined, second._replace(route=list(dict.fromkeys(second.route)))


def solve(network: Network, settings: Settings) -> Solution:
    """Returns every new point that a network determines, with all evidence against them."""
    from .diagnosis.full_circles import with_full_circles
    from .solving.marks import azimuth_marks, with_marks, without_marks
    from .solving.parts import solve_network

    settings.progress("solving", 0, 0)
    marks = azimuth_marks(network)
    solution = solve_network(with_marks(network, marks) if marks else network, settings)
    if solution.failed_parts or network.excluded or network.disagreements:
        from .diagnosis.contradictions import diagnosed

        solution = diagnosed(solution, settings, network.excluded)
    solution = with_full_circles(_assessed(solution, settings, 0), settings)
    solution = complete(without_marks(solution, marks) if marks else solution, settings)
    if DISTANCE in map(attrgetter("kind"), solution.network.observations):
        from .solving.traverses import find_traverses

        solution = solution._replace(traverses=find_traverses(solution, settings))
    return solution.adding(beyond_limits(solution, settings))


def solve_survey(settings: Settings) -> tuple[Survey, Solution]:
    """Returns a call's survey and its solution. Many side shots for a list are solved as arrays."""
    field_book, settings = read(settings)
    field_book = arranged(cast_figure(field_book, None))
    rows = sum(len(each.lines) for each in field_book.measurements if isinstance(each, Book))
    special = any(getattr(settings, name) for name in _NOT_IN_ARRAYS)
    if rows >= WORTH_ARRAYS and settings.form == "csv" and not special and _has_lengths(field_book):
        from .diagnosis.side_shots import has_more_to_tell
        from .reduction.side_shots import without_side_shots
        from .solving.side_shots import with_side_shots

        thinned, shots = without_side_shots(field_book, settings)
        if shots:
            survey = reduce(thinned, settings)
            probed = solve(survey.network, settings)
            whole = with_side_shots(probed, shots, settings)
            if whole and not has_more_to_tell(whole, probed):
                return survey, whole
    survey = reduce(field_book, settings)
    if not survey.network.has_work:
        where = f" in {', '.join(files)}" if (files := field_book.files) else ""
        raise InputError(say("file.no_observations", where=where))
    return survey, solve(survey.network, settings)


def _has_lengths(field_book: FieldBook) -> bool:
    books = (each for each in field_book.measurements if isinstance(each, Book))
    return any(each.measures.keys() & {DISTANCE, SLOPE} for each in books)


def placed(network: Network, settings: Settings) -> Solution:
    """Returns the points and heights of a network, without asking whether they can be trusted."""
    from .solving.parts import solve_network
    from .solving.vertical import with_heights

    solution = solve_network(network, settings)
    return with_heights(solution, settings) if settings.heights else solution


def _assessed(solution: Solution, settings: Settings, first: int) -> Solution:
    """Returns the solution with the misfits judged that its adjustments have, from the first on."""
    if not settings.free and all(each.fits for each in solution.adjustments[first:]):
        return solution
    from .diagnosis.misfits import assessed

    return assessed(solution, settings, range(first, len(solution.adjustments)))


def complete(solution: Solution, settings: Settings) -> Solution:
    """Returns a solution of the plane with its heights, and with the checks that follow it."""
    solution = with_expected(solution)
    if of_instruments := bool(solution.network.occupations):
        from .diagnosis.own_results import with_comparisons, with_setups_checked

        solution, failed_setups = with_setups_checked(solution, settings)
    if settings.heights:
        from .solving.loops import find_loops
        from .solving.vertical import with_heights

        solution = _assessed(with_heights(solution, settings), settings, len(solution.adjustments))
        solution = solution._replace(loops=find_loops(solution, settings))
    if solution.network.disagreements:
        from .diagnosis.disagreements import of_disagreements

        solution = solution.adding(of_disagreements(solution, settings))
    if solution.rises and solution.evidence:
        from .diagnosis.doubtful_heights import of_doubtful_lengths

        solution = solution.adding(of_doubtful_lengths(solution, settings))
    if of_instruments:
        solution = with_comparisons(solution, failed_setups)
    solution = solution.adding(too_imprecise(solution, settings), notices_of(solution, settings))
    return solution._replace(blind_spots=blind_spots(solution))


def report_of(
    command: str, survey: Survey, solution: Solution, presentation: Presentation
) -> Report:
    """Returns what the writers draw on: the solution, its verdict, and the words to put it in."""
    own = survey.settings
    words = Wording(own.language, own.unit, own.axes, own.decimals, own.length_unit)
    check_stated_columns(own, solution.network.inputs)
    return Report(
        command, own, survey.field_book.files, solution, judge(solution), presentation, words
    )
