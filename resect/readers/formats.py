"""Recognises a file's format by its content, and hands it to that format's reader."""

import re

from ..messages.errors import fault
from .draft import Draft
from .text.source import Source

_SAMPLE = 1 << 16  # characters that decide the format
_JOB = r"""(?m)\A\s*\{|^\s*["']?(points|setups|angles|sides)["']?\s*:\s*($|[\[{#&*])"""
_FOREIGN = (
    (r"(?m)^00NMSDR", "a Sokkia SDR file"),
    (r"(?m)^(JB,NM|MO,AD)", "an RW5 file"),
    (r"(?m)^For[ _]M5\|", "a Zeiss or Trimble M5 file"),
    (r"(?m)^\s*SECTION\s*\n\s*2\s*$", "a DXF drawing"),
    (r"\AHEADER\s+VERSION", "a Leica IDEX file"),
)


def read_source(draft: Draft, source: Source, as_list: bool) -> None:
    """``as_list`` takes only the file's known points."""
    sample = source.text[:_SAMPLE]
    if source.notice:
        draft.survey.notices.append(source.notice)
    if not source.text or source.text.isspace():
        raise fault(source.place(), "is empty. Check that the export or the pipe worked.")
    if sample.lstrip().startswith("<"):
        from .gama import read_gama

        return read_gama(draft, source, as_list)
    if not re.search(_JOB, sample) and _read_rows(draft, source, as_list):
        return None
    if source.name.lower().endswith((".yaml", ".yml")) or re.search(
        rf"{_JOB}|^[a-z_]+:(\s|$)", sample
    ):
        from .job import read_job

        return read_job(draft, source, as_list)
    from .tables.table import unknown_header

    lines = enumerate(sample.split("\n"), 1)
    number, line = next((each for each in lines if re.match(r"\s*[^#\s]", each[1])), (1, sample))
    raise fault(source.place(number), unknown_header(line))


def _read_rows(draft: Draft, source: Source, as_list: bool) -> bool:
    from .instruments.gsi import is_gsi, read_gsi
    from .tables.lists import is_book, read_book, read_list
    from .tables.table import read_table

    sample = source.text[:4096]
    for pattern, what in _FOREIGN:
        if re.search(pattern, sample):
            raise fault(
                source.place(), f"is {what}, which resect does not read. Export CSV or GSI."
            )
    if is_gsi(sample):
        read_gsi(draft, source, as_list)
    elif (table := read_table(source)) is None:
        return False
    elif not is_book(table):
        read_list(draft, table)
    elif as_list:
        raise fault(
            source.place(), "is a field book, not a coordinate list. Give it without --points."
        )
    else:
        read_book(draft, table)
    return True
