"""What describes a command, and the groups of options that several commands share."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from ..model import EMPTY
from ..reports.report import Report
from ..settings.table import Settings


class Command(NamedTuple):
    """One command. Its options go by their names in the table of settings, parted by blanks."""

    name: str
    summary: str
    drawing: str
    text: str
    example: str
    options: Mapping[str, str]  # by the title of their group, with the common ones first
    compute: Callable[[Settings], Report]
    own_help: Mapping[str, str] = EMPTY  # of options that mean something else here
    methods: Sequence[str] = ()
    endings: Mapping[str, str] | None = None  # of -o, with their forms, if it has its own
    has_points: bool = True  # or else it has no coordinates to export
    hidden: str = ""  # options that scripts may give, though they change nothing
    idle_keywords: str = ""  # likewise keywords of its function, which get a warning
    no_keywords: str = ""  # options that its function does not take


BATCHES = {"Batches": "each jobs settings"}
DRAWINGS = {"Drawings": "layers plot_scale"}
WRITING = {
    "Output": "form fields language decimals strict",
    **DRAWINGS,
    "The protocol's head": "title observer date instrument",
    **BATCHES,
}
HEIGHTS = "heights zeniths slopes hi ht refraction"
DEVIATIONS = "sigma sigma_distance centring sigma_control sigma_zenith precision"
TOLERANCES = "tolerance tolerance_height"
READING = "length_unit columns layout encoding decimal_mark"
OF_SURVEY = {
    "Typed observations": "angles directions distances azimuths exclude near",
    "Reduction and datum": "oriented constant scale crs mean_height free spatial",
    "Heights": f"{HEIGHTS} benchmarks",
    "Standard deviations": f"{DEVIATIONS} sigma_levelling",
    "Reading": f"{READING} turning",
}
OF_VERDICT = {"Tolerances": f"{TOLERANCES} tolerance_traverse tolerance_levelling"}
OF_LIST = {"Reading": READING, **WRITING}
# Every function on lists takes these, whether its command has them or not.
LIST_KEYWORDS = "sigma sigma_distance sigma_control centring precision scale crs mean_height"

STEPS = {"protocol": "Show the steps, however many points there are."}
ALONG = {"points": "A point, in their order. A bare NAME picks one from a list.", **STEPS}
