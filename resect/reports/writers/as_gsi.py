"""A coordinate list for Leica instruments: GSI-16, always in metres."""

import re

from ...messages.errors import InputError
from ...messages.message import excerpt, say
from ..features import trusted
from ..report import WARNING, Output, Remark, Report

# Words are padded with zeros and parted by blanks, and dashes mean "nothing".
_HELD = re.compile(r"0|(?!0|-+$)[!-~]{1,16}").fullmatch


def write(report: Report) -> Output:
    """Returns the points that are ok."""
    lines, uncoded = [], []
    marks, warnings = trusted(report, "GSI", holds_heights=True)
    for number, mark in enumerate(marks, 1):
        if not _HELD(mark.id):
            raise InputError(say("export.gsi_name", name=excerpt(mark.id)))
        words = [f"*11{number % 10_000:04}+{mark.id:0>16}"]
        plane = () if (at := mark.position) is None else (("81", at.imag), ("82", at.real))
        for index, metres in (*plane, ("83", mark.height)):
            if metres is not None:
                words.append(f"{index}..16{round(metres * 10_000):+017}")
        if mark.code and _HELD(mark.code):
            words.append(f"71....+{mark.code:0>16}")
        elif mark.code:
            uncoded.append(mark.id)
        lines.append(" ".join(words) + " \r\n")
    if uncoded:
        warnings.append(Remark(WARNING, say("export.gsi_code", names=uncoded)))
    return Output("".join(lines).encode(), warnings)
