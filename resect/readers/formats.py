"""Recognises a file's format by its content, and hands it to that format's reader."""

import re
from collections.abc import Callable
from importlib import import_module

from ..messages.errors import fault
from ..messages.message import say
from ..model.inputs import InputFile
from .draft import Draft
from .ledger import Ledger
from .source import Source
from .titles import close

# It reads the ledger's source into the draft: all of it, or as a list only its known points.
Reader = Callable[[Draft, Ledger, bool], None]

_OPENING = 1 << 16  # characters that decide the format
_JOB = (
    r"""(?m)\A\{|^[ \t\xa0]*["']?(points|setups|levelling|angles|sides)["']?\s*:\s*($|[\[{#&*])"""
)
_FBK = (
    r"(?mi)^\s?(F[12]|AD)[ \t]+V[AD][ \t]+\S+[ \t]+-?\d|^NEZ[ \t]+\S+[ \t]+-?\d"
    r"|^STN +[^\s,;]+( +[\d.]+.*)?\n(.*\n)??BS +[^\s,;]"
)
# What marks a format, and the module whose ``read`` reads it. Tables have no mark.
_FORMATS = (
    (r"(?s)\A<.{0,2000}?(?<=<)(\w+:)?JOBFile\b", "instruments.jobxml"),
    (r"(?s)\A<.{0,2000}?(?<=<)(\w+:)?LandXML\b", "instruments.landxml"),
    (r"\A<(?!STX>)", "gama"),
    (r"(?m)^(\x02|<STX>)?00[A-Z]{2}SDR(33|2)", "instruments.sdr"),
    (r"(?m)^ *For[ _]M5\|.*\|(R[bfz]|L[rvz]) +-?\d", "levels.dini"),
    (r"(?m)^ *For[ _]M5\|", "instruments.m5"),
    (r"(?m)^ *CO, *(Nikon RAW data|Dist Units:|Angle Units:)", "instruments.nikon"),
    (r"(?m)^ *(--)?(JB,NM|MO,AD|OC,OP|SP,PN|SS,OP)", "instruments.rw5"),
    (r"(?ms)^GTS-7|^STN[ \t]+[^,\n]*,.*^(SS|BS|FS|BKB)[ \t]+[^,\n]*,", "instruments.gts7"),
    (_FBK, "instruments.fbk"),
    (_JOB, "job"),
    (r"(?m)^\*?41\d{4}\+0*\?\.|^\*?11\d{4}\+.* 33[12]\.[\d.]{2}[+-]", "levels.dna"),
    (r"(?m)^[ \t]*\*?[0-9]{2}[0-9.]{4}[+-]\S{8}(\S{8})?( |$)", "instruments.gsi"),
)
# What marks a format that is not read, and the key of what to export instead.
_FOREIGN = (
    (r"(?m)^ *SECTION *\n *2 *$", "dxf"),
    (r"\AHEADER\s+VERSION", "idex"),
    (r"(?m)^ *For R[45]\|", "zeiss"),
    (
        r"(?m)^ +\d{1,4} .{12,40} (D|E|SD|HD|Y|X|R[bfz]|L[rvz]) +-?[\d.]+ +(Hz|HD|E|X|Y) +-?\d",
        "rec500",
    ),
    (r"_'[^_\n]*_\(|_[+*][^_\n]*_ [?R<]\+\d{8}[mf]", "gts6"),
    (r"\A(?:\d{1,3}=.*\n){4}", "geodimeter"),
    (
        r"(?mi)^\.(units|order|2d|3d|delta|sep|scale)\b|^(DB|TB) +\w+.*\n(DN|DM|T) "
        r"|^[AM] +\w+-\w+(-\w+)? +\d+-\d+-\d|^C +\w+( +-?[\d.]+){2,3} +! *!",
        "starnet",
    ),
)


def read_source(draft: Draft, source: Source, as_list: bool) -> None:
    """Adds a file to the draft: all of it, or as a list only its known points."""
    if source.data:
        from .workbook import read_workbook

        return read_workbook(draft, source, as_list)
    if source.notice:
        draft.notices.append(source.notice)
    if not source.text or source.text.isspace():
        raise fault(source.place(), say("file.empty"))
    ledger = Ledger(source)
    _read(draft, ledger, as_list)
    close(draft, ledger)
    return None


def is_job(source: Source) -> bool:
    """Returns whether a text is that of a YAML job."""
    named = source.name.lower().endswith((".yaml", ".yml"))
    return named or bool(re.search(_JOB, source.opening(_OPENING)))


def _read_as(module: str, draft: Draft, ledger: Ledger, as_list: bool) -> None:
    read: Reader = import_module(f".{module}", __package__).read
    form, text = module.rpartition(".")[2], ledger.source.text
    own = InputFile(ledger.source.name, form)
    if module.startswith("instruments.") and not as_list:
        from .instruments.job_head import days_of, instruments_of

        own = own._replace(days=days_of(form, text), instruments=instruments_of(form, text))
    draft.inputs.append(own)
    read(draft, ledger, as_list)


def _read(draft: Draft, ledger: Ledger, as_list: bool) -> None:
    source = ledger.source
    opening = source.opening(_OPENING)
    for mark, module in _FORMATS:
        if re.search(mark, opening):
            return _read_as(module, draft, ledger, as_list)
    for mark, what in _FOREIGN:
        if re.search(mark, opening):
            raise fault(source.place(), say(f"foreign.{what}"))

    from .tables import read_table, unknown_table

    if read_table(draft, ledger, as_list):
        return None
    if source.name.lower().endswith((".yaml", ".yml")) or re.search(
        r"(?m)^[a-z_]+:(\s|$)", opening
    ):
        return _read_as("job", draft, ledger, as_list)
    raise unknown_table(source)
