"""Every setting once. Its option, keyword, job key, variable and help all come from this table."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from ..messages.errors import InputError
from ..messages.lang import languages
from ..messages.message import Message, excerpt, say
from ..model import EMPTY
from ..model.network import REFRACTION, USUAL_DISTANCE_SIGMA, USUAL_SIGMA, DistanceSigma
from ..parsing.angles import axes_named, unit_named
from ..parsing.columns import columns_named
from ..parsing.deviations import (
    angle_sigma,
    control_sigma,
    distance_sigma,
    height_above_ellipsoid,
    misclosure_ratio,
    positive_length,
    refraction_coefficient,
    scale_factor,
    signed_length,
    small_length,
)
from ..parsing.layouts import layout_named
from ..parsing.lengths import length_unit_named
from ..parsing.typed import Typed
from ..values.angles import UNITS
from ..values.axes import AXES, NORTH_EAST, Axes
from ..values.lengths import LENGTH_UNITS
from ..values.progress import Progress, no_progress
from .option import (
    COUNT,
    DEFAULT,
    FILE,
    FLAG,
    NAMES,
    NUMBER,
    OF_FILE,
    OF_RUN,
    PATH,
    PATHS,
    ROWS,
    TEXT,
    Option,
)

if TYPE_CHECKING:
    from ..model.projection import Projection

EXPORTS = ("dxf", "geojson", "gpkg", "xlsx", "gsi", "landxml")
FORMATS = ("text", "json", "csv", "html", "pdf", "svg", *EXPORTS)
HEAD_FIELDS = ("title", "observer", "date", "instrument")
Rows = Sequence[Typed]
_options: list[Option] = []  # in the order of the fields below


def _setting(default: Any, *option: Any, **more: Any) -> Any:
    """Returns a setting's default, and notes its ``Option``."""
    _options.append(Option(*option, **more))
    return default


def _count(text: str) -> int:
    if not str(text).strip().isdecimal() or not int(text):
        raise InputError(say("option.count", text=excerpt(str(text))))
    return int(text)


def _plot_scale(text: str) -> int:
    number = str(text).replace(" ", "").removeprefix("1:")
    if not (number.isdecimal() and len(number) < 9 and int(number)):
        raise InputError(say("option.plot_scale", text=excerpt(str(text))))
    return int(number)


def _projection(code: str) -> "Projection":
    from ..model.projection import Projection

    return Projection(code)


