"""The arithmetic of a line of levels, by collimation and by rise and fall, with its checks."""

from math import fsum

from ..classical.methods.sheet import Sheet, summed
from ..model.levelling import LevelLine
from ..model.solution import Protocol
from .lines import index, protocol


def level_protocol(line: LevelLine, start: float, shown: bool) -> Protocol:
    """Returns the steps and the arithmetic checks of a line whose first point has this level."""
    names = [line.ends[0].point, *(fore.point for _, fore in line.complete)]
    sheet = Sheet(names)
    sheet.cast(*map(str, range(len(names))))
    level, backs, fores, rises = sheet.given("length", "H₀", start), [], [], []
    marks = [index(number) for number in range(1, len(names))]
    for before, n, (back, fore) in zip(["₀", *marks], marks, line.complete, strict=False):
        backs.append(sheet.given("length", f"b{n}", back.reading))
        fores.append(sheet.given("length", f"f{n}", fore.reading))
        collimation = sheet.length(f"I{n}", f"H{before} + b{n}", level + backs[-1])
        level = sheet.length(f"H{n}", f"I{n} − f{n}", collimation - fores[-1])
        rises.append(sheet.length(f"h{n}", f"b{n} − f{n}", backs[-1] - fores[-1]))
    b, f, h = (
        sheet.length(total, summed(*((1, letter + n) for n in marks)), fsum(terms))
        for total, letter, terms in (("B", "b", backs), ("F", "f", fores), ("R", "h", rises))
    )
    sheet.equal(("B − F", "R"), "length", b - f, h)
    sheet.equal(("B − F", f"H{marks[-1]} − H₀"), "length", b - f, level - start)
    return protocol("level", sheet, shown)
