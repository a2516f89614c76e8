"""The known points as a coordinate list."""

from ...messages.message import say
from ..writers.as_csv import cell
from . import Converted, Input


def convert(read: Input) -> Converted:
    survey, words = read.report.survey, read.report.words
    unit, lines = f" [{words.length_unit}]", []
    for name in dict.fromkeys((*survey.known, *survey.levels)):
        at = survey.known.get(name)
        values = (*((None, None) if at is None else (at.real, at.imag)), survey.levels.get(name))
        numbers = ("" if each is None else words.coordinate(each, 5) for each in values)
        lines.append(",".join([cell(name), *numbers, cell(survey.codes.get(name, ""))]) + "\n")
    lost = [say("convert.only_points")] * bool(read.measurements)
    return Converted(f"id,north{unit},east{unit},height{unit},code\n" + "".join(lines), lost)
