"""The known points as a coordinate list."""

from ...messages.message import say
from ..cells import cell
from . import Converted, Input


def convert(read: Input) -> Converted:
    """Returns the list, and a notice if there were observations too."""
    network, words = read.report.network, read.report.words
    unit, lines = f" [{words.length_unit}]", []
    for name in dict.fromkeys((*network.known, *network.levels)):
        at = network.known.get(name)
        values = (*((None, None) if at is None else (at.real, at.imag)), network.levels.get(name))
        numbers = ("" if each is None else words.coordinate(each, 5) for each in values)
        lines.append(",".join([cell(name), *numbers, cell(network.codes.get(name, ""))]) + "\n")
    lost = [say("convert.only_points")] * bool(read.measurements)
    return Converted(f"id,north{unit},east{unit},height{unit},code\n" + "".join(lines), lost)
