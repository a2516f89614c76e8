"""Deutsch, in den Fachwörtern der Aufsätze."""

TEXTS = {
    # Small words
    "word.or": " oder ",
    "word.more": "{shown} und {count} weitere",
    "word.sentences": "{parts:sentences}",
    "word.about": "{names:listing} ({status}): {message}",
    "word.singular": "{method} (allgemeine Form)",
    "word.omitted": (
        "{count} weitere sind hier nicht aufgeführt. Das Protokoll und das JSON-Ergebnis nennen "
        "alle."
    ),
    "word.given": "gegeben",
    "word.about_height": "{names:Höhe|Höhen} von {names:listing} ({status}): {message}",
    "word.of_height": "Höhe: {message}",
    "word.heights_of": "{names} (Höhen)",
    "word.names": "{names:listing}",
    "word.about_both": (
        "{names:listing} und die {heights:Höhe|Höhen} von {heights:listing} ({status}): {message}"
    ),
    "word.again": "{what} Dasselbe gilt für {lines:Zeile|die Zeilen} {lines:numbers}.",
    "place.line": "{file:file}, Zeile {line}",
    "place.file": "{file:file}",
    "place.tell": "{place}: {what}",
    "place.standard_input": "Standardeingabe",
    "place.line.home": "Zeile {line}",
    "place.file.home": "diese Datei",
    "level.error": "Fehler",
    "level.warning": "Warnung",
    "level.notice": "Hinweis",
    "level.line": "Zug {start} – {end}, in {unit}",
    "level.checks": (
        "ΣRück − ΣVor = {sights}; ΣSteigen − ΣFallen = {rises}; Ende − Anfang = {levels}."
    ),
    "level.nothing": (
        "resect level nimmt nur Lattenablesungen oder nivellierte Höhenunterschiede. Für Winkel "
        "und Strecken gibt es resect solve --heights."
    ),
    "level.no_benchmark": (
        "Kein Punkt dieses Nivellements hat eine bekannte Höhe. Geben Sie eine an, etwa "
        "--benchmark '{name}=100'."
    ),
    "level.no_such_point": (
        "Der Festpunkt '{name}' kommt in keiner Ablesung vor. Prüfen Sie die Schreibweise."
    ),
    "level.no_lengths": (
        "Nicht jede Ablesung hat eine Zielweite, daher lässt sich die Grenze von "
        "--tolerance-levelling nicht berechnen. Ergänzen Sie die Zielweiten."
    ),
    "level.keyed": (
        "Die für {name} eingegebene Höhe liegt {gap:length} neben der nivellierten und bleibt "
        "unbeachtet. Ist es ein echter Festpunkt, geben Sie ihn mit --benchmark an."
    ),
    "level.slip": (
        "Ab {name} weichen die eingetragenen Höhen um {gap:length} von den Ablesungen ab. Es "
        "gelten die Ablesungen. Prüfen Sie Ablesung und Rechnung dieser Zeile."
    ),
    "level.own_height": (
        "Die Höhe des Nivelliers für {name} weicht um {gap:length} von den Ablesungen ab. "
        "Vielleicht fehlen Datensätze, oder sie wurden geändert. Vergleichen Sie die Datei mit "
        "dem Instrument."
    ),
    "level.rise": (
        "Das eingetragene Steigen oder Fallen bis {name} weicht um {gap:length} von den "
        "Ablesungen ab. Es gelten die Ablesungen. Prüfen Sie diese Zeile."
    ),
    "level.lone": (
        "Zur Ablesung auf {name} fehlt der Rück- oder Vorblick; sie wird nicht verwendet. "
        "Ergänzen Sie die fehlende Ablesung."
    ),
    "level.twice": (
        "Die beiden Höhenunterschiede bis {name} unterscheiden sich um {gap:length}. Es gilt ihr "
        "Mittel. Wiederholen Sie diese Aufstellung."
    ),
    "level.peg_test": (
        "Hier beginnt eine Nivellierprobe. Sie ergibt keine Höhen und wird übergangen."
    ),
    "level.wires": (
        "Auf {name} liegt der Mittelfaden {gap:length} neben dem Mittel aus Ober- und Unterfaden. "
        "Es gilt das Mittel aller drei. Prüfen Sie diese Ablesungen."
    ),
    "level.signs": (
        "Jeder Vorblick ist negativ, aber kein Rückblick. Zeigen die Minuszeichen nur die "
        "Subtraktion an, entfernen Sie sie. Eine negative Ablesung bedeutet eine umgedrehte "
        "Latte."
    ),
    "level.staff": (
        "Eine Lattenablesung von {size:length} ist nicht möglich. Berichtigen Sie sie, oder "
        "nennen Sie die Einheit im Spaltenkopf, etwa 'Rückblick [mm]'."
    ),
    "level.no_backsight": (
        "Vor dieser Ablesung fehlt der Rückblick. Ergänzen Sie den Rückblick ihrer Aufstellung."
    ),
    "level.cut_off": (
        "Seine Ablesung ({place}) ist unbrauchbar, weil in dieser Aufstellung eine Ablesung fehlt "
        "oder unlesbar ist."
    ),
    "status.ok": "gut",
    "status.weak": "schwach",
    "status.suspect": "verdächtig",
    "status.ambiguous": "mehrdeutig",
    "status.unsolved": "unbestimmt",
    "verdict.passed": "stimmt",
    "verdict.failed": "FALSCH",
    "verdict.more": "Weitere Befunde folgen den Koordinaten: {count}.",
    "verdict.others": "{count} weitere, weiter unten",
    "verdict.ordinary": "üblich",
    "verdict.tolerated": "in Toleranz",
    "compass.n": "nach Norden",
    "compass.e": "nach Osten",
    "compass.s": "nach Süden",
    "compass.w": "nach Westen",
    "unit.gon": "Gon",
    "unit.deg": "Altgrad",
    "unit.dms": "Grad, Minuten und Sekunden",
    "unit.rad": "Bogenmaß",
    "unit.mil": "Strich (6400)",
    "unit.m": "Meter",
    "unit.ft": "internationale Fuß",
    "unit.usft": "US-Vermessungsfuß",
    "kind.direction": "Richtung",
    "kind.angle": "Winkel",
    "kind.azimuth": "Azimut",
    "kind.distance": "Strecke",
    "kind.slope": "Schrägstr.",
    "kind.zenith": "Zenitw.",
    "kind.north-difference": "Δ Nord",
    "kind.east-difference": "Δ Ost",
    "kind.height-difference": "Δh",
    "kind.north": "Hochwert",
    "kind.east": "Rechtswert",
    "kind.height": "Höhe",
    "observation.direction": "Richtung {at} → {to}",
    "observation.angle": "Winkel auf {at} von {back} nach {to}",
    "observation.azimuth": "Azimut {at} → {to}",
    "observation.distance": "Strecke {at} → {to}",
    "observation.placed": "{what} ({place})",
    "observation.slope": "Schrägstrecke {at} → {to}",
    "observation.zenith": "Zenitwinkel {at} → {to}",
    "observation.north-difference": "Nordanteil des Vektors {at} → {to}",
    "observation.east-difference": "Ostanteil des Vektors {at} → {to}",
    "observation.height-difference": "Höhenunterschied {at} → {to}",
    "observation.north": "Hochwert von {at}",
    "observation.east": "Rechtswert von {at}",
    "observation.height": "Höhe von {at}",
    "size.angle": "{size:small}",
    "size.length": "{size:length}",
    "size.angle.large": "{size:small} zu groß",
    "size.angle.small": "{size:small} zu klein",
    "size.length.large": "{size:length} zu lang",
    "size.length.small": "{size:length} zu kurz",
    "size.value.large": "{size:length} zu groß",
    "size.value.small": "{size:length} zu klein",
    "progress.reading": "Lesen",
    "progress.solving": "Rechnen",
    "progress.adjusting": "Ausgleichen",
    "progress.writing": "Schreiben",
    "progress.approximating": "Näherung",
    "progress.inverting": "Genauigkeit",
    "progress.diagnosing": "Ursache suchen",
    "progress.jobs": "Aufträge",
    # Figures
    "figure.snellius": "Rückwärtsschnitt",
    "figure.hansen": "Hansen",
    "figure.extended": "erweiterter Rückwärtsschnitt",
    "figure.marek": "Marek",
    "figure.gegenschnitt": "Gegenschnitt",
    "figure.resection": "mehrfacher Rückwärtsschnitt",
    "figure.polar": "Polarpunkt",
    "figure.intersection": "Vorwärtsschnitt",
    "figure.side-intersection": "Seitwärtsschnitt",
    "figure.arc-section": "Bogenschnitt",
    "figure.free-station": "freie Station",
    "figure.traverse": "Polygonzug",
    "figure.network": "Netz",
    # Titles
    "title.snellius": "Rückwärtseinschneiden (Snellius)",
    "title.hansen": "Hansensche Aufgabe",
    "title.extended": "Erweitertes Rückwärtseinschneiden",
    "title.marek": "Mareksche Aufgabe",
    "title.gegenschnitt": "Gegenschnitt",
    "title.closure": "Dreiecksschluss",
    "title.solve": "Neupunkte",
    "title.known": "Festpunkte",
    "title.observations": "Beobachtungen",
    "title.controls": "Proben",
    "title.comparison": "Vergleich der Verfahren",
    "title.result": "Ergebnis",
    "title.excluded": "Ausgeschlossene Beobachtungen",
    "title.reduction": "Reduktion der Ablesungen",
    "title.global_test": "Globaltest",
    "title.adjustment": "Ausgleichung",
    "title.check_setup": "Kontrolle auf {names:listing}",
    "title.orientations": "Orientierungen",
    "title.residuals": "Beobachtungen und Verbesserungen",
    "title.precision": "Ergebnis",
    "title.sketch": "Skizze",
    "title.detail": "Ausschnitt [{number}]",
    "title.corrections": "Konstante und Maßstab",
    "title.heights": "Höhen",
    "title.known_heights": "Bekannte Höhen",
    "title.rises": "Höhenunterschiede aus Zenitwinkeln",
    "title.from_known": "Höhen von jedem Festpunkt",
    "title.loops": "Nivellementschleifen",
    "title.shifts": "Bewegliche Festpunkte",
    "title.reliability": "Schwach kontrollierte Punkte",
    "title.own_results": "Vergleich mit den Ergebnissen des Instruments",
    "title.amendments": "Korrekturen, die das Instrument noch nicht angebracht hatte",
    "title.turns": "Mit einem Richtungswinkel orientierte Aufstellungen",
    "title.inverse": "Richtungswinkel und Strecken",
    "title.area": "Fläche",
    "title.stakeout": "Absteckung",
    "title.transform": "Transformation",
    "title.plan": "Wahl des Standpunkts",
    "title.minimal": "Die stärkste einfache Figur",
    "title.minimal_result": "Ergebnis der einfachen Figur",
    "title.checks": "Kontrolle durch die überschüssigen Beobachtungen",
    "title.as_built": "Gemessen gegen Soll",
    "title.parameters": "Parameter",
    "title.common": "Identische Punkte",
    "title.map": "Punktfehler an jedem Ort",
    "title.stands": "Standorte",
    "title.errors": "Punktfehler",
    "title.closures": "Prüfungen und Abschlussfehler",
    "title.coordinates": "Koordinaten",
    "title.calculations": "Berechnungen",
    "title.zenith_sets": "Zenitwinkel",
    "title.grid_distances": "Reduktion der Strecken in die Abbildung",
    "title.grid_directions": "Richtungsreduktion",
    "title.other_length": (
        "Diese Zeile nennt Meter, aber mit --length-unit {unit} werden die Zahlen als Fuß "
        "gelesen. Wenn es Meter sind, schreiben Sie [m] in die Spaltenköpfe."
    ),
    "title.other_angle": (
        "Laut dieser Zeile stehen die Winkel in {unit}, gelesen werden sie aber als {read}. Wenn "
        "die Zeile stimmt, geben Sie --unit {unit} an."
    ),
    "title.level": "Nivellement",
    "title.traverse": "Polygonzug",
    "title.intersect": "Schnittpunkt",
    "title.offset": "Abszisse und Ordinate",
    "title.offsets": "Bekannte Punkte an der Linie",
    "title.balanced": "Winkel und Richtungswinkel",
    "title.departures": "Koordinatenunterschiede",
    "title.courses": "Koordinaten und ausgeglichene Seiten",
    # Heads of columns
    "head.point": "Punkt",
    "head.points": "Neupunkte",
    "head.figure": "Figur",
    "head.status": "Befund",
    "head.sight": "Visur",
    "head.bearing": "Richtungswinkel",
    "head.distance": "Strecke",
    "head.kind": "Art",
    "head.at": "Stand",
    "head.to": "Ziel",
    "head.value": "Wert",
    "head.orientation": "Orientierung",
    "head.redundancy": "Redundanz",
    "head.limit": "Grenze",
    "head.verdict": "Befund",
    "head.line": "Zeile",
    "head.mean": "Mittel",
    "head.zenith": "Zenitwinkel",
    "head.reduced": "Reduziert",
    "head.symbol": "Größe",
    "head.formula": "Formel",
    "head.equation": "Gl.",
    "head.control": "Probe",
    "head.first": "1. Wert",
    "head.second": "2. Wert",
    "head.difference": "Diff.",
    "head.tolerance": "Zul.",
    "head.method": "Verfahren",
    "head.two_step": "Vektoriell",
    "head.least_squares": "Streng",
    "head.measured": "Gemessen",
    "head.constant": "Konstante",
    "head.scale": "Maßstab",
    "head.from": "Von",
    "head.known": "Festhöhe",
    "head.length": "Länge",
    "head.loop": "Schleife oder Zug",
    "head.reliability": "Zuverlässigkeit",
    "head.farthest": "Fernster",
    "head.along": "Längs",
    "head.across": "Quer",
    "head.slope": "Schräg",
    "head.computed": "Berechnet",
    "head.ground": "Natur",
    "head.rise": "Δz",
    "head.circle": "Ablesung",
    "head.sigma_along": "σ längs",
    "head.sigma_across": "σ quer",
    "head.rotation": "Drehung",
    "head.error": "Fehler",
    "head.best_three": "Beste drei Ziele",
    "head.error_of_three": "Mit diesen",
    "head.required": "Soll",
    "head.angle": "Winkel",
    "head.leg": "Seite",
    "head.compass": "Bowditch",
    "head.adjusted": "Ausgegl.",
    "head.found": "Ist",
    "head.code": "Code",
    "head.face_one": "Lage I",
    "head.face_two": "Lage II",
    "head.face_mean": "Mittel",
    "head.zenith_one": "ζ I",
    "head.zenith_two": "ζ II",
    "head.length_one": "D I",
    "head.length_two": "D II",
    "head.level": "Horiz.",
    "head.mean_height": "h",
    "head.ellipsoid": "Ellipsoid",
    "head.grid": "Abbildung",
    "head.parcel": "Flurstück",
    "head.bs": "Rück",
    "head.is": "Zwischen",
    "head.fs": "Vor",
    "head.collimation": "Horizont",
    "head.up": "Steigen",
    "head.down": "Fallen",
    "head.reduced_level": "Höhe",
    "head.correction": "Verb.",
    "head.final": "Endgültig",
    "head.balanced": "Verbessert",
    "head.course": "Seite",
    "head.latitude": "ΔNord",
    "head.departure": "ΔOst",
    "head.of_latitude": "v Nord",
    "head.of_departure": "v Ost",
    "head.chainage": "Abszisse",
    "head.offset": "Ordinate",
    "head.job": "Auftrag",
    "head.worst": "Zuerst prüfen",
    "header.unknown": (
        "'{text}' ist weder eine bekannte Kopfzeile noch ein Punkt. Eine Koordinatenliste hat die "
        "Spalten id, x, y (oder Rechtswert, Hochwert), ein Feldbuch hat Standpunkt, Ziel und "
        "Richtung, Strecke oder Richtungswinkel. Setzen Sie # vor eine bloße Überschrift, und "
        "geben Sie für eine Liste ohne Kopfzeile --layout an."
    ),
    "header.units": (
        "Die Einheiten in '{text}' lassen sich den Spalten nicht zuordnen. Schreiben Sie jede in "
        "ihren Spaltenkopf, etwa Hz[gon]."
    ),
    "header.unit": "Die Einheit in '{head}' ist nicht eindeutig. Zur Wahl stehen {choices}.",
    "header.unit_column": (
        "Die Spalte {head} enthält eine unbekannte Einheit oder mehrere Einheiten. Schreiben Sie "
        "die Einheit hinter jeden Wert oder in den Spaltenkopf."
    ),
    "header.twice": (
        "Die Spalten '{one}' und '{other}' bedeuten beide {field}. Benennen Sie eine um."
    ),
    "header.nameless": (
        "Die Liste beginnt mit einer Koordinate ('{text}'), ihre Punkte haben also keine Namen. "
        "Ergänzen Sie eine Spalte mit Namen. Steht sie an anderer Stelle, ergänzen Sie eine "
        "Kopfzeile, oder geben Sie --layout an, etwa --layout XYZP."
    ),
    "header.code_first": (
        "Die erste Zahl nach dem Namen, {text}, sieht nach einem Code oder einer Zone aus, nicht "
        "nach einer Koordinate. Nennen Sie die Spalten mit --layout, etwa --layout P-ENZ, oder "
        "ergänzen Sie eine Kopfzeile."
    ),
    "header.geographic": (
        "Die Liste enthält geographische Breiten und Längen; resect rechnet aber in der Ebene. "
        "Exportieren Sie die Punkte mit Rechts- und Hochwert."
    ),
    "header.no_coordinates": "Die Spalten der Koordinaten sind leer. Prüfen Sie den Export.",
    "header.no_target": (
        "Es ist unklar, welche Spalte die Zielpunkte enthält. Überschreiben Sie sie mit "
        "'Zielpunkt'."
    ),
    "header.no_backsight": (
        "'{head}' enthält Ablesungen zum Anschluss, aber keine Spalte nennt den Anschlusspunkt. "
        "Ergänzen Sie die Spalte 'Anschluss'."
    ),
    "header.turned": (
        "Die Winkel in '{head}' zählen vielleicht nicht rechtsläufig, und keine Spalte nennt "
        "ihren Anschluss. Ergänzen Sie die Spalte 'Anschluss', oder geben Sie rechtsläufige "
        "Richtungen an."
    ),
    "header.stray": (
        "Spalte {column} enthält Zahlen, hat aber keinen Kopf und gehört vielleicht zu '{head}'. "
        "Überschreiben Sie jede Spalte, etwa mit 'Hz Grad', 'Hz Min', 'Hz Sek'."
    ),
    "header.part": (
        "Vor der Spalte '{head}' fehlt die Spalte der Grade. Stellen Sie die Teile eines Winkels "
        "nebeneinander, etwa 'Hz Grad', 'Hz Min', 'Hz Sek'."
    ),
    "header.second": (
        "Hier beginnt eine zweite Kopfzeile mit anderen Spalten. Speichern Sie jede Tabelle in "
        "einer eigenen Datei."
    ),
    "header.levelling": "Ein Nivellement braucht die Spalten von, nach und dh.",
    "header.advice": "{what} Die Bedeutung der Spalten können Sie so angeben: --columns {option}",
    "header.advice_open": (
        "{what} Die Bedeutung der Spalten können Sie so angeben, wenn Sie jedes ? ersetzen: "
        "--columns {option}"
    ),
    "header.interior": (
        "'{head}' lässt offen, auf welcher Seite die Winkel liegen, und das Spiegelbild würde "
        "ebenso gut schließen. Geben Sie --angles right an, wenn sie vom Rückblick aus "
        "rechtsläufig zählen, und sonst --angles left."
    ),
    "header.side": (
        "Die Spalte {head} enthält R und L; das können die Seiten der Winkel oder die "
        "Fernrohrlagen sein. Geben Sie für Ablenkwinkel --angles deflection an und für "
        "Brechungswinkel --angles right."
    ),
    "header.sign": (
        "Die Spalte {head} enthält Vorzeichen, und es ist unklar, zu welchen Zahlen sie gehören. "
        "Schreiben Sie jedes Vorzeichen vor seine Zahl."
    ),
    "header.names": (
        "Die Spalte {head} scheint Standpunkte oder Anschlüsse zu nennen, aber ihr Kopf ist "
        "unbekannt. Ohne sie wären die Aufstellungen falsch."
    ),
    "header.block": (
        "'{text}' sieht aus wie die Überschrift eines neuen Standpunkts, lässt sich aber nicht "
        "lesen. Schreiben Sie 'Standpunkt: S1' oder 'Standpunkt: S1, hi 1.52', oder ergänzen Sie "
        "die Spalte 'Standpunkt'."
    ),
    "header.two_heights": (
        "Die Spalten {one} und {other} enthalten beide Höhen, deshalb wird keine verwendet. Eine "
        "könnte ellipsoidisch sein."
    ),
    # The head and foot of a protocol
    "fact.observer": "Beobachter",
    "fact.date": "Datum",
    "fact.instrument": "Instrument",
    "fact.program": "Programm",
    "fact.input": "Eingabe",
    "fact.typed": "Befehlszeile",
    "fact.axes": "Achsen",
    "fact.axes.are": "x {x}, y {y}",
    "fact.units": "Einheiten",
    "fact.units.are": "{length}; {unit}, rechtsläufig",
    "fact.deviations": "σ a priori",
    "fact.scale": "Maßstab",
    "fact.sigma.angles": "Richtungen und Winkel {sigma}",
    "fact.sigma.distances": "Strecken {sigma}",
    "fact.sigma.centring": "Zentrierung {sigma:length}",
    "fact.sigma.posterior": "Genauigkeit mit σ₀ skaliert",
    "fact.constant": "Konstante",
    "fact.refraction": "Refraktion",
    "fact.sigma.zeniths": "Zenitwinkel {sigma}",
    "fact.sigma.differences": "Höhenunterschiede und Vektoren {sigma}",
    "fact.sigma.control": "Festpunkte {sigma}",
    "fact.applied": "Angebracht",
    "fact.applied.constant": "Prismenkonstanten {span}",
    "fact.applied.ppm": "{span} ppm",
    "fact.applied.offsets": "Exzentren von {count} Visuren",
    "fact.applied.scale": "Maßstab der Datei {span}",
    "fact.grid": "System",
    "fact.mean_height": "Mittlere Höhe",
    "fact.sigma.widened": "erweitert auf {parts:every}",
    "fact.tolerances": "Toleranzen",
    "fact.tolerance": "Punkte {size:length}",
    "fact.tolerance_height": "Höhen {size:length}",
    "fact.tolerance_traverse": "Polygonzüge 1 : {size:whole}",
    "fact.tolerance_levelling": "Nivellement {size:length} · √km",
    "fact.columns": "Spalten",
    "fact.columns.unused": "unbenutzt",
    "fact.settings": "Einstellungen",
    "fact.recorded": "{what} (laut Datei)",
    "sign.computed": "Gerechnet (Datum, Unterschrift)",
    "sign.checked": "Geprüft (Datum, Unterschrift)",
    "sign.page": "Seite",
    "legend.precision": (
        "a, b und θ sind die Halbachsen und der Richtungswinkel der Fehlerellipse (1σ) des "
        "Neupunkts. Richtungswinkel zählen von Norden."
    ),
    "legend.no_surplus": (
        "* Unkontrolliert: Es gibt keine überschüssige Messung, die Proben prüfen also nur die "
        "Rechnung."
    ),
    "legend.unchecked": (
        "* Unkontrolliert: Das Ergebnis beruht auf einer Messung, die keine andere kontrolliert."
    ),
    "legend.comparison": "Δ ist der Abstand vom Ergebnis der allgemeinen Form.",
    "legend.global_test": (
        "σ₀ ist das Verhältnis der Standardabweichungen a posteriori und a priori."
    ),
    "legend.residuals": (
        "v ist die Verbesserung, r der Redundanzanteil, w die normierte Verbesserung. ! "
        "kennzeichnet einen Verdacht."
    ),
    "legend.reduction": (
        "Lage II wird um den Halbkreis gedreht, als Zenitwinkel vom Vollkreis abgezogen. "
        "Reduziert zählt vom ersten Ziel. v ist Satzmittel minus Satz, s die gefundene "
        "Standardabweichung eines Satzes, beide in {unit}. Horizontal = D sin ζ, oder D ohne ζ. "
        "Gerechnet wird mit dem Mittel jeder Visur."
    ),
    "legend.closure": (
        "v ist die Verbesserung. Die Differenz ist vektorielle minus strenge Ausgleichung."
    ),
    "legend.corrections": (
        "Reduziert = (gemessen + Konstante) · Maßstab, alles horizontal. Gerechnet wird mit den "
        "reduzierten Strecken."
    ),
    "legend.collimation": (
        "c wird wegen des Zielachs- oder Indexfehlers zu einer Ablesung in nur einer Lage addiert."
    ),
    "legend.corner": "∠ a b c ist der rechtsläufige Winkel auf b von a nach c.",
    "legend.atan2": "atan2(b, a) ist der Winkel, den Pol(a, b) am Taschenrechner liefert.",
    "legend.rises": (
        "Δh = V + hi − ht + c. ζ ist der Zenitwinkel. Mit Schrägstrecke ist V = S cos ζ und D = S "
        "sin ζ, mit Horizontalstrecke V = D cot ζ. c = (1 − k) D² / (2 R) ist Erdkrümmung und "
        "Refraktion."
    ),
    "legend.from_known": (
        "z = Festhöhe + Δh. v ist die ausgeglichene Höhe minus diese; der Globaltest prüft ihre "
        "Übereinstimmung."
    ),
    "legend.loops": (
        "w ist die Summe der Höhenunterschiede, bei einem Zug abzüglich des Unterschieds der "
        "Festhöhen. Ohne eigene Angabe ist die Grenze die dreifache Standardabweichung von w."
    ),
    "legend.shifts": "Ausgeglichen minus gegeben. Die Neupunkte passen zur ausgeglichenen Lage.",
    "legend.reliability": (
        "Ein Fehler in einer Beobachtung oder einem Festpunkt könnte den Punkt so weit "
        "verschieben und die Tests doch bestehen. Eine weitere Visur verringert das."
    ),
    "legend.own_results": (
        "Δ ist der größte Abstand zwischen den hier berechneten Koordinaten und denen des "
        "Instruments. Eine Ausgleichung verschiebt Punkte ein wenig. Eine Aufstellung fällt "
        "durch, wenn ihre Messwerte nicht ergeben, was das Instrument gespeichert hat."
    ),
    "legend.amendments": (
        "Schräg = gemessen · (1 + ppm / 10⁶) + Konstante. Ein Exzentrum verschiebt den Punkt dann "
        "waagrecht längs der Visur und nach rechts, und ändert auch beide Winkel."
    ),
    "legend.turns": "Richtungswinkel = Ablesung + Orientierung.",
    "legend.checks": (
        "Allein aus der einfachen Figur berechnet. Die Differenz ist berechnet minus gemessen, "
        "die Grenze das Dreifache ihrer Standardabweichung."
    ),
    "legend.as_built": (
        "Gemessen minus Soll: längs vom Standpunkt weg, quer rechts der Visur, Δz nach oben."
    ),
    "legend.stakeout": (
        "Strecken sind waagrecht, Δz gilt von Marke zu Marke. σ enthält die Fehler des "
        "Standpunkts, seiner Orientierung und einer Einstellung."
    ),
    "legend.parameters": (
        "X = a₁₁ x + a₁₂ y + tX und Y = a₂₁ x + a₂₂ y + tY. Die Drehung wird zu Richtungswinkeln "
        "addiert."
    ),
    "legend.common": "v ist transformiert minus gegeben, w die normierte Verbesserung.",
    "legend.traverse": (
        "Ein Richtungswinkel führt zum Punkt der nächsten Zeile und enthält seinen Anteil am "
        "Winkelabschlussfehler. Abschlussfehler sind Ist minus Soll. Längs zählt zum Ende hin, im "
        "Ring zum fernsten Punkt; quer nach rechts. Grenzen sind drei Standardabweichungen."
    ),
    "legend.compass": (
        "Die Bowditch-Regel verteilt den linearen Abschlussfehler nach den Längen der Seiten."
    ),
    "legend.grid_distances": (
        "Ellipsoid = Natur · R / (R + h), Abbildung = Ellipsoid · Maßstab. h ist die mittlere "
        "Höhe beider Enden; für S sin ζ gilt die des Ziels, mit Refraktion. Jede Linie hat ihren "
        "eigenen Maßstab."
    ),
    "legend.grid_directions": (
        "Abbildung = gemessen + δ. Gerechnet wird mit den Werten der Abbildung."
    ),
    "legend.ordinary": (
        "Ein als 'üblich' markierter Test überschreitet seine Grenze nicht mehr als bei üblicher "
        "Feldarbeit."
    ),
    "legend.tolerated": (
        "Ein Test 'in Toleranz' überschreitet seine Grenze, doch die Ursache verschiebt keinen "
        "Punkt um mehr als die Toleranz."
    ),
    "legend.offsets": (
        "Die Abszisse zählt vom ersten Punkt der Linie. Die Ordinate ist in Linienrichtung rechts "
        "positiv."
    ),
    "legend.level": (
        "Rück, Zwischen und Vor sind die Lattenablesungen. Die Höhe folgt allein aus ihnen. Wo "
        "ein Zug abschließt, verteilt Verb. den Abschlussfehler nach der Länge oder sonst nach "
        "den Aufstellungen."
    ),
    "legend.traverse_page": (
        "Richtungswinkel und Länge gelten jeweils für die Seite zum nächsten Punkt. "
        "Standardabweichungen und Status stammen bei jeder Verteilung aus der Ausgleichung."
    ),
    "sketch.danger": "gestrichelt: gefährlicher Kreis",
    "sketch.ellipses": "Fehlerellipsen (1σ) {factor:whole}-fach vergrößert",
    "sketch.misclosure": "Widerspruch W {factor:whole}-fach vergrößert",
    "sketch.unnamed": "{count} Punktnamen weggelassen",
    "sketch.residuals": "Restklaffen {factor}-fach vergrößert",
    # Methods
    "method.walek1933.2": "Gegenpunkte nach Walek (1933, Teil 2)",
    "method.walek1933.1": "Algebraische Lösung nach Walek (1933, Teil 1)",
    "method.walek1935.1": "Hilfspunkte und Gegenpunkte nach Walek (1935, Abschnitt 1)",
    "method.walek1935.2": "Hilfspunkte nach Walek (1935, Abschnitt 2)",
    "method.walek1935.4": "Gegenschnitt nach Walek (1935, Abschnitt 4)",
    "method.walek1935.5": "Hilfspunkte und Gegenpunkte nach Walek (1935, Abschnitt 5)",
    "method.gabrielli1911": "Kreisradien nach Gabrielli (1911)",
    "method.starkl1958": "Reziproke Radien nach Starkl (1958)",
    "method.baeschlin1928": "Vektorielle Ausgleichung nach Baeschlin (1928)",
    "source.walek1933": "Österr. Z. für Vermessungswesen 31, S. 1–10.",
    "source.walek1935": "Österr. Z. für Vermessungswesen, 1935.",
    "source.gabrielli1911": "Österr. Z. für Vermessungswesen 9, S. 319–322.",
    "source.starkl1958": "Österr. Z. für Vermessungswesen 46, S. 136–142.",
    "source.baeschlin1928": "Schweiz. Z. für Vermessungswesen und Kulturtechnik 26, Heft 8.",
    "source.inverse": "t ist ein Richtungswinkel, s eine Strecke.",
    "source.area": "A und B sind je die doppelte Fläche F, U ist der Umfang.",
    "source.stakeout": (
        "ω ist der Richtungswinkel der Nullrichtung, r die einzustellende Ablesung, ein δ die "
        "Richtungsreduktion."
    ),
    "source.transform": (
        "x, y gehören zur Liste, X, Y zum Ziel. Index 0 ist der Schwerpunkt, ein Strich "
        "bezeichnet einen transformierten identischen Punkt."
    ),
    "source.plan": (
        "q ist die Standardabweichung einer Richtung als Länge quer zur Visur, l die einer Strecke."
    ),
    "source.level": (
        "b ist ein Rückblick, f ein Vorblick, I der Instrumentenhorizont, H eine Höhe und h ein "
        "Höhenunterschied."
    ),
    "source.traverse": (
        "β ist ein Brechungswinkel und v seine Verbesserung, t ein Richtungswinkel, s eine "
        "Strecke und w der Abschlussfehler."
    ),
    "source.intersect": (
        "Eine Gerade hat den Richtungswinkel t und ist um o nach rechts versetzt. Ein Kreis hat "
        "den Radius r. P und Q sind die Lösungen."
    ),
    "source.offset": "t ist der Richtungswinkel der Linie, u eine Abszisse und v eine Ordinate.",
    "method.frame.ne": "Gerechnet wird mit x nach Norden und y nach Osten.",
    "method.frame.sw": "Gerechnet wird mit x nach Süden, y nach Westen und Südwinkeln.",
    "method.role": "{symbol} für Punkt {name}",
    "method.roles": "In den Formeln steht {roles:every}.",
    "method.origin": "Δx, Δy und die Hilfspunkte zählen vom Punkt mit dem Index 1.",
    "method.singular": (
        "Die Formeln des Aufsatzes versagen hier, weil {symbol} verschwindet. Die Figur ist "
        "bestimmt, daher gilt die allgemeine Form."
    ),
    "method.general": "Δx, Δy und die Hilfspunkte zählen von B.",
    "method.root_dropped": "Die Lösung ({root}) ergibt nicht die gemessenen Winkel und entfällt.",
    "method.root_singular": "Die Lösung ({root}) liefert keinen Punkt, weil {symbol} verschwindet.",
    "method.turned": "gedreht, damit {positive} > 0",
    "method.unturned": "nicht gedreht, weil so {positive} > 0",
    "method.root": "Lösung ({root})",
    "method.same_sign": "Wurzel mit dem Vorzeichen von p",
    "method.intersection": (
        "Die Schritte nach dem Ergebnis dienen der Probe: Sie finden 4′ als Vorwärtsschnitt von "
        "1′ und 3′."
    ),
    "method.inverse": "Von Koordinaten zu Richtungswinkel und Strecke",
    "method.area": "Die beiden Gaußschen Flächenformeln",
    "method.stakeout": "Polare Absteckelemente",
    "method.transform.similarity": "Ähnlichkeitstransformation (Helmert)",
    "method.transform.rigid": "Starre Bewegung",
    "method.transform.affine": "Affintransformation",
    "method.plan": "Normalgleichungen des Standpunkts",
    "method.level": "Instrumentenhorizont, Steigen und Fallen",
    "method.traverse.compass": "Verteilung nach Seitenlängen (Bowditch)",
    "method.traverse.transit": "Verteilung nach Koordinatenunterschieden",
    "method.intersect": "Schnitt",
    "method.offset": "Abszisse und Ordinate",
    "method.frame.en": (
        "Gerechnet wird mit x nach Osten und y nach Norden; x und y sind also gegenüber den "
        "üblichen Formeln vertauscht."
    ),
    "method.frame.ws": (
        "Gerechnet wird mit x nach Westen, y nach Süden und Südwinkeln; x und y sind also "
        "gegenüber den üblichen Formeln vertauscht."
    ),
    "method.other_axes": "Das sind nicht die Achsen Ihrer Eingabe und des Ergebnisses.",
    "method.coordinate": "Punkt {name}, {way}",
    "control.angle": "∠ {back} {at} {to}, wie gemessen",
    "control.general": "{axis} von {name}, allgemeine Form",
    "control.equal": "{first} = {second}",
    "closure.closed": "Das Dreieck schließt; der Widerspruch hat daher keine Richtung.",
    "closure.derived": (
        "Die Ausgleichung ab ρ ist aus (19), (28) und (44) abgeleitet; im Aufsatz steht sie nicht."
    ),
    "closure.result": "Widerspruch: w = {angle:small}, |W| = {length:length}",
    "closure.suspect": (
        "Die Widersprüche sind {sigma0:ratio}-mal so groß, wie die angenommenen "
        "Standardabweichungen erwarten lassen. Prüfen Sie die Messung, --sigma und "
        "--sigma-distance."
    ),
    "adjustment.exact": "Es gibt keine überschüssige Beobachtung; das Ergebnis ist unkontrolliert.",
    "adjustment.passed": (
        "Redundanz {redundancy}, σ₀ = {sigma0:ratio}, Grenze {limit:ratio}: Der Globaltest ist "
        "bestanden."
    ),
    "adjustment.failed": (
        "Redundanz {redundancy}, σ₀ = {sigma0:ratio}, Grenze {limit:ratio}: Der Globaltest ist "
        "NICHT bestanden."
    ),
    "adjustment.defect": "Das Netz ist frei, mit dem Datumsdefekt {defect}.",
    "adjustment.ordinary": (
        "Redundanz {redundancy}, σ₀ = {sigma0:ratio}, Grenze {limit:ratio}: Die Widersprüche "
        "entsprechen üblicher Feldarbeit."
    ),
    "adjustment.tolerated": (
        "Redundanz {redundancy}, σ₀ = {sigma0:ratio}, Grenze {limit:ratio}: Die Widersprüche "
        "verschieben keinen Punkt um mehr als die Toleranz."
    ),
    # Weak, critical and impossible figures
    "weak.figure": (
        "Die Visuren schneiden sich ungünstig, was Messfehler {factor:whole}-fach vergrößert: "
        "Rechnen Sie mit einem Fehler von {error:length}. Ergänzen Sie eine Visur aus anderer "
        "Richtung oder eine Strecke."
    ),
    "weak.snellius": (
        "Der Standpunkt liegt nur {distance:length} neben dem gefährlichen Kreis durch seine "
        "Festpunkte, was Messfehler {factor:whole}-fach vergrößert: Rechnen Sie mit einem Fehler "
        "von {error:length}. Zielen Sie einen weiteren Festpunkt abseits des Kreises an, oder "
        "messen Sie eine Strecke."
    ),
    "weak.tolerance": (
        "Mit einer Standardabweichung von {error:length} lässt sich die Toleranz von "
        "{limit:length} nicht in 95 von 100 Fällen einhalten. Messen Sie aus kürzerer Entfernung "
        "oder öfter."
    ),
    "critical.snellius": (
        "Der Standpunkt liegt auf dem gefährlichen Kreis durch {A}, {B} und {C}, oder für Winkel "
        "mit σ = {sigma:small} zu nahe daran. Auf diesem Kreis sind die Winkel überall gleich und "
        "bestimmen daher keinen Punkt. Zielen Sie einen weiteren Festpunkt abseits des Kreises "
        "an, oder messen Sie eine Strecke."
    ),
    "critical.hansen": (
        "In dieser gefährlichen Figur bestimmen Winkel mit σ = {sigma:small} die Standpunkte "
        "nicht: Die Gerade {P}–{Q} geht durch {A} oder {B}, oder die Visuren sind fast parallel. "
        "Verlegen Sie einen Standpunkt zur Seite, oder messen Sie eine Strecke."
    ),
    "critical.extended": (
        "In dieser gefährlichen Figur bestimmen Winkel mit σ = {sigma:small} die Standpunkte "
        "nicht: Die Kreise {A}–{B}–{P} und {B}–{C}–{Q} schneiden sich auf der Geraden {P}–{Q}, "
        "die sich um diesen Punkt drehen lässt. Zielen Sie einen weiteren Festpunkt an, oder "
        "messen Sie eine Strecke."
    ),
    "critical.marek": (
        "In dieser gefährlichen Figur bestimmen Winkel mit σ = {sigma:small} die Standpunkte "
        "nicht: Die Kreise {A}–{B}–{P} und {C}–{D}–{Q} schneiden sich auf der Geraden {P}–{Q}, "
        "die sich um diesen Punkt drehen lässt. Zielen Sie einen weiteren Festpunkt an, oder "
        "messen Sie eine Strecke."
    ),
    "critical.gegenschnitt": (
        "In dieser gefährlichen Figur bestimmen Winkel mit σ = {sigma:small} den Punkt nicht: Der "
        "Strahl von {C} berührt den Kreis durch {A}, {B} und {P} nur. Zielen Sie {C} von {P} aus "
        "an, oder messen Sie eine Strecke."
    ),
    "critical.parallel": (
        "Die drei Visuren sind fast parallel und bestimmen den Punkt bei σ = {sigma:small} nicht. "
        "Zielen Sie Festpunkte an, die weiter auseinander liegen, oder messen Sie eine Strecke."
    ),
    "critical.on_known": (
        "Nach diesen Winkeln (σ = {sigma:small}) läge der Standpunkt genau auf einem der "
        "Festpunkte. Prüfen Sie die Winkel, oder messen Sie eine Strecke."
    ),
    "impossible.angles": "Kein Punkt hat diese Winkel.",
    "impossible.misses": (
        "Kein Punkt hat diese Winkel: Der Strahl von {C} verfehlt den Kreis über {A} und {B}."
    ),
    "impossible.mirrored": (
        "Linksläufig oder mit vertauschten Achsen würden sie passen. Prüfen Sie die Reihenfolge "
        "der Punkte und --axes."
    ),
    "impossible.check": "Prüfen Sie die Werte, ihre Einheit und die Reihenfolge der Punkte.",
    "figure.coincident": (
        "Die Festpunkte {one} und {other} fallen zusammen. Prüfen Sie ihre Koordinaten, oder "
        "zielen Sie einen anderen Punkt an."
    ),
    "figure.similarity": "Ähnlichkeit",
    "figure.rigid": "starr",
    "figure.affine": "affin",
    "figure.offset": "Kleinpunkt",
    "ambiguous.point": (
        "Zu den Beobachtungen passt mehr als eine Lage: {candidates:points}. Wählen Sie eine mit "
        "--near {name}=X,Y, oder ergänzen Sie eine Beobachtung."
    ),
    "ambiguous.space": (
        "Zu den Beobachtungen passt mehr als eine Lage: {candidates:points}, in den Höhen "
        "{heights:listing}. Ergänzen Sie einen Zenitwinkel oder Höhenunterschied, oder geben Sie "
        "Näherungskoordinaten an."
    ),
    "near.chosen": (
        "{name} hat mehrere Lösungen. Die Näherungslage (--near oder Näherungskoordinaten) "
        "schließt {others:points} aus."
    ),
    "suspect.control": (
        "Eine Rechenprobe stimmt nicht: {controls:listing}. Verwenden Sie dieses Ergebnis nicht."
    ),
    # Blunders
    "blunder.gross": "Grober Fehler: {observation}, etwa {size}.",
    "blunder.left_out": "Die Koordinaten sind ohne diese Beobachtung gerechnet.",
    "check.failed": "Eine Kontrolle zwischen Festpunkten stimmt nicht. {what}",
    "check.no_figure": (
        "Keine klassische Figur aus diesen Visuren ist für sich lösbar; gezeigt wird daher nur "
        "die Ausgleichung."
    ),
    "check.harmless": "{what} Kein Neupunkt verschiebt sich dadurch um mehr als die Toleranz.",
    "disagreement.reading": (
        "Diese Ablesung ({what}) weicht um {gap} von den anderen Sätzen ab. Sie ist trotzdem im "
        "Mittel enthalten. Berichtigen oder entfernen Sie sie."
    ),
    "disagreement.pair": (
        "Diese Ablesung ({what}) weicht um {gap} von der in Zeile {line} ab. Verwendet wird das "
        "Mittel. Berichtigen oder entfernen Sie die falsche."
    ),
    "disagreement.apart": (
        "Diese Ablesung ({what}) weicht um {gap} von den anderen Sätzen ab; sie werden nicht "
        "gemittelt."
    ),
    # Undetermined points
    "undetermined.one_ray": (
        "Zu diesem Punkt ist nur eine Richtung gemessen. Ergänzen Sie die Strecke oder eine Visur "
        "von einem anderen Standpunkt."
    ),
    "undetermined.one_ring": (
        "Zu diesem Punkt ist nur eine Strecke gemessen. Ergänzen Sie eine Richtung oder zwei "
        "weitere Strecken."
    ),
    "undetermined.one_arc": (
        "Von hier sind nur zwei Punkte mit Koordinaten angezielt. Zielen Sie einen dritten an, "
        "oder messen Sie eine Strecke."
    ),
    "undetermined.few": (
        "Es gibt zu wenige Beobachtungen. Ein Standpunkt braucht Richtungen zu drei Festpunkten "
        "oder Richtungen und Strecken zu zweien."
    ),
    "undetermined.unknown_targets": (
        "Zu wenige Zielpunkte haben Koordinaten; sie fehlen bei {names:listing}. Vergleichen Sie "
        "diese Namen mit den Festpunkten, oder ergänzen Sie Visuren."
    ),
    "undetermined.unoriented": (
        "Der Aufstellung auf {station} fehlt der Anschluss. Zielen Sie von dort einen Festpunkt "
        "an, oder geben Sie einen Richtungswinkel an. Sind die Ablesungen schon Richtungswinkel, "
        "geben Sie --oriented an."
    ),
    "undetermined.depends": (
        "Der Punkt hängt von {names:listing} ab. Bestimmen Sie zuerst {names:diesen Punkt|diese "
        "Punkte}."
    ),
    "undetermined.datum": (
        "Dieser Netzteil ist nur an den Festpunkt {names:listing} angeschlossen und lässt sich um "
        "ihn drehen. Schließen Sie ihn an einen zweiten Festpunkt an, oder ergänzen Sie "
        "Richtungswinkel und Strecke."
    ),
    "undetermined.loose": (
        "Dieser Netzteil ist an keinen Festpunkt angeschlossen. Vergleichen Sie die Namen mit den "
        "Festpunkten, oder schließen Sie ihn an zwei an."
    ),
    "undetermined.grazing": (
        "Die Visuren schneiden sich zu schleifend, um den Punkt zu bestimmen, wie auf dem "
        "gefährlichen Kreis. Ergänzen Sie eine Visur aus anderer Richtung."
    ),
    "undetermined.apart": (
        "Die Richtungen und Strecken treffen sich in keinem Punkt. Prüfen Sie die Werte und die "
        "Punktnamen."
    ),
    "undetermined.jointly": (
        "Die Beobachtungen reichen der Zahl nach, ergeben aber keine eindeutige Lage. Vielleicht "
        "ist die Figur zu schwach, ein Wert grob falsch, oder es gibt mehrere Lösungen. Prüfen "
        "Sie die Werte, ergänzen Sie eine Visur, oder geben Sie mit --near eine Näherungslage an."
    ),
    "undetermined.start": (
        "Aus diesen Visuren lässt sich die Lage nicht ermitteln. Ergänzen Sie eine Visur, oder "
        "geben Sie mit --near NAME=X,Y Näherungskoordinaten an."
    ),
    "undetermined.diverges": (
        "Die Ausgleichung konvergiert nicht, daher gibt es keine Koordinaten. Suchen Sie nach "
        "groben Fehlern und Punktverwechslungen."
    ),
    "undetermined.excluded": (
        "--exclude schließt alle Beobachtungen des Punktes aus. Nehmen Sie eine wieder auf, oder "
        "messen Sie ihn neu."
    ),
    "undetermined.unobserved": "Zu diesem Punkt ist nichts gemessen. Prüfen Sie seinen Namen.",
    "undetermined.spoilt": (
        "Eine Zeile seiner Aufstellung ist unlesbar ({place}), daher entfällt die ganze "
        "Aufstellung. Berichtigen Sie diese Zeile."
    ),
    "undetermined.refused": "Seine Zeile ist unbrauchbar ({place}). Berichtigen Sie diese Zeile.",
    "undetermined.shape": (
        "Im freien Netz halten die Festpunkte nichts fest, und die Beobachtungen allein bestimmen "
        "diesen Punkt nicht. Ergänzen Sie Visuren und Strecken, oder lassen Sie --free weg."
    ),
    # Reading
    "angle.bare": (
        "Der Winkel '{text}' hat keine Einheit; gemeint sein können Gon, Dezimalgrad oder "
        "GGG.MMSS. Hängen Sie die Einheit an (50g, 45d, 45-30-15), oder geben Sie --unit gon, deg "
        "oder dms an."
    ),
    "angle.unreadable": (
        "'{text}' lässt sich nicht als Winkel lesen. Schreiben Sie etwa 50.1234g, 45.5d oder "
        "45-30-15."
    ),
    "angle.overflow": (
        "Der Winkel '{text}' hat {base} oder mehr Minuten oder Sekunden. Berichtigen Sie ihn, "
        "oder prüfen Sie die Einheit."
    ),
    "angle.range": "Der Winkel '{text}' ist zu groß. Prüfen Sie das Dezimalzeichen.",
    "angle.quadrant": (
        "Der Winkel '{text}' liegt nicht zwischen 0 und 90° seines Quadranten. Berichtigen Sie "
        "ihn, oder prüfen Sie die Einheit."
    ),
    "angle.date": (
        "Die Tabellenkalkulation hat aus diesem Winkel das Datum '{text}' gemacht, seine Ziffern "
        "sind verloren. Formatieren Sie die Spalte als Text, und geben Sie den Winkel neu ein."
    ),
    "number.unreadable": "'{text}' lässt sich nicht als Zahl lesen. Schreiben Sie etwa 1234.56.",
    "number.range": "Die Zahl '{text}' ist zu groß. Geben Sie eine unter 1 000 000 000 an.",
    "number.distance": "'{text}' ist keine Strecke. Geben Sie eine positive Länge an.",
    "number.either": (
        "In '{text}' kann ein Dezimal- oder ein Tausenderzeichen stehen. Nennen Sie das "
        "Dezimalzeichen mit --decimal-mark , oder --decimal-mark ."
    ),
    "number.rounded": (
        "'{text}' hat seine letzten Stellen verloren, wie es beim Speichern einer zu schmalen "
        "Tabellenspalte geschieht. Exportieren Sie die Liste mit allen Nachkommastellen neu."
    ),
    "number.commas": (
        "In '{text}' kann ein Komma ein Dezimalkomma sein oder zwei Zahlen trennen. Schreiben Sie "
        "Dezimalpunkte, oder setzen Sie nach jedem trennenden Komma ein Leerzeichen."
    ),
    "row.self_sight": "In dieser Visur kommt {name} zweimal vor. Berichtigen Sie einen der Namen.",
    "row.no_zenith": (
        "Zur Schrägstrecke fehlt der Zenitwinkel. Ergänzen Sie ihn, oder geben Sie die "
        "Horizontalstrecke an."
    ),
    "row.empty": "Zu diesem Zielpunkt ist nichts gemessen; die Zeile wird nicht verwendet.",
    "row.no_name": (
        "In dieser Zeile fehlt der Standpunkt oder der Zielpunkt. Ergänzen Sie den Namen."
    ),
    "row.incomplete": (
        "Ein Punkt braucht einen Namen und zwei Koordinaten. Vervollständigen Sie die Zeile."
    ),
    "row.face": "'{text}' ist keine Fernrohrlage. Schreiben Sie I oder II.",
    "row.surplus": (
        "Diese Zeile hat mehr Zellen als die Kopfzeile: '{text}' bleibt übrig. Setzen Sie Zellen, "
        "die das Trennzeichen enthalten, in Anführungszeichen, etwa Zahlen mit Dezimalkomma."
    ),
    "row.split_numbers": (
        "In '{text}' steht das Trennzeichen vielleicht innerhalb der Zahlen. Ergänzen Sie eine "
        "Kopfzeile, oder trennen Sie die Zellen mit Semikolons."
    ),
    "row.elevations": (
        "Als Zenitwinkel gelesen, ergäben Werte wie {angle:angle} fast nur lotrechte Visuren. "
        "Zählen sie vom Horizont, überschreiben Sie die Spalte mit 'Höhenwinkel', oder "
        "exportieren Sie Zenitwinkel."
    ),
    "row.no_such_zenith": (
        "Ein Zenitwinkel kann nicht negativ oder größer als der Vollkreis sein. Berichtigen Sie "
        "ihn. Zählt er vom Horizont, überschreiben Sie die Spalte mit 'Höhenwinkel'."
    ),
    "row.which_column": (
        "In dieser Zeile fehlt eine Zelle; '{text}' kann daher ein Messwert oder ein Code sein. "
        "Schreiben Sie für den fehlenden Wert einen Strich."
    ),
    "row.cut": (
        "Die Datei endet mitten in dieser Zeile, nach '{text}'. Vervollständigen Sie die Zeile, "
        "oder übertragen Sie die Datei neu."
    ),
    "row.spilt": (
        "'{text}' sieht nach Zahlen aus, die am Dezimalkomma getrennt wurden. Setzen Sie sie in "
        "Anführungszeichen, oder trennen Sie die Zellen mit Semikolons. Sind es ganze Zahlen, "
        "schreiben Sie eine mit Dezimalpunkt."
    ),
    "row.offset": (
        "Die Spalte '{head}' enthält die Exzentrizität '{text}', nennt aber nicht ihre Richtung. "
        "Nennen Sie sie offset_along oder offset_across, oder berichtigen Sie die Messwerte."
    ),
    "row.hidden_station": (
        "Dieser Zeile fehlt der Standpunkt, denn Zeile {line} mit '{name}' ist ein Kommentar. "
        "Tragen Sie den Standpunkt hier ein."
    ),
    "row.no_back_reading": "In dieser Zeile fehlt die Ablesung zum Anschluss. Ergänzen Sie sie.",
    "row.levelling": (
        "Eine Nivellementstrecke braucht zwei verschiedene Punkte und einen Höhenunterschied; "
        "ihre Länge darf nicht negativ sein. Berichtigen Sie die Zeile."
    ),
    "row.height": (
        "'{text}' in der Spalte {head} ist unlesbar; die betroffenen Visuren ergeben keine Höhen. "
        "Tragen Sie die Höhe ein."
    ),
    "row.side": (
        "Beim Winkel '{text}' ist unklar, ob er nach rechts oder links zählt. Schreiben Sie ihn "
        "wie die anderen, ohne Vorzeichen und mit R oder L."
    ),
    "row.no_station": "'{text}' kann kein Standpunktname sein. Tragen Sie den Namen ein.",
    "row.rise_and_fall": (
        "In dieser Zeile stehen Steigen und Fallen zugleich. Entfernen Sie einen der Werte."
    ),
    "row.vertical_distance": (
        "Eine Vertikaldistanz reicht vom Instrument zum Prisma und braucht deshalb hi und ht. "
        "Ergänzen Sie beide. Reicht sie von Punkt zu Punkt, überschreiben Sie die Spalte mit "
        "'dh'."
    ),
    "gsi.damaged": (
        "'{text}' ist kein gültiges GSI-Wort. Berichtigen Sie es, oder übertragen Sie die Datei "
        "neu."
    ),
    "gsi.no_name": "Diesem Block fehlt der Punktname in Wort {index}. Ergänzen Sie ihn.",
    "gsi.unit": (
        "Wort {index} hat die unbekannte Einheit '{unit}'. Exportieren Sie in einer der Einheiten "
        "{units:listing}."
    ),
    "gsi.circle": (
        "Der Winkel in Wort {index} ist {value}, der Vollkreis aber nur {circle:whole}. "
        "Berichtigen Sie ihn, oder übertragen Sie die Datei neu."
    ),
    "gsi.two_places": (
        "Der Standpunkt {name} ist an zwei Orten gespeichert, {gap:length} auseinander, in Zeile "
        "{line} und Zeile {other}."
    ),
    "gsi.rename": "{what} Benennen Sie einen um, oder berichtigen Sie seine Koordinaten.",
    "gsi.code": (
        "Der Code {code} nennt den Punkt {name}; vielleicht wurde das Instrument dorthin "
        "umgesetzt. Die folgenden Visuren werden weiter vom vorigen Standpunkt aus gerechnet. "
        "Wurde umgesetzt, ergänzen Sie einen Block mit Code 21 und diesem Namen."
    ),
    "gsi.new_height": (
        "Die Instrumentenhöhe wechselt von {before:length} auf {now:length}, ohne dass ein neuer "
        "Standpunkt gespeichert ist. Die Visuren werden weiter vom vorigen Standpunkt aus "
        "gerechnet. Wurde umgesetzt, ergänzen Sie einen Block mit Code 21 und dem Namen. "
        "Berichtigen Sie sonst die Höhe."
    ),
    "gsi.repeated": (
        "Das Instrument hat {names:listing} mit den Koordinaten eines früheren Standpunkts "
        "gespeichert. Diese Koordinaten werden nicht verwendet."
    ),
    "gsi.bearings": (
        "Die Ablesungen nach der freien Stationierung {name} werden als Richtungswinkel gelesen, "
        "wie auf den anderen Standpunkten dieser Datei."
    ),
    "gsi.unrecorded": (
        "Die gespeicherten Koordinaten zeigen, dass das Instrument umgesetzt wurde, obwohl kein "
        "neuer Standpunkt gespeichert ist. Gerechnet wird von {names:listing} aus, ab Zeile "
        "{lines:listing}."
    ),
    "gsi.other_stand": (
        "Die Koordinaten des Instruments für {name} folgen nicht aus den Messwerten auf diesem "
        "Standpunkt. Der Punkt ist vielleicht exzentrisch oder von anderswo gemessen. Prüfen Sie "
        "ihn."
    ),
    "error.listed_twice": (
        "Der Punkt {name} steht zweimal im Verzeichnis, {gap:length} auseinander: {one} und "
        "{other}. Entfernen Sie einen, oder benennen Sie ihn um."
    ),
    "error.not_figure": (
        "Diese Beobachtungen bilden nicht die Figur von '{problem}' ({needs}). Sie enthalten "
        "{angles} Winkel und die Neupunkte {new:listing}. Prüfen Sie die Namen, oder verwenden "
        "Sie 'resect solve'."
    ),
    "error.constant": (
        "Mit der Prismenkonstante von {constant:length} würde diese Strecke von {distance:length} "
        "null oder negativ. Prüfen Sie beide."
    ),
    "error.degrees": (
        "Koordinaten wie {first}, {second} sehen nach geographischer Breite und Länge aus; resect "
        "rechnet aber in der Ebene. Geben Sie Rechts- und Hochwerte an. Sind es doch Meter, "
        "geben Sie --length-unit m an."
    ),
    "error.layout": (
        "'{text}' ist keine gültige Spaltenfolge. Geben Sie der Reihe nach einen Buchstaben je "
        "Spalte an, etwa PENZD: N und E oder X und Y, bei Bedarf P (Name), Z (Höhe) und D (Code), "
        "und - zum Überspringen."
    ),
    "error.no_zenith": (
        "Zu dieser Höhe gibt es keinen Zenitwinkel. Prüfen Sie den Namen, oder ergänzen Sie einen "
        "mit --zenith."
    ),
    "error.typed_zenith": (
        "Geben Sie einen Zenitwinkel der Lage I an, zwischen 0 und dem Halbkreis."
    ),
    "error.typed_slope": (
        "Eine Schrägstrecke braucht ihren Zenitwinkel. Ergänzen Sie --zenith {sight}=WERT."
    ),
    "notice.code_page": (
        "Die Datei ist nicht in UTF-8 gespeichert und wird als Windows-1252 gelesen. Wenn Namen "
        "falsch aussehen, geben Sie --encoding an."
    ),
    "notice.averaged": (
        "{name} ist mehrfach verzeichnet, bis zu {gap:length} auseinander, und wird gemittelt: "
        "{places:listing}."
    ),
    "notice.axes_differ": (
        "In {sources:listing} sind keine Achsen angegeben; gelesen wird x nach Norden und y nach "
        "Osten. Das Ergebnis hat dagegen die Achsen {axes}. Mit --axes legen Sie beides fest."
    ),
    "notice.row_skipped": "{what} Keine Beobachtung braucht die Zeile; sie wird übergangen.",
    "notice.shaky": (
        "{name} dient als Festpunkt, ist im Verzeichnis aber als {status} gekennzeichnet. Die "
        "daraus berechneten Punkte erben seinen Fehler."
    ),
    "notice.no_coordinates": (
        "{name} steht ohne Koordinaten im Verzeichnis und gilt daher nicht als Festpunkt."
    ),
    "notice.no_station": (
        "Die Datei nennt keinen Standpunkt. Alle Visuren gelten daher als eine Aufstellung mit "
        "dem Namen '{name}'."
    ),
    "notice.horizontal": (
        "'{head}' wird als Horizontalstrecke gelesen. Sind es Schrägstrecken, überschreiben Sie "
        "die Spalte mit 'Schrägstrecke'."
    ),
    "notice.faces": (
        "Auf {stations:listing} wird die erste Ablesung jedes Ziels als Lage I gelesen. Eine "
        "Spalte 'Zenitwinkel' oder 'Lage' schafft Klarheit."
    ),
    "notice.steep": (
        "Die {lines:Visur in Zeile|Visuren in den Zeilen} {lines:listing} {lines:ist|sind} sehr "
        "steil. Prüfen Sie, ob die Vertikalwinkel Zenitwinkel und keine Höhenwinkel sind."
    ),
    "notice.station_records": (
        "Die Lage von {names:listing} lässt sich aus den Visuren nicht berechnen; verwendet "
        "werden die im Instrument gespeicherten Standpunktkoordinaten. Bessere können Sie mit "
        "--points angeben."
    ),
    "notice.not_fixed": "{name} hat weder fix noch adj und wird daher als Neupunkt gerechnet.",
    "notice.heights": (
        "Aus diesen Messwerten lassen sich auch Höhen berechnen. Geben Sie dazu --heights an."
    ),
    "notice.namesake": (
        "{name} wird als Neupunkt gerechnet, nicht als der Festpunkt {known}. Ist derselbe Punkt "
        "gemeint, schreiben Sie beide Namen gleich."
    ),
    "notice.near_unused": (
        "--near nennt {names:listing}, aber einen solchen Neupunkt gibt es nicht. Prüfen Sie den "
        "Namen."
    ),
    "notice.no_posterior": (
        "Es gibt keine überschüssige Beobachtung; die Genauigkeit folgt aus σ a priori."
    ),
    "notice.elevations": (
        "Die Vertikalwinkel können keine Zenitwinkel sein und werden als Höhenwinkel gelesen. "
        "Überschreiben Sie die Spalte mit 'Höhenwinkel'."
    ),
    "notice.zeroed": (
        "Auf {stations:listing} fehlt die Ablesung zum Anschluss; sie wird als null angenommen. "
        "Wenn das stimmt, überschreiben Sie die Spalte mit 'Winkel'. Ergänzen Sie sonst die Zeile "
        "des Anschlusses."
    ),
    "notice.unzeroed": (
        "Auf {stations:listing} fehlt die Ablesung zum Anschluss; er wird daher nicht verwendet. "
        "Stand der Teilkreis dort auf null, überschreiben Sie die Spalte mit 'Winkel'."
    ),
    "notice.collimation": (
        "Die beiden Lagen zeigen einen Zielachsfehler von {error:small}. Die Visuren in nur einer "
        "Lage auf {stations:listing} werden deshalb verbessert."
    ),
    "notice.angle_face_two": (
        "Der Winkel nach {target} ist nur in Lage II gemessen; das wird auch für den Anschluss "
        "angenommen. War dieser in Lage I, ändern Sie den Winkel um den Halbkreis."
    ),
    "notice.one_station": (
        "{what} Beide Aufstellungen werden auf demselben Punkt gerechnet. Wenn das nicht stimmt, "
        "benennen Sie eine um."
    ),
    "notice.unclaimed": (
        "Das Instrument hat den freien Standpunkt {name} berechnet. Die Visuren davor passen aber "
        "nicht dazu und werden vom vorigen Standpunkt aus gerechnet. Wurden sie auf {name} "
        "gemessen, geben Sie ihre Festpunkte an, oder stellen Sie diesen Block vor sie."
    ),
    "notice.code_one": (
        "Blöcke mit Code 1 werden als Beginn eines neuen Standpunkts gelesen, hier {name}. Mit "
        "Code 2 oder 21 ist das eindeutig."
    ),
    "notice.moved": (
        "Bei dieser Visur wechseln die Standpunktkoordinaten, daher beginnt hier eine neue "
        "Aufstellung. Sie hat in der Datei keinen Namen und heißt hier {name}."
    ),
    "notice.on_mark": (
        "{name} steht nur {gap:length} neben dem Festpunkt {mark}. Auf so kurze Entfernung ist "
        "keine Richtung messbar, daher entfällt die Visur nach {mark}."
    ),
    "notice.feet": (
        "Die Längen in {feet:listing} stehen in Fuß, die in {bare:listing} haben aber keine "
        "Einheit und werden als Meter gelesen. Geben Sie --length-unit {unit} an, wenn auch sie "
        "Fuß sind, und sonst --length-unit m."
    ),
    "notice.two_feet": (
        "{sources:listing} wird wie angegeben in {unit} gelesen, Längen ohne Einheit aber in "
        "{stated}. Die beiden Fußmaße unterscheiden sich um 2 ppm. Ist dasselbe gemeint, "
        "berichtigen Sie den Spaltenkopf oder --length-unit."
    ),
    "notice.title_feet": (
        "Diese Zeile nennt Fuß, Längen ohne Einheit werden aber als Meter gelesen. Geben Sie "
        "--length-unit ft, usft oder m an."
    ),
    "notice.degrees": (
        "Dieser Punkt sieht nach geographischer Breite und Länge aus, wird aber in Metern "
        "gelesen. Geben Sie gegebenenfalls Rechts- und Hochwert an."
    ),
    "notice.order": (
        "Das Verzeichnis hat keine Kopfzeile und wird als Name, Hochwert ({north}), Rechtswert "
        "({east}) gelesen. Bestätigen Sie das mit --layout PNE, oder geben Sie --layout PEN an, "
        "wenn der Rechtswert zuerst steht."
    ),
    "notice.no_header": (
        "'{text}' ist keine bekannte Kopfzeile und wird übergangen. Die Spalten werden nach "
        "--layout oder --axes gelesen. Wenn das stimmt, setzen Sie # davor."
    ),
    "notice.cut": (
        "Die letzte Zeile endet mit '{text}' und ist kürzer als die vorigen. Sie wird so "
        "verwendet. Prüfen Sie, ob die Datei vollständig ist."
    ),
    "notice.not_applied": (
        "Die Spalte '{head}' wird nicht angebracht, weil sie in den Messwerten meist schon "
        "enthalten ist. Geben Sie andernfalls --constant oder --scale an."
    ),
    "notice.sigma_unit": (
        "Die Standardabweichungen in '{head}' haben keine eindeutige Einheit und werden "
        "übergangen. Schreiben Sie die Einheit in den Spaltenkopf, etwa [mgon], [sec] oder [mm]."
    ),
    "notice.declared": (
        "Die Datei wird wie deklariert als {encoding} gelesen, ist aber vielleicht als UTF-8 "
        "gespeichert. Wenn Namen falsch aussehen, geben Sie --encoding utf-8 an."
    ),
    "notice.undeclared": (
        "{name} ist in keinem <point> deklariert und wird als Neupunkt gerechnet; gama-local "
        "ließe seine Beobachtungen weg. Deklarieren Sie ihn, oder berichtigen Sie den Namen."
    ),
    "notice.overridden": (
        "Der Festpunkt {name} hat in Zeile {line} andere Koordinaten. Wie in gama-local gelten "
        "diese späteren."
    ),
    "notice.local": "Das Netz wird in einem örtlichen System gerechnet: {parts:listing}.",
    "notice.local_height": "Die Höhen sind örtlich: {name} liegt auf {z:coordinate}.",
    "notice.outside_shape": (
        "Die Beobachtungen allein bestimmen {names:listing} nicht; das freie Netz wird daher nur "
        "auf den übrigen Festpunkten gelagert."
    ),
    "notice.control_moved": (
        "Die Festpunkte durften sich bewegen, um bis zu {size:length} ({name}). Die Neupunkte "
        "passen zu ihrer ausgeglichenen Lage, nicht zu der im Verzeichnis."
    ),
    "notice.stay_fixed": (
        "Für {names:listing} nennt das Verzeichnis kein sx und sy; {names:der Punkt bleibt|die "
        "Punkte bleiben} fest."
    ),
    "notice.no_height": "Für die Höhe von {names:listing} ist nichts gemessen.",
    "notice.no_height_role": (
        "Die Höhen von {names:listing} haben weder fix noch adj. Wie in gama-local entfallen die "
        "Beobachtungen, die sie brauchen."
    ),
    "notice.no_target_height": (
        "Bei {names:listing} fehlt die Zielhöhe ht (zuerst in {place}); diese Visuren ergeben "
        "keine Höhen. Schreiben Sie 0, wo der Punkt selbst angezielt wurde."
    ),
    "notice.no_instrument_height": (
        "Die Instrumentenhöhe hi fehlt auf {names:listing} (zuerst in {place}); die Visuren geben "
        "und nutzen daher nicht die Höhe des Standpunkts."
    ),
    "notice.station_height": (
        "{name} ist an keine bekannte Höhe angeschlossen; verwendet wird die im Instrument "
        "gespeicherte Standpunkthöhe."
    ),
    "notice.shaky_height": (
        "{name} dient als Festpunkt, seine Höhe gilt im Verzeichnis aber als verdächtig."
    ),
    "notice.index_error": (
        "Die beiden Lagen zeigen einen Indexfehler von {error:small}. Die Zenitwinkel in nur "
        "einer Lage auf {stations:listing} werden deshalb verbessert."
    ),
    "notice.kilometres": (
        "Die Längen in '{head}' sind sehr kurz. Sind es Kilometer, schreiben Sie [km] in den "
        "Spaltenkopf."
    ),
    "notice.no_length": (
        "In Zeile {lines:listing} fehlt die Länge; gewichtet wird wie für 1 km. Ergänzen Sie die "
        "Längen, damit die Gewichte stimmen."
    ),
    "notice.stand_in": (
        "Die Lage von {names:listing} lässt sich aus den Visuren nicht berechnen; verwendet "
        "werden die Koordinaten des Instruments. Bessere können Sie mit --points angeben."
    ),
    "notice.held_azimuth": (
        "Von {names:listing} aus ist kein Festpunkt angezielt; orientiert wird mit dem im "
        "Instrument eingestellten Richtungswinkel."
    ),
    "notice.own_scale": (
        "Der Maßstab {scale} aus der Datei wird nicht verwendet, weil Sie --scale oder --crs "
        "angegeben haben."
    ),
    "notice.nothing_new": (
        "Es gibt keinen Neupunkt zu berechnen: alle beobachteten Punkte sind bekannt. Die "
        "Beobachtungen prüfen sie nur."
    ),
    "notice.two_heights": (
        "Der Punkt {name} steht mit zwei Höhen im Verzeichnis, die {gap:length} "
        "auseinanderliegen: {places:listing}. Die erste gilt. Entfernen Sie die falsche."
    ),
    "notice.widened": (
        "Die Verbesserungen sind größer, als die voreingestellte Genauigkeit erlaubt, für "
        "Feldarbeit aber üblich. Tests und Fehlerellipsen rechnen deshalb mit {parts:every}. Die "
        "Koordinaten bleiben unverändert. Um mit diesen Werten auszugleichen, geben Sie {options} "
        "an."
    ),
    "notice.both_feet": (
        "{ft:listing} wird in internationalen Fuß (ft) gelesen und {usft:listing} in "
        "US-Vermessungsfuß (usft). In einem Landesnetz macht das bis zu einem Meter aus. Wenn "
        "beide dasselbe meinen, berichtigen Sie eine der Einheiten."
    ),
    "notice.hash_name": (
        "{name} wird als Punktname gelesen. Soll die Zeile ein Kommentar sein, setzen Sie nach "
        "dem # ein Leerzeichen."
    ),
    "notice.converging": (
        "Steile, gegenseitig gemessene Strecken werden auf ihre mittlere Höhe reduziert, weil die "
        "Lotlinien zusammenlaufen. Das ändert {at} → {to} um {size:length}."
    ),
    "notice.in_metres": (
        "Die Längen der Datei stehen in Fuß, die Ergebnisse aber in Metern. Mit --length-unit "
        "{unit} werden sie in Fuß ausgegeben."
    ),
    "xml.misspelt": "<{tag}> hat das unbekannte Attribut '{key}'. Ist '{close}' gemeint?",
    "xml.attribute": (
        "<{tag}> hat das unbekannte Attribut '{key}'. Berichtigen oder entfernen Sie es."
    ),
    "xml.lost_element": (
        "'{text}' ist Text, kein Element, und wird weggelassen. Setzen Sie < davor, oder "
        "entfernen Sie es."
    ),
    "xml.comma": (
        "'{text}' enthält ein Komma, Gama verlangt aber einen Dezimalpunkt. Schreiben Sie die "
        "Zahl mit Punkt und ohne Tausenderzeichen."
    ),
    "xml.entries": (
        "Diese Matrix hat {given} Einträge, dim und band verlangen aber {wanted}. Berichtigen Sie "
        "eines davon."
    ),
    "xml.indefinite": (
        "Diese Kovarianzmatrix ist nicht positiv definit. Prüfen Sie die Einträge und ihre "
        "Reihenfolge."
    ),
    "xml.cluster": (
        "Diese Matrix korreliert {count} Beobachtungen; erlaubt sind {limit}. Teilen Sie sie auf."
    ),
    "xml.dimension": (
        "Diese Matrix hat dim {dim:whole} und band {band:whole}, ihre Gruppe aber {count} "
        "Beobachtungen. Geben Sie diese Zahl als dim an und ein kleineres band."
    ),
    "xml.no_deviation": (
        "Dieser Beobachtung fehlt die Standardabweichung. Geben Sie ihrer Gruppe eine <cov-mat>, "
        "oder einem Höhenunterschied stdev oder dist."
    ),
    "xml.deep": "Elemente sind mehr als {limit}-fach verschachtelt. Prüfen Sie die Datei.",
    "xml.deviation": "'{text}' ist keine Standardabweichung. Geben Sie eine positive Zahl an.",
    "xml.one_station": (
        "Die Richtungen eines <obs> brauchen einen Standpunkt. Geben Sie jedem ein eigenes <obs>."
    ),
    "xml.sense": 'angles="{text}" ist unbekannt. Verwenden Sie left-handed oder right-handed.',
    "xml.role": "'{text}' ist kein Wert für fix oder adj. Verwenden Sie xy, z oder xyz.",
    "xml.no_position": "Dem Festpunkt '{name}' fehlen x und y. Ergänzen Sie sie.",
    "xml.no_height": "Dem Festpunkt '{name}' fehlt z. Ergänzen Sie es.",
    "xml.other_root": (
        "Dieses XML ist <{tag}>, nicht <gama-local>. Exportieren Sie LandXML oder CSV."
    ),
    "xml.misplaced": "<{tag}> gehört nicht in <{parent}>. Berichtigen oder entfernen Sie es.",
    "xml.lacks": '<{tag}> hat kein {key}. Ergänzen Sie {key}="…".',
    "xml.entities": (
        "XML-Entitäten werden abgelehnt. Schreiben Sie ihren Text aus, und entfernen Sie die "
        "Deklarationen."
    ),
    "xml.bad": (
        "Fehlerhaftes XML in '{text}' (der Parser meldet: {cause}). Prüfen Sie Tags und "
        "Anführungszeichen."
    ),
    "skipped.column": (
        "Diese Spalten sind unbekannt und werden übergangen: {names:listing}. Enthält eine "
        "Messwerte oder Koordinaten, geben Sie das mit --columns an. Enthält sie nur Bemerkungen, "
        "überschreiben Sie sie mit 'Bemerkung'."
    ),
    "skipped.cell": "Unlesbare Höhen oder Standardabweichungen werden übergangen: {names:listing}.",
    "skipped.word": "Hier nicht verwendete GSI-Wörter werden übergangen: {names:listing}.",
    "skipped.attribute": "Nicht verwendete Attribute werden übergangen: {names:listing}.",
    "skipped.text": "Loser Text zwischen den Elementen wird übergangen: {names:listing}.",
    "skipped.comment": (
        "Zeilen, die mit # beginnen, werden als Kommentar übergangen: {names:listing}. Ist das "
        "ein Punktname, setzen Sie einen Apostroph davor, und sonst ein Leerzeichen hinter das #."
    ),
    "skipped.again": "{what} Ebenso in Zeile {lines:listing}.",
    "skipped.line": (
        "'{text}' ist unverständlich und wird übergangen. Sind es Daten, stellen Sie sie unter "
        "die Kopfzeile. Setzen Sie sonst # davor."
    ),
    "skipped.lines": "Auch die Zeilen {lines:listing} werden übergangen.",
    "skipped.record": "Datensätze, die resect nicht verwendet, werden übergangen: {names:listing}.",
    "skipped.field": "Felder, die resect nicht verwendet, werden übergangen: {names:listing}.",
    "skipped.summary": (
        "Die Zeile '{name}' wird als Summe oder Mittel übergangen. Wenn sie ein Punkt ist, "
        "benennen Sie ihn um."
    ),
    "height.loose": (
        "Der Punkt ist an keine bekannte Höhe angeschlossen. Geben Sie eine mit --benchmark "
        "NAME=Z, mit -p NAME=X,Y,Z oder in einer Spalte 'Höhe' an, oder rechnen Sie mit --free."
    ),
    "height.no_target": (
        "Die Zielhöhe fehlt ({place}). Geben Sie ht an, oder 0, wenn der Punkt selbst angezielt "
        "wurde."
    ),
    "height.no_instrument": (
        "Die Instrumentenhöhe auf {name} fehlt ({place}). Geben Sie hi an, oder 0 für die Höhe "
        "der Kippachse."
    ),
    "height.no_distance": (
        "Zum Zenitwinkel fehlt eine Strecke, und aus Koordinaten ergibt sich keine. Messen Sie "
        "eine."
    ),
    "height.in_space": (
        "Die Beobachtungen bestimmen den Punkt im Raum nicht. Ergänzen Sie einen Zenitwinkel oder "
        "Höhenunterschied."
    ),
    "height.position": (
        "Sie ist mit einer Strecke aus den Koordinaten von {name} berechnet, und diese sind "
        "verdächtig. Klären Sie zuerst die Lage."
    ),
    "height.rejected": (
        "Die Visur {at} → {to} wurde für die Lage verworfen und ergibt deshalb auch keine Höhe. "
        "Berichtigen Sie sie, oder messen Sie neu."
    ),
    "height.refused": (
        "Sie beruht auf einer unbrauchbaren Instrumenten- oder Zielhöhe ({place}). Berichtigen "
        "Sie diesen Wert."
    ),
    "frame.origin": "{name} liegt bei x = 0, y = 0",
    "frame.known": "{name} behält seine Koordinaten",
    "frame.north": "{name} liegt genau nördlich von {origin}",
    "frame.scale": (
        "weil keine Strecke gemessen ist, wird {name} {length:length} von {origin} entfernt "
        "angenommen"
    ),
    "cause.found": "Die Beobachtungen widersprechen einander. {parts:sentences}",
    "cause.likeliest": "Wahrscheinlichste Ursache: {what}.",
    "cause.possible": "Ebenso mögliche Ursache: {what}.",
    "cause.rivals": "Ebenso gut kommt in Frage: {others:alternatives}.",
    "cause.applied": "Die Koordinaten sind so berechnet, als wäre das berichtigt.",
    "cause.despite": (
        "Die ausgeschlossene Visur kann richtig sein. Als Ursache kommt auch in Frage: {what}."
    ),
    "cause.none": (
        "Weder ein einzelner Fehler noch zwei oder drei erklären das. Prüfen Sie Punktnamen, "
        "Koordinaten, Einheiten und --axes."
    ),
    "cause.sight": "{observation}, etwa {size}",
    "cause.target": "die Visur {at} → {to} ({place}), deren Winkel und Strecke beide falsch sind",
    "cause.control": "der Festpunkt {name}, vertippt oder verschoben",
    "cause.control.shifted": "der Festpunkt {name}, im Verzeichnis {ways:listing}",
    "cause.control.swapped": "der Festpunkt {name}, dessen beide Koordinaten vertauscht sind",
    "cause.too_far": "{size:length} zu weit {way}",
    "cause.turned": (
        "eine Drehung des Teilkreises auf {at} um {size:small}, nach der Visur zu {to} ({place})"
    ),
    "cause.face": "Lage II auf {at}, ab der Visur zu {to} als Lage I gelesen ({place})",
    "cause.names": "vertauschte Namen {one} und {other} auf {at} ({places:listing})",
    "cause.same_name": "der Name {name}, vergeben für zwei Punkte im Abstand von {gap:length}",
    "cause.same_station": "der Name {name}, vergeben für zwei Standpunkte",
    "cause.axes": (
        "die Reihenfolge der Koordinaten: Die Messung passt zum Spiegelbild der Festpunkte"
    ),
    "cause.typed": "den eingegebenen Werten",
    "cause.unit.gon": "Gon",
    "cause.unit.deg": "Dezimalgrad",
    "cause.unit.dms": "Grad, Minuten und Sekunden (GGG.MMSS)",
    "cause.angle_unit": "die Winkeleinheit in {where}: gelesen als {read}, passend als {meant}",
    "cause.full_circle": (
        "Ein Wert liegt über 360°: {observation}. Die Winkel sind vermutlich Gon. {advice}"
    ),
    "cause.length_unit.ft": (
        "die Längeneinheit in {where}: Die Strecken sind 3,28-mal zu lang, wie Fuß als Meter "
        "gelesen"
    ),
    "cause.length_unit.m": (
        "die Längeneinheit in {where}: Die Strecken sind 3,28-mal zu kurz, wie Meter zu einem "
        "Verzeichnis in Fuß"
    ),
    "cause.constant.long": "die Prismenkonstante: Alle Strecken sind {size:length} zu lang",
    "cause.constant.short": "die Prismenkonstante: Alle Strecken sind {size:length} zu kurz",
    "cause.scale.long": "der Maßstab: Alle Strecken sind {ppm:whole} ppm zu lang",
    "cause.scale.short": "der Maßstab: Alle Strecken sind {ppm:whole} ppm zu kurz",
    "cause.slope": (
        "Schrägstrecken, als horizontal gelesen: Sie sind bis zu {share:ratio} % zu lang"
    ),
    "cause.deviations": (
        "Die Verbesserungen sind {sigma0:ratio}-mal so groß, wie die angenommene Genauigkeit "
        "erlaubt, ohne dass ein grober Fehler hervortritt. Zu ihnen passen Standardabweichungen "
        "von {parts:every}."
    ),
    "cause.released": "Seine Koordinaten aus dem Verzeichnis sind nicht verwendet.",
    "cause.oriented": "Die späteren Visuren werden mit eigener Orientierung gerechnet.",
    "cause.parted": "Sie werden als zwei getrennte Punkte berechnet.",
    "cause.shots": "Auch die Visuren zu {names:listing} können verdreht sein.",
    "cause.angle": (
        "eine der Richtungen von {at} zu {back} und {to} ({places:listing}), um {size:small}"
    ),
    "cause.datum": (
        "Das freie Netz passt nicht auf die Festpunkte, und kein einzelner grober Fehler erklärt "
        "das. Es würde mit Standardabweichungen von {parts:every} passen."
    ),
    "cause.scatter": "die großen Verbesserungen, die auf keinen einzelnen Fehler weisen",
    "cause.benchmark.high": "die Höhe des Festpunkts {name}, im Verzeichnis {size:length} zu hoch",
    "cause.benchmark.low": "die Höhe des Festpunkts {name}, im Verzeichnis {size:length} zu tief",
    "cause.hi": "die Instrumentenhöhe auf {at} ({place}), etwa {size}",
    "cause.ht": "die Zielhöhe der Visur {at} → {to} ({place}), etwa {size}",
    "cause.ht_onwards": (
        "ein verstellter Prismenstab auf {at}: die notierte Zielhöhe ist etwa {size}, spätestens "
        "ab der Visur zu {to} ({place})"
    ),
    "cause.index": "der Höhenindexfehler: alle Zenitwinkel sind etwa {size}",
    "cause.further": "Es gibt einen weiteren Widerspruch. {parts:sentences}",
    "cause.backsight": "der Anschluss {name} auf {station}",
    "advice.sight": "Prüfen Sie diesen Wert, oder messen Sie ihn neu.",
    "advice.target": "Prüfen Sie, welcher Punkt angezielt wurde.",
    "advice.exclude": (
        "Ohne diese Visur passt der Rest und bleibt kontrolliert: Geben Sie --exclude {at}:{to} an."
    ),
    "advice.control": "Prüfen Sie seine Koordinaten ({place}) und seine Vermarkung.",
    "advice.turned": "Messen Sie die späteren Visuren neu.",
    "advice.face": "Ergänzen Sie eine Spalte 'Lage', mit II in diesen Zeilen.",
    "advice.names": "Tauschen Sie die Namen zurück.",
    "advice.same_name": "Geben Sie dem zweiten einen eigenen Namen ({place}).",
    "advice.axes": (
        "Geben Sie --axes {axes} an, oder tauschen Sie die Spaltenköpfe Hochwert und Rechtswert. "
        "Ein linksläufiger Teilkreis hätte dieselbe Wirkung."
    ),
    "advice.angle_unit": (
        "Schreiben Sie [{unit}] in den Spaltenkopf, oder geben Sie für Zahlen ohne Einheit --unit "
        "{unit} an."
    ),
    "advice.length_unit": (
        "Schreiben Sie [{unit}] in den Kopf der Streckenspalte und die Einheit des Verzeichnisses "
        "in dessen Spaltenköpfe."
    ),
    "advice.constant": "Prüfen Sie das Prisma. Mit {option} passen die Strecken.",
    "advice.scale": (
        "Prüfen Sie den Maßstabsfaktor der Abbildung. Mit {option} passen die Strecken."
    ),
    "advice.slope": (
        "Überschreiben Sie die Spalte mit 'Schrägstrecke', und ergänzen Sie die Zenitwinkel."
    ),
    "advice.deviations": (
        "Wenn das für die Aufgabe genügt, geben Sie {options} an, oder ändern Sie die Werte in "
        "der Datei."
    ),
    "advice.scale_on_grid": (
        "Prüfen Sie --crs und die Höhen. Hat das Instrument die Strecken schon reduziert, lassen "
        "Sie --crs weg."
    ),
    "advice.benchmark": "Prüfen Sie seine Höhe ({place}) und seine Vermarkung.",
    "advice.hi": "Prüfen und berichtigen Sie die notierte Instrumentenhöhe.",
    "advice.ht": "Prüfen Sie Zielhöhe und Zenitwinkel, und berichtigen Sie den falschen Wert.",
    "advice.ht_onwards": (
        "Klären Sie, wann der Stab verstellt wurde, und berichtigen Sie die Zielhöhe ab dort. Das "
        "kann {names:listing} betreffen."
    ),
    "advice.index": (
        "Messen Sie eine Visur in beiden Lagen und nehmen Sie sie ins Feldbuch auf, oder "
        "berichtigen Sie die Zenitwinkel."
    ),
    "decide.baseline": (
        "Messen Sie zur Klärung eine kurze und eine lange Strecke zwischen Festpunkten."
    ),
    "decide.repeat": "Messen Sie zur Klärung noch einmal auf {at} zu {names:listing}.",
    "decide.known": "Messen Sie zur Klärung Richtung und Strecke zu einem weiteren Festpunkt.",
    "decide.tie": "Messen Sie zur Klärung diese Visuren noch einmal.",
    "decide.height": (
        "Messen Sie zur Klärung den Höhenunterschied zu einem weiteren Höhenfestpunkt."
    ),
    "blind.late_shots": (
        "Auf die Visuren zu {names:listing} folgt keine Kontrollvisur; ein verdrehtes Instrument "
        "bliebe unbemerkt. Schließen Sie jede Aufstellung mit einer Visur zu einem Festpunkt ab."
    ),
    "blind.mirror": (
        "{names:listing}: Eine freie Stationierung über nur zwei Punkte passt auch mit "
        "vertauschten Namen oder Achsen und liegt dann anderswo. Ein dritter Punkt würde das "
        "aufdecken."
    ),
    "log.offset": (
        "Ein Exzentrum braucht Richtung, Zenitwinkel und Schrägstrecke. Ergänzen Sie das Fehlende."
    ),
    "log.no_angle_unit": (
        "Die Datei nennt ihre Winkeleinheit nicht. Geben Sie --unit gon, deg oder dms (GGG.MMSS) "
        "an."
    ),
    "log.no_length_unit": (
        "Diese Datei nennt ihre Längeneinheit nicht. Geben Sie --length-unit m, ft oder usft an."
    ),
    "log.no_order": (
        "Diese Datei sagt nicht, ob Hoch- oder Rechtswert zuerst steht. Geben Sie --axes ne oder "
        "--axes en an."
    ),
    "log.circle": (
        "Der Winkel '{text}' ist größer als der Vollkreis von {circle:whole}. Berichtigen Sie "
        "ihn, oder prüfen Sie die Einheit der Datei."
    ),
    "log.setting": (
        "'{text}' ist keine bekannte Einstellung für {name}. Berichtigen Sie sie, oder "
        "exportieren Sie mit den üblichen Einheiten."
    ),
    "log.damaged": (
        "'{text}' ist ein beschädigter Datensatz. Berichtigen Sie ihn, oder übertragen Sie die "
        "Datei neu."
    ),
    "log.shifted": (
        "Die Felder von '{text}' stehen nicht in ihren Spalten. Stellen Sie die Leerzeichen "
        "wieder her, oder übertragen Sie die Datei neu."
    ),
    "log.lacks": (
        "Diesem Datensatz fehlt {tag}. Ergänzen Sie es, oder übertragen Sie die Datei neu."
    ),
    "log.reference": (
        "{tag} '{key}' verweist auf einen Datensatz, der fehlt oder unlesbar ist. Berichtigen Sie "
        "das, oder exportieren Sie den Job neu."
    ),
    "log.unread": "{what} Die Liste wird ohne diesen Datensatz gelesen.",
    "log.twice": (
        "Der Name {name} ist noch einmal für einen Punkt an anderer Stelle vergeben; dieser heißt "
        "hier {other}. Benennen Sie einen um. Sollte es derselbe Punkt sein, prüfen Sie diese "
        "Aufstellung."
    ),
    "log.self": (
        "Diese Visur hat denselben Namen wie ihr Standpunkt, {name}. Sie wird als eigener Punkt "
        "gerechnet. Benennen Sie sie um."
    ),
    "log.two_points": (
        "{names:Der Name|Die Namen} {names:listing} {names:ist|sind jeweils} für mehrere Punkte "
        "vergeben. Der erste behält den Namen, die späteren erhalten (2), (3) und so weiter."
    ),
    "log.stored_again": (
        "{names:listing} {names:wurde|wurden} mit anderen Koordinaten neu gespeichert. Verwendet "
        "werden die späteren."
    ),
    "log.overwritten": (
        "Das Instrument hat die GNSS-Position von {names:listing} durch eine Messung ersetzt; "
        "gerechnet wird daher mit den Messwerten."
    ),
    "log.placeholder": (
        "{names:listing} {names:hat|haben} im Instrument nur Platzhalterkoordinaten "
        "{places:round_points}. Sie werden nicht verwendet."
    ),
    "log.alias": (
        "Die Punkte {name} und {other} haben dieselben Koordinaten und werden als ein Punkt "
        "behandelt."
    ),
    "log.dummy": (
        "{names:Der Anschluss|Die Anschlüsse} '{names:listing}' {names:hat|haben} keine "
        "Koordinaten; verwendet wird nur der Richtungswinkel."
    ),
    "log.satellite_used": (
        "{names:Der GNSS-Punkt|Die GNSS-Punkte} {names:listing} {names:dient als Festpunkt|dienen "
        "als Festpunkte}."
    ),
    "log.satellite_unused": (
        "GNSS-Punkte, die nicht angezielt wurden, stehen nicht im Ergebnis: {names:listing}. "
        "'resect convert --points DATEI' listet sie auf."
    ),
    "log.no_readings": (
        "Punkte mit gespeicherten Koordinaten, aber ohne Messwerte stehen nicht im Ergebnis: "
        "{names:listing}. 'resect convert --points DATEI' listet sie auf."
    ),
    "log.other_frame": (
        "Ihre Koordinaten von {names:listing} weichen um {gap:length} oder mehr von denen des "
        "Instruments ab; es hat wohl in einem anderen System gearbeitet. Verwendet werden Ihre "
        "Koordinaten, nicht seine Ergebnisse."
    ),
    "log.governed": (
        "Die im Instrument eingegebenen Koordinaten von {names:listing} weichen um bis zu "
        "{gap:length} von Ihren ab. Verwendet werden Ihre."
    ),
    "log.left_out": "Nicht verwendet werden: {parts:listing}.",
    "log.count.means": "vom Feldrechner gebildete Mittel ({count})",
    "log.count.deleted": "gelöschte Visuren ({count})",
    "log.count.superseded": "wiederholte und ersetzte Visuren ({count})",
    "log.count.abandoned": "Visuren abgebrochener Aufstellungen ({count})",
    "log.not_applied": (
        "Die Instrumentenkonstanten '{what}' gelten als schon in den Messwerten enthalten. "
        "Andernfalls geben Sie --constant an."
    ),
    "log.stale": (
        "Die gespeicherte Anschlussablesung dieser Aufstellung passt nicht zur Anschlusskontrolle "
        "in Zeile {line}. Verwendet wird deren Wert, {circle:angle}."
    ),
    "log.reset": (
        "Der Teilkreis wurde neu gesetzt, ohne dass ein neuer Standpunkt gespeichert ist; "
        "vielleicht wurde das Instrument umgesetzt. Ergänzen Sie einen ST-Datensatz."
    ),
    "log.two_circles": (
        "Laut Datei sind die Ablesungen Richtungswinkel, aber die Ablesung zu diesem Anschluss "
        "weicht von seinem Richtungswinkel ab. Orientiert wird mit der Differenz. Prüfen Sie "
        "beide Werte."
    ),
    "log.offset_unknown": (
        "Dieser Punkt ist exzentrisch gemessen, und die Datei zeigt nicht, ob das Exzentrum in "
        "den Messwerten schon enthalten ist. Prüfen Sie den Punkt."
    ),
    "log.no_survey": (
        "Diese LandXML-Datei hat weder CgPoints noch RawObservations. Exportieren Sie die Punkte "
        "oder die Messung."
    ),
    "log.east_first": (
        "Die Messwerte zeigen, dass diese Datei den Rechtswert vor dem Hochwert hat, obwohl "
        "LandXML es umgekehrt vorschreibt. Sie wird entsprechend gelesen."
    ),
    "log.negative_zenith": (
        "Dieser Datensatz hat einen negativen Zenitwinkel, seine Felder sind wohl verrutscht. "
        "Berichtigen oder entfernen Sie ihn."
    ),
    "log.telescope": (
        "Die Instrumentenhöhe auf {name} ist 0, und der Standpunkt liegt {size:length} über der "
        "Höhe in Ihrer Liste. Das gilt als Instrumentenhöhe. Berichtigen Sie sonst die Liste."
    ),
    "log.count.repetitions": "Wiederholungen, denen ihr Mittel folgt ({count})",
    "log.count.bad": "als fehlerhaft markierte Messungen ({count})",
    "log.faulty": (
        "Das Instrument hat diese Zeile als fehlerhaft markiert, daher wird {name} nicht "
        "berechnet. Messen Sie den Punkt neu."
    ),
    "log.instrument_offsets": (
        "Das Instrument nennt die Exzentrizitäten '{what}' für Entfernungsmesser und Reflektor, "
        "die resect nicht anbringen kann. Exportieren Sie reduzierte Messwerte, oder setzen Sie "
        "sie auf 0, wenn sie schon angebracht sind."
    ),
    "log.scale_parts": (
        "Der Gitterfaktor in SCALE {text} ist 1, daher bleiben die beiden anderen Werte "
        "unbeachtet. Geben Sie sonst --scale an."
    ),
    "log.which_foot": (
        "Diese Datei sagt nicht, welcher Fuß gemeint ist, daher gilt der internationale. Geben "
        "Sie für US Survey Feet --length-unit usft an."
    ),
    "log.of_file": "In {file:file}:",
    "log.of_survey": "In der gesamten Messung:",
    "log.alias_code": (
        "Der Punkt {other} trägt den Namen des Standpunkts {name} als Code; beide werden als ein "
        "Punkt behandelt."
    ),
    "own.misread": (
        "Die Messwerte der Visur {station} → {name} ergeben einen Punkt, der {gap:length} neben "
        "dem im Instrument gespeicherten liegt. {cure}"
    ),
    "own.scale": (
        "Das Instrument hat wohl einen Maßstab angebracht. Geben Sie --scale {scale} oder --crs an."
    ),
    "own.check": "Prüfen Sie Einheiten und Exzentren der Datei, und ob sie bearbeitet wurde.",
    "own.misplaced": (
        "Von der Aufstellung auf {station} aus liegt {name} {gap:length} neben dem eigenen "
        "Ergebnis des Instruments. Prüfen Sie den Anschluss, seine Koordinaten und seinen "
        "Richtungswinkel."
    ),
    "own.largest": (
        "Die Ergebnisse weichen um bis zu {gap:length} von denen des Instruments ab, am stärksten "
        "bei Punkt {name}."
    ),
    "own.height": (
        "Die Messwerte der Visur {station} → {name} ergeben eine Höhe, die um {gap:length} von "
        "der im Instrument gespeicherten abweicht. Prüfen Sie Instrumenten- und Zielhöhe."
    ),
    "own.backsight": (
        "Auf {station} ist für den Anschluss {name} der Richtungswinkel {stated:angle} angegeben, "
        "die Koordinaten ergeben aber {computed:angle}, also {gap:small} daneben."
    ),
    "own.backsight_doubted": (
        "{what} Der ganze Standpunkt kann verdreht sein. Prüfen Sie den Namen des Anschlusses und "
        "die Koordinaten beider Punkte."
    ),
    "own.backsight_checked": "{what} Das Ergebnis hängt nicht allein an diesem Anschluss.",
    "foreign.dxf": (
        "Die Datei ist eine DXF-Zeichnung, die resect nicht liest. Exportieren Sie die Punkte als "
        "CSV oder LandXML."
    ),
    "foreign.idex": (
        "Die Datei ist eine Leica-IDEX-Datei, die resect nicht liest. Exportieren Sie den Job als "
        "GSI oder LandXML."
    ),
    "foreign.geodimeter": (
        "Die Datei ist eine Geodimeter-Datei, die resect nicht liest. Exportieren Sie den Job als "
        "JobXML, SDR33 oder CSV."
    ),
    "foreign.starnet": (
        "Die Datei ist eine STAR*NET-Datei, die resect nicht liest. Geben Sie die eigene Datei "
        "des Feldrechners (RW5, JobXML, SDR33) oder ein CSV-Feldbuch an."
    ),
    "foreign.zeiss": (
        "Die Datei ist eine Zeiss-Datei im Format R4 oder R5, das resect nicht liest. Das Projekt "
        "als M5 exportieren."
    ),
    "foreign.rec500": (
        "Die Datei ist eine Zeiss-Datei im Format REC 500, das resect nicht liest. Das Projekt "
        "als M5 exportieren."
    ),
    "foreign.gts6": (
        "Die Datei ist eine Topcon-Datei im Format GTS-6, das resect nicht liest. Das Projekt als "
        "GTS-7 oder SDR33 exportieren."
    ),
    "workbook.nothing": (
        "Kein Blatt ist eine Koordinatenliste oder ein Feldbuch: {names:listing}. Benennen Sie "
        "die Spalten einer Liste id, north, east, die eines Feldbuchs station, target, direction."
    ),
    "workbook.unused": "Diese Blätter werden nicht verwendet: {names:listing}.",
    "workbook.hidden": (
        "Das Blatt {name} ist ausgeblendet oder hat keine Zellen und wird nicht verwendet."
    ),
    "workbook.damaged": (
        "Die Datei ist keine lesbare Arbeitsmappe ({cause}). Entpacken Sie sie, wenn es ein "
        "Archiv ist; sonst speichern Sie sie neu ohne Kennwort oder als CSV."
    ),
    "workbook.large": (
        "Die Datei ist entpackt größer als die Grenze von {limit} MB. Teilen Sie sie, oder "
        "speichern Sie die Blätter als CSV."
    ),
    "workbook.wide": (
        "Die Datei hat ein Blatt, das mehr als {limit} Zellen umspannt. Löschen Sie die Zellen "
        "weit unter und neben der Tabelle."
    ),
    "workbook.errors": (
        "Die Formeln in {cells:listing} sind fehlerhaft oder haben keinen gespeicherten Wert; "
        "diese Zellen sind unlesbar. Berichtigen Sie die Formeln, oder öffnen Sie die Mappe und "
        "speichern Sie sie neu."
    ),
    "workbook.hidden_rows": (
        "{rows:Zeile|Die Zeilen} {rows:listing} {rows:ist|sind} ausgeblendet oder weggefiltert "
        "und {rows:wird|werden} nicht verwendet. Blenden Sie ein, was zum Auftrag gehört."
    ),
    "workbook.hidden_used": (
        "{rows:Zeile|Die Zeilen} {rows:listing} {rows:ist|sind} ausgeblendet oder weggefiltert; "
        "ausgeblendete Punkte gelten aber weiter als Festpunkte. Löschen Sie, was nicht mehr "
        "gilt."
    ),
    "workbook.hidden_columns": (
        "Die Spalten {columns:listing} sind ausgeblendet und werden wie die anderen gelesen. "
        "--columns NUMMER=- überspringt eine."
    ),
    "workbook.formats": "Zahlen werden so gelesen, wie ihr Format sie zeigt: {examples:listing}.",
    "convert.only_points": (
        "Dieses Format erhält nur die Festpunkte. Eine .csv-Datei enthält auch die Messwerte, und "
        "'resect solve' berechnet die Neupunkte."
    ),
    "convert.kinds": (
        "Beobachtungen dieser Arten werden nicht übernommen, die Ergebnisse weichen also ab: "
        "{kinds:listing}."
    ),
    "convert.options": (
        "Die umgewandelte Datei kann nicht festhalten, was diese Optionen sagen; geben Sie sie "
        "beim Berechnen an: {options:listing}."
    ),
    "convert.correlations": (
        "Korrelationen werden nicht übernommen, die Ergebnisse weichen also ab."
    ),
    "convert.own_results": (
        "Die eigenen Ergebnisse des Instruments und die Zweifel, die auf ihnen beruhen, werden "
        "nicht übernommen."
    ),
    "convert.codes": "Punktcodes werden nicht übernommen.",
    "convert.nothing": (
        "Es gibt nichts, was in diesem Format zu schreiben wäre. Geben Sie eine Datei mit "
        "Festpunkten an; mit --points DATEI zählen alle ihre Koordinaten."
    ),
    "convert.statuses": (
        "Das Verzeichnis kennzeichnet {names:listing} als schwach oder verdächtig; in der "
        "umgewandelten Datei fehlt diese Kennzeichnung. Prüfen oder entfernen Sie {names:diesen "
        "Punkt|diese Punkte}, bevor jemand die Datei verwendet."
    ),
    "traverse.line": "Polygonzug {route}",
    "traverse.loop": "Ringpolygon {route}",
    "traverse.open": "Der Zug ist offen und daher unkontrolliert.",
    "traverse.no_angular": (
        "Es gibt keine Abschlussrichtung und daher keinen Winkelabschlussfehler."
    ),
    "traverse.angular": "Winkelabschlussfehler {size:small}, Grenze {limit:small}.",
    "traverse.linear": (
        "Linearer Abschlussfehler {size:length} (längs {along:length}, quer {across:length}), "
        "also {ratio}; Grenze {limit:length}."
    ),
    "traverse.passed": "Innerhalb der Grenzen.",
    "traverse.failed": "Die Grenzen sind ÜBERSCHRITTEN.",
    "traverse.ordinary": (
        "Über den Grenzen der angenommenen Genauigkeit, aber im Rahmen üblicher Feldarbeit."
    ),
    "traverse.tolerated": (
        "Über den Grenzen, doch kein Punkt wird um mehr als die Toleranz verschoben."
    ),
    "traverse.rule.compass": "Der Abschlussfehler wird nach den Seitenlängen verteilt.",
    "traverse.rule.transit": (
        "Der Abschlussfehler wird nach den Beträgen der Koordinatenunterschiede verteilt."
    ),
    "traverse.end_angle": (
        "Dem Winkel auf {name} fehlt der Rück- oder der Vorblick. Ergänzen Sie eine Zeile mit dem "
        "Anschlussziel oder eine letzte Strecke, die den Ring schließt."
    ),
    "traverse.line_name": (
        "'{text}' nennt nicht die beiden Enden einer Seite. Schreiben Sie A-B, oder nehmen Sie "
        "die Spalten von und nach."
    ),
    "traverse.printed": (
        "Der Wert unter {head} weicht um {gap:length} von Richtungswinkel und Strecke ab. Es "
        "gelten diese beiden. Prüfen Sie diese Zeile."
    ),
    "traverse.network": (
        "Mehrere Züge treffen sich in {names:listing}, und diese Verteilung gilt nur für einen. "
        "Geben Sie --rule least-squares an."
    ),
    "traverse.apart": (
        "Der Abschlussfehler des Zugs überschreitet die Fehlergrenze, und dieser Punkt erhält "
        "einen Anteil davon."
    ),
    "traverse.nothing": (
        "Es gibt keine Winkel, Richtungswinkel oder Strecken. Geben Sie eine Zugtabelle oder ein "
        "Feldbuch an."
    ),
    "traverse.none": (
        "Diese Messungen bilden keinen einzelnen Polygonzug, daher werden die Punkte ausgeglichen."
    ),
    "traverse.rule.least-squares": (
        "Die Verbesserungen stammen aus der Ausgleichung aller Winkel und Strecken."
    ),
    "traverse.kept": (
        "Die Verteilung verwendet den Wert trotzdem; --rule least-squares lässt ihn weg."
    ),
    "traverse.contract": (
        "Der Zug hält seine Grenze von 1 : {ratio:whole} ein. Tests und Genauigkeit nehmen daher "
        "{angle:small} für einen Winkel und {length:length} für 100 m Strecke an."
    ),
    "traverse.coarse": (
        "Die Grenzen gelten für ein Tachymeter. Geben Sie für gröbere Arbeit, etwa mit dem "
        "Messband, eine eigene an: --tolerance-traverse 1:5000."
    ),
    "cogo.few": (
        "{command} braucht mindestens {least} verschiedene Punkte, hat aber {count}. Geben Sie "
        "sie der Reihe nach mit -p NAME=X,Y an, oder als Liste."
    ),
    "cogo.no_steps": "--protocol zeigt die Schritte.",
    "cogo.no_bearing": (
        "{one} und {other} fallen zusammen, ihre Linie hat also keinen Richtungswinkel. Prüfen "
        "Sie die Koordinaten."
    ),
    "cogo.repeated": (
        "{names:listing} {names:hat|haben} dieselben Koordinaten wie der Punkt davor und "
        "{names:entfällt|entfallen}."
    ),
    "cogo.crossing": (
        "Die Grenze kreuzt oder berührt sich: die Seite {one} trifft die Seite {other}. Ordnen "
        "Sie die Punkte im Umlauf."
    ),
    "cogo.observations": (
        "{command} nimmt Koordinaten und keine Beobachtungen. Berechnen Sie die Punkte zuerst mit "
        "'resect solve'."
    ),
    "cogo.no_position": (
        "Für {names:listing} fehlen x und y im Verzeichnis. Ergänzen Sie sie, oder lassen Sie den "
        "Punkt weg."
    ),
    "cogo.left_out": "Punkte ohne Koordinaten werden weggelassen: {names:listing}.",
    "inverse.total": "Gesamtlänge: {total} {unit}",
    "area.clockwise": "Die Punkte laufen im Uhrzeigersinn.",
    "area.anticlockwise": "Die Punkte laufen gegen den Uhrzeigersinn.",
    "area.perimeter": "Umfang: {perimeter}",
    "area.area": "Fläche: {area} ({large})",
    "area.parcel": "Dies ist das Flurstück {name}.",
    "area.arcs": (
        "Ein Bogen hat den Radius r, die Sehne s, den Zentriwinkel ω und die Länge l. d ist der "
        "Abstand des Mittelpunkts von der Sehne, S der Abschnitt zwischen Sehne und Bogen."
    ),
    "area.no_side": (
        "Die Grenze hat keine Seite von {start} nach {end}. Nennen Sie zwei Ecken, die "
        "aufeinander folgen."
    ),
    "area.radius": (
        "Der Radius {radius:length} ist zu klein für die Seite von {start} nach {end}, die "
        "{chord:length} lang ist. Prüfen Sie den Radius und beide Ecken."
    ),
    "stakeout.from": "Von {name}",
    "stakeout.zero": "Stellen Sie den Teilkreis auf {name} auf null.",
    "stakeout.unknown": (
        "--at {name}: kein Punkt hat diesen Namen. Geben Sie ihn mit -p oder --points an, oder "
        "seine Beobachtungen."
    ),
    "stakeout.bearings": (
        "{name} hat keine orientierte Aufstellung, seine Ablesungen sind also Richtungswinkel. "
        "Orientieren Sie den Teilkreis nach Norden."
    ),
    "stakeout.no_station": (
        "Kein Standpunkt hat zugleich Koordinaten und einen Anschluss. Geben Sie eine Visur zu "
        "einem Festpunkt an, etwa -d STANDPUNKT:ANSCHLUSS=0g, oder nennen Sie mit --at einen "
        "Festpunkt."
    ),
    "stakeout.no_design": (
        "Geben Sie die abzusteckenden Punkte an, mit --design DATEI oder --stake NAME=X,Y."
    ),
    "stakeout.suspect": (
        "Die Aufstellung auf {names:listing} ist zweifelhaft. Klären Sie das, bevor Sie von dort "
        "abstecken."
    ),
    "transform.usage": (
        "transform braucht die Liste als Argument und die identischen Punkte im Zielsystem mit "
        "--points oder -p."
    ),
    "transform.few": (
        "Das Modell {model} braucht {least} identische Punkte, die Listen teilen aber nur: "
        "{names:listing}. Prüfen Sie die Namen."
    ),
    "transform.degenerate": (
        "Die identischen Punkte {names:listing} fallen zusammen oder liegen auf einer Geraden, wo "
        "das Modell ein Dreieck braucht. Ergänzen Sie einen, oder nehmen Sie ein einfacheres "
        "--model."
    ),
    "transform.mirrored": (
        "Eine Liste ist das Spiegelbild der anderen, wie bei vertauschtem x und y. Benennen Sie "
        "die Spalten north und east, oder vertauschen Sie die einer Liste."
    ),
    "transform.wrong": (
        "Der identische Punkt {name} hat eine Restklaffe von {size:length}, während die übrigen "
        "passen. Er wird für die Transformation nicht verwendet. Prüfen Sie ihn in beiden Listen "
        "({places:listing})."
    ),
    "transform.tied": (
        "Die identischen Punkte passen nicht (σ = {size:length}), und die Daten sagen nicht, "
        "welcher von {names:listing} falsch ist. Ergänzen Sie einen, oder prüfen Sie --model und "
        "--sigma-control."
    ),
    "transform.scatter": (
        "Die identischen Punkte streuen um {size:length}, und kein einzelner erklärt das. Prüfen "
        "Sie --model und die Einheiten; genügt das für die Aufgabe, geben Sie --sigma-control "
        "{option} an."
    ),
    "transform.scale": (
        "Der Maßstab {scale} liegt weit von 1. Prüfen Sie, ob beide Listen dieselbe Längeneinheit "
        "haben."
    ),
    "transform.two": (
        "Bei nur zwei identischen Punkten blieben vertauschte Achsen unbemerkt. Ergänzen Sie "
        "einen dritten."
    ),
    "transform.all_common": (
        "Alle Punkte der Liste sind identische, es bleibt also keiner zu transformieren."
    ),
    "transform.no_heights": (
        "Kein identischer Punkt hat in beiden Listen eine Höhe, daher werden die Höhen nicht "
        "übernommen."
    ),
    "transform.heights": (
        "Die Höhen von {names:listing} unterscheiden sich zwischen den Listen um einen anderen "
        "Betrag als die übrigen. Prüfen Sie sie."
    ),
    "transform.far": (
        "Er liegt weit außerhalb der identischen Punkte, wo sich deren Fehler vergrößern. "
        "Ergänzen Sie einen in seiner Nähe."
    ),
    "transform.left_out": "außer Ansatz",
    "transform.exact": (
        "Es gibt keinen überschüssigen identischen Punkt, nichts prüft also die Einpassung."
    ),
    "transform.sigma": "Eine Koordinate gilt als auf {sigma:length} genau.",
    "transform.axes": (
        "Der Auftrag des Zielsystems hat die Achsen {axes}; x und y in {files:listing} werden "
        "ebenso gelesen. Falls das nicht stimmt, überschreiben Sie die Spalten mit north und "
        "east."
    ),
    "transform.units": (
        "Der Maßstab {scale} entspricht einem Wechsel der Längeneinheit; deshalb werden auch die "
        "Höhen mit {factor} multipliziert."
    ),
    "transform.height_scale": (
        "Der Maßstab weicht stark von 1 ab, und es fehlen zwei identische Punkte mit Höhen, die "
        "zeigen, ob er auch für Höhen gilt. Geben Sie beide Listen in derselben Einheit an."
    ),
    "plan.few": (
        "plan braucht mindestens {least} Festpunkte, hat aber {count}. Geben Sie sie mit -p "
        "NAME=X,Y oder als Liste an; mit --distances genügen zwei."
    ),
    "plan.name_taken": "Der Name {name} ist vergeben. Geben Sie diesem Ort einen anderen.",
    "plan.nowhere": (
        "Kein Ort hat mit diesen Punkten eine brauchbare Figur. Ergänzen Sie einen Festpunkt, "
        "oder geben Sie --distances an."
    ),
    "plan.critical": (
        "Hier lässt sich kein Standpunkt bestimmen: der Ort liegt auf dem gefährlichen Kreis, in "
        "einer Linie mit allen Festpunkten oder auf einem von ihnen. Stellen Sie sich anderswo "
        "auf, oder messen Sie Strecken."
    ),
    "plan.resection": "√(sx² + sy²) eines Rückwärtsschnitts mit Richtungen zu allen Festpunkten.",
    "plan.free_station": (
        "√(sx² + sy²) einer freien Stationierung mit Richtungen und Strecken zu allen Festpunkten."
    ),
    "plan.letters": (
        "^ Festpunkt, @ Standort, o gefährlicher Kreis. Norden ist oben, die Karte ist {width} "
        "breit."
    ),
    "extra.gis": ('{what} braucht das Extra "gis". Installieren Sie es mit: pip install ".[gis]"'),
    "extra.pdf": (
        "Die PDF-Ausgabe braucht das Paket typst. Installieren Sie es mit: pip install "
        '".[pdf]". Oder schreiben Sie HTML mit -o protokoll.html, und drucken Sie das.'
    ),
    "crs.unknown": (
        "{code}: dieses System gibt es nicht. Geben Sie einen Code wie EPSG:25832 an, oder einen "
        "PROJ- oder WKT-Text."
    ),
    "crs.geographic": (
        "{name} ist geographisch oder gar keine Abbildung. Geben Sie das projizierte System Ihrer "
        "Koordinaten an, etwa EPSG:25832."
    ),
    "crs.not_conformal": (
        "{name} ist nicht konform und verzerrt also Winkel. Bringen Sie die Punkte in ein "
        "konformes System wie UTM, oder lassen Sie --crs weg und geben Sie --scale an."
    ),
    "crs.scale": (
        "--scale und --crs schließen einander aus, weil --crs jeder Linie ihren eigenen Maßstab "
        "gibt. Lassen Sie eines weg."
    ),
    "crs.height_alone": (
        "--mean-height dient nur der Reduktion auf eine Abbildung. Geben Sie auch --crs an, oder "
        "lassen Sie es weg."
    ),
    "crs.local": (
        "--crs braucht Festpunkte in diesem System, und dieses Netz ist örtlich. Geben Sie welche "
        "an, oder lassen Sie --crs weg."
    ),
    "crs.outside": "{name} ({point:point}) liegt weit außerhalb des Gebiets von {system}. {cure}",
    "crs.check": "Prüfen Sie --crs, --axes und die Koordinaten.",
    "crs.swapped": (
        "Mit vertauschten Achsen würde er passen: Geben Sie --axes {axes} an, oder vertauschen "
        "Sie die Spaltenköpfe."
    ),
    "crs.axes": "Mit umgekehrten Achsen würde er passen: Geben Sie --axes {axes} an.",
    "crs.unit": "In Fuß würde er passen: Geben Sie --length-unit {unit} an.",
    "crs.has_prefix": (
        "Ohne die Zonenkennziffer {zone} des Rechtswerts würde er passen: Entfernen Sie sie, oder "
        "nennen Sie das System, das sie hat."
    ),
    "crs.lacks_prefix": (
        "Mit der Zonenkennziffer {zone} vor dem Rechtswert würde er passen: Ergänzen Sie sie, "
        "oder nennen Sie das System ohne sie."
    ),
    "crs.no_height": (
        "Kein Punkt hat eine Höhe, daher gilt das Gelände als auf dem Ellipsoid liegend, bei 0 m. "
        "Je 100 m Höhe sind 16 ppm: Geben Sie --mean-height an."
    ),
    "crs.mean_height": (
        "Für {names:listing} fehlt die Höhe; reduziert wird daher mit der mittleren Höhe der "
        "Festpunkte, {height:whole} m. Mit --mean-height geben Sie eine andere an."
    ),
    "crs.other_unit": (
        "{name} zählt in {unit}, aber die Längen aus {sources:listing} werden als {used} gelesen. "
        "Sind es {unit}, geben Sie --length-unit {unit} an."
    ),
    "crs.other_foot": (
        "{name} zählt in {unit}, {sources:listing} nennt aber {used} und wird so gelesen. Die "
        "beiden Fußmaße verschieben einen Punkt um bis zu einen Meter. Wenn {unit} gemeint ist, "
        "tragen Sie dort diese Einheit ein."
    ),
    "value.mean_height": (
        "'{text}' ist keine Geländehöhe. Geben Sie Meter über dem Ellipsoid an, etwa 450."
    ),
    "export.left_out": (
        "{names:listing} {names:ist|sind} nicht ok und {names:fehlt|fehlen} in dieser "
        "{form}-Liste, die keinen Status zeigen kann. CSV mit dem Feld status enthält alle "
        "Punkte."
    ),
    "export.no_height": (
        "Die Höhe von {names:listing} ist nicht ok und fehlt in dieser {form}-Liste. CSV mit den "
        "Feldern status und z_status enthält sie."
    ),
    "export.gsi_name": (
        "GSI kann den Namen '{name}' nicht aufnehmen: es fasst bis zu 16 ASCII-Zeichen, ohne "
        "Leerzeichen und führende Null. Benennen Sie den Punkt um, oder schreiben Sie LandXML "
        "oder CSV."
    ),
    "export.gsi_code": (
        "GSI kann den Code von {names:listing} nicht aufnehmen; er entfällt. Ein Code hat bis zu "
        "16 ASCII-Zeichen, ohne Leerzeichen und führende Null."
    ),
    "export.xml_name": (
        "XML kann die Steuerzeichen im Namen '{name}' nicht aufnehmen. Benennen Sie den Punkt um."
    ),
    "export.long": (
        "Eine Zelle kann '{name}...' nicht aufnehmen, das mehr als {limit} Zeichen hat. Kürzen "
        "Sie es."
    ),
    "export.rows": "Ein Blatt fasst nicht mehr als {limit} Zeilen. Schreiben Sie CSV oder JSON.",
    "export.needs_crs": (
        "GeoJSON ist in WGS 84 und braucht daher die Abbildung der Koordinaten. Geben Sie --crs "
        "an, oder schreiben Sie GeoPackage oder DXF."
    ),
    "export.datum": (
        "Der Übergang von {name} nach WGS 84 ist auf etwa {size:whole} m genau. Die Attribute "
        "north und east sind exakt."
    ),
    "export.no_datum": (
        "Kein genauer Übergang von {name} nach WGS 84 ist bekannt, die Orte können also 100 m "
        "abweichen. Die Attribute north und east sind exakt."
    ),
    "export.ellipses": "mittlere Fehlerellipsen, {factor:whole}-fach vergrößert",
    "export.field": "--fields: '{name}' ist kein Feld. Wählen Sie aus {names:every}.",
    "export.fields_alone": (
        "--fields nennt die Spalten von CSV, und die Ausgabe ist {form}. Lassen Sie es weg, oder "
        "schreiben Sie CSV."
    ),
    "export.only_height": (
        "{names:listing} {names:hat|haben} nur eine Höhe und {names:fehlt|fehlen} in dieser "
        "{form}-Datei. Die Höhen erhalten Sie als GSI, xlsx oder CSV mit dem Feld z."
    ),
    "export.scale": "Maßstab 1:{scale}",
    "export.crowded": (
        "Im Maßstab 1:{scale} überdecken sich die Beschriftungen von {count} Punkten. Für "
        "kleinere Schrift geben Sie --plot-scale mit einer kleineren Zahl an, oder blenden Sie "
        "die Layer der Codes und Höhen aus."
    ),
    "export.no_drawing": (
        "Es wird kein DXF geschrieben; {options:every} {options:bleibt|bleiben} daher ohne "
        "Wirkung. Ergänzen Sie -o zeichnung.dxf."
    ),
    "output.no_points": (
        "closure hat keine Punkte zu schreiben. Verwenden Sie text, json, csv, html, pdf oder "
        "svg, ohne --fields."
    ),
    "output.memory": "Der Speicher reicht nicht. Teilen Sie die Eingabe in kleinere Dateien.",
    "output.epoch": "SOURCE_DATE_EPOCH ist '{text}'. Setzen Sie es auf ganze Sekunden seit 1970.",
    "output.pdf_rows": (
        "Dieses Protokoll hat mehr als die für PDF zulässigen {limit} Tabellenzeilen. Schreiben "
        "Sie HTML, oder teilen Sie die Messung."
    ),
    "output.no_glyph": (
        "Keine Schrift hier hat die Zeichen {letters:listing}, das PDF zeigt daher ihre Codes. "
        "Installieren Sie eine passende Schrift, oder schreiben Sie HTML."
    ),
    "output.closed": (
        "Die Standardausgabe ist geschlossen. Öffnen Sie sie, oder nennen Sie mit -o eine Datei."
    ),
    "output.no_folder": (
        "{path} lässt sich nicht schreiben. Nennen Sie eine Datei in einem vorhandenen Ordner."
    ),
    "output.is_input": (
        "{path} ist eine Eingabedatei und wird nicht überschrieben. Geben Sie mit -o einen "
        "anderen Namen an."
    ),
    "output.ending": (
        "{path}: {ending} lässt sich nicht schreiben. Verwenden Sie {endings}, oder nennen Sie "
        "das Format mit --format."
    ),
    "output.terminal": (
        "{name} wird nicht in ein Terminal geschrieben. Geben Sie -o protokoll.{form} an."
    ),
    "output.failed": "{name}: Schreiben nicht möglich: {cause}. Wählen Sie einen anderen Ort.",
    "output.no_name": (
        "Der Auftragsname '{name}' kann nicht Teil eines Dateinamens sein. Benennen Sie die Datei "
        "um."
    ),
    "output.shared": (
        "Der Auftrag '{name}' und ein früherer würden beide {path} schreiben. Setzen Sie {{name}} "
        "in -o ein, und benennen Sie die Aufträge verschieden. Es wurde nichts geschrieben."
    ),
    "system.ENOENT": "die Datei oder der Ordner fehlt",
    "system.EACCES": "der Zugriff ist verweigert",
    "system.EISDIR": "ist ein Ordner",
    "system.ENOTDIR": "ein Teil des Pfads ist kein Ordner",
    "system.ENOSPC": "der Datenträger ist voll",
    "system.EROFS": "das Dateisystem ist schreibgeschützt",
    "file.empty": "Die Datei ist leer. Exportieren oder übertragen Sie sie neu.",
    "file.input_twice": "Die Standardeingabe lässt sich nur einmal lesen. Geben Sie '-' einmal an.",
    "file.twice": (
        "Die Datei ist zweimal angegeben; ihre Beobachtungen würden doppelt zählen. Geben Sie sie "
        "nur einmal an."
    ),
    "file.no_coordinates": (
        "Die Datei enthält keine Koordinaten. Geben Sie eine Liste mit id, x und y an."
    ),
    "file.is_book": (
        "Die Datei ist ein Feldbuch, keine Koordinatenliste. Geben Sie es ohne --points an."
    ),
    "file.pdf": "Die Datei ist ein PDF-Dokument. Geben Sie die Daten als CSV oder als Rohdatei an.",
    "file.rtf": "Die Datei ist ein Rich-Text-Dokument. Speichern Sie es als reinen Text.",
    "file.gzip": "Die Datei ist mit gzip gepackt. Entpacken Sie die Datei zuerst.",
    "file.sqlite": (
        "Die Datei ist eine SQLite-Datenbank oder ein GeoPackage. Exportieren Sie die Tabelle als "
        "CSV."
    ),
    "file.too_large": "Die Datei überschreitet die Grenze von {size} MB. Teilen Sie die Datei.",
    "file.not_text": "Die Datei ist kein Text. Geben Sie die Daten als CSV oder als Rohdatei an.",
    "file.too_large_for": (
        "Die Datei überschreitet {size} MB, die Grenze für {kind}. Teilen Sie die Datei."
    ),
    "file.unreadable": "Die Datei lässt sich nicht lesen: {cause}. Prüfen Sie Namen und Ordner.",
    "file.unknown_encoding": (
        "Unbekannte Kodierung '{text}'. Verwenden Sie einen Namen wie utf-8 oder cp1252."
    ),
    "file.other_encoding": (
        "Die Datei ist kein gültiges {name}. Nennen Sie die Kodierung der Datei mit --encoding."
    ),
    "file.large_network": (
        "Das Netz um {name} ist zu groß: es verbindet {count} Neupunkte, und die Grenze liegt bei "
        "{limit}. Teilen Sie es an Festpunkten."
    ),
    "file.no_observations": (
        "Es gibt keine Beobachtungen{where}. Geben Sie ein Feldbuch an, oder -d AT:TO=VALUE, -a "
        "AT:FROM:TO=VALUE und --distance AT:TO=LENGTH."
    ),
    "file.no_known": (
        "Es gibt keine bekannten Punkte. Geben Sie Festpunkte mit --points FILE oder -p NAME=X,Y "
        "an, oder rechnen Sie mit --free ein freies Netz."
    ),
    "yaml.truth": "'{text}' ist weder true noch false. Schreiben Sie eines von beiden.",
    "yaml.job": "einem Auftrag",
    "yaml.rise": "ein Höhenunterschied",
    "yaml.line_length": "die Länge einer Linie",
    "yaml.code": "ein Code",
    "yaml.side": "eine Seite",
    "yaml.setup": "einem Standpunkt",
    "yaml.name": "ein Name",
    "yaml.height": "eine Höhe",
    "yaml.angle": "ein Winkel",
    "yaml.point": "Punkt '{name}'",
    "yaml.part": "{part} von {what}",
    "yaml.coordinates": (
        "{what} braucht zwei Koordinaten, eine Höhe oder beides. Schreiben Sie [x, y], [x, y, z], "
        "{{x: …, y: …}} oder {{north: …, east: …, height: …}}, und setzen Sie Zahlen mit "
        "Dezimalkomma in Anführungszeichen."
    ),
    "yaml.levelled": (
        "Eine Nivellementstrecke als [VON, NACH, DH, LÄNGE] schreiben, mit einem Leerzeichen nach "
        "jedem Komma, das kein Dezimalkomma ist."
    ),
    "yaml.no_station": "Dieser Aufstellung fehlt der Standpunkt. Ergänzen Sie 'at: NAME'.",
    "yaml.empty_setup": (
        "Die Aufstellung auf '{name}' hat keine Beobachtungen. Ergänzen Sie welche."
    ),
    "yaml.sight": "die Visur nach '{name}'",
    "yaml.angles": "Schreiben Sie die Winkel einer Aufstellung als [[VON, NACH, WERT], …].",
    "yaml.quote": (
        "Prüfen Sie Einrückung und Klammern, und setzen Sie Text mit Komma, Doppelpunkt oder # in "
        "Anführungszeichen."
    ),
    "yaml.bad": "Fehlerhaftes YAML in '{text}' (der Parser meldet: {cause}). {cure}",
    "yaml.control": "Die Datei enthält ein Steuerzeichen, das YAML verbietet. Entfernen Sie es.",
    "yaml.aliases": (
        "Aliase wiederholen mehr als die erlaubten {limit} Werte. Schreiben Sie die Werte aus."
    ),
    "yaml.key": "ein Schlüssel",
    "yaml.single": "{what} muss ein einzelner Wert sein, keine Liste und keine Zuordnung.",
    "yaml.no_value": (
        "{what} hat keinen Wert. Geben Sie einen an; in [ ] oder {{ }} braucht ein Dezimalkomma "
        "Anführungszeichen."
    ),
    "yaml.list": (
        "{what} muss eine Liste sein. Schreiben Sie [a, b] oder ein '-' vor jeden Eintrag."
    ),
    "yaml.mapping": (
        "In {what} wird eine Zuordnung erwartet. Schreiben Sie jeden Eintrag als 'Name: Wert'."
    ),
    "yaml.tabs": "Rücken Sie mit Leerzeichen ein, nicht mit Tabulatoren.",
    "yaml.second": (
        "Hier beginnt ein zweites YAML-Dokument. Mit --each wird jedes als eigener Auftrag "
        "gerechnet."
    ),
    "yaml.deep": (
        "Die Datei ist tiefer verschachtelt als die erlaubten {limit} Ebenen. Vereinfachen Sie "
        "den Aufbau."
    ),
    "yaml.anchor": "Über dem Alias *{name} steht kein Anker. {cure}",
    "yaml.repeated": (
        "Der Schlüssel '{name}' steht schon in Zeile {line}. Entfernen Sie einen, oder benennen "
        "Sie ihn um."
    ),
    "yaml.use": "Zur Wahl stehen {names}.",
    "yaml.close": "Meinten Sie '{name}'?",
    "yaml.unknown": "Unbekannter Schlüssel '{name}' in {what}. {cure}",
    "option.scale": "{value} ist kein Maßstab. Geben Sie einen Faktor nahe 1 an, etwa 0.9996.",
    "option.unlisted": (
        "Keine Koordinatenliste enthält den Punkt '{name}'. Schreiben Sie NAME=X,Y, oder geben "
        "Sie seine Liste mit --points an."
    ),
    "option.point": "Schreiben Sie einen Punkt als NAME=X,Y, mit Dezimalkommas als 'A=11,5;6,25'.",
    "option.unit": "Unbekannte Einheit '{text}'. Zur Wahl stehen {names}.",
    "option.axes": "Unbekannte Achsen '{text}'. Zur Wahl stehen {names}.",
    "option.sigma": (
        "'{text}' ist keine Standardabweichung eines Winkels. Geben Sie einen kleinen positiven "
        'Winkel an, etwa 1mgon oder 3".'
    ),
    "option.length": (
        "'{text}' lässt sich nicht als Länge lesen. Schreiben Sie etwa 2mm oder 0.002m."
    ),
    "option.length_sigma": "'{text}' ist keine Standardabweichung. Schreiben Sie etwa 1mm.",
    "option.refraction": "'{text}' ist kein Refraktionskoeffizient. Geben Sie einen wie 0.13 an.",
    "option.distance_sigma": (
        "'{text}' ist keine Standardabweichung einer Strecke. Schreiben Sie etwa 3mm+2ppm oder 5mm."
    ),
    "option.length_unit": "Unbekannte Längeneinheit '{text}'. Zur Wahl stehen {names}.",
    "option.reverse": "Meinten Sie {at}:{to}?",
    "option.both_names": "Prüfen Sie beide Namen.",
    "option.no_sight": "--exclude {at}:{to}: es gibt keine Visur von {at} nach {to}. {cure}",
    "option.choice": "Unbekannter Wert '{text}'. Verwenden Sie einen von {names}.",
    "option.idle": (
        "{command}() braucht das Argument '{keyword}' nicht; es ist keine Option von 'resect "
        "{command}'. Lassen Sie es weg."
    ),
    "option.ratio": "'{text}' ist keine Fehlergrenze. Schreiben Sie etwa 1:5000.",
    "option.bare_sigma": (
        "{text} hat keine Einheit und gilt deshalb als {size:angle}; damit besteht fast jeder "
        "Fehler die Tests. Schreiben Sie {text}s für Bogensekunden oder {text}mgon für Milligon."
    ),
    "option.columns": (
        "'{text}' ist nicht lesbar. Schreiben Sie für jede Spalte KOPF=BEDEUTUNG, etwa "
        "'Rdg=direction[gon],4=-'."
    ),
    "option.no_column": (
        "--columns nennt '{head}', aber keine Tabelle hat diese Spalte. Die Spaltenköpfe sind "
        "{heads:every}."
    ),
    "option.meaning": (
        "--columns: '{text}' ist keine Bedeutung einer Spalte. Möglich sind - zum Überspringen "
        "und {names:every}."
    ),
    "option.count": "'{text}' ist keine Anzahl. Geben Sie eine ganze Zahl ab 1 an.",
    "option.plot_scale": "'{text}' ist kein Planmaßstab. Geben Sie für 1:500 die Zahl 500 an.",
    "widened.sigma": "{size} für Richtungen und Winkel",
    "widened.sigma_distance": "{size} für Strecken",
    "widened.sigma_zenith": "{size} für Zenitwinkel",
    "widened.sigma_levelling": "{size} für 1 km Nivellement",
    "widened.sigma_control": "{size} für die Festpunkte",
    "widened.centring": "{size} für Zentrierung und Gerätehöhen",
    "limit.traverse": (
        "Der Polygonzug {names:listing} hat einen Abschlussfehler von {size:length}; "
        "--tolerance-traverse erlaubt {limit:length}. Prüfen Sie die Anschlusspunkte, oder messen "
        "Sie neu."
    ),
    "limit.loop": (
        "Das Nivellement {names:listing} hat einen Abschlussfehler von {size:length}; "
        "--tolerance-levelling erlaubt {limit:length}. Prüfen Sie die Höhenfestpunkte, oder "
        "nivellieren Sie neu."
    ),
    "summary.points": "Punkte: {parts:every}.",
    "summary.heights": "Höhen: {parts:every}.",
    "summary.count": "{count} {status}",
    "summary.unchecked": "{count} {status} ({unchecked} unkontrolliert)",
    "summary.sound": "Es gibt nichts zu beanstanden.",
    "summary.first": "Zuerst zu prüfen: {what}.",
    "summary.error": "die Fehlermeldung",
    "summary.warning": "die Warnung",
    "summary.control": "die fehlgeschlagene Probe",
    "summary.point": "{name} ({status})",
    "summary.height": "die Höhe von {name} ({status})",
    "gate.circle": (
        "Dieser Winkel beträgt {turns:ratio} Vollkreise; die Zeile wird deshalb nicht verwendet. "
        "Prüfen Sie Kommastelle und Einheit."
    ),
    "gate.past_circle": (
        "Dieser Winkel beträgt {turns:ratio} Vollkreise und ist unkontrolliert. Prüfen Sie "
        "Ziffern und Einheit. Wenn er stimmt, ziehen Sie einen Vollkreis ab."
    ),
    "gate.rise": (
        "Der Höhenunterschied von {rise:length} ist größer als seine Strecke von {length:length} "
        "und wird nicht verwendet. Steht er in Millimetern, schreiben Sie [mm] in den "
        "Spaltenkopf."
    ),
    "gate.hi": "Die Instrumentenhöhe hi von {size:length}",
    "gate.ht": "Die Zielhöhe ht von {size:length}",
    "gate.impossible": (
        "{what} ist nicht möglich; die betroffenen Visuren ergeben keine Höhen. Berichtigen Sie "
        "den Wert, oder schreiben Sie seine Einheit in den Spaltenkopf, etwa [mm]."
    ),
    "gate.unlikely": (
        "{what} ist ungewöhnlich, wird aber so verwendet. Prüfen Sie Kommastelle und Einheit."
    ),
    "gate.origin": (
        "{name} steht bei 0, 0, weit von allen anderen Punkten, und ist wohl nicht gemessen. "
        "Tragen Sie die Koordinaten ein, oder entfernen Sie die Zeile."
    ),
    "gate.no_height": (
        "Die Höhe von {name} ist ein Platzhalter wie -9999 und wird nicht verwendet. Tragen Sie "
        "die Höhe ein, oder lassen Sie die Zelle leer."
    ),
    "far.point": "{name} liegt {gap:whole} km vom übrigen Projekt entfernt. {cure}",
    "far.check": "Prüfen Sie seine Koordinaten, und ob alle Listen im selben System stehen.",
    "far.axes": (
        "Mit vertauschtem x und y würde er passen. Geben Sie --axes {axes} an, oder überschreiben "
        "Sie die Spalten mit Rechtswert und Hochwert."
    ),
    "far.zone": (
        "Eine Liste hat wohl die Zonenkennziffer vor dem Rechtswert und die andere nicht. "
        "Schreiben Sie beide gleich."
    ),
    "far.digits": (
        "Eine Liste ist wohl örtlich oder hat ihre führenden Ziffern verloren, wie in GSI-8. "
        "Geben Sie alle Punkte im selben System an."
    ),
    "far.east_first": (
        "x wird als Hochwert gelesen, aber x = {x:whole} und y = {y:whole} sehen aus wie Rechts- "
        "und Hochwert. Dann wären die Ergebnisse gespiegelt: Geben Sie --axes en an, und sonst "
        "--axes ne."
    ),
    "line.form": (
        "Schreiben Sie eine Gerade als A:B oder A=RICHTUNGSWINKEL, und hängen Sie @ABSTAND an, um "
        "sie nach rechts zu versetzen."
    ),
    "line.taken": (
        "Es gibt schon einen Punkt '{name}'. Geben Sie dem neuen Punkt einen anderen Namen."
    ),
    "intersect.usage": "Geben Sie zweimal --line oder --circle an, etwa --line A:B --circle C=25.",
    "intersect.parallel": (
        "Die Geraden sind parallel, im Abstand von {gap:length}. Prüfen Sie ihre Punkte und "
        "Richtungswinkel."
    ),
    "intersect.misses": (
        "Die Gerade verfehlt den Kreis um {gap:length}. Prüfen Sie den Radius und den Versatz der "
        "Geraden."
    ),
    "intersect.apart": (
        "Die Kreise schneiden sich nicht: Die Lücke zwischen ihnen beträgt {gap:length}. Prüfen "
        "Sie Mittelpunkte und Radien."
    ),
    "intersect.twofold": "Es gibt zwei Lösungen: {points:points}. Wählen Sie eine mit --near X,Y.",
    "intersect.flat": (
        "Der Schnitt ist mit {angle:angle} schleifend; der Punkt ist in Längsrichtung um "
        "{error:length} unsicher. Bestimmen Sie ihn aus einem steileren Schnitt."
    ),
    "intersect.extended": (
        "Eine Gerade ist weit über ihre beiden Punkte hinaus verlängert; der Punkt ist daher um "
        "{error:length} unsicher. Verwenden Sie Punkte, die weiter auseinander liegen."
    ),
    "offset.usage": "Geben Sie eine Linie an, etwa --line A:B.",
    "offset.nothing": (
        "Neben der Linie gibt es keinen Punkt. Geben Sie weitere bekannte Punkte an, oder neue "
        "mit --at NAME=ABSZISSE,ORDINATE."
    ),
    "settings.file": "eine Einstellungsdatei",
    "settings.unknown": "'{name}' ist keine Option. Meinten Sie '{nearest}'?",
    "settings.values": "{file:file}: {values:every}",
    "settings.used": "Diese Einstellungen stammen aus {what}.",
    "batch.no_files": (
        "--each macht aus jeder Datei einen Auftrag, aber es ist keine Datei angegeben."
    ),
    "batch.one_stream": (
        "Mehrere Aufträge können sich die Standardausgabe nicht als {form} teilen. Geben Sie -o "
        "mit {{name}} im Dateinamen an."
    ),
    "batch.crashed": (
        "resect selbst ist an diesem Auftrag gescheitert ({cause}). Bitte melden Sie das, mit den "
        "Dateien des Auftrags."
    ),
}
