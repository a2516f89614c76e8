"""The days and the instrument that an instrument's file names, for the head of a protocol."""

import re
from contextlib import suppress
from datetime import date
from html import unescape

_MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec"
_ISO = r"(?P<y>\d{4})[-./](?P<m>\d\d)[-./](?P<d>\d\d)"
_NAMED = r"(?P<d>\d\d)-(?P<m>[A-Za-z]{3})-(?P<y>\d{4}|\d\d)"
_AMERICAN = r"DT(?P<m>\d\d)-(?P<d>\d\d)-(?P<y>\d{4})"
_NOTE = r"\n(?:CO,|13[A-Z]{2})(?!.*Downloaded).*?\b"  # a download may come weeks after the work
_EQUIPMENT = r"Equipment: *([^\n]*?)(?:, SN:(?:0\b|(\w+))|, FW:|\n)"
_COMMENT = r"\n(?:CO,|13NM) ?Instrument: *(.*)"
# By format. Of several patterns, the first that finds anything counts.
_DATES = {
    "rw5": [rf"--{_AMERICAN}", rf",{_AMERICAN}"],
    "fbk": [rf"! {_AMERICAN}"],
    "sdr": [_NOTE + _NAMED, rf"\A(?!(?s:.{{0,2000}})Downloaded)\W*00.*?{_NAMED}"],
    "nikon": [_NOTE + _NAMED, _NOTE + _ISO],
    "jobxml": [rf'<PointRecord [^>]*?TimeStamp="{_ISO}'],
    "landxml": [rf'<RawObservation [^>]*?timeStamp="{_ISO}'],
    "gsi": [r" 17[\d.]{4}\+(?:0{8})?(?P<d>\d\d)(?P<m>\d\d)(?P<y>\d{4})"],
}
_INSTRUMENTS = {
    "rw5": [_EQUIPMENT],
    "fbk": [_EQUIPMENT],
    "sdr": [_COMMENT, r"\n01[A-Z]{2}.(.{16})(.{6})"],
    "nikon": [_COMMENT],
    "jobxml": [r"<Model>([^<]*)</Model>\s*<Serial>([^<]*)"],
    "landxml": [r'<InstrumentDetails (?=[^>]*?\bmodel="([^"]*))(?=[^>]*?serialNumber="([^"]*))?'],
    "gts7": [r"\nINST[ \t]+([^,\n]*)"],
    "m5": [r"\|01 +([^|]*)\|02 +(\w*)"],
    "gsi": [r" 13[\d.]{4}\+0*(\S+)"],
}


def days_of(form: str, text: str) -> list[str]:
    """Returns the days on which the file says that it was measured, as 2026-05-12."""
    for pattern in _DATES.get(form, ()):
        days = set()
        for year, month, day in {each.group("y", "m", "d") for each in re.finditer(pattern, text)}:
            with suppress(ValueError):  # a clock that was never set
                number = int(month) if month.isdigit() else _MONTHS.split().index(month.lower()) + 1
                century = 0 if len(year) == 4 else 1900 if int(year) > 79 else 2000
                days.add(date(century + int(year), number, int(day)).isoformat())
        if days:
            return sorted(days)
    return []


def instruments_of(form: str, text: str) -> list[str]:
    """Returns the instruments that the file names, with their serial numbers."""
    for pattern in _INSTRUMENTS.get(form, ()):
        found = dict.fromkeys(each.groups("") for each in re.finditer(pattern, text))
        names = (" ".join(" ".join(parts).replace(",", " ").split()) for parts in found)
        if named := [unescape(each) if "xml" in form else each for each in names if each]:
            return named
    return []
