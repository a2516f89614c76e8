"""Reads any input, and writes it in a format that people can see and mend."""

from contextlib import suppress
from importlib import import_module
from itertools import islice

from .messages.errors import InputError
from .messages.message import say
from .messages.wording import Wording
from .model.solution import Solution
from .model.survey import Progress
from .readers.arguments import Request
from .readers.request import read_choices, read_field_book
from .reduction import reduce_survey
from .reports.conversion import Converted, Input
from .reports.report import Report
from .solving.parts import solve_survey
from .solving.projected import reduce_to_grid

_OF_INSTRUMENT_CONTROL = ("notice.stand_in", "notice.held_azimuth", "notice.station_records")


def convert(
    request: Request, form: str | None, language: str, decimals: int | None, progress: Progress
) -> tuple[bytes, Report]:
    """Without a ``form`` it is a book, or a list where nothing is measured."""
    field_book = read_field_book(request, progress)
    choices = read_choices(request, field_book)._replace(protocols=False, progress=progress)
    field_book.kept = []
    survey = reduce_survey(field_book, choices, [each.names for each in request.exclude], False)
    if choices.projection:
        reduce_to_grid(survey, choices, choices.projection)
    survey.notices = [e for e in survey.notices if e.values.get("what") != say("notice.heights")]
    # Only a solution tells which of an instrument's coordinates and azimuths must stand in.
    solution = Solution()
    with suppress(InputError):
        solution = solve_survey(survey, choices)
    if not survey.levels:
        survey.levels |= islice(survey.station_heights.items(), 1)
    words = Wording(language, survey.unit, survey.axes, decimals, survey.length_unit)
    read = Input(
        field_book.kept, field_book.constants, Report("convert", survey, solution, choices, words)
    )
    form = form or ("book" if field_book.kept else "list")
    if not (survey.known or survey.levels or (field_book.kept and form != "list")):
        raise InputError(say("convert.nothing"))
    converted: Converted = import_module(f".reports.conversion.as_{form}", __package__).convert(
        read
    )
    told = Solution()
    told.notices = [e for e in solution.notices if e.key in _OF_INSTRUMENT_CONTROL] + converted.lost
    return converted.text.encode(errors="backslashreplace"), read.report._replace(solution=told)