class Settings(NamedTuple):
    """Every option's value, in metres and radians, and where it came from."""

    # Points and typed observations.
    points: Rows = _setting(
        (),
        "-p --point",
        "A known point. With decimal commas: 'A=11,5;6,25'. A bare NAME picks one from --points.",
        ROWS,
        "[NAME=]X,Y[,Z]",
        keyword=False,
    )
    lists: Sequence[str] = _setting(
        (), "--points", "A coordinate list. May be repeated.", PATHS, keyword=False
    )
    angles: Rows = _setting(
        (),
        "-a --angle",
        "A clockwise angle, such as 50.1234g, 45.5d or 45-30-15.",
        ROWS,
        "[AT:FROM:TO=]VALUE",
    )
    directions: Rows = _setting((), "-d --direction", "A circle reading.", ROWS, "AT:TO=VALUE")
    distances: Rows = _setting((), "--distance", "A horizontal distance.", ROWS, "AT:TO=LENGTH")
    azimuths: Rows = _setting((), "--azimuth", "A bearing from north.", ROWS, "AT:TO=VALUE")
    zeniths: Rows = _setting(
        (), "--zenith", "A zenith angle. It implies --heights.", ROWS, "AT:TO=VALUE"
    )
    slopes: Rows = _setting(
        (), "--slope", "A slope distance, beside --zenith.", ROWS, "AT:TO=LENGTH"
    )
    benchmarks: Rows = _setting(
        (), "--benchmark", "A known height. It goes before a file's own.", ROWS, "NAME=Z"
    )
    hi: Rows = _setting((), "--hi", "The instrument's height for --zenith.", ROWS, "[AT=]LENGTH")
    ht: Rows = _setting((), "--ht", "The target's height for --zenith.", ROWS, "[TO=]LENGTH")
    sides: Rows = _setting((), "--side", "A side of the triangle.", ROWS, "LENGTH")
    exclude: Rows = _setting((), "--exclude", "Drop a sight. The report lists it.", ROWS, "AT:TO")
    near: Rows = _setting((), "--near", "Pick the nearer of two solutions.", ROWS, "[NAME=]X,Y")
    # Reading.
    unit: str = _setting(
        "gon",
        "--unit",
        "Unit of bare numbers and of printed angles. dms is packed: 133.48 is 133-48-00.",
        parse=unit_named,
        choices=UNITS,
        variable="RESECT_UNIT",
        job=OF_FILE,
    )
    length_unit: str = _setting(
        "m",
        "--length-unit",
        "Unit of bare lengths and coordinates, and of printed ones. Default m.",
        parse=length_unit_named,
        choices=LENGTH_UNITS,
        job=OF_FILE,
    )
    axes: Axes = _setting(
        NORTH_EAST,
        "--axes",
        "Where x and y point. Default ne; en for GIS and CAD.",
        parse=axes_named,
        choices=list(AXES),
        variable="RESECT_AXES",
        job=OF_FILE,
    )
    layout: str | None = _setting(
        None,
        "--layout",
        "Columns of a list without a header: P name, N north, E east, X, Y, Z height, D "
        "code, - skip. Such as PENZD.",
        TEXT,
        "LETTERS",
        layout_named,
    )
    columns: Sequence[tuple[str, str]] = _setting(
        (),
        "--columns",
        "What a table's columns hold, by head or by number from 1, with - to skip one. Such as "
        "'Rdg=direction[gon],4=-'.",
        TEXT,
        "HEAD=MEANING,...",
        columns_named,
    )
    turning: str | None = _setting(
        None,
        "--angles",
        "How a table's angles turn from the backsight, unless their head says so. Default right.",
        choices=("right", "left", "deflection"),
        keyword=False,
    )
    encoding: str | None = _setting(
        None, "--encoding", "Encoding of files that state none.", TEXT, "NAME"
    )
    decimal_mark: str | None = _setting(
        None,
        "--decimal-mark",
        "The decimal mark of files in which 1,234 or 1.234 could be read both ways.",
        choices=(".", ","),
    )
    # Standard deviations.
    sigma: float = _setting(
        USUAL_SIGMA,
        "--sigma",
        "Standard deviation of one direction or angle. Default 1mgon.",
        NUMBER,
        "ANGLE",
        angle_sigma,
        variable="RESECT_SIGMA",
        job=OF_FILE,
    )
    sigma_distance: DistanceSigma = _setting(
        USUAL_DISTANCE_SIGMA,
        "--sigma-distance",
        "Standard deviation of a distance. Default 3mm+2ppm.",
        TEXT,
        "RULE",
        distance_sigma,
        variable="RESECT_SIGMA_DISTANCE",
        job=OF_FILE,
    )
    sigma_zenith: float | None = _setting(
        None,
        "--sigma-zenith",
        "Standard deviation of a zenith angle. Default as --sigma.",
        NUMBER,
        "ANGLE",
        angle_sigma,
        job=OF_FILE,
    )
    sigma_levelling: float = _setting(
        1e-3,
        "--sigma-levelling",
        "Standard deviation of 1 km of levelling. Default 1mm.",
        TEXT,
        "LENGTH",
        positive_length,
        job=OF_FILE,
    )
    sigma_control: float | str | None = _setting(
        None,
        "--sigma-control",
        "Standard deviation of the known points' coordinates; 'listed' takes their list's "
        "sx, sy and sz. Default 0.",
        NUMBER,
        "LENGTH",
        control_sigma,
        variable="RESECT_SIGMA_CONTROL",
        job=OF_RUN,
    )
    centring: float = _setting(
        0.0,
        "--centring",
        "Centring error, such as 2mm. Default 0.",
        NUMBER,
        "LENGTH",
        small_length,
        variable="RESECT_CENTRING",
        job=OF_RUN,
    )
    precision: str = _setting(
        "prior",
        "--precision",
        "Report the precision from the assumed deviations (default), or scaled by the residuals.",
        choices=("prior", "posterior"),
    )
    # Tolerances.
    tolerance: float | None = _setting(
        None,
        "--tolerance",
        "What a point must be good to. A mistake that moves it less casts no doubt on it. "
        "Default 20mm.",
        NUMBER,
        "LENGTH",
        positive_length,
        job=OF_RUN,
    )
    tolerance_height: float | None = _setting(
        None,
        "--tolerance-height",
        "What a height must be good to. Default 20mm.",
        NUMBER,
        "LENGTH",
        positive_length,
        job=OF_RUN,
    )
    tolerance_traverse: float | None = _setting(
        None,
        "--tolerance-traverse",
        "The limit of a traverse's misclosure, such as 1:5000.",
        NUMBER,
        "1:N",
        misclosure_ratio,
        job=OF_RUN,
    )
    tolerance_levelling: float | None = _setting(
        None,
        "--tolerance-levelling",
        "The limit of a levelled loop of 1 km. It grows with the root of the length.",
        NUMBER,
        "LENGTH",
        positive_length,
        job=OF_RUN,
    )
    # Reduction and datum.
    constant: float = _setting(
        0.0,
        "--constant",
        "The prism constant, added to every measured distance, such as -30mm.",
        TEXT,
        "LENGTH",
        signed_length,
        job=OF_FILE,
    )
    scale: float = _setting(
        1.0,
        "--scale",
        "The factor from ground to grid distances. Default 1.",
        NUMBER,
        "FACTOR",
        scale_factor,
    )
    crs: "Projection | None" = _setting(
        None,
        "--crs",
        "The projection of the coordinates, such as EPSG:25832. It does not set --axes.",
        TEXT,
        "CODE",
        _projection,
        job=OF_RUN,
    )
    mean_height: float | None = _setting(
        None,
        "--mean-height",
        "The ground's height above the ellipsoid, for --crs where points have no heights.",
        NUMBER,
        "METRES",
        height_above_ellipsoid,
        job=OF_RUN,
    )
    refraction: float = _setting(
        REFRACTION,
        "--refraction",
        "Coefficient of refraction. Default 0.13.",
        NUMBER,
        "K",
        refraction_coefficient,
        job=OF_RUN,
    )
    oriented: bool = _setting(
        False,
        "--oriented",
        "Take the readings of a setup without a backsight as bearings.",
        FLAG,
        job=OF_FILE,
    )
    heights: bool = _setting(
        False, "--heights", "Also compute heights, apart from the plane.", FLAG, job=OF_RUN
    )
    spatial: bool = _setting(
        False, "--spatial", "Adjust plane and heights together.", FLAG, job=OF_RUN
    )
    free: bool = _setting(
        False,
        "--free",
        "Keep the network's own shape, and fit it on the known points, if there are any.",
        FLAG,
        job=OF_RUN,
    )
    # Of single commands.
    method: str | None = _setting(None, "--method", "The paper's method that the protocol shows.")
    design: Sequence[str] = _setting(
        (), "--design", "The list of the points to set out.", PATHS, keyword=False
    )
    stakes: Rows = _setting((), "--stake", "A point to set out.", ROWS, "NAME=X,Y[,Z]")
    stations: Sequence[str] = _setting(
        (),
        "--at",
        "Only from this station. A known point needs no setup.",
        NAMES,
        "NAME",
        keyword=False,
    )
    places: Rows = _setting(
        (), "--at", "Predict the ellipse at this place.", ROWS, "[NAME=]X,Y", keyword=False
    )
    with_distances: bool = _setting(
        False, "--distances", "Distances will be measured too.", FLAG, keyword=False
    )
    arcs: Rows = _setting(
        (),
        "--arc",
        "The side from A to B is the shorter arc. Its centre lies to the right if the radius is "
        "positive.",
        ROWS,
        "A:B=RADIUS",
    )
    rule: str = _setting(
        "compass",
        "--rule",
        "How the misclosure is shared out. Default compass.",
        choices=("compass", "transit", "least-squares"),
        job=OF_RUN,
    )
    lines: Sequence[str] = _setting(
        (),
        "--line",
        "A line through two points, A:B, or through one with a bearing, A=BEARING. With @OFFSET "
        "it is moved so far to the right.",
        NAMES,
        "LINE",
    )
    circles: Rows = _setting((), "--circle", "A circle around a point.", ROWS, "A=RADIUS")
    name: str = _setting("P", "--name", "The new point's name. Default P.", TEXT, "NAME")
    offsets: Rows = _setting(
        (), "--at", "A new point.", ROWS, "NAME=CHAINAGE,OFFSET", keyword=False
    )
    model: str = _setting(
        "similarity",
        "--model",
        "The kind of transformation. Default similarity.",
        choices=("similarity", "rigid", "affine"),
    )
    # Output.
    protocol: bool = _setting(False, "--protocol", "Add each point's calculation.", FLAG)
    output: Sequence[str] = _setting(
        (),
        "-o --output",
        "The file to write, in the format of its ending. May be repeated. {name} stands for the "
        "input file's name. An input is never written over.",
        PATHS,
        keyword=False,
    )
    each: bool = _setting(
        False,
        "--each",
        "Each file, and each document of a YAML file, is a job of its own.",
        FLAG,
        keyword=False,
    )
    jobs: int | None = _setting(
        None,
        "--jobs",
        "How many jobs run at once. Default: one for each core.",
        TEXT,
        "N",
        _count,
        keyword=False,
    )
    settings: str | None = _setting(
        None,
        "--settings",
        "Defaults for the options, as YAML. Default: RESECT_SETTINGS, or resect-settings.yaml in "
        "the current folder.",
        PATH,
    )
    form: str | None = _setting(
        None,
        "--format",
        f"One of {', '.join(FORMATS)}. Default text, or by the ending of -o.",
        TEXT,
        "NAME",
        choices=FORMATS,
        keyword=False,
    )
    into: str | None = _setting(
        None,
        "--format",
        f"One of book, list, gama, {', '.join(EXPORTS)}. Default by the ending of -o: .csv a "
        "book, .txt a list, .gkf or .xml Gama XML, and an export's own name.",
        TEXT,
        "NAME",
        choices=("book", "list", "gama", *EXPORTS),
        keyword=False,
    )
    fields: str | None = _setting(
        None,
        "--fields",
        "The columns of CSV output, such as id,north,east,z,code.",
        TEXT,
        "LIST",
        keyword=False,
    )
    layers: str = _setting(
        "kind",
        "--layers",
        "The layers of a DXF: by each point's kind and status (default), or by its code.",
        choices=("kind", "code"),
        keyword=False,
    )
    plot_scale: int | None = _setting(
        None,
        "--plot-scale",
        "Size the text and symbols of a DXF for paper at 1:N. By default the drawing fits on A1.",
        TEXT,
        "N",
        _plot_scale,
        keyword=False,
    )
    language: str = _setting(
        "en",
        "--lang",
        "Language of protocols and messages. Default en.",
        choices=languages(),
        variable="RESECT_LANG",
        keyword=False,
    )
    decimals: int | None = _setting(
        None,
        "--decimals",
        "Decimals of coordinates. Default 3, and 4 in CSV.",
        COUNT,
        "N",
        keyword=False,
    )
    strict: bool = _setting(
        False,
        "--strict",
        "Exit with 1 on any warning too: a weak or suspect result, a failed check or a missed "
        "limit.",
        FLAG,
        keyword=False,
    )
    title: str = _setting("", "--title", "The protocol's title.", job=OF_RUN, keyword=False)
    observer: str = _setting("", "--observer", "Who measured.", job=OF_RUN, keyword=False)
    date: str = _setting(
        "", "--date", "When. Default: as an instrument's file says.", job=OF_RUN, keyword=False
    )
    instrument: str = _setting(
        "",
        "--instrument",
        "With what. Default: as an instrument's file says.",
        job=OF_RUN,
        keyword=False,
    )

    # These have no option.
    command: str = ""
    from_file: Mapping[str, str] = EMPTY  # what the settings file gave, by long names, as written
    loaded: Mapping[str, Any] = EMPTY  # by path: the contents of files that have been read already
    shared: dict[Any, Any] | None = None  # in a batch: the lists that an earlier job has read
    files: Sequence[str] = ()
    numbered: Sequence[str] = ()  # the files whose columns --columns counts
    whole_lists: bool = False  # all points of the lists are used, in their order
    warnings: Sequence[Message] = ()  # of values that are taken as given, and are hardly meant
    origins: Mapping[str, str] = EMPTY  # of the values that are no defaults
    progress: Progress = no_progress

    def origin(self, name: str) -> str:
        """Returns where a setting's value came from: TYPED, VARIABLE, FILE, JOB or DEFAULT."""
        return self.origins.get(name, DEFAULT)

    def leaves_open(self, name: str) -> bool:
        """Returns whether a job may state a setting. Its own keys go before a settings file's."""
        of_run = name in OPTIONS and OPTIONS[name].job == OF_RUN
        return name not in self.origins or (of_run and self.origins[name] == FILE)

    def assumes(self, deviation: str) -> bool:
        """Returns whether nobody has stated a standard deviation, so that it may be widened."""
        inherited = deviation == "sigma_zenith" and "sigma" in self.origins
        return deviation not in self.origins and not inherited

    def stating(self, origin: str, values: Mapping[str, Any]) -> "Settings":
        """Returns these settings with other values, which came from ``origin``."""
        return self._replace(**values, origins={**self.origins, **dict.fromkeys(values, origin)})

    @property
    def posterior(self) -> bool:
        """Whether the precision is scaled by the residuals."""
        return self.precision == "posterior"

    @property
    def zenith_sigma(self) -> float:
        """The standard deviation of a zenith angle, stated or not."""
        return self.sigma_zenith or self.sigma


OPTIONS: Mapping[str, Option] = dict(zip(Settings._fields, _options, strict=False))
