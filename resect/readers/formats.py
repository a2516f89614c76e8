"""Recognises a file's format by its content, and hands it to that format's reader."""

import re
from collections.abc import Callable
from importlib import import_module

from ..messages.errors import fault
from ..messages.message import say
from .draft import Draft
from .ledger import Ledger
from .text.source import Source

# It reads the ledger's source into the draft: all of it, or as a list only its known points.
Reader = Callable[[Draft, Ledger, bool], None]

_OPENING = 1 << 16  # characters that decide the format
_JOB = (
    r"""(?m)\A\{|^[ \t\xa0]*["']?(points|setups|levelling|angles|sides)["']?\s*:\s*($|[\[{#&*])"""
)
# What marks a format, and the module whose ``read`` reads it. Tables have no mark.
_FORMATS = (
    (r"\A<", "gama"),
    (_JOB, "job"),
    (r"(?m)^[ \t]*\*?[0-9]{2}[0-9.]{4}[+-]\S{8}(\S{8})?( |$)", "instruments.gsi"),
)
_FOREIGN = (
    (r"(?m)^00NMSDR", "a Sokkia SDR file"),
    (r"(?m)^(JB,NM|MO,AD)", "an RW5 file"),
    (r"(?m)^For[ _]M5\|", "a Zeiss or Trimble M5 file"),
    (r"(?m)^ *SECTION *\n *2 *$", "a DXF drawing"),
    (r"\AHEADER\s+VERSION", "a Leica IDEX file"),
)


def read_source(draft: Draft, source: Source, as_list: bool) -> None:
    if source.notice:
        draft.survey.notices.append(source.notice)
    if not source.text or source.text.isspace():
        raise fault(source.place(), "is empty. Check that the export or the pipe worked.")
    ledger = Ledger(source)
    _read(draft, ledger, as_list)
    draft.survey.notices += ledger.close()
    units = draft.length_units
    if ledger.mentions_feet and source.name in units.bare and not units.stated:
        draft.survey.notices.append(
            source.place(ledger.mentions_feet).tell(say("notice.title_feet"))
        )


def _reader(module: str) -> Reader:
    read: Reader = import_module(f".{module}", __package__).read
    return read


def _read(draft: Draft, ledger: Ledger, as_list: bool) -> None:
    source = ledger.source
    opening = source.opening(_OPENING)
    for mark, module in _FORMATS:
        if re.search(mark, opening):
            return _reader(module)(draft, ledger, as_list)
    for mark, what in _FOREIGN:
        if re.search(mark, opening):
            complaint = f"is {what}, which resect does not read. Export CSV or GSI."
            raise fault(source.place(), complaint)

    from .tables import read_table, unknown_table

    if read_table(draft, ledger, as_list):
        return None
    if source.name.lower().endswith((".yaml", ".yml")) or re.search(
        r"(?m)^[a-z_]+:(\s|$)", opening
    ):
        return _reader("job")(draft, ledger, as_list)
    raise unknown_table(source)
