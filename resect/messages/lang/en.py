"""English. Every other language has these keys, with the same blanks."""

TEXTS = {
    # Small words
    "word.or": " or ",
    "word.more": "{shown} and {count} more",
    "word.sentences": "{parts:sentences}",
    "word.about": "{names:listing} ({status}): {message}",
    "word.singular": "{method} (general form)",
    "word.omitted": (
        "{count} more are not shown here. The protocol and the JSON result list them all."
    ),
    "word.given": "given",
    "word.about_height": "{names:Height|Heights} of {names:listing} ({status}): {message}",
    "word.of_height": "Height: {message}",
    "word.heights_of": "{names} (heights)",
    "word.names": "{names:listing}",
    "word.about_both": (
        "{names:listing} and the {heights:height|heights} of {heights:listing} ({status}): "
        "{message}"
    ),
    "word.again": "{what} The same goes for {lines:line|lines} {lines:numbers}.",
    "place.line": "{file:file}, line {line}",
    "place.file": "{file:file}",
    "place.tell": "{place}: {what}",
    "place.standard_input": "standard input",
    "place.line.home": "line {line}",
    "place.file.home": "this file",
    "level.error": "Error",
    "level.warning": "Warning",
    "level.notice": "Note",
    "level.line": "Line {start} – {end}, in {unit}",
    "level.checks": "ΣBS − ΣFS = {sights}; Σrise − Σfall = {rises}; last − first = {levels}.",
    "level.nothing": (
        "resect level takes staff readings or levelled height differences, and nothing else. For "
        "angles and distances use resect solve --heights."
    ),
    "level.no_benchmark": (
        "No point of this levelling has a known height. Give one, such as --benchmark '{name}=100'."
    ),
    "level.no_such_point": "No reading was taken on the benchmark '{name}'. Check its spelling.",
    "level.no_lengths": (
        "Not every sight has a distance, so the limit of --tolerance-levelling cannot be worked "
        "out and is not used. Add the distances."
    ),
    "level.keyed": (
        "The height that is keyed in for {name} lies {gap:length} from the levelled one, and is "
        "not used. If it is a true benchmark, give it with --benchmark."
    ),
    "level.slip": (
        "From {name} on, the printed levels are {gap:length} off what the readings give. The "
        "readings are used. Check this row's reading and arithmetic."
    ),
    "level.own_height": (
        "The level's own height of {name} is {gap:length} off what the readings give. Records may "
        "be missing or changed. Check the file against the instrument."
    ),
    "level.rise": (
        "The printed rise or fall to {name} is {gap:length} off what the readings give. The "
        "readings are used. Check this row."
    ),
    "level.lone": (
        "The reading on {name} has no matching backsight or foresight, and is not used. Add the "
        "missing reading."
    ),
    "level.twice": (
        "The two height differences to {name} differ by {gap:length}. Their mean is used. Level "
        "this setup again."
    ),
    "level.peg_test": "A two-peg test starts here. It gives no heights, and is skipped.",
    "level.wires": (
        "On {name}, the middle wire is {gap:length} off the mean of the upper and the lower. The "
        "mean of all three is used. Check these readings."
    ),
    "level.signs": (
        "Every foresight is negative, and no backsight is. If the minus signs only show that they "
        "are subtracted, remove them. A negative reading means an inverted staff."
    ),
    "level.staff": (
        "A staff reading of {size:length} is not possible. Correct it, or put its unit into the "
        "column's head, as in 'bs [mm]'."
    ),
    "level.no_backsight": "This sight has no backsight before it. Add the backsight of its setup.",
    "level.cut_off": (
        "Its sight ({place}) cannot be used, since a reading of that setup is missing or "
        "unreadable."
    ),
    "status.ok": "ok",
    "status.weak": "weak",
    "status.suspect": "suspect",
    "status.ambiguous": "ambiguous",
    "status.unsolved": "unsolved",
    "verdict.passed": "ok",
    "verdict.failed": "FAILED",
    "verdict.more": "Further findings follow the coordinates: {count}.",
    "verdict.others": "{count} more, further on",
    "verdict.ordinary": "ordinary",
    "verdict.tolerated": "in tolerance",
    "compass.n": "north",
    "compass.e": "east",
    "compass.s": "south",
    "compass.w": "west",
    "unit.gon": "gon",
    "unit.deg": "degrees",
    "unit.dms": "degrees, minutes and seconds",
    "unit.rad": "radians",
    "unit.mil": "mil (6400)",
    "unit.m": "metres",
    "unit.ft": "international feet",
    "unit.usft": "US survey feet",
    "kind.direction": "direction",
    "kind.angle": "angle",
    "kind.azimuth": "azimuth",
    "kind.distance": "distance",
    "kind.slope": "slope",
    "kind.zenith": "zenith",
    "kind.north-difference": "Δ north",
    "kind.east-difference": "Δ east",
    "kind.height-difference": "Δh",
    "kind.north": "north",
    "kind.east": "east",
    "kind.height": "height",
    "observation.direction": "the direction {at} → {to}",
    "observation.angle": "the angle at {at} from {back} to {to}",
    "observation.azimuth": "the azimuth {at} → {to}",
    "observation.distance": "the distance {at} → {to}",
    "observation.placed": "{what} ({place})",
    "observation.slope": "the slope distance {at} → {to}",
    "observation.zenith": "the zenith angle {at} → {to}",
    "observation.north-difference": "the north part of the vector {at} → {to}",
    "observation.east-difference": "the east part of the vector {at} → {to}",
    "observation.height-difference": "the height difference {at} → {to}",
    "observation.north": "the northing of {at}",
    "observation.east": "the easting of {at}",
    "observation.height": "the height of {at}",
    "size.angle": "{size:small}",
    "size.length": "{size:length}",
    "size.angle.large": "{size:small} too large",
    "size.angle.small": "{size:small} too small",
    "size.length.large": "{size:length} too long",
    "size.length.small": "{size:length} too short",
    "size.value.large": "{size:length} too large",
    "size.value.small": "{size:length} too small",
    "progress.reading": "reading",
    "progress.solving": "solving",
    "progress.adjusting": "adjusting",
    "progress.writing": "writing",
    "progress.approximating": "finding starts",
    "progress.inverting": "finding precision",
    "progress.diagnosing": "seeking the cause",
    "progress.jobs": "Jobs",
    # Figures
    "figure.snellius": "snellius",
    "figure.hansen": "hansen",
    "figure.extended": "extended",
    "figure.marek": "marek",
    "figure.gegenschnitt": "gegenschnitt",
    "figure.resection": "resection",
    "figure.polar": "polar",
    "figure.intersection": "intersection",
    "figure.side-intersection": "side-intersection",
    "figure.arc-section": "arc-section",
    "figure.free-station": "free-station",
    "figure.traverse": "traverse",
    "figure.network": "network",
    # Titles
    "title.snellius": "Three-point resection (Snellius)",
    "title.hansen": "Hansen's problem",
    "title.extended": "Extended resection",
    "title.marek": "Marek's problem",
    "title.gegenschnitt": "Gegenschnitt",
    "title.closure": "Triangle closure",
    "title.solve": "New points",
    "title.known": "Known points",
    "title.observations": "Observations",
    "title.controls": "Controls",
    "title.comparison": "The methods compared",
    "title.result": "Result",
    "title.excluded": "Excluded observations",
    "title.reduction": "Reduction of the readings",
    "title.global_test": "Global test",
    "title.adjustment": "Least-squares adjustment",
    "title.check_setup": "Check at {names:listing}",
    "title.orientations": "Orientations",
    "title.residuals": "Observations and residuals",
    "title.precision": "Result",
    "title.sketch": "Sketch",
    "title.detail": "Detail [{number}]",
    "title.corrections": "Constant and scale",
    "title.heights": "Heights",
    "title.known_heights": "Known heights",
    "title.rises": "Height differences from zenith angles",
    "title.from_known": "Heights from each known point",
    "title.loops": "Levelling loops",
    "title.shifts": "Known points that were allowed to move",
    "title.reliability": "Poorly checked points",
    "title.own_results": "Comparison with the instrument's results",
    "title.amendments": "Corrections that the instrument had not applied",
    "title.turns": "Setups oriented by an azimuth",
    "title.inverse": "Bearings and distances",
    "title.area": "Area",
    "title.stakeout": "Stake-out",
    "title.transform": "Transformation",
    "title.plan": "Where to stand",
    "title.minimal": "The strongest minimal figure",
    "title.minimal_result": "Result of the minimal figure",
    "title.checks": "Checks by the surplus observations",
    "title.as_built": "Measured against design",
    "title.parameters": "Parameters",
    "title.common": "Common points",
    "title.map": "Point error at each place",
    "title.stands": "Places",
    "title.errors": "Point errors",
    "title.closures": "Tests and misclosures",
    "title.coordinates": "Coordinates",
    "title.calculations": "Calculations",
    "title.zenith_sets": "Zenith angles",
    "title.grid_distances": "Distances from ground to grid",
    "title.grid_directions": "Directions from arc to chord",
    "title.other_length": (
        "This line says metres, but --length-unit {unit} reads the numbers as feet. If they are "
        "metres, write [m] into the heads."
    ),
    "title.other_angle": (
        "This line says that the angles are in {unit}, but they are read as {read}. If the line "
        "is right, give --unit {unit}."
    ),
    "title.level": "Levelling",
    "title.traverse": "Traverse",
    "title.intersect": "Intersection",
    "title.offset": "Chainage and offset",
    "title.offsets": "Known points along the line",
    "title.balanced": "Angles and bearings",
    "title.departures": "Latitudes and departures",
    "title.courses": "Coordinates and adjusted courses",
    # Heads of columns
    "head.point": "Point",
    "head.points": "Points",
    "head.figure": "Figure",
    "head.status": "Status",
    "head.sight": "Sight",
    "head.bearing": "Bearing",
    "head.distance": "Distance",
    "head.kind": "Kind",
    "head.at": "At",
    "head.to": "To",
    "head.value": "Value",
    "head.orientation": "Orientation",
    "head.redundancy": "Redundancy",
    "head.limit": "Limit",
    "head.verdict": "Verdict",
    "head.line": "Line",
    "head.mean": "mean",
    "head.zenith": "Zenith",
    "head.reduced": "Reduced",
    "head.symbol": "Symbol",
    "head.formula": "Formula",
    "head.equation": "Eq.",
    "head.control": "Control",
    "head.first": "First",
    "head.second": "Second",
    "head.difference": "Diff.",
    "head.tolerance": "Tol.",
    "head.method": "Method",
    "head.two_step": "Two-step vector",
    "head.least_squares": "Least squares",
    "head.measured": "Measured",
    "head.constant": "Constant",
    "head.scale": "Scale",
    "head.from": "From",
    "head.known": "Known z",
    "head.length": "Length",
    "head.loop": "Loop or line",
    "head.reliability": "Reliability",
    "head.farthest": "Farthest",
    "head.along": "Along",
    "head.across": "Across",
    "head.slope": "Slope",
    "head.computed": "Computed",
    "head.ground": "Ground",
    "head.rise": "Δz",
    "head.circle": "Circle",
    "head.sigma_along": "σ along",
    "head.sigma_across": "σ across",
    "head.rotation": "Rotation",
    "head.error": "Error",
    "head.best_three": "Best three to sight",
    "head.error_of_three": "With these",
    "head.required": "required",
    "head.angle": "Angle",
    "head.leg": "Leg",
    "head.compass": "Compass",
    "head.adjusted": "Adjusted",
    "head.found": "Found",
    "head.code": "Code",
    "head.face_one": "Face I",
    "head.face_two": "Face II",
    "head.face_mean": "Mean",
    "head.zenith_one": "ζ I",
    "head.zenith_two": "ζ II",
    "head.length_one": "D I",
    "head.length_two": "D II",
    "head.level": "Level",
    "head.mean_height": "h",
    "head.ellipsoid": "Ellipsoid",
    "head.grid": "Grid",
    "head.parcel": "Parcel",
    "head.bs": "BS",
    "head.is": "IS",
    "head.fs": "FS",
    "head.collimation": "HI",
    "head.up": "Rise",
    "head.down": "Fall",
    "head.reduced_level": "Level",
    "head.correction": "Corr.",
    "head.final": "Final",
    "head.balanced": "Balanced",
    "head.course": "Course",
    "head.latitude": "Lat.",
    "head.departure": "Dep.",
    "head.of_latitude": "Corr. lat.",
    "head.of_departure": "Corr. dep.",
    "head.chainage": "Chainage",
    "head.offset": "Offset",
    "head.job": "Job",
    "head.worst": "Look first at",
    "header.unknown": (
        "'{text}' is neither a known header nor a point. A coordinate list has the columns id, x, "
        "y (or east, north); a field book has station, target and direction, distance or "
        "azimuth. Put # before a line that is only a title, and give --layout for a list without "
        "a header."
    ),
    "header.units": (
        "The units in '{text}' cannot be matched to the columns. Write each into its head, like "
        "Hz[gon]."
    ),
    "header.unit": "The unit in '{head}' is not clear. Write one of {choices}.",
    "header.unit_column": (
        "The column {head} holds an unknown unit, or several units. Write each unit after its "
        "value, or into the column's head."
    ),
    "header.twice": "The columns '{one}' and '{other}' both mean {field}. Rename one.",
    "header.nameless": (
        "The list starts with a coordinate ('{text}'), so its points have no names. Add a column "
        "of names; if it stands elsewhere, give a header or --layout, such as --layout XYZP."
    ),
    "header.code_first": (
        "The first number after the name, {text}, looks like a code or a zone, not a coordinate. "
        "Name the columns with --layout, such as --layout P-ENZ, or add a header."
    ),
    "header.geographic": (
        "These are latitudes and longitudes, and resect computes on a plane grid. Export the "
        "points as easting and northing."
    ),
    "header.no_coordinates": "The columns of the coordinates are empty. Check the export.",
    "header.no_target": (
        "It is not clear which column holds the names of the targets. Head that column 'target'."
    ),
    "header.no_backsight": (
        "'{head}' holds readings to a backsight, but no column names it. Add the column "
        "'backsight'."
    ),
    "header.turned": (
        "The angles of '{head}' may not run clockwise, and no column names their backsight. Add "
        "the column 'backsight', or give clockwise readings."
    ),
    "header.stray": (
        "Column {column} has numbers and no head, and may be a part of '{head}'. Head each "
        "column, as in 'Hz deg', 'Hz min', 'Hz sec'."
    ),
    "header.part": (
        "There is no column of degrees before the column '{head}'. Put an angle's parts side by "
        "side, as in 'Hz deg', 'Hz min', 'Hz sec'."
    ),
    "header.second": (
        "A second header with other columns begins here. Give each table a file of its own."
    ),
    "header.levelling": "A levelling book needs the columns from, to and dh.",
    "header.advice": "{what} To say what the columns hold, give --columns {option}",
    "header.advice_open": (
        "{what} To say what the columns hold, fill in each ? and give --columns {option}"
    ),
    "header.interior": (
        "'{head}' does not say on which side the angles lie, and the mirror image would close "
        "just as well. Give --angles right if they run clockwise from the backsight, or else "
        "--angles left."
    ),
    "header.side": (
        "The column {head} holds R and L, which may be the sides of the angles or the faces. For "
        "deflections give --angles deflection, and for angles from the backsight --angles right."
    ),
    "header.sign": (
        "The column {head} holds signs, and it is not clear which numbers they belong to. Write "
        "each sign before its number."
    ),
    "header.names": (
        "The column {head} seems to name stations or backsights, but its head is not known. "
        "Without it the setups would be wrong."
    ),
    "header.block": (
        "'{text}' looks like the title of a new station, but cannot be read. Write it as "
        "'Station: S1' or 'Station: S1, hi 1.52', or add the column 'station'."
    ),
    "header.two_heights": (
        "The columns {one} and {other} both hold heights, so neither is used. One may be "
        "ellipsoidal."
    ),
    # The head and foot of a protocol
    "fact.observer": "Observer",
    "fact.date": "Date",
    "fact.instrument": "Instrument",
    "fact.program": "Program",
    "fact.input": "Input",
    "fact.typed": "command line",
    "fact.axes": "Axes",
    "fact.axes.are": "x {x}, y {y}",
    "fact.units": "Units",
    "fact.units.are": "{length}; {unit}, clockwise",
    "fact.deviations": "Assumed σ",
    "fact.scale": "Scale",
    "fact.sigma.angles": "directions and angles {sigma}",
    "fact.sigma.distances": "distances {sigma}",
    "fact.sigma.centring": "centring {sigma:length}",
    "fact.sigma.posterior": "precision scaled by σ₀",
    "fact.constant": "Constant",
    "fact.refraction": "Refraction",
    "fact.sigma.zeniths": "zenith angles {sigma}",
    "fact.sigma.differences": "height differences and vectors {sigma}",
    "fact.sigma.control": "known points {sigma}",
    "fact.applied": "Applied",
    "fact.applied.constant": "prism constants {span}",
    "fact.applied.ppm": "{span} ppm",
    "fact.applied.offsets": "offsets of {count} shots",
    "fact.applied.scale": "the file's scale {span}",
    "fact.grid": "Grid",
    "fact.mean_height": "Mean height",
    "fact.sigma.widened": "widened to {parts:every}",
    "fact.tolerances": "Tolerances",
    "fact.tolerance": "points {size:length}",
    "fact.tolerance_height": "heights {size:length}",
    "fact.tolerance_traverse": "traverses 1 : {size:whole}",
    "fact.tolerance_levelling": "levelling {size:length} · √km",
    "fact.columns": "Columns",
    "fact.columns.unused": "unused",
    "fact.settings": "Settings",
    "fact.recorded": "{what} (from the file)",
    "sign.computed": "Computed by (date, signature)",
    "sign.checked": "Checked by (date, signature)",
    "sign.page": "Page",
    "legend.precision": (
        "a, b and θ are the semi-axes and the bearing of the standard (1σ) error ellipse. "
        "Bearings count from north."
    ),
    "legend.no_surplus": (
        "* Unchecked: there is no spare measurement, so the controls test only the arithmetic."
    ),
    "legend.unchecked": "* Unchecked: it rests on a measurement that no other measurement checks.",
    "legend.comparison": "Δ is the distance from the result of the general form.",
    "legend.global_test": "σ₀ is the ratio of the found to the assumed standard deviation.",
    "legend.residuals": (
        "v is adjusted less measured, r the redundancy number, w the standardised residual. ! "
        "marks a suspect."
    ),
    "legend.reduction": (
        "Face II is turned by half a circle, or as a zenith angle taken from the full one. "
        "Reduced counts from the first target. v is the mean of sets less the set, and s the "
        "deviation found of one set, both in {unit}. Level = D sin ζ, or D where there is no ζ. "
        "The calculation uses each sight's mean."
    ),
    "legend.closure": "v is adjusted less measured. The difference is two-step less least squares.",
    "legend.corrections": (
        "Reduced = (measured + constant) · scale, all horizontal. The calculation uses the "
        "reduced distances."
    ),
    "legend.collimation": (
        "c is added to a reading in one face, for the collimation or the index error."
    ),
    "legend.corner": "∠ a b c is the clockwise angle at b from a to c.",
    "legend.atan2": "atan2(b, a) is the angle that a calculator's Pol(a, b) gives.",
    "legend.rises": (
        "Δh = V + hi − ht + c. ζ is the zenith angle. With a slope distance, V = S cos ζ and D = "
        "S sin ζ; with a horizontal one, V = D cot ζ. c = (1 − k) D² / (2 R) is curvature and "
        "refraction."
    ),
    "legend.from_known": (
        "z = known z + Δh. v is the adjusted height less that; the global test judges their "
        "agreement."
    ),
    "legend.loops": (
        "w is the sum of the height differences, less that of the known heights at the ends of a "
        "line. Unless you state a limit, it is three times the standard deviation of w."
    ),
    "legend.shifts": "Adjusted less listed. The new points fit the adjusted places.",
    "legend.reliability": (
        "One error in an observation or a known point could move the point this far and still "
        "pass the tests. One more sight would lessen that."
    ),
    "legend.own_results": (
        "Δ is the largest distance between the coordinates computed here and the instrument's. An "
        "adjustment moves points a little. A setup fails if its readings do not give what the "
        "instrument stored."
    ),
    "legend.amendments": (
        "Slope = measured · (1 + ppm / 10⁶) + constant. An offset then moves the point, level, "
        "along the sight and to its right, and changes both angles too."
    ),
    "legend.turns": "Azimuth = reading + orientation.",
    "legend.checks": (
        "Computed from the minimal figure alone. The difference is computed less measured, and "
        "the limit three times its standard deviation."
    ),
    "legend.as_built": (
        "Measured less design: along is away from the station, across to the right of the sight, "
        "Δz up."
    ),
    "legend.stakeout": (
        "Distances are horizontal, and Δz runs from mark to mark. σ holds the errors of the "
        "station, of its orientation and of one setting."
    ),
    "legend.parameters": (
        "X = a₁₁ x + a₁₂ y + tX, and Y = a₂₁ x + a₂₂ y + tY. The rotation is added to bearings."
    ),
    "legend.common": "v is transformed less given, and w the standardised residual.",
    "legend.traverse": (
        "A bearing leads to the next row's point, and holds its share of the angular misclosure. "
        "Misclosures are measured less required. Along counts towards the end, or in a loop the "
        "farthest point; across to the right. Limits are three standard deviations."
    ),
    "legend.compass": "The compass rule shares the linear misclosure by the lengths of the legs.",
    "legend.grid_distances": (
        "Ellipsoid = ground · R / (R + h), and grid = ellipsoid · scale. h is the mean of both "
        "ends; for S sin ζ it is the target's, with refraction. The scale is the line's own."
    ),
    "legend.grid_directions": "Grid = measured + δ. The calculation uses the grid's values.",
    "legend.ordinary": (
        "A test that is marked 'ordinary' misses its limit by no more than ordinary field work "
        "does."
    ),
    "legend.tolerated": (
        "A test that is marked 'in tolerance' misses its limit, but its cause moves no point by "
        "more than the tolerance."
    ),
    "legend.offsets": (
        "The chainage runs from the line's first point. An offset is positive to the right, "
        "looking along the line."
    ),
    "legend.level": (
        "BS, IS and FS are backsight, intermediate sight and foresight. Level follows from the "
        "readings alone. Where a line closes, Corr. shares the misclosure out by length, or else "
        "by setups."
    ),
    "legend.traverse_page": (
        "Each bearing and length is that of the course to the next point. A latitude runs north "
        "and a departure east. Deviations and statuses are those of least squares, whatever the "
        "rule."
    ),
    "sketch.danger": "dashed: danger circle",
    "sketch.ellipses": "error ellipses (1σ) enlarged {factor:whole} times",
    "sketch.misclosure": "misclosure W enlarged {factor:whole} times",
    "sketch.unnamed": "{count} names left out",
    "sketch.residuals": "residuals enlarged {factor} times",
    # Methods
    "method.walek1933.2": "Walek's opposite points (1933, part 2)",
    "method.walek1933.1": "Walek's algebraic form (1933, part 1)",
    "method.walek1935.1": "Walek's auxiliary points (1935, section 1)",
    "method.walek1935.2": "Walek's auxiliary points (1935, section 2)",
    "method.walek1935.4": "Walek's Gegenschnitt (1935, section 4)",
    "method.walek1935.5": "Walek's auxiliary points (1935, section 5)",
    "method.gabrielli1911": "Gabrielli's radii (1911)",
    "method.starkl1958": "Starkl's inversion (1958)",
    "method.baeschlin1928": "Baeschlin's vector method (1928)",
    "source.walek1933": "Österr. Z. für Vermessungswesen 31, pp. 1–10.",
    "source.walek1935": "Österr. Z. für Vermessungswesen, 1935.",
    "source.gabrielli1911": "Österr. Z. für Vermessungswesen 9, pp. 319–322.",
    "source.starkl1958": "Österr. Z. für Vermessungswesen 46, pp. 136–142.",
    "source.baeschlin1928": "Schweiz. Z. für Vermessungswesen und Kulturtechnik 26, no. 8.",
    "source.inverse": "t is a bearing, and s a distance.",
    "source.area": "A and B are each twice the area F, and U is the perimeter.",
    "source.stakeout": (
        "ω is the bearing of the circle's zero, r the reading to set, and any δ the reduction "
        "from arc to chord."
    ),
    "source.transform": (
        "x, y are the list's and X, Y the target's. Index 0 is the centroid, and a prime marks a "
        "common point transformed."
    ),
    "source.plan": (
        "q is a direction's standard deviation as a length across its sight, and l a distance's."
    ),
    "source.level": (
        "b is a backsight, f a foresight, I the height of collimation, H a level and h a rise."
    ),
    "source.traverse": (
        "β is a clockwise angle and v its correction, t a bearing, s a distance and w the "
        "misclosure."
    ),
    "source.intersect": (
        "A line has the bearing t and is moved by o to the right. A circle has the radius r. P "
        "and Q are the solutions."
    ),
    "source.offset": "t is the line's bearing, u a chainage and v an offset.",
    "method.frame.ne": "The steps use x north and y east.",
    "method.frame.sw": "The steps use x south and y west, with bearings from south.",
    "method.role": "{symbol} for point {name}",
    "method.roles": "The formulas write {roles:every}.",
    "method.origin": "Δx, Δy and the auxiliary points count from the point with index 1.",
    "method.singular": (
        "The paper's form is singular here, since {symbol} vanishes. The figure is sound, so the "
        "general form answers."
    ),
    "method.general": "Δx, Δy and the auxiliary points count from B.",
    "method.root_dropped": "Root ({root}) does not reproduce the angles, and is dropped.",
    "method.root_singular": "Root ({root}) gives no point, since {symbol} vanishes.",
    "method.turned": "turned so that {positive} > 0",
    "method.unturned": "not turned, since then {positive} > 0",
    "method.root": "root ({root})",
    "method.same_sign": "the root has the sign of p",
    "method.intersection": (
        "The steps after the result are for the control: they find 4′ as the intersection from 1′ "
        "and 3′."
    ),
    "method.inverse": "From coordinates to bearing and distance",
    "method.area": "Gauss's two formulas",
    "method.stakeout": "Polar elements",
    "method.transform.similarity": "Similarity (Helmert)",
    "method.transform.rigid": "Rigid motion",
    "method.transform.affine": "Affinity",
    "method.plan": "Normal equations of the station",
    "method.level": "Collimation, and rise and fall",
    "method.traverse.compass": "Compass rule (Bowditch)",
    "method.traverse.transit": "Transit rule",
    "method.intersect": "Intersection",
    "method.offset": "Chainage and offset",
    "method.frame.en": (
        "The steps use x east and y north, so x and y change places against the usual formulas."
    ),
    "method.frame.ws": (
        "The steps use x west and y south, with bearings from south, so x and y change places "
        "against the usual formulas."
    ),
    "method.other_axes": "These are not the axes of your input and of the result.",
    "method.coordinate": "point {name}, {way}",
    "control.angle": "∠ {back} {at} {to}, as measured",
    "control.general": "{axis} of {name}, general form",
    "control.equal": "{first} = {second}",
    "closure.closed": "The triangle closes, so the misclosure has no bearing to control.",
    "closure.derived": (
        "The adjustment, from ρ on, is derived from (19), (28) and (44); the paper does not print "
        "it."
    ),
    "closure.result": "Misclosure: w = {angle:small}, |W| = {length:length}",
    "closure.suspect": (
        "The misclosures are {sigma0:ratio} times as large as the assumed standard deviations "
        "allow. Check the measurements, --sigma and --sigma-distance."
    ),
    "adjustment.exact": "There is no surplus observation, so nothing checks the result.",
    "adjustment.passed": (
        "Redundancy {redundancy}, σ₀ = {sigma0:ratio}, limit {limit:ratio}: the global test is "
        "passed."
    ),
    "adjustment.failed": (
        "Redundancy {redundancy}, σ₀ = {sigma0:ratio}, limit {limit:ratio}: the global test FAILED."
    ),
    "adjustment.defect": "The network is free, with a datum defect of {defect}.",
    "adjustment.ordinary": (
        "Redundancy {redundancy}, σ₀ = {sigma0:ratio}, limit {limit:ratio}: the misfit is that of "
        "ordinary field work."
    ),
    "adjustment.tolerated": (
        "Redundancy {redundancy}, σ₀ = {sigma0:ratio}, limit {limit:ratio}: the misfit moves no "
        "point by more than the tolerance."
    ),
    # Weak, critical and impossible figures
    "weak.figure": (
        "The sights cross at a poor angle, which magnifies errors {factor:whole} times: expect an "
        "error of {error:length}. Add a sight from another direction, or a distance."
    ),
    "weak.snellius": (
        "The station is only {distance:length} from the danger circle through its known points, "
        "which magnifies errors {factor:whole} times: expect an error of {error:length}. Sight a "
        "further known point off that circle, or measure a distance."
    ),
    "weak.tolerance": (
        "With a standard deviation of {error:length}, it cannot meet the tolerance of "
        "{limit:length} in 95 cases of 100. Measure it from nearer, or more often."
    ),
    "critical.snellius": (
        "The station lies on the danger circle through {A}, {B} and {C}, or too near it for "
        "angles good to {sigma:small}. Every point of that circle sees the same angles, so they "
        "do not fix it. Sight a further known point off that circle, or measure a distance."
    ),
    "critical.hansen": (
        "Angles good to {sigma:small} do not fix the stations in this critical figure: the line "
        "{P}–{Q} passes through {A} or {B}, or the sights are nearly parallel. Move a station "
        "aside, or measure a distance."
    ),
    "critical.extended": (
        "Angles good to {sigma:small} do not fix the stations in this critical figure: the "
        "circles {A}–{B}–{P} and {B}–{C}–{Q} meet on the line {P}–{Q}, which can turn about that "
        "point. Sight a further known point, or measure a distance."
    ),
    "critical.marek": (
        "Angles good to {sigma:small} do not fix the stations in this critical figure: the "
        "circles {A}–{B}–{P} and {C}–{D}–{Q} meet on the line {P}–{Q}, which can turn about that "
        "point. Sight a further known point, or measure a distance."
    ),
    "critical.gegenschnitt": (
        "Angles good to {sigma:small} do not fix the point in this critical figure: the ray from "
        "{C} only touches the circle through {A}, {B} and {P}. Sight {C} from {P}, or measure a "
        "distance."
    ),
    "critical.parallel": (
        "The three sights are too nearly parallel to fix the point with angles good to "
        "{sigma:small}. Sight known points that lie farther apart, or measure a distance."
    ),
    "critical.on_known": (
        "These angles (σ = {sigma:small}) would put the station right on one of the known points. "
        "Check the angles, or measure a distance."
    ),
    "impossible.angles": "No point has these angles.",
    "impossible.misses": (
        "No point has these angles: the ray from {C} misses the circle over {A} and {B}."
    ),
    "impossible.mirrored": (
        "They would fit counter-clockwise, or with the axes swapped: check the order of the "
        "points, and --axes."
    ),
    "impossible.check": "Check their values and unit, and the order of the points.",
    "figure.coincident": (
        "The known points {one} and {other} coincide. Check their coordinates, or sight another "
        "point."
    ),
    "figure.similarity": "similarity",
    "figure.rigid": "rigid",
    "figure.affine": "affine",
    "figure.offset": "offset",
    "ambiguous.point": (
        "More than one position fits the observations: {candidates:points}. Pick one with --near "
        "{name}=X,Y, or add an observation."
    ),
    "ambiguous.space": (
        "More than one position fits the observations: {candidates:points}, at the heights "
        "{heights:listing}. Add a zenith angle or a height difference, or give start coordinates."
    ),
    "near.chosen": (
        "{name} has more than one solution. Its rough position (--near, or the start coordinates) "
        "ruled out {others:points}."
    ),
    "suspect.control": (
        "A control of the arithmetic failed: {controls:listing}. Do not use this result."
    ),
    # Blunders
    "blunder.gross": "There is a gross error in {observation}, which is about {size}.",
    "blunder.left_out": "The coordinates are computed without it.",
    "check.failed": "A check between known points failed. {what}",
    "check.no_figure": (
        "No classical figure among these sights can be solved by itself, so only the "
        "least-squares result is shown."
    ),
    "check.harmless": "{what} No new point is moved by more than the tolerance.",
    "disagreement.reading": (
        "This reading of {what} differs from the other rounds by {gap}. It is still included in "
        "the mean. Correct or remove it."
    ),
    "disagreement.pair": (
        "This reading of {what} differs from the one in line {line} by {gap}. Their mean is used. "
        "Correct or remove the wrong one."
    ),
    "disagreement.apart": (
        "This reading of {what} disagrees with its other rounds by {gap}, so they are not averaged."
    ),
    # Undetermined points
    "undetermined.one_ray": (
        "Only one direction was measured to it. Add its distance, or a sight from another station."
    ),
    "undetermined.one_ring": (
        "Only one distance was measured to it. Add a direction to it, or two more distances."
    ),
    "undetermined.one_arc": (
        "Only two points with coordinates were sighted from it. Sight a third, or measure a "
        "distance."
    ),
    "undetermined.few": (
        "It has too few observations. A station needs directions to three known points, or "
        "directions and distances to two."
    ),
    "undetermined.unknown_targets": (
        "Too few of its targets have coordinates: {names:listing} {names:has|have} none. Check "
        "these names against the known points, or add sights."
    ),
    "undetermined.unoriented": (
        "The setup at {station} has no orientation, since it lacks a backsight. Sight a known "
        "point from it, give an azimuth, or give --oriented if its readings are bearings."
    ),
    "undetermined.depends": "It depends on {names:listing}, which must be determined first.",
    "undetermined.datum": (
        "This part of the network is tied only to the known point {names:listing}, and can turn "
        "about it. Tie it to a second known point, or add an azimuth and a distance."
    ),
    "undetermined.loose": (
        "This part of the network is tied to no known point. Check the names against the known "
        "points, or tie it to two of them."
    ),
    "undetermined.grazing": (
        "The sights cross at too flat an angle to fix this point, as they do on the danger "
        "circle. Add a sight from another direction."
    ),
    "undetermined.apart": (
        "Its directions and distances do not meet in any point. Check their values and the names."
    ),
    "undetermined.jointly": (
        "There are enough observations, but they give no single position. The geometry may be too "
        "weak, one of them may be wrong, or several positions may fit. Check them, add a sight, "
        "or give a rough position with --near."
    ),
    "undetermined.start": (
        "Its position cannot be worked out from these sights. Add a sight, or give rough "
        "coordinates with --near NAME=X,Y."
    ),
    "undetermined.diverges": (
        "The adjustment does not converge, so there are no coordinates. Look for gross errors and "
        "mixed-up names."
    ),
    "undetermined.excluded": (
        "--exclude has dropped all its observations. Put one back, or measure it again."
    ),
    "undetermined.unobserved": "Nothing was measured to it or from it. Check its name.",
    "undetermined.spoilt": (
        "A row of its setup cannot be read ({place}), so the whole setup is left out. Correct "
        "that row."
    ),
    "undetermined.refused": "Its row cannot be used ({place}). Correct that row.",
    "undetermined.shape": (
        "In a free network the known points hold nothing in place, and the observations alone do "
        "not fix this point. Add sights and distances, or leave out --free."
    ),
    # Reading
    "angle.bare": (
        "The angle '{text}' has no unit, and could be gon, degrees or packed degrees. Add one "
        "(50g, 45d, 45-30-15), or give --unit gon, deg or dms."
    ),
    "angle.unreadable": (
        "Cannot read '{text}' as an angle. Write it like 50.1234g, 45.5d or 45-30-15."
    ),
    "angle.overflow": (
        "The angle '{text}' has minutes or seconds of {base} or more. Correct it, or check its "
        "unit."
    ),
    "angle.range": "The angle '{text}' is out of range. Check its decimal mark.",
    "angle.quadrant": (
        "The bearing '{text}' is not between 0 and 90° of its quadrant. Correct it, or check its "
        "unit."
    ),
    "angle.date": (
        "The spreadsheet has turned this angle into the date '{text}', and its digits are lost. "
        "Format the column as text, and type the angle again."
    ),
    "number.unreadable": "Cannot read '{text}' as a number. Write it like 1234.56.",
    "number.range": "The number '{text}' is out of range. Give one below 1,000,000,000.",
    "number.distance": "'{text}' is not a valid distance. Give a positive length.",
    "number.either": (
        "In '{text}' the mark could be a decimal or a thousands mark. Say which is the decimal "
        "one, with --decimal-mark , or --decimal-mark ."
    ),
    "number.rounded": (
        "'{text}' has lost its last digits, as when a spreadsheet saves a narrow column. Export "
        "the list again with all decimals."
    ),
    "number.commas": (
        "In '{text}' a comma may be a decimal comma, or may separate two numbers. Write decimal "
        "points, or put a space after every comma that separates numbers."
    ),
    "row.self_sight": "This sight names {name} twice. Correct one of the names.",
    "row.no_zenith": (
        "A slope distance needs its zenith angle. Add it, or give the horizontal distance."
    ),
    "row.empty": "Nothing is measured to this target, so the row is not used.",
    "row.no_name": "This row lacks its station or its target. Add the name.",
    "row.incomplete": "A point needs a name and two coordinates. Complete this row.",
    "row.face": "'{text}' is not a valid face. Write I or II.",
    "row.surplus": (
        "This row has more cells than the header: '{text}' is left over. Put quotes around cells "
        "that hold the delimiter, such as numbers with a decimal comma."
    ),
    "row.split_numbers": (
        "In '{text}' the delimiter may lie inside the numbers. Add a header row, or separate the "
        "cells with semicolons."
    ),
    "row.elevations": (
        "Read as zenith angles, values such as {angle:angle} would point nearly all sights "
        "straight up or down. If they count from the horizon, head their column 'elevation', or "
        "export zenith angles from the instrument."
    ),
    "row.no_such_zenith": (
        "A zenith angle cannot be negative or more than a full circle. Correct it. If it counts "
        "from the horizon, head its column 'elevation'."
    ),
    "row.which_column": (
        "This row lacks a cell, so '{text}' may be a value or a code. Write a dash for what is "
        "missing."
    ),
    "row.cut": (
        "The file ends in the middle of this row, after '{text}'. Complete the row, or transfer "
        "the file again."
    ),
    "row.spilt": (
        "'{text}' looks like numbers split at their decimal commas. Put them in quotes, or "
        "separate the cells with semicolons. If they are whole numbers, write one with a decimal "
        "point."
    ),
    "row.offset": (
        "The column '{head}' holds the offset '{text}', but does not say which way it leads. Head "
        "it offset_along or offset_across, or correct the readings."
    ),
    "row.hidden_station": (
        "This row has no station of its own, and line {line} with '{name}' is a comment. Write "
        "the station's name here."
    ),
    "row.no_back_reading": "This row has no reading to its backsight. Add it.",
    "row.levelling": (
        "A levelled line needs two different points, a height difference, and no negative length. "
        "Correct this row."
    ),
    "row.height": (
        "Cannot read '{text}' in the column {head}, so the sights with it give no heights. Write "
        "the height."
    ),
    "row.side": (
        "The angle '{text}' does not say whether it turns right or left, as the others do. Write "
        "it without a sign, and with R or L."
    ),
    "row.no_station": "'{text}' cannot be the name of a station. Write the name.",
    "row.rise_and_fall": "This row has both a rise and a fall. Remove one.",
    "row.vertical_distance": (
        "A vertical distance runs from the instrument to the prism, and so needs hi and ht. Add "
        "them; if it runs from mark to mark, head it 'dh'."
    ),
    "gsi.damaged": "'{text}' is not a valid GSI word. Correct it, or transfer the file again.",
    "gsi.no_name": "This block has no point name in word {index}. Add it.",
    "gsi.unit": (
        "Word {index} has the unknown unit '{unit}'. Export it in one of the units {units:listing}."
    ),
    "gsi.circle": (
        "The angle in word {index} is {value}, but a full circle is {circle:whole}. Correct it, "
        "or transfer the file again."
    ),
    "gsi.two_places": (
        "The station {name} is recorded at two places, {gap:length} apart, in line {line} and "
        "line {other}."
    ),
    "gsi.rename": "{what} Rename one, or correct its coordinates.",
    "gsi.code": (
        "The code {code} names the point {name}, so the instrument may have moved there. The "
        "following sights are still computed from the previous station. If it did move, add a "
        "block with code 21 and that name."
    ),
    "gsi.new_height": (
        "The instrument's height changes from {before:length} to {now:length}, but no new station "
        "is recorded. The sights are still computed from the previous station. If the instrument "
        "moved, add a block with code 21 and the station's name. If not, correct the height."
    ),
    "gsi.repeated": (
        "The instrument stored {names:listing} with the coordinates of an earlier station. These "
        "coordinates are ignored."
    ),
    "gsi.bearings": (
        "The readings after the record of the free station {name} are taken as bearings, as they "
        "are at the other stations of this file."
    ),
    "gsi.unrecorded": (
        "The stored coordinates of the shots show that the instrument moved, although no new "
        "station is recorded. The shots are computed from {names:listing}, starting at "
        "{lines:line|lines} {lines:listing}."
    ),
    "gsi.other_stand": (
        "The instrument's coordinates of {name} do not follow from its readings at this station. "
        "It may have an offset, or be shot from elsewhere. Check the point."
    ),
    "error.listed_twice": (
        "The point {name} is listed twice, {gap:length} apart: {one} and {other}. Remove or "
        "rename one."
    ),
    "error.not_figure": (
        "These observations are not the figure of '{problem}', which needs {needs}. They have "
        "{angles} angles, and the new points {new:listing}. Check the names, or run 'resect "
        "solve'."
    ),
    "error.constant": (
        "With the prism constant of {constant:length}, this distance of {distance:length} would "
        "be zero or negative. Check both."
    ),
    "error.degrees": (
        "Coordinates such as {first}, {second} look like latitudes and longitudes, and resect "
        "computes on a plane grid. Give eastings and northings; if these are metres, give "
        "--length-unit m."
    ),
    "error.layout": (
        "'{text}' is not a valid layout. Give one letter for each column, in order, such as "
        "PENZD: N and E or X and Y, perhaps P (name), Z (height) and D (code), and - to skip a "
        "column."
    ),
    "error.no_zenith": (
        "No zenith angle uses this height. Check its name, or add one with --zenith."
    ),
    "error.typed_zenith": "Give a zenith angle of face I, between 0 and half a circle.",
    "error.typed_slope": "A slope distance needs its zenith angle. Add --zenith {sight}=VALUE.",
    "notice.code_page": (
        "The file is not UTF-8, so it is read as Windows-1252. If names look wrong, give "
        "--encoding."
    ),
    "notice.averaged": (
        "{name} is listed more than once, up to {gap:length} apart, and is averaged: "
        "{places:listing}."
    ),
    "notice.axes_differ": (
        "{sources:listing} {sources:does|do} not say where x and y point, and {sources:is|are} "
        "read as x north, y east. The results have the axes {axes}. Give --axes to set both."
    ),
    "notice.row_skipped": "{what} No observation uses it, so it is skipped.",
    "notice.shaky": (
        "{name} is used as a known point, but its list marks it as {status}. Points computed from "
        "it share its error."
    ),
    "notice.no_coordinates": "{name} is listed without coordinates, so it is not a known point.",
    "notice.no_station": (
        "The file names no station, so all its sights are taken as one setup, called '{name}'."
    ),
    "notice.horizontal": (
        "'{head}' is read as horizontal distances. If they are slope distances, call the column "
        "'slope'."
    ),
    "notice.faces": (
        "At {stations:listing}, each target's first reading is taken as face I. A zenith or face "
        "column would settle that."
    ),
    "notice.steep": (
        "The {lines:sight in line|sights in lines} {lines:listing} {lines:is|are} very steep. "
        "Check that the vertical angles are zenith angles, not elevations."
    ),
    "notice.station_records": (
        "The position of {names:listing} cannot be computed from the sights, so the station "
        "coordinates stored in the instrument are used. Give better ones with --points."
    ),
    "notice.not_fixed": "{name} has neither fix nor adj, so it is computed as a new point.",
    "notice.heights": "These readings would give heights too. Add --heights to compute them.",
    "notice.namesake": (
        "{name} is taken as a new point, not as the known point {known}. If they are one, spell "
        "them alike."
    ),
    "notice.near_unused": (
        "--near names {names:listing}, but there is no such new point. Check the name."
    ),
    "notice.no_posterior": (
        "There is no surplus observation, so the precision comes from the assumed deviations."
    ),
    "notice.elevations": (
        "The vertical angles cannot be zenith angles, and are read as elevations. Head their "
        "column 'elevation'."
    ),
    "notice.zeroed": (
        "At {stations:listing}, the backsight has no reading, and the circle is taken as zero on "
        "it. If that is right, head the column 'angle'; if not, add the backsight's row."
    ),
    "notice.unzeroed": (
        "At {stations:listing}, the backsight has no reading and is not used. If the circle was "
        "zero on it, head the column 'angle'."
    ),
    "notice.collimation": (
        "The two faces show a collimation error of {error:small}. The sights in one face at "
        "{stations:listing} are corrected for it."
    ),
    "notice.angle_face_two": (
        "The angle to {target} is in face II only, and its backsight is taken as in face II too. "
        "If it was in face I, turn the angle by half a circle."
    ),
    "notice.one_station": (
        "{what} Both setups are computed as standing on the same point. If they did not, rename "
        "one."
    ),
    "notice.unclaimed": (
        "The instrument computed the free station {name}, but the sights before this record do "
        "not fit it, so they are computed from the previous station. If they were measured at "
        "{name}, give their known points, or move the record above them."
    ),
    "notice.code_one": (
        "Blocks with code 1 are read as the start of a new station, here {name}. Use code 2 or 21 "
        "to leave no doubt."
    ),
    "notice.moved": (
        "The station's coordinates change at this sight, so a new setup starts here. It has no "
        "name in the file, and is called {name}."
    ),
    "notice.on_mark": (
        "{name} stands only {gap:length} from the known point {mark}. A direction over so short a "
        "line means nothing, so the sight to {mark} is left out."
    ),
    "notice.feet": (
        "The lengths in {feet:listing} are in feet, but those in {bare:listing} have no unit and "
        "are read as metres. Give --length-unit {unit} if they are feet too, or else "
        "--length-unit m."
    ),
    "notice.two_feet": (
        "{sources:listing} is read in {unit}, as it says, and lengths without a unit in {stated}. "
        "The two feet differ by 2 ppm. If they are meant alike, correct the head or "
        "--length-unit."
    ),
    "notice.title_feet": (
        "This line mentions feet, but lengths without a unit are read as metres. Give "
        "--length-unit ft, usft or m."
    ),
    "notice.degrees": (
        "This point may be a latitude and a longitude, but is read as metres. If it is, give its "
        "easting and northing instead."
    ),
    "notice.order": (
        "This list has no header, and is read as name, north ({north}), east ({east}). Give "
        "--layout PNE to confirm that, or --layout PEN if east comes first."
    ),
    "notice.no_header": (
        "'{text}' is not a known header, and is skipped. The columns are read by --layout or "
        "--axes. Put # before it if that is right."
    ),
    "notice.cut": (
        "The last row ends with '{text}', and is shorter than those above. It is used as it "
        "stands. Check that the file is complete."
    ),
    "notice.not_applied": (
        "The column '{head}' is not applied, since the readings are assumed to include it "
        "already. If they do not, give --constant or --scale."
    ),
    "notice.sigma_unit": (
        "The deviations in '{head}' have no clear unit, and are skipped. Write it into the head, "
        "like [mgon], [sec] or [mm]."
    ),
    "notice.declared": (
        "The file is read as {encoding}, as it declares, but an editor may have saved it as "
        "UTF-8. If names look wrong, give --encoding utf-8."
    ),
    "notice.undeclared": (
        "No <point> declares {name}. It is computed as a new point, where gama-local would drop "
        "its observations. Declare it, or correct the name."
    ),
    "notice.overridden": (
        "The fixed point {name} has other coordinates in line {line}. As in gama-local, these "
        "later ones hold."
    ),
    "notice.local": "The network is computed in a local frame: {parts:listing}.",
    "notice.local_height": "The heights are local: {name} is at {z:coordinate}.",
    "notice.outside_shape": (
        "The observations alone do not fix {names:listing}, so the free network is fitted on the "
        "other known points only."
    ),
    "notice.control_moved": (
        "The known points were allowed to move, by up to {size:length} ({name}). The new points "
        "fit their adjusted places, not those in the list."
    ),
    "notice.stay_fixed": (
        "{names:listing} {names:has|have} no sx and sy in the list, and {names:stays|stay} fixed."
    ),
    "notice.no_height": "Nothing is measured that would give the height of {names:listing}.",
    "notice.no_height_role": (
        "The heights of {names:listing} have neither fix nor adj. As in gama-local, the "
        "observations that need them are left out."
    ),
    "notice.no_target_height": (
        "The target's height ht is missing for {names:listing} (first in {place}), so these "
        "sights give no heights. Write 0 where the point itself was sighted."
    ),
    "notice.no_instrument_height": (
        "The instrument's height hi is missing at {names:listing} (first in {place}), so its "
        "sights do not give or use the station's own height."
    ),
    "notice.station_height": (
        "{name} is not tied to any known height, so the station height stored in the instrument "
        "is used."
    ),
    "notice.shaky_height": (
        "{name} is used as a known point, but its list calls its height suspect."
    ),
    "notice.index_error": (
        "The two faces show an index error of {error:small}. The zenith angles in one face at "
        "{stations:listing} are corrected for it."
    ),
    "notice.kilometres": (
        "The lengths in '{head}' are very short. If they are kilometres, write [km] into the head."
    ),
    "notice.no_length": (
        "{lines:Line|Lines} {lines:listing} {lines:has|have} no length, and {lines:is|are} "
        "weighted as 1 km. Add the lengths for better weights."
    ),
    "notice.stand_in": (
        "The position of {names:listing} cannot be computed from the sights, so the instrument's "
        "coordinates are used. Give better ones with --points."
    ),
    "notice.held_azimuth": (
        "No known point was sighted from {names:listing}, so the azimuth set in the instrument "
        "gives the orientation."
    ),
    "notice.own_scale": (
        "The file's scale factor of {scale} is not used, since you gave --scale or --crs."
    ),
    "notice.nothing_new": (
        "There is no new point to compute: every observed point is known. The observations only "
        "check them."
    ),
    "notice.two_heights": (
        "The point {name} is listed with two heights, {gap:length} apart: {places:listing}. The "
        "first is used. Remove the wrong one."
    ),
    "notice.widened": (
        "The residuals are larger than the default precision allows, but normal for field work. "
        "The tests and error ellipses therefore assume {parts:every}. The coordinates are "
        "unchanged. To adjust with these values, give {options}."
    ),
    "notice.both_feet": (
        "{ft:listing} is read in international feet (ft), and {usft:listing} in US survey feet "
        "(usft). On a state grid they differ by up to a metre. If both are meant alike, correct "
        "one's unit."
    ),
    "notice.hash_name": (
        "{name} is taken as a point's name. If the row is meant as a comment, put a space after "
        "the #."
    ),
    "notice.converging": (
        "Steep lines that are measured both ways are reduced to their mean height, since the "
        "plumb lines converge. That changes {at} → {to} by {size:length}."
    ),
    "notice.in_metres": (
        "The file's lengths are in feet, but the results are in metres. Add --length-unit {unit} "
        "to print them in feet."
    ),
    "xml.misspelt": "<{tag}> has the unknown attribute '{key}'. Did you mean '{close}'?",
    "xml.attribute": "<{tag}> has the unknown attribute '{key}'. Correct or remove it.",
    "xml.lost_element": (
        "'{text}' is text, not an element, and is left out. Put < before it, or remove it."
    ),
    "xml.comma": (
        "'{text}' has a comma, and Gama's numbers have a decimal point. Write one, and no "
        "thousands mark."
    ),
    "xml.entries": (
        "This matrix has {given} entries, but its dim and band call for {wanted}. Correct one of "
        "them."
    ),
    "xml.indefinite": (
        "This covariance matrix is not positive definite. Check its entries and their order."
    ),
    "xml.cluster": (
        "This matrix correlates {count} observations, and the limit is {limit}. Split it."
    ),
    "xml.dimension": (
        "This matrix has dim {dim:whole} and band {band:whole}, and its group has {count} "
        "observations. Give that number as dim, and a smaller band."
    ),
    "xml.no_deviation": (
        "This observation has no standard deviation. Give its group a <cov-mat>, or a height "
        "difference its stdev or dist."
    ),
    "xml.deep": "Elements are nested more than {limit} deep. Check the file.",
    "xml.deviation": "'{text}' is not a valid standard deviation. Give a positive number.",
    "xml.one_station": "The directions of one <obs> need one station. Give each its own <obs>.",
    "xml.sense": 'angles="{text}" is unknown. Use left-handed or right-handed.',
    "xml.role": "'{text}' is not a valid value for fix or adj. Use xy, z or xyz.",
    "xml.no_position": "The fixed point '{name}' has no x and y. Add them.",
    "xml.no_height": "The fixed point '{name}' has no z. Add it.",
    "xml.other_root": "This XML is <{tag}>, not <gama-local>. Export LandXML or CSV.",
    "xml.misplaced": "<{tag}> does not belong inside <{parent}>. Correct or remove it.",
    "xml.lacks": '<{tag}> has no {key}. Add {key}="…".',
    "xml.entities": "XML entities are refused. Write their text out, and remove the declarations.",
    "xml.bad": "Bad XML in '{text}': {cause}. Check its tags and quotes.",
    "skipped.column": (
        "These columns are not understood, and are skipped: {names:listing}. If one holds "
        "readings or coordinates, say so with --columns. If it holds only remarks, head it "
        "'remark'."
    ),
    "skipped.cell": "Heights or deviations that cannot be read are skipped: {names:listing}.",
    "skipped.word": "GSI words that resect does not use here are skipped: {names:listing}.",
    "skipped.attribute": "Attributes that resect does not use are skipped: {names:listing}.",
    "skipped.text": "Stray text between the elements is skipped: {names:listing}.",
    "skipped.comment": (
        "Rows that start with # are skipped as comments: {names:listing}. If that is a point's "
        "name, put an apostrophe before it. If it is a comment, put a space after the #."
    ),
    "skipped.again": "{what} Also in line {lines:listing}.",
    "skipped.line": (
        "'{text}' is not understood, and is skipped. If it is data, move it below the header; if "
        "not, put # before it."
    ),
    "skipped.lines": "The lines {lines:listing} are skipped too.",
    "skipped.record": "Records that resect does not use are skipped: {names:listing}.",
    "skipped.field": "Fields that resect does not use are skipped: {names:listing}.",
    "skipped.summary": (
        "The row '{name}' is taken for a total or a mean, and is skipped. If it is a point, give "
        "it another name."
    ),
    "height.loose": (
        "No sight or levelled line ties it to a known height. Give one with --benchmark NAME=Z, "
        "with -p NAME=X,Y,Z or in a column 'height', or give --free."
    ),
    "height.no_target": (
        "The target's height is missing ({place}). Give ht, or 0 if the point itself was sighted."
    ),
    "height.no_instrument": (
        "The instrument's height at {name} is missing ({place}). Give hi, or 0 for the height of "
        "its axis."
    ),
    "height.no_distance": (
        "Its zenith angle has no distance, measured or from coordinates. Measure one."
    ),
    "height.in_space": (
        "The observations do not fix it in space. Add a zenith angle or a height difference."
    ),
    "height.position": (
        "It is computed with a distance taken from the position of {name}, which is suspect. "
        "Settle that position first."
    ),
    "height.rejected": (
        "The sight {at} → {to} was rejected for the position, so it gives no height either. "
        "Correct it, or measure it again."
    ),
    "height.refused": (
        "It rests on a height of instrument or target that cannot be used ({place}). Correct that "
        "value."
    ),
    "frame.origin": "{name} is at x = 0, y = 0",
    "frame.known": "{name} keeps its coordinates",
    "frame.north": "{name} lies due north of {origin}",
    "frame.scale": "since no distance was measured, {name} is put {length:length} from {origin}",
    "cause.found": "The observations contradict each other. {parts:sentences}",
    "cause.likeliest": "The likeliest blunder is {what}.",
    "cause.possible": "The cause may as well be {what}.",
    "cause.rivals": "It could just as well be {others:alternatives}.",
    "cause.applied": "The coordinates are computed as if it were corrected.",
    "cause.despite": "The excluded sight may be right, and the real cause may be {what}.",
    "cause.none": (
        "No single mistake explains it, nor do two or three. Check the points' names and "
        "coordinates, the units and --axes."
    ),
    "cause.sight": "{observation}, about {size}",
    "cause.target": "the sight {at} → {to} ({place}), whose angle and distance are both wrong",
    "cause.control": "the known point {name}, mistyped or moved",
    "cause.control.shifted": "the known point {name}, listed {ways:listing}",
    "cause.control.swapped": "the known point {name}, whose two coordinates are swapped",
    "cause.too_far": "{size:length} too far {way}",
    "cause.turned": (
        "a turn of the circle at {at} by {size:small}, after the sight to {to} ({place})"
    ),
    "cause.face": "face II at {at}, taken for face I from the sight to {to} on ({place})",
    "cause.names": "a swap of the names {one} and {other} at {at} ({places:listing})",
    "cause.same_name": "the name {name}, used for two points {gap:length} apart",
    "cause.same_station": "the name {name}, used for two stations",
    "cause.axes": "the order of the known points' coordinates: the survey fits their mirror image",
    "cause.typed": "the typed values",
    "cause.unit.gon": "gon",
    "cause.unit.deg": "decimal degrees",
    "cause.unit.dms": "packed degrees (DDD.MMSS)",
    "cause.angle_unit": (
        "the unit of the angles in {where}: they are read as {read}, and fit as {meant}"
    ),
    "cause.full_circle": (
        "The value of {observation} is over 360°, so the angles are probably gon. {advice}"
    ),
    "cause.length_unit.ft": (
        "the unit of the distances in {where}: they are 3.28 times too long, as feet read as metres"
    ),
    "cause.length_unit.m": (
        "the unit of the distances in {where}: they are 3.28 times too short, as metres on a list "
        "in feet"
    ),
    "cause.constant.long": "the prism constant: all distances are {size:length} too long",
    "cause.constant.short": "the prism constant: all distances are {size:length} too short",
    "cause.scale.long": "the scale: all distances are {ppm:whole} ppm too long",
    "cause.scale.short": "the scale: all distances are {ppm:whole} ppm too short",
    "cause.slope": "slope distances taken as horizontal: they are up to {share:ratio} % too long",
    "cause.deviations": (
        "The residuals are {sigma0:ratio} times what the assumed precision allows, but no single "
        "blunder stands out. They would fit standard deviations of {parts:every}."
    ),
    "cause.released": "Its listed coordinates are not used.",
    "cause.oriented": "The later sights are computed with an orientation of their own.",
    "cause.parted": "They are computed as two separate points.",
    "cause.shots": "The shots to {names:listing} may be turned too.",
    "cause.angle": (
        "one of the directions from {at} to {back} and {to} ({places:listing}), by {size:small}"
    ),
    "cause.datum": (
        "The free network does not fit the known points, and no single blunder explains that. It "
        "would fit with standard deviations of {parts:every}."
    ),
    "cause.scatter": "the large residuals, which point to no single blunder",
    "cause.benchmark.high": "the known height of {name}, listed {size:length} too high",
    "cause.benchmark.low": "the known height of {name}, listed {size:length} too low",
    "cause.hi": "the instrument height at {at} ({place}), about {size}",
    "cause.ht": "the target height of the sight {at} → {to} ({place}), about {size}",
    "cause.ht_onwards": (
        "a changed pole at {at}: the booked target height is about {size}, at the latest from the "
        "sight to {to} on ({place})"
    ),
    "cause.index": "the index error of the vertical circle: all zenith angles are about {size}",
    "cause.further": "There is a further contradiction. {parts:sentences}",
    "cause.backsight": "the backsight {name} at {station}",
    "advice.sight": "Check that value, or measure it again.",
    "advice.target": "Check which target was sighted.",
    "advice.exclude": "Without it the rest fits, and is still checked: give --exclude {at}:{to}.",
    "advice.control": "Check its coordinates ({place}), and whether its mark has moved.",
    "advice.turned": "Measure the later sights again.",
    "advice.face": "Add a face column, with II on those rows.",
    "advice.names": "Swap them back.",
    "advice.same_name": "Give the second one its own name ({place}).",
    "advice.axes": (
        "Give --axes {axes}, or swap the heads of a list that names north and east. A circle that "
        "runs counter-clockwise looks the same."
    ),
    "advice.angle_unit": (
        "Write [{unit}] in the column's head, or give --unit {unit} for bare numbers."
    ),
    "advice.length_unit": (
        "Write [{unit}] in the distances' head, and the list's own unit in its heads."
    ),
    "advice.constant": "Check the prism. With {option} the distances fit.",
    "advice.scale": "Check the grid's scale factor. With {option} the distances fit.",
    "advice.slope": "Head their column 'slope', and add the zenith angles.",
    "advice.deviations": (
        "If that is good enough for the job, give {options}, or change the values in the file."
    ),
    "advice.scale_on_grid": (
        "Check --crs and the heights. If the instrument has reduced the distances already, leave "
        "out --crs."
    ),
    "advice.benchmark": "Check its height ({place}), and whether its mark has moved.",
    "advice.hi": "Check the booked hi, and correct it.",
    "advice.ht": "Check the booked ht and the zenith angle, and correct the wrong one.",
    "advice.ht_onwards": (
        "Find out when the pole was changed, and correct ht from there on. That may concern "
        "{names:listing}."
    ),
    "advice.index": (
        "Measure one sight in both faces and add it to the book, or correct the zenith angles."
    ),
    "decide.baseline": "To tell which, measure a short and a long distance between known points.",
    "decide.repeat": "To tell which, measure again at {at} to {names:listing}.",
    "decide.known": "To tell which, measure a direction and a distance to one more known point.",
    "decide.tie": "To tell which, measure these sights again.",
    "decide.height": "To tell which, level to one more benchmark.",
    "blind.late_shots": (
        "No check sight follows the shots to {names:listing}, so a disturbed instrument would go "
        "unnoticed. Close each setup with a sight to a known point."
    ),
    "blind.mirror": (
        "{names:listing}: A free station on only two points fits just as well if their names or "
        "the axes are swapped, and then lies elsewhere. A third point would reveal that."
    ),
    "log.offset": (
        "An offset needs a direction, a zenith angle and a slope distance. Add what is missing."
    ),
    "log.no_angle_unit": (
        "This file does not state its unit of angles. Give --unit gon, deg or dms (packed degrees)."
    ),
    "log.no_length_unit": (
        "This file does not state its unit of lengths. Give --length-unit m, ft or usft."
    ),
    "log.no_order": (
        "This file does not state whether north or east comes first. Give --axes ne or --axes en."
    ),
    "log.circle": (
        "The angle '{text}' is more than a full circle of {circle:whole}. Correct it, or check "
        "the file's unit."
    ),
    "log.setting": (
        "'{text}' is not a known setting for {name}. Correct it, or export the job with the usual "
        "units."
    ),
    "log.damaged": "'{text}' is a damaged record. Correct it, or transfer the file again.",
    "log.shifted": (
        "The fields of '{text}' are not in their columns. Restore the spaces, or transfer the "
        "file again."
    ),
    "log.lacks": "This record lacks its {tag}. Add it, or transfer the file again.",
    "log.reference": (
        "{tag} '{key}' refers to a record that is missing or unreadable. Correct it, or export "
        "the job again."
    ),
    "log.unread": "{what} The list is read without this record.",
    "log.twice": (
        "The name {name} is used again for a point somewhere else. That point is called {other} "
        "here. Rename one. If they should be the same point, check this setup."
    ),
    "log.self": (
        "This shot has the same name as its station, {name}. It is computed as a separate point. "
        "Rename it."
    ),
    "log.two_points": (
        "{names:The name|The names} {names:listing} {names:is|are each} used for more than one "
        "point. The first keeps the name, and later ones get (2), (3) and so on."
    ),
    "log.stored_again": (
        "{names:listing} {names:was|were} stored again with different coordinates. The later ones "
        "are used."
    ),
    "log.overwritten": (
        "The instrument replaced the GNSS position of {names:listing} by a shot, so the readings "
        "are used."
    ),
    "log.placeholder": (
        "{names:listing} {names:has|have} placeholder coordinates {places:round_points} in the "
        "instrument. They are ignored."
    ),
    "log.alias": (
        "Points {name} and {other} have the same coordinates, and are treated as one point."
    ),
    "log.dummy": (
        "The {names:backsight|backsights} '{names:listing}' {names:has|have} no coordinates, so "
        "only {names:its azimuth is|their azimuths are} used."
    ),
    "log.satellite_used": (
        "The GNSS {names:point|points} {names:listing} {names:is used as a known point|are used "
        "as known points}."
    ),
    "log.satellite_unused": (
        "GNSS points that were not sighted are left out of the results: {names:listing}. 'resect "
        "convert --points FILE' lists them."
    ),
    "log.no_readings": (
        "Points that have stored coordinates but no readings are left out of the results: "
        "{names:listing}. 'resect convert --points FILE' lists them."
    ),
    "log.other_frame": (
        "Your coordinates of {names:listing} differ from the instrument's by {gap:length} or "
        "more, so it seems to have worked in another system. Yours are used, and the instrument's "
        "results are ignored."
    ),
    "log.governed": (
        "The coordinates keyed in for {names:listing} differ by up to {gap:length} from those "
        "that you gave. Yours are used."
    ),
    "log.left_out": "These records are not used: {parts:listing}.",
    "log.count.means": "means that the controller computed ({count})",
    "log.count.deleted": "deleted shots ({count})",
    "log.count.superseded": "shots that were measured again ({count})",
    "log.count.abandoned": "sights of abandoned setups ({count})",
    "log.not_applied": (
        "The instrument's offsets '{what}' are assumed to be included in the readings. If they "
        "are not, give --constant."
    ),
    "log.stale": (
        "The backsight reading stored for this setup does not agree with the backsight check in "
        "line {line}. The check's {circle:angle} is used."
    ),
    "log.reset": (
        "The horizontal circle was reset, but no new station is recorded, so the instrument may "
        "have moved. Add an ST record."
    ),
    "log.two_circles": (
        "The file says that its readings are azimuths, but this backsight's reading differs from "
        "its azimuth. The setup is oriented by their difference. Check both values."
    ),
    "log.offset_unknown": (
        "This is an offset shot, and the file does not show whether its readings already include "
        "the offset. Check the point."
    ),
    "log.no_survey": (
        "This LandXML file has neither CgPoints nor RawObservations. Export the points or the "
        "survey."
    ),
    "log.east_first": (
        "The readings show that this file has east before north, although LandXML prescribes "
        "north first. It is read as east, north."
    ),
    "log.negative_zenith": (
        "This record has a negative zenith angle, so its values may be in the wrong fields. "
        "Correct or remove it."
    ),
    "log.telescope": (
        "The instrument height at {name} is 0, and the station lies {size:length} above the "
        "height in your list. That is taken as the instrument height. If it is not, correct the "
        "list."
    ),
    "log.count.repetitions": "repetitions whose mean follows them ({count})",
    "log.count.bad": "readings that are marked as bad ({count})",
    "log.faulty": (
        "The instrument marked this line as faulty, so {name} is not computed. Measure it again."
    ),
    "log.instrument_offsets": (
        "The instrument states the offsets '{what}' for its EDM and reflector, which resect "
        "cannot apply. Export reduced readings, or set them to 0 if the readings hold them."
    ),
    "log.scale_parts": (
        "The grid factor of SCALE {text} is 1, so its other two values are not applied. Give "
        "--scale if they should be."
    ),
    "log.which_foot": (
        "This file does not say which foot it is in, so the international foot is used. For US "
        "survey feet give --length-unit usft."
    ),
    "log.of_file": "In {file:file}:",
    "log.of_survey": "In the survey as a whole:",
    "log.alias_code": (
        "Point {other} has the name of the station {name} as its code, so the two are treated as "
        "one point."
    ),
    "own.misread": (
        "The readings of the sight {station} → {name} give a point {gap:length} from the one that "
        "the instrument stored. {cure}"
    ),
    "own.scale": (
        "The instrument seems to have applied a scale factor. Give --scale {scale}, or --crs."
    ),
    "own.check": "Check the file's units and offsets, and whether it was edited.",
    "own.misplaced": (
        "From the setup at {station}, {name} comes out {gap:length} from the instrument's own "
        "result. Check the backsight, its coordinates and its azimuth."
    ),
    "own.largest": (
        "The results differ from the instrument's own by up to {gap:length}, at point {name}."
    ),
    "own.height": (
        "The readings of the sight {station} → {name} give a height {gap:length} off the one that "
        "the instrument stored. Check the heights of instrument and target."
    ),
    "own.backsight": (
        "At {station}, the backsight {name} was set to the azimuth {stated:angle}, but its "
        "coordinates give {computed:angle}, a difference of {gap:small}."
    ),
    "own.backsight_doubted": (
        "{what} The whole setup may be turned. Check the backsight's name and the coordinates of "
        "both points."
    ),
    "own.backsight_checked": (
        "{what} Another sight orients the setup too, so the result does not depend on this "
        "backsight alone."
    ),
    "foreign.dxf": (
        "The file is a DXF drawing, which resect does not read. Export the points as CSV or "
        "LandXML."
    ),
    "foreign.idex": (
        "The file is a Leica IDEX file, which resect does not read. Export the job as GSI or "
        "LandXML."
    ),
    "foreign.geodimeter": (
        "The file is a Geodimeter file, which resect does not read. Export the job as JobXML, "
        "SDR33 or CSV."
    ),
    "foreign.starnet": (
        "The file is a STAR*NET file, which resect does not read. Give the controller's own file "
        "(RW5, JobXML, SDR33), or a CSV book."
    ),
    "foreign.zeiss": (
        "The file is a Zeiss R4 or R5 file, which resect does not read. Export the job as M5."
    ),
    "foreign.rec500": (
        "The file is a Zeiss REC 500 file, which resect does not read. Export the job as M5."
    ),
    "foreign.gts6": (
        "The file is a Topcon GTS-6 file, which resect does not read. Export the job as GTS-7 or "
        "SDR33."
    ),
    "workbook.nothing": (
        "No sheet is a coordinate list or a field book: {names:listing}. Head a list's columns "
        "id, north, east, and a book's station, target, direction."
    ),
    "workbook.unused": "These sheets are not used: {names:listing}.",
    "workbook.hidden": "The sheet {name} is hidden or holds no cells, and is not used.",
    "workbook.damaged": (
        "The file is not a readable workbook ({cause}). Unpack it if it is an archive; otherwise "
        "save it again without a password, or as CSV."
    ),
    "workbook.large": (
        "The file unpacks to more than the limit of {limit} MB. Split it, or save its sheets as "
        "CSV."
    ),
    "workbook.wide": (
        "The file has a sheet that spans more than {limit} cells. Delete the cells far below and "
        "beside the table."
    ),
    "workbook.errors": (
        "The formulas in {cells:listing} have failed or have no saved value, so their cells are "
        "unreadable. Correct them, or open the workbook and save it again."
    ),
    "workbook.hidden_rows": (
        "{rows:Row|Rows} {rows:listing} {rows:is|are} hidden or filtered out, and not used. "
        "Unhide what belongs to the job."
    ),
    "workbook.hidden_used": (
        "{rows:Row|Rows} {rows:listing} {rows:is|are} hidden or filtered out, but hidden points "
        "still count as known. Delete any that are no longer valid."
    ),
    "workbook.hidden_columns": (
        "The columns {columns:listing} are hidden, and are read like the others. Skip one with "
        "--columns NUMBER=-."
    ),
    "workbook.formats": "Numbers are read as their format shows them: {examples:listing}.",
    "convert.only_points": (
        "This format takes only the known points. Write a .csv to get the readings too, or use "
        "'resect solve' to compute the new points."
    ),
    "convert.kinds": (
        "Observations of these kinds are not carried over, so the results will differ: "
        "{kinds:listing}."
    ),
    "convert.options": (
        "The converted file cannot hold what these options say, so give them when you solve it: "
        "{options:listing}."
    ),
    "convert.correlations": "Correlations are not carried over, so the results will differ.",
    "convert.own_results": (
        "The instrument's own results, and the doubts that rest on them, are not carried over."
    ),
    "convert.codes": "Point codes are not carried over.",
    "convert.nothing": (
        "There is nothing to write in this format. Give a file with known points; with --points "
        "FILE, all its coordinates count."
    ),
    "convert.statuses": (
        "The list marks {names:listing} as weak or suspect, and the converted file loses that "
        "mark. Check or remove {names:this point|these points} before anyone uses the file."
    ),
    "traverse.line": "Traverse {route}",
    "traverse.loop": "Loop {route}",
    "traverse.open": "The traverse is open, so nothing checks it.",
    "traverse.no_angular": "There is no closing sight, so the angles have no misclosure.",
    "traverse.angular": "Angular misclosure {size:small}, limit {limit:small}.",
    "traverse.linear": (
        "Linear misclosure {size:length} (along {along:length}, across {across:length}), or "
        "{ratio}; limit {limit:length}."
    ),
    "traverse.passed": "Within the limits.",
    "traverse.failed": "BEYOND the limits.",
    "traverse.ordinary": (
        "Beyond the limits of the assumed deviations, but within those of ordinary field work."
    ),
    "traverse.tolerated": "Beyond the limits, but no point is moved by more than the tolerance.",
    "traverse.rule.compass": (
        "The compass rule shares the misclosure out by the lengths of the legs."
    ),
    "traverse.rule.transit": (
        "The transit rule shares the misclosure out by the sizes of the latitudes and the "
        "departures."
    ),
    "traverse.end_angle": (
        "The angle at {name} lacks its backsight or its foresight. Add a row with the mark that "
        "was sighted there, or a last distance that closes the loop."
    ),
    "traverse.line_name": (
        "'{text}' does not name the two ends of a course. Write it as A-B, or use the columns "
        "from and to."
    ),
    "traverse.printed": (
        "The printed value under {head} is {gap:length} off what the bearing and the length give. "
        "These two are used. Check this row."
    ),
    "traverse.network": (
        "Several traverses meet at {names:listing}, and this rule works on one at a time. Give "
        "--rule least-squares."
    ),
    "traverse.apart": (
        "The traverse's misclosure is over its limit, and this point gets a share of it."
    ),
    "traverse.nothing": (
        "There are no angles, bearings or distances. Give a traverse table or a field book."
    ),
    "traverse.none": (
        "These sights form no single traverse, so the points are computed by least squares."
    ),
    "traverse.rule.least-squares": (
        "The corrections come from a least-squares adjustment of all angles and distances."
    ),
    "traverse.kept": "The rule uses it all the same; --rule least-squares leaves it out.",
    "traverse.contract": (
        "The traverse meets its limit of 1 : {ratio:whole}. The tests and the precision therefore "
        "assume {angle:small} for an angle, and {length:length} for 100 m of distance."
    ),
    "traverse.coarse": (
        "The limits are those of a total station. For coarser work, such as with a tape, state "
        "your own: --tolerance-traverse 1:5000."
    ),
    "cogo.few": (
        "{command} needs at least {least} different points, but got {count}. Give them in order "
        "with -p NAME=X,Y, or give a list."
    ),
    "cogo.no_steps": "--protocol shows the steps.",
    "cogo.no_bearing": (
        "{one} and {other} coincide, so their line has no bearing. Check their coordinates."
    ),
    "cogo.repeated": (
        "{names:listing} {names:has|have} the same coordinates as the point before, and "
        "{names:is|are} left out."
    ),
    "cogo.crossing": (
        "The boundary crosses or touches itself: the side {one} meets the side {other}. Put the "
        "points in their order round it."
    ),
    "cogo.observations": (
        "{command} takes coordinates, and no observations. Compute the points with 'resect solve' "
        "first."
    ),
    "cogo.no_position": (
        "{names:listing} {names:is|are} listed without x and y. Add them, or leave the point out."
    ),
    "cogo.left_out": "Points without coordinates are left out: {names:listing}.",
    "inverse.total": "Total length: {total} {unit}",
    "area.clockwise": "The points run clockwise.",
    "area.anticlockwise": "The points run counter-clockwise.",
    "area.perimeter": "Perimeter: {perimeter}",
    "area.area": "Area: {area} ({large})",
    "area.parcel": "This is the parcel {name}.",
    "area.arcs": (
        "An arc has the radius r, the chord s, the central angle ω and the length l. d is the "
        "distance from its centre to the chord, and S the segment between chord and arc."
    ),
    "area.no_side": (
        "The boundary has no side from {start} to {end}. Name two corners that follow each other."
    ),
    "area.radius": (
        "The radius {radius:length} is too small for the side from {start} to {end}, which is "
        "{chord:length} long. Check the radius and both corners."
    ),
    "stakeout.from": "From {name}",
    "stakeout.zero": "Set the circle to zero on {name}.",
    "stakeout.unknown": (
        "--at {name}: no point has that name. Give it with -p or --points, or give its "
        "observations."
    ),
    "stakeout.bearings": (
        "{name} has no oriented setup, so its readings are bearings. Orient the circle to north."
    ),
    "stakeout.no_station": (
        "No station has both coordinates and a backsight. Give a sight to a known point, as -d "
        "STATION:BACKSIGHT=0g, or name a known point with --at."
    ),
    "stakeout.no_design": "Give the points to set out, with --design FILE or --stake NAME=X,Y.",
    "stakeout.suspect": (
        "The setup at {names:listing} is in doubt. Settle that before you stake from it."
    ),
    "transform.usage": (
        "transform needs the list as its argument, and the common points in the target frame with "
        "--points or -p."
    ),
    "transform.few": (
        "The model {model} needs {least} common points, and the lists share only: "
        "{names:listing}. Check the names."
    ),
    "transform.degenerate": (
        "The common points {names:listing} coincide, or lie in one line where the model needs a "
        "triangle. Add another, or take a simpler --model."
    ),
    "transform.mirrored": (
        "One list is the mirror image of the other, as when x and y are swapped. Head their "
        "columns north and east, or swap one list's."
    ),
    "transform.wrong": (
        "The common point {name} is {size:length} off, while the others fit. It is left out of "
        "the transformation. Check it in both lists ({places:listing})."
    ),
    "transform.tied": (
        "The common points do not fit (σ = {size:length}), and the data cannot tell which of "
        "{names:listing} is wrong. Add a common point, or check --model and --sigma-control."
    ),
    "transform.scatter": (
        "The common points scatter by {size:length}, and no single one explains it. Check --model "
        "and the units; if that is good enough for the job, give --sigma-control {option}."
    ),
    "transform.scale": (
        "The scale of {scale} is far from 1. Check that both lists have the same unit of length."
    ),
    "transform.two": "With only two common points, swapped axes would go unnoticed. Add a third.",
    "transform.all_common": "All the list's points are common ones, so there is none to transform.",
    "transform.no_heights": (
        "No common point has a height in both lists, so the heights are not carried over."
    ),
    "transform.heights": (
        "The heights of {names:listing} differ between the lists by another amount than the rest. "
        "Check them."
    ),
    "transform.far": (
        "It lies far outside the common points, where their errors are magnified. Add a common "
        "point near it."
    ),
    "transform.left_out": "left out",
    "transform.exact": "There is no surplus common point, so nothing checks the fit.",
    "transform.sigma": "A coordinate is assumed good to {sigma:length}.",
    "transform.axes": (
        "The target's job has the axes {axes}, and the x and y of {files:listing} are read in "
        "them too. If that is wrong, head the columns north and east."
    ),
    "transform.units": (
        "The scale of {scale} is a change of the unit of length, so the heights are multiplied by "
        "{factor} too."
    ),
    "transform.height_scale": (
        "The scale is far from 1, and no two common heights show whether it holds for heights "
        "too. Give both lists in one unit."
    ),
    "plan.few": (
        "plan needs at least {least} known points, but got {count}. Give them with -p NAME=X,Y or "
        "as a list; with --distances two will do."
    ),
    "plan.name_taken": "The name {name} is taken. Give this place another.",
    "plan.nowhere": (
        "No place has a sound figure on these points. Add a known point, or give --distances."
    ),
    "plan.critical": (
        "No station can be fixed here: the place is on the danger circle, in line with all known "
        "points, or on one of them. Stand elsewhere, or measure distances."
    ),
    "plan.resection": "√(sx² + sy²) of a resection by directions to all known points.",
    "plan.free_station": (
        "√(sx² + sy²) of a free station by directions and distances to all known points."
    ),
    "plan.letters": (
        "^ known point, @ place to stand, o danger circle. North is up, and the map is {width} "
        "wide."
    ),
    "extra.gis": '{what} needs the extra "gis". Install it with: pip install ".[gis]"',
    "extra.pdf": (
        'PDF output needs the package typst. Install it with: pip install ".[pdf]". Or write '
        "HTML with -o protocol.html, and print that."
    ),
    "crs.unknown": (
        "{code}: there is no such system. Give a code such as EPSG:25832, or a PROJ or WKT text."
    ),
    "crs.geographic": (
        "{name} is geographic, or no projection at all. Give the projected system that your "
        "coordinates are in, such as EPSG:25832."
    ),
    "crs.not_conformal": (
        "{name} is not conformal, so it distorts angles. Take the points into a conformal system "
        "such as UTM, or leave out --crs and give --scale."
    ),
    "crs.scale": (
        "--scale and --crs cannot be used together, since --crs gives each line its own scale. "
        "Leave one out."
    ),
    "crs.height_alone": (
        "--mean-height serves only the reduction to a projection. Give --crs too, or leave it out."
    ),
    "crs.local": (
        "--crs needs known points on that grid, and this network is local. Give some, or leave "
        "out --crs."
    ),
    "crs.outside": "{name} ({point:point}) lies far outside the area of {system}. {cure}",
    "crs.check": "Check --crs, --axes and the coordinates.",
    "crs.swapped": (
        "With the axes swapped it would fit: give --axes {axes}, or swap the list's heads."
    ),
    "crs.axes": "With both axes reversed it would fit: give --axes {axes}.",
    "crs.unit": "In feet it would fit: give --length-unit {unit}.",
    "crs.has_prefix": (
        "Without the zone prefix {zone} of its easting it would fit: take that off, or name the "
        "system that has it."
    ),
    "crs.lacks_prefix": (
        "With the zone prefix {zone} before its easting it would fit: add that, or name the "
        "system without it."
    ),
    "crs.no_height": (
        "No point has a height, so the ground is assumed to lie on the ellipsoid, at 0 m. Each "
        "100 m of height is 16 ppm: give --mean-height."
    ),
    "crs.mean_height": (
        "{names:listing} {names:has|have} no height, so distances are reduced at the known "
        "points' mean height of {height:whole} m. Give --mean-height for another."
    ),
    "crs.other_unit": (
        "{name} counts in {unit}, but the lengths of {sources:listing} are read as {used}. If "
        "they are {unit}, give --length-unit {unit}."
    ),
    "crs.other_foot": (
        "{name} counts in {unit}, but {sources:listing} says {used} and is read so. The two feet "
        "put a point up to a metre apart. If it means {unit}, write that as its unit."
    ),
    "value.mean_height": (
        "'{text}' is not a valid height of the ground. Give metres above the ellipsoid, such as "
        "450."
    ),
    "export.left_out": (
        "{names:listing} {names:is|are} not ok, and left out of this {form} list, which cannot "
        "show a status. CSV with the field status has every point."
    ),
    "export.no_height": (
        "The height of {names:listing} is not ok, and is left out of this {form} list. CSV with "
        "the fields status and z_status has it."
    ),
    "export.gsi_name": (
        "GSI cannot hold the name '{name}': it takes up to 16 ASCII characters, with no space and "
        "no leading zero. Rename the point, or write LandXML or CSV."
    ),
    "export.gsi_code": (
        "GSI cannot hold the code of {names:listing}, so it is left out. A code has up to 16 "
        "ASCII characters, with no space and no leading zero."
    ),
    "export.xml_name": (
        "XML cannot hold the control characters in the name '{name}'. Rename the point."
    ),
    "export.long": (
        "A cell cannot hold '{name}...', which has more than {limit} characters. Shorten it."
    ),
    "export.rows": "A sheet cannot hold more than {limit} rows. Write CSV or JSON.",
    "export.needs_crs": (
        "GeoJSON is in WGS 84, so it needs the projection of the coordinates. Give --crs, or "
        "write GeoPackage or DXF."
    ),
    "export.datum": (
        "The change from {name} to WGS 84 is good to about {size:whole} m. The attributes north "
        "and east are exact."
    ),
    "export.no_datum": (
        "No exact change from {name} to WGS 84 is known, so the places may be 100 m off. The "
        "attributes north and east are exact."
    ),
    "export.ellipses": "standard error ellipses, enlarged {factor:whole} times",
    "export.field": "--fields: '{name}' is not a valid field. Use some of {names:every}.",
    "export.fields_alone": (
        "--fields names the columns of CSV, and the output is {form}. Leave it out, or write CSV."
    ),
    "export.only_height": (
        "{names:listing} {names:has|have} only a height, and {names:is|are} left out of this "
        "{form} file. To get the heights, write GSI, xlsx, or CSV with the field z."
    ),
    "export.scale": "Plot at 1:{scale}",
    "export.crowded": (
        "At 1:{scale}, the labels of {count} points cover each other. For smaller text give "
        "--plot-scale with a lower number, or switch off the layers of codes and heights."
    ),
    "export.no_drawing": (
        "No DXF is written, so {options:every} {options:has|have} no effect. Add -o drawing.dxf."
    ),
    "output.no_points": (
        "closure has no points to write. Use text, json, csv, html, pdf or svg, without --fields."
    ),
    "output.memory": "Out of memory. Split the input into smaller files.",
    "output.epoch": "SOURCE_DATE_EPOCH is '{text}'. Set it to whole seconds since 1970.",
    "output.pdf_rows": (
        "This protocol has more than the limit of {limit} table rows for PDF. Write HTML, or "
        "split the survey."
    ),
    "output.no_glyph": (
        "No font here has the characters {letters:listing}, so the PDF shows their codes. Install "
        "a font for them, or write HTML."
    ),
    "output.closed": "Standard output is closed. Open it, or name a file with -o.",
    "output.no_folder": "Cannot write {path}. Name a file in a folder that exists.",
    "output.is_input": "{path} is an input, so it is not written over. Give -o another name.",
    "output.ending": (
        "{path}: cannot write {ending}. Use one of {endings}, or name the format with --format."
    ),
    "output.terminal": "{name} is not written to a terminal. Give -o protocol.{form}.",
    "output.failed": "{name}: cannot write: {cause}. Choose another place.",
    "output.no_name": "The job's name '{name}' cannot be part of a file's name. Rename its file.",
    "output.shared": (
        "The job '{name}' and an earlier one would both write {path}. Put {{name}} into -o, and "
        "give the jobs different names. Nothing was written."
    ),
    "system.ENOENT": "no such file or directory",
    "system.EACCES": "permission denied",
    "system.EISDIR": "is a directory",
    "system.ENOTDIR": "not a directory",
    "system.ENOSPC": "no space left on device",
    "system.EROFS": "read-only file system",
    "file.empty": "The file is empty. Export or transfer it again.",
    "file.input_twice": "Standard input can be read only once. Give '-' once.",
    "file.twice": (
        "The file is given twice, which would count its observations twice. Give it once."
    ),
    "file.no_coordinates": "The file has no coordinates. Give a list of id, x and y.",
    "file.is_book": "The file is a field book, not a coordinate list. Give it without --points.",
    "file.pdf": "The file is a PDF document. Give the data as CSV or as the raw file.",
    "file.rtf": "The file is a Rich Text document. Save it as plain text.",
    "file.gzip": "The file is compressed with gzip. Unpack it first.",
    "file.sqlite": "The file is an SQLite database or GeoPackage. Export the table as CSV.",
    "file.too_large": "The file is larger than the limit of {size} MB. Split it.",
    "file.not_text": "The file is not text. Give the data as CSV or as the raw file.",
    "file.too_large_for": "The file is larger than {size} MB, the limit for {kind}. Split it.",
    "file.unreadable": "The file cannot be read: {cause}. Check its name and folder.",
    "file.unknown_encoding": "Unknown encoding '{text}'. Use a name such as utf-8 or cp1252.",
    "file.other_encoding": (
        "The file is not valid {name}. Name the file's encoding with --encoding."
    ),
    "file.large_network": (
        "The network around {name} is too large: it ties {count} new points together, and the "
        "limit is {limit}. Split it at known points."
    ),
    "file.no_observations": (
        "There are no observations{where}. Give a field book, or -d AT:TO=VALUE, -a "
        "AT:FROM:TO=VALUE and --distance AT:TO=LENGTH."
    ),
    "file.no_known": (
        "There are no known points. Give control points with --points FILE or -p NAME=X,Y, or "
        "compute a free network with --free."
    ),
    "yaml.truth": "'{text}' is neither true nor false. Write one of these.",
    "yaml.job": "a job",
    "yaml.rise": "a height difference",
    "yaml.line_length": "a line's length",
    "yaml.code": "a code",
    "yaml.side": "a side",
    "yaml.setup": "a setup",
    "yaml.name": "a name",
    "yaml.height": "a height",
    "yaml.angle": "an angle",
    "yaml.point": "point '{name}'",
    "yaml.part": "{part} of {what}",
    "yaml.coordinates": (
        "{what} needs two coordinates, a height or both. Write [x, y], [x, y, z], {{x: …, y: …}} "
        "or {{north: …, east: …, height: …}}, and quote numbers that have a decimal comma."
    ),
    "yaml.levelled": (
        "Write a levelled line as [FROM, TO, DH, LENGTH], with a space after each comma that is "
        "no decimal comma."
    ),
    "yaml.no_station": "This setup has no station. Add 'at: NAME'.",
    "yaml.empty_setup": "The setup at '{name}' has no observations. Add some.",
    "yaml.sight": "the sight to '{name}'",
    "yaml.angles": "Write a setup's angles as [[FROM, TO, VALUE], …].",
    "yaml.quote": (
        "Check the indentation and brackets, and quote text that holds a comma, a colon or a #."
    ),
    "yaml.bad": "Bad YAML in '{text}': {cause}. {cure}",
    "yaml.control": "The file holds a control character, which YAML forbids. Remove it.",
    "yaml.aliases": "Aliases repeat more than the limit of {limit} values. Write the values out.",
    "yaml.key": "a key",
    "yaml.single": "{what} must be a single value, not a list or a mapping.",
    "yaml.no_value": "{what} has no value. Give one; inside [ ] or {{ }}, quote a decimal comma.",
    "yaml.list": "{what} must be a list. Write [a, b], or a '-' before each item.",
    "yaml.mapping": "{what} must be a mapping. Write 'name: value' for each entry.",
    "yaml.tabs": "Indent with spaces, not tabs.",
    "yaml.second": (
        "A second YAML document begins here. Give --each to compute each as a job of its own."
    ),
    "yaml.deep": "The file is nested deeper than the limit of {limit} levels. Flatten it.",
    "yaml.anchor": "The alias *{name} has no anchor above it. {cure}",
    "yaml.repeated": "The key '{name}' is repeated from line {line}. Remove or rename one.",
    "yaml.use": "Use {names}.",
    "yaml.close": "Did you mean '{name}'?",
    "yaml.unknown": "Unknown key '{name}' in {what}. {cure}",
    "option.scale": "{value} is not a valid scale. Give a factor near 1, such as 0.9996.",
    "option.unlisted": (
        "No coordinate list has the point '{name}'. Write NAME=X,Y, or give its list with --points."
    ),
    "option.point": "Write a point as NAME=X,Y, or with decimal commas as 'A=11,5;6,25'.",
    "option.unit": "Unknown unit '{text}'. Use one of {names}.",
    "option.axes": "Unknown axes '{text}'. Use one of {names}.",
    "option.sigma": (
        "'{text}' is not a valid standard deviation of an angle. Give a small positive angle, "
        'such as 1mgon or 3".'
    ),
    "option.length": "Cannot read '{text}' as a length. Write it like 2mm or 0.002m.",
    "option.length_sigma": "'{text}' is not a valid standard deviation. Write it like 1mm.",
    "option.refraction": (
        "'{text}' is not a valid coefficient of refraction. Give one such as 0.13."
    ),
    "option.distance_sigma": (
        "'{text}' is not a valid standard deviation of a distance. Write it like 3mm+2ppm or 5mm."
    ),
    "option.length_unit": "Unknown length unit '{text}'. Use one of {names}.",
    "option.reverse": "Did you mean {at}:{to}?",
    "option.both_names": "Check both names.",
    "option.no_sight": "--exclude {at}:{to}: there is no sight from {at} to {to}. {cure}",
    "option.choice": "Unknown value '{text}'. Use one of {names}.",
    "option.idle": (
        "{command}() has no use for the keyword '{keyword}', which is no option of 'resect "
        "{command}'. Leave it out."
    ),
    "option.ratio": "'{text}' is not a valid limit of a misclosure. Write one such as 1:5000.",
    "option.bare_sigma": (
        "{text} has no unit, so it is read as {size:angle}. With so large a deviation nearly any "
        "mistake passes the tests. For seconds of arc write {text}s, and for milligon {text}mgon."
    ),
    "option.columns": (
        "Cannot read '{text}'. Write HEAD=MEANING for each column, as in 'Rdg=direction[gon],4=-'."
    ),
    "option.no_column": (
        "--columns names '{head}', but no table has such a column. The heads are {heads:every}."
    ),
    "option.meaning": (
        "--columns: '{text}' is not a column that resect knows. Use - to skip a column, or one of "
        "{names:every}."
    ),
    "option.count": "'{text}' is not a valid count. Give a whole number from 1.",
    "option.plot_scale": "'{text}' is not a plot scale. Give 500 for 1:500.",
    "widened.sigma": "{size} for directions and angles",
    "widened.sigma_distance": "{size} for distances",
    "widened.sigma_zenith": "{size} for zenith angles",
    "widened.sigma_levelling": "{size} for 1 km of levelling",
    "widened.sigma_control": "{size} for the known points",
    "widened.centring": "{size} for centring and taped heights",
    "limit.traverse": (
        "The traverse {names:listing} has a misclosure of {size:length}, and --tolerance-traverse "
        "allows {limit:length}. Check its known points, or measure it again."
    ),
    "limit.loop": (
        "The levelling {names:listing} has a misclosure of {size:length}, and "
        "--tolerance-levelling allows {limit:length}. Check its benchmarks, or level it again."
    ),
    "summary.points": "Points: {parts:every}.",
    "summary.heights": "Heights: {parts:every}.",
    "summary.count": "{count} {status}",
    "summary.unchecked": "{count} {status} ({unchecked} unchecked)",
    "summary.sound": "Nothing calls for a second look.",
    "summary.first": "Look first at {what}.",
    "summary.error": "the error",
    "summary.warning": "the warning",
    "summary.control": "the control that failed",
    "summary.point": "{name}, which is {status}",
    "summary.height": "the height of {name}, which is {status}",
    "gate.circle": (
        "This angle is {turns:ratio} full circles, so its row is not used. Check its decimal "
        "point and its unit."
    ),
    "gate.past_circle": (
        "This angle is {turns:ratio} full circles, and nothing checks it. Check its digits and "
        "its unit. If it is right, take one circle off."
    ),
    "gate.rise": (
        "The height difference of {rise:length} is longer than its line of {length:length}, and "
        "is not used. If it is in millimetres, write [mm] into its head."
    ),
    "gate.hi": "The instrument height hi of {size:length}",
    "gate.ht": "The target height ht of {size:length}",
    "gate.impossible": (
        "{what} is not possible, so the sights that use it give no heights. Correct it, or write "
        "its unit into the column's head, such as [mm]."
    ),
    "gate.unlikely": (
        "{what} is unusual, and is used as it stands. Check its decimal point and its unit."
    ),
    "gate.origin": (
        "{name} is listed at 0, 0, far from all other points, so it has probably not been "
        "measured. Give its coordinates, or remove the row."
    ),
    "gate.no_height": (
        "The height of {name} is a placeholder such as -9999, and is not used. Give its height, "
        "or leave the cell empty."
    ),
    "far.point": "{name} lies {gap:whole} km from the rest of the job. {cure}",
    "far.check": "Check its coordinates, and that all lists are in one system.",
    "far.axes": (
        "With x and y swapped it would fit: give --axes {axes}, or head the columns east and north."
    ),
    "far.zone": (
        "One list seems to have the zone before its eastings, and the other not. Write them alike."
    ),
    "far.digits": (
        "One list seems to be local, or to have lost its leading digits, as in GSI-8. Give all "
        "points in one system."
    ),
    "far.east_first": (
        "x is read as north, but x = {x:whole} and y = {y:whole} look like an easting and a "
        "northing. If they are, the results are mirrored: give --axes en. Otherwise give --axes "
        "ne."
    ),
    "line.form": "Write a line as A:B or A=BEARING, and add @OFFSET to move it to the right.",
    "line.taken": "There is already a point '{name}'. Give the new point another name.",
    "intersect.usage": "Give two of --line and --circle, such as --line A:B --circle C=25.",
    "intersect.parallel": (
        "The lines are parallel, {gap:length} apart. Check their points and bearings."
    ),
    "intersect.misses": (
        "The line misses the circle by {gap:length}. Check the radius and the line's offset."
    ),
    "intersect.apart": (
        "The circles do not cross: the gap between them is {gap:length}. Check their centres and "
        "radii."
    ),
    "intersect.twofold": "There are two solutions: {points:points}. Pick one with --near X,Y.",
    "intersect.flat": (
        "The two cross at only {angle:angle}, so the point is uncertain by {error:length} along "
        "them. Fix it from lines that cross more squarely."
    ),
    "intersect.extended": (
        "A line is extended far beyond its two points, so the point is uncertain by "
        "{error:length}. Use two points that lie farther apart."
    ),
    "offset.usage": "Give one line, such as --line A:B.",
    "offset.nothing": (
        "There is no point beside the line. Give further known points, or new ones with --at "
        "NAME=CHAINAGE,OFFSET."
    ),
    "settings.file": "a settings file",
    "settings.unknown": "'{name}' is not an option. Did you mean '{nearest}'?",
    "settings.values": "{file:file}: {values:every}",
    "settings.used": "These settings come from {what}.",
    "batch.no_files": "--each makes a job of each file, but no file is given.",
    "batch.one_stream": (
        "Several jobs cannot share standard output as {form}. Give -o with {{name}} in the file's "
        "name."
    ),
    "batch.crashed": (
        "resect itself failed on this job ({cause}). Please report that, with the job's files."
    ),
}
