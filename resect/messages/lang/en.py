"""English. Every other language has these keys, with the same blanks."""

TEXTS = {
    # Small words
    "word.or": " or ",
    "word.more": "{shown} and {count} more",
    "word.sentences": "{parts:sentences}",
    "word.about": "{names:listing} ({status}): {message}",
    "word.singular": "{method} (general form)",
    "word.omitted": "{count} more of this kind. The result lists them all.",
    "word.tally": "{count} new points: {parts:listing}",
    "place.line": "{file}, line {line}",
    "place.file": "{file}",
    "place.tell": "{place}: {what}",
    "level.error": "Error",
    "level.warning": "Warning",
    "level.notice": "Note",
    "status.ok": "ok",
    "status.weak": "weak",
    "status.suspect": "suspect",
    "status.ambiguous": "ambiguous",
    "status.unsolved": "unsolved",
    "verdict.passed": "ok",
    "verdict.failed": "FAILED",
    "compass.n": "north",
    "compass.e": "east",
    "compass.s": "south",
    "compass.w": "west",
    "unit.gon": "gon",
    "unit.deg": "degrees",
    "unit.dms": "degrees, minutes and seconds",
    "unit.rad": "radians",
    "unit.mil": "mil (6400)",
    "kind.direction": "direction",
    "kind.angle": "angle",
    "kind.azimuth": "azimuth",
    "kind.distance": "distance",
    "observation.direction": "the direction {at} → {to}",
    "observation.angle": "the angle at {at} from {back} to {to}",
    "observation.azimuth": "the azimuth {at} → {to}",
    "observation.distance": "the distance {at} → {to}",
    "observation.placed": "{what} ({place})",
    "size.angle": "{size:small}",
    "size.length": "{size:length}",
    "size.angle.large": "{size:small} too large",
    "size.angle.small": "{size:small} too small",
    "size.length.large": "{size:length} too long",
    "size.length.small": "{size:length} too short",
    "progress.reading": "reading",
    "progress.solving": "solving",
    "progress.adjusting": "adjusting",
    "progress.writing": "writing",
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
    "head.face": "Face",
    "head.mean": "mean",
    "head.reading": "Reading",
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
    "fact.units.are": "metres; {unit}, clockwise",
    "fact.deviations": "Assumed σ",
    "fact.scale": "Scale",
    "fact.sigma.angles": "directions and angles {sigma}",
    "fact.sigma.distances": "distances {sigma}",
    "fact.sigma.centring": "centring {sigma:length}",
    "fact.sigma.posterior": "precision scaled by σ₀",
    "sign.computed": "Computed by (date, signature)",
    "sign.checked": "Checked by (date, signature)",
    "sign.page": "Page",
    "legend.precision": "a, b and θ are the semi-axes and the bearing of the standard (1σ) error "
    "ellipse. Bearings count from north.",
    "legend.no_surplus": "Nothing checks the measurements: the controls test only the arithmetic.",
    "legend.unchecked": "* Unchecked: it rests on a measurement that nothing checks.",
    "legend.comparison": "Δ is the distance from the result of the general form.",
    "legend.global_test": "σ₀ is the ratio of the found to the assumed standard deviation.",
    "legend.residuals": "v is adjusted less measured, r the redundancy number, w the standardised "
    "residual. ! marks a suspect.",
    "legend.reduction": "Face II is reduced by half a circle, and a slope distance by the sine of "
    "its zenith angle. Δ is the spread of the rounds.",
    "legend.closure": "v is adjusted less measured. The difference is two-step less least squares.",
    "sketch.danger": "dashed: danger circle",
    "sketch.ellipses": "error ellipses (1σ) enlarged {factor:whole} times",
    "sketch.misclosure": "misclosure W enlarged {factor:whole} times",
    "sketch.unnamed": "{count} names left out",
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
    "method.frame.ne": "The steps use x north and y east.",
    "method.frame.sw": "The steps use x south and y west, with bearings from south.",
    "method.role": "{symbol} is {name}",
    "method.roles": "In the formulas, {roles:listing}.",
    "method.origin": "The origin is moved to point 1.",
    "method.singular": "The paper's form is singular here, since {symbol} vanishes. The figure is "
    "sound, so the general form answers.",
    "method.general": "Points are complex numbers x + iy, counted from B.",
    "method.root_dropped": "Root ({root}) does not reproduce the angles, and is dropped.",
    "method.root_singular": "Root ({root}) gives no point, since {symbol} vanishes.",
    "control.twice": "{symbol}: {first}; {second}",
    "control.angle": "∠ {back} {at} {to}, as measured",
    "control.general": "{axis} of {name}, general form",
    "control.inverse": "{symbol}: (16); 1′, 3′",
    "control.sum": "(49) {formula}",
    "closure.closed": "The triangle closes, so the misclosure has no bearing to control.",
    "closure.derived": "The adjustment, from k on, is derived from (19), (28) and (44); the paper "
    "does not print it.",
    "closure.result": "Misclosure: w = {angle:small}, |W| = {length:length}",
    "closure.suspect": "The misclosures are {sigma0:ratio} times what the assumed deviations "
    "explain. Check the measurements, --sigma and --sigma-distance.",
    "adjustment.exact": "There is no surplus observation, so nothing checks the result.",
    "adjustment.passed": "Redundancy {redundancy}, σ₀ = {sigma0:ratio}, limit {limit:ratio}: the "
    "global test is passed.",
    "adjustment.failed": "Redundancy {redundancy}, σ₀ = {sigma0:ratio}, limit {limit:ratio}: the "
    "global test FAILED.",
    # Weak, critical and impossible figures
    "weak.figure": "The figure magnifies errors {factor:whole} times: expect an error of "
    "{error:length}. Add a sight from another direction, or a distance.",
    "weak.snellius": "The figure magnifies errors {factor:whole} times: expect an error of "
    "{error:length}. The station is {distance:length} from the danger circle. Sight a further "
    "known point off that circle, or measure a distance.",
    "critical.snellius": "The station cannot be told from one on the danger circle through {A}, "
    "{B} and {C} (σ = {sigma:small}), where all points see the same angles. Sight a further known "
    "point off that circle, or measure a distance.",
    "critical.hansen": "The figure cannot be told from a critical one (σ = {sigma:small}): the "
    "line {P}–{Q} passes through {A} or {B}, or the sights are nearly parallel. Move a station "
    "aside, or measure a distance.",
    "critical.extended": "The figure cannot be told from a critical one (σ = {sigma:small}): the "
    "circles {A}–{B}–{P} and {B}–{C}–{Q} meet on the line {P}–{Q}, which can turn about that "
    "point. Sight a further known point, or measure a distance.",
    "critical.marek": "The figure cannot be told from a critical one (σ = {sigma:small}): the "
    "circles {A}–{B}–{P} and {C}–{D}–{Q} meet on the line {P}–{Q}, which can turn about that "
    "point. Sight a further known point, or measure a distance.",
    "critical.gegenschnitt": "The figure cannot be told from a critical one (σ = {sigma:small}): "
    "the ray from {C} only touches the circle through {A}, {B} and {P}. Sight {C} from {P}, or "
    "measure a distance.",
    "critical.parallel": "The three sights are as good as parallel (σ = {sigma:small}), and fix "
    "no point. Sight known points that lie farther apart, or measure a distance.",
    "critical.on_known": "The only point with these angles cannot be told from a known point (σ = "
    "{sigma:small}). Check the angles, or measure a distance.",
    "impossible.angles": "No point has these angles.",
    "impossible.misses": "No point has these angles: the ray from {C} misses the circle over {A} "
    "and {B}.",
    "impossible.mirrored": "They would fit counter-clockwise, or with the axes swapped: check the "
    "order of the points, and --axes.",
    "impossible.check": "Check their values and unit, and the order of the points.",
    "figure.coincident": "The known points {one} and {other} coincide. Check their coordinates, "
    "or sight another point.",
    "ambiguous.point": "The observations fit {candidates:points}. Pick one with --near "
    "{name}=X,Y, or add an observation.",
    "near.chosen": "{name} has more than one solution. Its rough position (--near, or the start "
    "coordinates) ruled out {others:points}.",
    "suspect.control": "A control failed: {controls:listing}. Do not use this result.",
    # Blunders
    "blunder.found": "The observations contradict each other. {parts:sentences} Measure again, or "
    "drop a sight with --exclude.",
    "blunder.named": "The likeliest blunder is {observation}, about {size}.",
    "blunder.gross": "There is a gross error in {observation}, which is about {size}.",
    "blunder.left_out": "The coordinates are computed without it.",
    "blunder.tied": "The data cannot tell which of these is wrong: {observations:listing}.",
    "blunder.scatter": "Residuals of {sigma0:ratio} times the assumed deviations remain, which no "
    "single blunder explains; the largest is in {worst}. Check the known points, --sigma, "
    "--sigma-distance, --centring and --scale.",
    "check.failed": "A check between known points failed. {what}",
    "disagreement.reading": "this reading of {what} disagrees with the other rounds by {gap}. It "
    "is in the mean: correct or remove it.",
    "disagreement.pair": "this reading of {what} disagrees with that in line {line} by {gap}. "
    "Both are in the mean: correct or remove one.",
    # Undetermined points
    "undetermined.one_ray": "It has only one direction to it. Add its distance, or a sight from "
    "another station.",
    "undetermined.one_ring": "It has only one distance. Add a direction to it, or two more "
    "distances.",
    "undetermined.one_arc": "It sights only two determined points. Sight a third, or measure a "
    "distance.",
    "undetermined.few": "It has too few observations. A station needs directions to three known "
    "points, or directions and distances to two.",
    "undetermined.unknown_targets": "Too few of its targets have coordinates: {names:listing} "
    "have none. Check these names against the known points, or add sights.",
    "undetermined.unoriented": "The setup at {station} has no orientation. Sight a known point "
    "from it, or give an azimuth.",
    "undetermined.depends": "It depends on {names:listing}, which must be determined first.",
    "undetermined.datum": "Its part of the network reaches only the known point {names:listing}, "
    "and can turn about it. Tie it to a second known point, or add an azimuth and a distance.",
    "undetermined.loose": "Its part of the network reaches no known point. Check the names "
    "against the known points, or tie it to two of them.",
    "undetermined.grazing": "The figure cannot be told from a critical one: its rays and circles "
    "only graze each other, as on the danger circle. Add a sight from another direction.",
    "undetermined.apart": "No point has these observations: their rays and circles do not meet. "
    "Check their values and the names.",
    "undetermined.jointly": "Its observations are enough in number, but fix no position for "
    "certain: the figure is critical, has a gross error, or may have further solutions. Check "
    "them, add a sight, or give a rough position with --near.",
    "undetermined.start": "No construction reaches it. Give start coordinates in a GNU Gama file, "
    "or add a sight.",
    "undetermined.diverges": "The adjustment does not converge. Look for gross errors and "
    "mixed-up names.",
    "undetermined.excluded": "All its observations are excluded.",
    "undetermined.unobserved": "No observation names it.",
    "undetermined.spoilt": "Its setup has an unreadable row ({place}). Correct that row.",
    # Reading
    "angle.bare": "the angle '{text}' has no unit, and could be gon, degrees or packed degrees. "
    "Add one (50g, 45d, 45-30-15), or give --unit gon, deg or dms.",
    "angle.unreadable": "cannot read '{text}' as an angle. Write it like 50.1234g, 45.5d or "
    "45-30-15.",
    "angle.overflow": "the angle '{text}' has minutes or seconds of {base} or more. Correct it, "
    "or check its unit.",
    "angle.range": "the angle '{text}' is out of range. Check its decimal mark.",
    "number.unreadable": "cannot read '{text}' as a number. Write a finite one, like 1234.56.",
    "number.range": "the number '{text}' is out of range. Give metres, below 1,000,000,000.",
    "number.distance": "'{text}' is no distance. Give a positive length in metres.",
    "number.either": "in '{text}' the mark could be a decimal or a thousands mark. Say which is "
    "the decimal one, with --decimal-mark , or --decimal-mark .",
    "row.self_sight": "this sight names {name} twice. Correct one of the names.",
    "row.no_zenith": "a slope distance needs its zenith angle. Add it, or give the horizontal "
    "distance.",
    "row.empty": "nothing is measured to this target.",
    "row.no_name": "this row lacks its station or its target. Add the name.",
    "row.incomplete": "a point needs a name and two coordinates. Complete this row.",
    "row.face": "'{text}' is no face. Write I or II.",
    "row.surplus": "the cell '{text}' has no column. Quote cells that hold the delimiter, such as "
    "decimal commas.",
    "row.split_numbers": "in '{text}' the delimiter may lie inside the numbers. Add a header row, "
    "or part the cells with semicolons.",
    "gsi.damaged": "'{text}' is no GSI word. Correct it, or transfer the file again.",
    "gsi.no_name": "this block has no point name in word {index}. Add it.",
    "gsi.unit": "word {index} has the unknown unit '{unit}'. Export it in one of the units "
    "{units:listing}.",
    "error.listed_twice": "the point {name} is listed twice, {gap:length} apart: {one} and "
    "{other}. Remove or rename one.",
    "error.not_figure": "these observations are not the figure of '{problem}', which needs "
    "{needs}. They have {angles} angles, and the new points {new:listing}. Check the names, or "
    "run 'resect solve'.",
    "notice.code_page": "this is not UTF-8, and is read as Windows-1252. If names look wrong, "
    "give --encoding.",
    "notice.averaged": "{name} is listed more than once, up to {gap:length} apart, and is "
    "averaged: {places:listing}.",
    "notice.axes_differ": "{sources:listing} states no axes, and is read as x north, y east; the "
    "results have the axes {axes}. Give --axes to settle both.",
    "notice.row_skipped": "{what} No observation uses it, so it is skipped.",
    "notice.shaky": "{name} is used as a known point, but its list calls it {status}.",
    "notice.no_coordinates": "{name} has no coordinates here.",
    "notice.no_station": "there is no station record, so these sights are one setup at '{name}'.",
    "notice.horizontal": "'{head}' is read as horizontal distances. If they are slope distances, "
    "call the column 'slope'.",
    "notice.faces": "at {stations:listing}, each target's first reading is taken as face I. A "
    "zenith or face column would settle that.",
    "notice.steep": "the sights in lines {lines:listing} are very steep. Check that they have "
    "zenith angles, not elevations.",
    "notice.station_records": "the observations do not fix {names:listing}, so the coordinates in "
    "the instrument's station records are used.",
    "notice.not_fixed": "{name} is neither fixed nor adjusted, and is computed as a new point.",
    "notice.heights": "heights are not computed: {names:listing}.",
    "notice.namesake": "{name} is taken as a new point, not as the known point {known}. If they "
    "are one, spell them alike.",
    "notice.near_unused": "--near names no new point: {names:listing}.",
    "notice.no_posterior": "There is no surplus observation, so the precision comes from the "
    "assumed deviations.",
}
