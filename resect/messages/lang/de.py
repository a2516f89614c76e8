"""Deutsch, in den Fachwörtern der Aufsätze."""

TEXTS = {
    # Small words
    "word.or": " oder ",
    "word.more": "{shown} und {count} weitere",
    "word.sentences": "{parts:sentences}",
    "word.about": "{names:listing} ({status}): {message}",
    "word.singular": "{method} (allgemeine Form)",
    "word.omitted": "{count} weitere dieser Art. Das Ergebnis nennt alle.",
    "word.given": "gegeben",
    "word.about_height": "Höhe von {names:listing} ({status}): {message}",
    "word.of_height": "Höhe: {message}",
    "word.heights_of": "{names} (Höhen)",
    "word.names": "{names:listing}",
    "place.line": "{file:file}, Zeile {line}",
    "place.file": "{file:file}",
    "place.tell": "{place}: {what}",
    "place.standard_input": "Standardeingabe",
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
        "kein Punkt dieses Nivellements hat eine bekannte Höhe. Geben Sie eine an, etwa "
        "--benchmark '{name}=100'."
    ),
    "level.no_such_point": (
        "keine Messung nennt den Festpunkt '{name}'. Prüfen Sie die Schreibweise."
    ),
    "level.no_lengths": (
        "nicht jede Ablesung hat eine Zielweite, daher lässt sich die Grenze von "
        "--tolerance-levelling nicht berechnen. Ergänzen Sie die Zielweiten."
    ),
    "level.keyed": (
        "die für {name} eingegebene Höhe liegt {gap:length} neben der nivellierten und bleibt "
        "unbeachtet. Ist es ein echter Festpunkt, geben Sie ihn mit --benchmark an."
    ),
    "level.slip": (
        "ab {name} weichen die eingetragenen Höhen um {gap:length} von den Ablesungen ab. Es "
        "gelten die Ablesungen. Prüfen Sie Ablesung und Rechnung dieser Zeile."
    ),
    "level.own_height": (
        "die Höhe des Nivelliers für {name} weicht um {gap:length} von den Ablesungen ab. "
        "Vielleicht fehlen Datensätze, oder sie wurden geändert. Vergleichen Sie die Datei mit "
        "dem Instrument."
    ),
    "level.rise": (
        "das eingetragene Steigen oder Fallen bis {name} weicht um {gap:length} von den "
        "Ablesungen ab. Es gelten die Ablesungen. Prüfen Sie diese Zeile."
    ),
    "level.lone": (
        "die Ablesung auf {name} gehört zu keiner vollständigen Aufstellung und bleibt unbeachtet."
    ),
    "level.twice": (
        "die beiden Höhenunterschiede bis {name} unterscheiden sich um {gap:length}. Es gilt "
        "ihr Mittel. Wiederholen Sie diese Aufstellung."
    ),
    "level.peg_test": (
        "hier beginnt eine Nivellierprobe. Sie ergibt keine Höhen und wird übergangen."
    ),
    "level.wires": (
        "auf {name} liegt der Mittelfaden {gap:length} neben dem Mittel aus Ober- und "
        "Unterfaden. Es gilt das Mittel aller drei. Prüfen Sie diese Ablesungen."
    ),
    "level.signs": (
        "jeder Vorblick ist negativ, aber kein Rückblick. Zeigen die Minuszeichen nur die "
        "Subtraktion an, entfernen Sie sie. Eine negative Ablesung bedeutet eine umgedrehte "
        "Latte."
    ),
    "level.staff": (
        "keine Latte zeigt {size:length}. Berichtigen Sie die Ablesung, oder nennen Sie die "
        "Einheit im Kopf, etwa 'Rückblick [mm]'."
    ),
    "level.no_backsight": (
        "vor dieser Ablesung fehlt der Rückblick. Ergänzen Sie den Rückblick ihrer Aufstellung."
    ),
    "level.cut_off": (
        "Seine Ablesung ({place}) ist unbrauchbar, weil in dieser Aufstellung eine Ablesung "
        "fehlt oder unlesbar ist."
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
    "title.own_results": "Vergleich mit den Ergebnissen des Geräts",
    "title.amendments": "Korrekturen, die die Datei nicht angebracht hat",
    "title.turns": "Aufstellungen, die ein Richtungswinkel orientiert",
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
    "title.grid_distances": "Strecken von der Natur in die Abbildung",
    "title.grid_directions": "Richtungsreduktion",
    "title.other_length": (
        "diese Zeile nennt Meter, aber mit --length-unit {unit} gelten die Zahlen als Fuß. Wenn "
        "es Meter sind, [m] in die Spaltenköpfe schreiben."
    ),
    "title.other_angle": (
        "laut dieser Zeile stehen die Winkel in {unit}, gelesen werden sie aber als {read}. "
        "Wenn die Zeile stimmt, --unit {unit} angeben."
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
        "'{text}' ist weder ein bekannter Tabellenkopf noch ein Punkt. Eine Koordinatenliste "
        "hat die Spalten id, x, y (oder Rechtswert, Hochwert), ein Feldbuch Standpunkt, Ziel "
        "und Richtung, Strecke oder Richtungswinkel. Vor eine bloße Überschrift # setzen, und "
        "für eine Liste ohne Kopf --layout angeben."
    ),
    "header.units": "Die Einheiten in '{text}' lassen sich den Spalten nicht zuordnen. Jede in "
    "ihren Spaltenkopf schreiben, etwa Hz[gon].",
    "header.unit": "Die Einheit in '{head}' ist unklar. Eine von {choices} schreiben.",
    "header.unit_column": "Die Spalte {head} enthält nicht eine bekannte Einheit. Die Einheit "
    "hinter jeden Wert oder in den Spaltenkopf schreiben.",
    "header.twice": "Die Spalten '{one}' und '{other}' bedeuten beide {field}. Eine umbenennen.",
    "header.nameless": (
        "die Liste beginnt mit einer Koordinate ('{text}'), ihre Punkte haben also keine Namen. "
        "Eine Spalte mit Namen ergänzen; steht sie woanders, einen Tabellenkopf oder --layout "
        "angeben, etwa --layout XYZP."
    ),
    "header.code_first": "Die erste Zahl nach dem Namen, {text}, sieht nach Code oder Zone aus, "
    "nicht nach einer Koordinate. Die Spalten mit --layout nennen, etwa --layout P-ENZ, oder eine "
    "Kopfzeile ergänzen.",
    "header.geographic": "Das sind geographische Breiten und Längen; resect rechnet in der Ebene. "
    "Die Punkte mit Rechts- und Hochwert ausgeben.",
    "header.no_coordinates": "Die Spalten der Koordinaten sind leer. Die Ausgabe prüfen.",
    "header.no_target": "Keine Spalte nennt sicher die Zielpunkte. Sie 'Zielpunkt' nennen.",
    "header.no_backsight": "'{head}' enthält Ablesungen zum Rückblick, aber keine Spalte nennt "
    "ihn. Die Spalte 'Rückblick' ergänzen.",
    "header.turned": (
        "die Winkel in '{head}' zählen nicht eindeutig rechtsläufig, und keine Spalte nennt "
        "ihren Anschluss. Die Spalte 'Anschluss' ergänzen oder rechtsläufige Richtungen "
        "angeben."
    ),
    "header.stray": "Spalte {column} hat Zahlen, aber keinen Kopf, und kann zu '{head}' gehören. "
    "Jede Spalte benennen, etwa 'Hz Grad', 'Hz Min', 'Hz Sek'.",
    "header.part": "Vor der Spalte '{head}' stehen keine Grade. Die Teile eines Winkels "
    "nebeneinander stellen, etwa 'Hz Grad', 'Hz Min', 'Hz Sek'.",
    "header.second": "Hier beginnt eine zweite Kopfzeile mit anderen Spalten. Jede Tabelle in "
    "eine eigene Datei schreiben.",
    "header.levelling": "Ein Nivellement braucht die Spalten von, nach und dh.",
    "header.advice": "{what} Was die Spalten enthalten, sagt --columns {option}",
    "header.advice_open": (
        "{what} Was die Spalten enthalten, sagt nach Ausfüllen jedes ? die Option --columns "
        "{option}"
    ),
    "header.interior": (
        "'{head}' sagt nicht, auf welcher Seite die Winkel liegen, und das Spiegelbild würde "
        "ebenso gut schließen. --angles right angeben, wenn sie vom Rückblick aus rechtsläufig "
        "zählen, sonst --angles left."
    ),
    "header.side": (
        "die Spalte {head} enthält R und L; das können die Seiten der Winkel oder die "
        "Fernrohrlagen sein. Für Ablenkwinkel --angles deflection angeben, für Winkel vom "
        "Rückblick aus --angles right."
    ),
    "header.sign": (
        "die Spalte {head} enthält Vorzeichen, und es ist unklar, zu welchen Zahlen sie "
        "gehören. Jedes Vorzeichen vor seine Zahl schreiben."
    ),
    "header.names": (
        "die Spalte {head} scheint Standpunkte oder Anschlüsse zu nennen, aber ihr Kopf ist "
        "unbekannt. Ohne sie wären die Aufstellungen falsch."
    ),
    "header.block": (
        "'{text}' scheint die Visuren eines Standpunkts einzuleiten und ist unverständlich. "
        "Eine solche Überschrift als 'Standpunkt: S1' oder 'Standpunkt: S1, hi 1.52' schreiben, "
        "oder die Spalte 'Standpunkt' ergänzen."
    ),
    "header.two_heights": (
        "die Spalten {one} und {other} enthalten beide Höhen, deshalb wird keine verwendet. "
        "Eine könnte ellipsoidisch sein."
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
    "fact.applied.offsets": "Exzentren von {count} Zielungen",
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
    "sign.computed": "Gerechnet (Datum, Unterschrift)",
    "sign.checked": "Geprüft (Datum, Unterschrift)",
    "sign.page": "Seite",
    "legend.precision": "a, b und θ sind die Halbachsen und der Richtungswinkel der Fehlerellipse "
    "(1σ) des Neupunkts. Richtungswinkel zählen von Norden.",
    "legend.no_surplus": "* Nichts kontrolliert die Messungen: Die Proben prüfen nur die Rechnung.",
    "legend.unchecked": "* Der Neupunkt beruht auf einer unkontrollierten Messung.",
    "legend.comparison": "Δ ist der Abstand vom Ergebnis der allgemeinen Form.",
    "legend.global_test": "σ₀ ist das Verhältnis der Standardabweichungen a posteriori und a "
    "priori.",
    "legend.residuals": "v ist die Verbesserung, r der Redundanzanteil, w die normierte "
    "Verbesserung. ! kennzeichnet einen Verdacht.",
    "legend.reduction": "Lage II wird um den Halbkreis gedreht, als Zenitwinkel vom Vollkreis "
    "abgezogen. Reduziert zählt vom ersten Ziel. v ist Satzmittel minus Satz, s die gefundene "
    "Standardabweichung eines Satzes, beide in {unit}. Horizontal = D sin ζ, oder D ohne ζ. "
    "Gerechnet wird mit dem Mittel jeder Zielung.",
    "legend.closure": "v ist die Verbesserung. Die Differenz ist vektorielle minus strenge "
    "Ausgleichung.",
    "legend.corrections": "Reduziert = (gemessen + Konstante) · Maßstab, alles horizontal. "
    "Gerechnet wird mit den reduzierten Strecken.",
    "legend.collimation": "c wird wegen des Zielachs- oder Indexfehlers zu einer Ablesung in nur "
    "einer Lage addiert.",
    "legend.corner": "∠ a b c ist der rechtsläufige Winkel auf b von a nach c.",
    "legend.atan2": "atan2(y, x) ist der Winkel von Pol(x, y) am Taschenrechner.",
    "legend.rises": "Δh = V + hi − ht + c. ζ ist der Zenitwinkel. Mit Schrägstrecke ist V = S cos "
    "ζ und D = S sin ζ, mit Horizontalstrecke V = D cot ζ. c = (1 − k) D² / (2 R) ist Erdkrümmung "
    "und Refraktion.",
    "legend.from_known": "z = Festhöhe + Δh. v ist die ausgeglichene Höhe minus diese; der "
    "Globaltest prüft ihre Übereinstimmung.",
    "legend.loops": (
        "w ist die Summe der Höhenunterschiede, bei einem Zug abzüglich des Unterschieds der "
        "Festhöhen. Ohne eigene Angabe ist die Grenze die dreifache Standardabweichung von w."
    ),
    "legend.shifts": "Ausgeglichen minus gegeben. Die Neupunkte passen zur ausgeglichenen Lage.",
    "legend.reliability": "Ein Fehler in einer Beobachtung oder einem Festpunkt könnte den Punkt "
    "so weit verschieben und die Tests doch bestehen. Eine weitere Visur verringert das.",
    "legend.own_results": "Δ ist der größte Abstand zwischen unseren Koordinaten und denen des "
    "Geräts. Eine Ausgleichung verschiebt Punkte; eine Aufstellung fällt durch, wenn die "
    "Messwerte nicht ergeben, was das Gerät daraus gemacht hat.",
    "legend.amendments": "Schräg = gemessen · (1 + ppm / 10⁶) + Konstante. Ein Exzentrum "
    "verschiebt den Punkt dann waagrecht längs der Zielung und nach rechts, und ändert auch beide "
    "Winkel.",
    "legend.turns": "Richtungswinkel = Ablesung + Orientierung.",
    "legend.checks": "Allein aus der einfachen Figur berechnet. Die Differenz ist berechnet minus "
    "gemessen, die Grenze das Dreifache ihrer Standardabweichung.",
    "legend.as_built": "Gemessen minus Soll: längs vom Standpunkt weg, quer rechts der Zielung, "
    "Δz nach oben.",
    "legend.stakeout": "Strecken sind waagrecht, Δz gilt von Marke zu Marke. σ enthält die Fehler "
    "des Standpunkts, seiner Orientierung und einer Einstellung.",
    "legend.parameters": "X = a₁₁ x + a₁₂ y + tX und Y = a₂₁ x + a₂₂ y + tY. Die Drehung wird zu "
    "Richtungswinkeln addiert.",
    "legend.common": "v ist transformiert minus gegeben, w die normierte Verbesserung.",
    "legend.traverse": "Ein Richtungswinkel führt zum Punkt der nächsten Zeile und enthält seinen "
    "Anteil am Winkelabschlussfehler. Abschlussfehler sind Ist minus Soll. Längs zählt zum Ende "
    "hin, im Ring zum fernsten Punkt; quer nach rechts. Grenzen sind drei Standardabweichungen.",
    "legend.compass": "Die Bowditch-Regel verteilt den linearen Abschlussfehler nach den Längen "
    "der Seiten.",
    "legend.grid_distances": "Ellipsoid = Natur · R / (R + h), Abbildung = Ellipsoid · Maßstab. h "
    "ist das Mittel beider Enden; für S sin ζ gilt das des Ziels, mit Refraktion. Der Maßstab ist "
    "der der Linie.",
    "legend.grid_directions": "Abbildung = gemessen + δ. Gerechnet wird mit den Werten der "
    "Abbildung.",
    "legend.ordinary": (
        "Ein als 'üblich' markierter Test überschreitet seine Grenze nicht mehr als bei "
        "üblicher Feldarbeit."
    ),
    "legend.tolerated": (
        "Ein Test 'in Toleranz' überschreitet seine Grenze, doch die Ursache verschiebt keinen "
        "Punkt um mehr als die Toleranz."
    ),
    "legend.offsets": (
        "Die Abszisse zählt vom ersten Punkt der Linie. Die Ordinate ist in Linienrichtung "
        "rechts positiv."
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
    "source.stakeout": "ω ist der Richtungswinkel der Nullrichtung, r die einzustellende "
    "Ablesung, ein δ die Richtungsreduktion.",
    "source.transform": "x, y gehören zur Liste, X, Y zum Ziel. Index 0 ist der Schwerpunkt, ein "
    "Strich bezeichnet einen transformierten identischen Punkt.",
    "source.plan": "q ist die Standardabweichung einer Richtung als Länge quer zur Zielung, l die "
    "einer Strecke.",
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
    "method.role": "{symbol} für {name}",
    "method.roles": "In den Formeln steht {roles:every}.",
    "method.origin": "Δx, Δy und die Hilfspunkte zählen vom Punkt 1.",
    "method.singular": "Die Formeln des Aufsatzes versagen hier, weil {symbol} verschwindet. Die "
    "Figur ist bestimmt, daher gilt die allgemeine Form.",
    "method.general": "Δx, Δy und die Hilfspunkte zählen von B.",
    "method.root_dropped": "Die Lösung ({root}) ergibt nicht die gemessenen Winkel und entfällt.",
    "method.root_singular": "Die Lösung ({root}) liefert keinen Punkt, weil {symbol} verschwindet.",
    "method.turned": "gedreht, damit {positive} > 0",
    "method.unturned": "nicht gedreht, weil so {positive} > 0",
    "method.root": "Lösung ({root})",
    "method.same_sign": "Wurzel mit dem Vorzeichen von p",
    "method.intersection": "Die Schritte nach dem Ergebnis dienen der Probe: Sie finden 4′ als "
    "Vorwärtsschnitt von 1′ und 3′.",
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
    "control.angle": "∠ {back} {at} {to}, wie gemessen",
    "control.general": "{axis} von {name}, allgemeine Form",
    "control.equal": "{first} = {second}",
    "closure.closed": "Das Dreieck schließt; der Widerspruch hat daher keine Richtung.",
    "closure.derived": "Die Ausgleichung ab ρ ist aus (19), (28) und (44) abgeleitet; im Aufsatz "
    "steht sie nicht.",
    "closure.result": "Widerspruch: w = {angle:small}, |W| = {length:length}",
    "closure.suspect": "Die Widersprüche sind {sigma0:ratio}-mal so groß wie nach σ a priori zu "
    "erwarten. Messung, --sigma und --sigma-distance prüfen.",
    "adjustment.exact": "Es gibt keine überschüssige Beobachtung; das Ergebnis ist unkontrolliert.",
    "adjustment.passed": "Redundanz {redundancy}, σ₀ = {sigma0:ratio}, Grenze {limit:ratio}: Der "
    "Globaltest ist bestanden.",
    "adjustment.failed": "Redundanz {redundancy}, σ₀ = {sigma0:ratio}, Grenze {limit:ratio}: Der "
    "Globaltest ist NICHT bestanden.",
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
    "weak.figure": "Die Figur vergrößert Messfehler {factor:whole}-fach: Zu erwarten ist ein "
    "Fehler von {error:length}. Eine Visur aus anderer Richtung oder eine Strecke ergänzen.",
    "weak.snellius": "Die Figur vergrößert Messfehler {factor:whole}-fach: Zu erwarten ist ein "
    "Fehler von {error:length}. Gefährlicher Kreis: Der Neupunkt liegt {distance:length} daneben. "
    "Einen weiteren Festpunkt abseits des Kreises anzielen oder eine Strecke messen.",
    "weak.tolerance": (
        "Die Standardabweichung von {error:length} ist zu groß für die Toleranz von "
        "{limit:length}, die in 95 von 100 Fällen gelten muss. Aus kürzerer Entfernung oder "
        "öfter messen."
    ),
    "critical.snellius": "Gefährlicher Kreis: Der Neupunkt ist von einem Punkt des Kreises durch "
    "{A}, {B} und {C} nicht zu unterscheiden (σ = {sigma:small}); dort sind die Winkel überall "
    "gleich. Einen weiteren Festpunkt abseits des Kreises anzielen oder eine Strecke messen.",
    "critical.hansen": "Die Figur ist von einer gefährlichen nicht zu unterscheiden (σ = "
    "{sigma:small}): Die Gerade {P}–{Q} geht durch {A} oder {B}, oder die Visuren sind fast "
    "parallel. Einen Standpunkt seitlich verlegen oder eine Strecke messen.",
    "critical.extended": "Die Figur ist von einer gefährlichen nicht zu unterscheiden (σ = "
    "{sigma:small}): Die Kreise {A}–{B}–{P} und {B}–{C}–{Q} schneiden sich auf der Geraden "
    "{P}–{Q}, die sich um diesen Punkt drehen lässt. Einen weiteren Festpunkt anzielen oder eine "
    "Strecke messen.",
    "critical.marek": "Die Figur ist von einer gefährlichen nicht zu unterscheiden (σ = "
    "{sigma:small}): Die Kreise {A}–{B}–{P} und {C}–{D}–{Q} schneiden sich auf der Geraden "
    "{P}–{Q}, die sich um diesen Punkt drehen lässt. Einen weiteren Festpunkt anzielen oder eine "
    "Strecke messen.",
    "critical.gegenschnitt": "Die Figur ist von einer gefährlichen nicht zu unterscheiden (σ = "
    "{sigma:small}): Der Strahl von {C} berührt den Kreis durch {A}, {B} und {P} nur. {C} von {P} "
    "aus anzielen oder eine Strecke messen.",
    "critical.parallel": "Die drei Visuren sind so gut wie parallel (σ = {sigma:small}) und "
    "bestimmen keinen Punkt. Weiter auseinander liegende Festpunkte anzielen oder eine Strecke "
    "messen.",
    "critical.on_known": "Der einzige Punkt mit diesen Winkeln ist von einem Festpunkt nicht zu "
    "unterscheiden (σ = {sigma:small}). Die Winkel prüfen oder eine Strecke messen.",
    "impossible.angles": "Kein Punkt hat diese Winkel.",
    "impossible.misses": "Kein Punkt hat diese Winkel: Der Strahl von {C} verfehlt den Kreis über "
    "{A} und {B}.",
    "impossible.mirrored": "Linksläufig oder mit vertauschten Achsen würden sie passen: "
    "Reihenfolge der Punkte und --axes prüfen.",
    "impossible.check": "Werte, Einheit und Reihenfolge der Punkte prüfen.",
    "figure.coincident": "Die Festpunkte {one} und {other} fallen zusammen. Ihre Koordinaten "
    "prüfen oder einen anderen Punkt anzielen.",
    "figure.similarity": "Ähnlichkeit",
    "figure.rigid": "starr",
    "figure.affine": "affin",
    "figure.offset": "Kleinpunkt",
    "ambiguous.point": "Die Beobachtungen passen zu {candidates:points}. Mit --near {name}=X,Y "
    "wählen oder eine Beobachtung ergänzen.",
    "ambiguous.space": "Die Beobachtungen passen zu {candidates:points} in den Höhen "
    "{heights:listing}. Einen Zenitwinkel oder Höhenunterschied ergänzen oder "
    "Näherungskoordinaten angeben.",
    "near.chosen": "{name} hat mehrere Lösungen. Die Näherungslage (--near oder "
    "Näherungskoordinaten) schließt {others:points} aus.",
    "suspect.control": "Eine Probe stimmt nicht: {controls:listing}. Ergebnis nicht verwenden.",
    # Blunders
    "blunder.gross": "Grober Fehler: {observation}, etwa {size}.",
    "blunder.left_out": "Die Koordinaten sind ohne diese Beobachtung gerechnet.",
    "check.failed": "Eine Kontrolle zwischen Festpunkten stimmt nicht. {what}",
    "check.no_figure": "Keine einfache Figur hat eine eigene Lösung, daher antwortet nur die "
    "Ausgleichung.",
    "check.harmless": "{what} Kein Neupunkt verschiebt sich dadurch um mehr als die Toleranz.",
    "disagreement.reading": "Diese Ablesung ({what}) weicht um {gap} von den übrigen ab. Sie ist "
    "im Mittel enthalten: berichtigen oder entfernen.",
    "disagreement.pair": "Diese Ablesung ({what}) weicht um {gap} von der in Zeile {line} ab. "
    "Beide sind im Mittel enthalten: eine berichtigen oder entfernen.",
    "disagreement.apart": "diese Ablesung ({what}) weicht um {gap} von den anderen Sätzen ab; sie "
    "werden nicht gemittelt.",
    # Undetermined points
    "undetermined.one_ray": "Zum Punkt führt nur eine Richtung. Die Strecke oder eine Visur von "
    "einem anderen Standpunkt ergänzen.",
    "undetermined.one_ring": "Zum Punkt führt nur eine Strecke. Eine Richtung oder zwei weitere "
    "Strecken ergänzen.",
    "undetermined.one_arc": "Nur zwei bestimmte Punkte sind angezielt. Einen dritten anzielen "
    "oder eine Strecke messen.",
    "undetermined.few": "Zu wenige Beobachtungen. Ein Standpunkt braucht Richtungen zu drei "
    "Festpunkten oder Richtungen und Strecken zu zweien.",
    "undetermined.unknown_targets": "Zu wenige Zielpunkte haben Koordinaten; sie fehlen bei "
    "{names:listing}. Diese Namen mit den Festpunkten vergleichen oder Visuren ergänzen.",
    "undetermined.unoriented": "Der Satz auf {station} ist nicht orientiert. Von dort einen "
    "Festpunkt anzielen, einen Richtungswinkel angeben oder --oriented, wenn die Ablesungen "
    "Richtungswinkel sind.",
    "undetermined.depends": "Der Punkt hängt ab von {names:listing}; diese zuerst bestimmen.",
    "undetermined.datum": "Dieser Netzteil erreicht nur den Festpunkt {names:listing} und lässt "
    "sich um ihn drehen. An einen zweiten Festpunkt anschließen oder Richtungswinkel und Strecke "
    "ergänzen.",
    "undetermined.loose": "Dieser Netzteil erreicht keinen Festpunkt. Die Namen mit den "
    "Festpunkten vergleichen oder an zwei Festpunkte anschließen.",
    "undetermined.grazing": "Die Figur ist von einer gefährlichen nicht zu unterscheiden: "
    "Strahlen und Kreise schneiden sich schleifend. Eine Visur aus anderer Richtung ergänzen.",
    "undetermined.apart": "Kein Punkt hat diese Beobachtungen: Strahlen und Kreise schneiden sich "
    "nicht. Werte und Namen prüfen.",
    "undetermined.jointly": "Die Beobachtungen genügen an Zahl, bestimmen die Lage aber nicht "
    "sicher: Die Figur ist gefährlich, enthält einen groben Fehler oder kann weitere Lösungen "
    "haben. Prüfen, eine Visur ergänzen oder mit --near eine Näherungslage angeben.",
    "undetermined.start": "Keine Konstruktion erreicht den Punkt. Näherungskoordinaten in einer "
    "GNU-Gama-Datei angeben oder eine Visur ergänzen.",
    "undetermined.diverges": "Die Ausgleichung konvergiert nicht. Nach groben Fehlern und "
    "Punktverwechslungen suchen.",
    "undetermined.excluded": "Alle Beobachtungen des Punktes sind ausgeschlossen.",
    "undetermined.unobserved": "Keine Beobachtung nennt den Punkt.",
    "undetermined.spoilt": "Der Satz enthält eine unlesbare Zeile ({place}). Diese Zeile "
    "berichtigen.",
    "undetermined.refused": "Seine Zeile ist weggelassen ({place}). Diese Zeile berichtigen.",
    "undetermined.shape": "Die Beobachtungen binden den Punkt nicht an die Form des freien "
    "Netzes. Visuren und Strecken ergänzen oder --free weglassen.",
    # Reading
    "angle.bare": "Der Winkel '{text}' hat keine Einheit; es kann Gon, Altgrad oder GGG.MMSS "
    "sein. Einheit anfügen (50g, 45d, 45-30-15) oder --unit gon, deg oder dms angeben.",
    "angle.unreadable": "'{text}' ist kein lesbarer Winkel. Schreibweise: 50.1234g, 45.5d oder "
    "45-30-15.",
    "angle.overflow": "Der Winkel '{text}' hat {base} oder mehr Minuten oder Sekunden. "
    "Berichtigen oder die Einheit prüfen.",
    "angle.range": "Der Winkel '{text}' ist zu groß. Das Dezimalzeichen prüfen.",
    "angle.quadrant": "Der Winkel '{text}' liegt nicht zwischen 0 und 90° seines Quadranten. "
    "Berichtigen oder die Einheit prüfen.",
    "angle.date": "die Tabellenkalkulation hat aus diesem Winkel das Datum '{text}' gemacht, "
    "seine Ziffern sind verloren. Formatieren Sie die Spalte als Text, und geben Sie den Winkel "
    "neu ein.",
    "number.unreadable": "'{text}' ist keine lesbare Zahl. Schreibweise: 1234.56.",
    "number.range": "Die Zahl '{text}' ist zu groß. Eine Zahl unter 1 000 000 000 angeben.",
    "number.distance": "'{text}' ist keine Strecke. Eine positive Länge angeben.",
    "number.either": "In '{text}' kann ein Dezimal- oder ein Tausenderzeichen stehen. Das "
    "Dezimalzeichen angeben: --decimal-mark , oder --decimal-mark .",
    "number.rounded": (
        "'{text}' hat seine letzten Stellen verloren, etwa weil eine Tabellenkalkulation eine "
        "schmale Spalte gespeichert hat. Die Liste mit allen Nachkommastellen neu exportieren."
    ),
    "number.commas": (
        "in '{text}' kann ein Komma ein Dezimalkomma sein oder zwei Zahlen trennen. "
        "Dezimalpunkte schreiben, oder nach jedem trennenden Komma ein Leerzeichen setzen."
    ),
    "row.self_sight": "Diese Visur nennt {name} zweimal. Einen der Namen berichtigen.",
    "row.no_zenith": "Zur Schrägstrecke fehlt der Zenitwinkel. Ergänzen oder die "
    "Horizontalstrecke angeben.",
    "row.empty": "Zu diesem Zielpunkt ist nichts gemessen.",
    "row.no_name": "In dieser Zeile fehlt Standpunkt oder Zielpunkt. Den Namen ergänzen.",
    "row.incomplete": "Ein Punkt braucht einen Namen und zwei Koordinaten. Die Zeile ergänzen.",
    "row.face": "'{text}' ist keine Fernrohrlage. I oder II schreiben.",
    "row.surplus": "Die Zelle '{text}' hat keine Spalte. Zellen mit dem Trennzeichen, etwa einem "
    "Dezimalkomma, in Anführungszeichen setzen.",
    "row.split_numbers": "In '{text}' kann das Trennzeichen innerhalb der Zahlen stehen. Eine "
    "Kopfzeile ergänzen oder mit Semikolon trennen.",
    "row.elevations": "Als Zenitwinkel gelesen, wären nach Vertikalwinkeln wie {angle:angle} fast "
    "alle Visuren lotrecht. Zählen sie vom Horizont, die Spalte 'Höhenwinkel' nennen oder "
    "Zenitwinkel ausgeben.",
    "row.no_such_zenith": "Kein Zenitwinkel ist negativ oder größer als der Vollkreis. "
    "Berichtigen; zählt er vom Horizont, die Spalte 'Höhenwinkel' nennen.",
    "row.which_column": "In dieser Zeile fehlt eine Zelle; '{text}' kann ein Wert oder ein Code "
    "sein. Für Fehlendes einen Strich schreiben.",
    "row.cut": "Die Datei endet mitten in dieser Zeile, nach '{text}'. Die Zeile ergänzen oder "
    "die Datei neu übertragen.",
    "row.spilt": "'{text}' sieht nach Zahlen aus, die am Dezimalkomma getrennt wurden. In "
    "Anführungszeichen setzen oder mit Semikolon trennen; sind es ganze Zahlen, eine mit "
    "Dezimalpunkt schreiben.",
    "row.offset": (
        "die Spalte '{head}' enthält die Exzentrizität '{text}', nennt aber nicht ihre "
        "Richtung. Nennen Sie sie offset_along oder offset_across, oder berichtigen Sie die "
        "Messwerte."
    ),
    "row.hidden_station": "Dieser Zeile fehlt der Standpunkt, und Zeile {line} mit '{name}' ist "
    "ein Kommentar. Hier den Standpunkt eintragen.",
    "row.no_back_reading": "In dieser Zeile fehlt die Ablesung zum Rückblick. Ergänzen.",
    "row.levelling": "Eine Nivellementstrecke braucht zwei verschiedene Punkte, einen "
    "Höhenunterschied und keine negative Länge. Die Zeile berichtigen.",
    "row.height": (
        "'{text}' in der Spalte {head} ist unlesbar, die Visuren damit ergeben keine Höhen. Die "
        "Höhe eintragen."
    ),
    "row.side": (
        "der Winkel '{text}' braucht wie die anderen eine Seite. Ohne Vorzeichen und mit R oder "
        "L schreiben."
    ),
    "row.no_station": "'{text}' ist kein Name eines Standpunkts. Den Namen eintragen.",
    "row.rise_and_fall": "diese Zeile hat sowohl Steigen als auch Fallen. Eines entfernen.",
    "row.vertical_distance": (
        "eine Vertikaldistanz reicht vom Instrument zum Prisma und braucht deshalb hi und ht. "
        "Beide ergänzen; reicht sie von Punkt zu Punkt, die Spalte 'dh' nennen."
    ),
    "gsi.damaged": "'{text}' ist kein GSI-Wort. Berichtigen oder die Datei neu übertragen.",
    "gsi.no_name": "Diesem Block fehlt der Punktname in Wort {index}. Ergänzen.",
    "gsi.unit": "Wort {index} hat die unbekannte Einheit '{unit}'. In einer der Einheiten "
    "{units:listing} ausgeben.",
    "gsi.circle": "Wort {index} ist {value}, sein Kreis endet aber bei {circle:whole}. "
    "Berichtigen oder die Datei neu übertragen.",
    "gsi.two_places": "Der Standpunkt {name} ist an zwei Orten gespeichert, {gap:length} "
    "auseinander, in Zeile {line} und Zeile {other}.",
    "gsi.rename": "{what} Einen umbenennen oder seine Koordinaten berichtigen.",
    "gsi.code": "Der Code {code} nennt den Punkt {name} und kann dort einen Satz beginnen. Die "
    "folgenden Visuren bleiben beim vorigen Standpunkt. Ist es ein Standpunkt, einen eigenen "
    "Block mit Code 21 schreiben.",
    "gsi.new_height": "Die Instrumentenhöhe wechselt ohne neuen Standpunkt von {before:length} "
    "auf {now:length}. Die Visuren bleiben beim vorigen Standpunkt. Wurde umgesetzt, einen Block "
    "mit Code 21 und dem Namen ergänzen; sonst überall dieselbe Höhe angeben.",
    "gsi.repeated": (
        "die Standpunktsätze von {names:listing} wiederholen die Koordinaten eines früheren "
        "Standpunkts und bleiben unbeachtet."
    ),
    "gsi.bearings": (
        "die Ablesungen nach dem Satz des freien Standpunkts {name} gelten als Richtungswinkel, "
        "wie auf den anderen Standpunkten dieser Datei."
    ),
    "gsi.unrecorded": (
        "die Koordinaten der Messungen zeigen, dass das Instrument ohne Standpunktsatz "
        "umgesetzt wurde. Es stand auf {names:listing} (erste Zeilen: {lines:listing})."
    ),
    "gsi.other_stand": (
        "die Koordinaten des Instruments für {name} folgen nicht aus den Messwerten auf diesem "
        "Standpunkt. Der Punkt ist vielleicht exzentrisch oder von anderswo gemessen. Prüfen "
        "Sie ihn."
    ),
    "error.listed_twice": "Der Punkt {name} steht zweimal im Verzeichnis, {gap:length} "
    "auseinander: {one} und {other}. Einen entfernen oder umbenennen.",
    "error.not_figure": "Diese Beobachtungen bilden nicht die Figur von '{problem}' ({needs}). "
    "Sie enthalten {angles} Winkel und die Neupunkte {new:listing}. Die Namen prüfen oder 'resect "
    "solve' verwenden.",
    "error.constant": "Die Konstante von {constant:length} lässt von dieser Strecke von "
    "{distance:length} nichts übrig. Beide prüfen.",
    "error.degrees": "Koordinaten wie {first}, {second} sehen nach geographischer Breite und "
    "Länge aus; resect rechnet in der Ebene. Rechts- und Hochwerte angeben; sind es Meter, "
    "--length-unit m angeben.",
    "error.layout": (
        "'{text}' ist keine Spaltenfolge. N und E oder X und Y angeben, dazu bei Bedarf P, Z "
        "und D, jeden Buchstaben einmal und in der Reihenfolge der Spalten, mit - für jede "
        "andere. Zum Beispiel PENZD."
    ),
    "error.no_zenith": "Kein Zenitwinkel verwendet diese Höhe. Den Namen prüfen oder einen mit "
    "--zenith ergänzen.",
    "error.typed_zenith": "Einen Zenitwinkel der Lage I angeben, zwischen 0 und dem halben Kreis.",
    "error.typed_slope": (
        "eine Schrägstrecke braucht ihren Zenitwinkel. Ergänzen Sie --zenith {sight}=WERT."
    ),
    "notice.code_page": "Das ist kein UTF-8 und wird als Windows-1252 gelesen. Bei falschen Namen "
    "--encoding angeben.",
    "notice.averaged": "{name} ist mehrfach verzeichnet, bis zu {gap:length} auseinander, und "
    "wird gemittelt: {places:listing}.",
    "notice.axes_differ": "{sources:listing} nennt keine Achsen und wird mit x nach Norden, y "
    "nach Osten gelesen; das Ergebnis hat die Achsen {axes}. --axes legt beides fest.",
    "notice.row_skipped": "{what} Keine Beobachtung braucht die Zeile; sie wird übergangen.",
    "notice.shaky": "{name} dient als Festpunkt, hat im Verzeichnis aber den Befund {status}.",
    "notice.no_coordinates": "{name} hat hier keine Koordinaten.",
    "notice.no_station": "Ein Standpunkt fehlt; die Visuren gelten als ein Satz auf '{name}'.",
    "notice.horizontal": "'{head}' wird als Horizontalstrecke gelesen. Sind es Schrägstrecken, "
    "die Spalte 'Schrägstrecke' nennen.",
    "notice.faces": "Auf {stations:listing} gilt die erste Ablesung jedes Ziels als Lage I. Eine "
    "Spalte Zenitwinkel oder Lage würde das klären.",
    "notice.steep": "Die Visuren in den Zeilen {lines:listing} sind sehr steil. Prüfen, ob es "
    "Zenitwinkel und keine Höhenwinkel sind.",
    "notice.station_records": "Die Beobachtungen bestimmen {names:listing} nicht; es gelten die "
    "im Instrument gespeicherten Standpunktkoordinaten.",
    "notice.not_fixed": "{name} ist weder fest noch veränderlich und wird als Neupunkt gerechnet.",
    "notice.heights": "Daraus ließen sich auch Höhen rechnen. Dazu --heights angeben.",
    "notice.namesake": "{name} gilt als Neupunkt, nicht als der Festpunkt {known}. Ist derselbe "
    "Punkt gemeint, beide gleich schreiben.",
    "notice.near_unused": "--near nennt keinen Neupunkt: {names:listing}.",
    "notice.no_posterior": "Es gibt keine überschüssige Beobachtung; die Genauigkeit folgt aus σ "
    "a priori.",
    "notice.elevations": "Die Vertikalwinkel können keine Zenitwinkel sein und gelten als "
    "Höhenwinkel. Die Spalte 'Höhenwinkel' nennen.",
    "notice.zeroed": "Auf {stations:listing} fehlt die Ablesung zum Rückblick; der Kreis gilt "
    "dort als null. Stimmt das, die Spalte 'Winkel' nennen; sonst die Zeile des Rückblicks "
    "ergänzen.",
    "notice.unzeroed": "Auf {stations:listing} fehlt die Ablesung zum Rückblick; er wird nicht "
    "verwendet. Stand der Kreis dort auf null, die Spalte 'Winkel' nennen.",
    "notice.collimation": "Die beiden Lagen zeigen einen Zielachsfehler von {error:small}. Die "
    "Visuren in nur einer Lage auf {stations:listing} werden deshalb verbessert.",
    "notice.angle_face_two": "Der Winkel nach {target} ist nur in Lage II gemessen; das wird auch "
    "für den Rückblick angenommen. War er in Lage I, den Winkel um den halben Kreis ändern.",
    "notice.one_station": "{what} Beide Sätze gelten für einen Punkt. Sonst einen umbenennen.",
    "notice.unclaimed": "Das Instrument hat den Standpunkt {name} berechnet, aber die Visuren "
    "davor passen nicht dazu und bleiben beim vorigen Standpunkt. Gehören sie zu ihm, ihre "
    "Festpunkte angeben oder den Block vor sie stellen.",
    "notice.code_one": "Code 1 gilt als Kennung eines Standpunkts, hier {name}, und so in allen "
    "solchen Blöcken. Code 2 oder 21 würde das klären.",
    "notice.moved": "Die Standpunktkoordinaten wechseln in dieser Visur; es beginnt ein Satz auf "
    "einem Punkt ohne Namen, genannt {name}.",
    "notice.on_mark": "{name} steht {gap:length} neben dem Festpunkt {mark}; die Visur nach "
    "{mark} hat daher keine Richtung und wird weggelassen.",
    "notice.feet": "{feet:listing} hat Längen in Fuß; die ohne Einheit in {bare:listing} gelten "
    "als Meter. Sind es Fuß, --length-unit {unit} angeben, sonst --length-unit m.",
    "notice.two_feet": "{sources:listing} wird wie angegeben in {unit} gelesen, Längen ohne "
    "Einheit in {stated}. Die beiden Fuß unterscheiden sich um 2 ppm. Ist derselbe gemeint, den "
    "Spaltenkopf oder --length-unit berichtigen.",
    "notice.title_feet": "Diese Zeile spricht von Fuß; die Längen ohne Einheit gelten als Meter. "
    "--length-unit ft, usft oder m angeben.",
    "notice.degrees": "Das kann eine geographische Breite und Länge sein und wird als Meter "
    "gelesen. Dann stattdessen Rechts- und Hochwert angeben.",
    "notice.order": "Dem Verzeichnis fehlt die Kopfzeile; gelesen wird Name, Hochwert ({north}), "
    "Rechtswert ({east}). Mit --layout PNE bestätigen, oder --layout PEN angeben, wenn der "
    "Rechtswert zuerst steht.",
    "notice.no_header": "'{text}' ist keine bekannte Kopfzeile und wird übergangen. Die Spalten "
    "werden nach --layout oder --axes gelesen. Stimmt das, # davor setzen.",
    "notice.cut": "Die letzte Zeile endet mit '{text}' und ist kürzer als die vorigen. Sie wird "
    "verwendet: prüfen, ob die Datei vollständig ist.",
    "notice.not_applied": "Die Spalte '{head}' wird nicht angebracht; sie gilt als in den "
    "Messwerten enthalten. Sonst --constant oder --scale angeben.",
    "notice.sigma_unit": "Die Standardabweichungen in '{head}' haben keine klare Einheit und "
    "werden übergangen. Sie in den Spaltenkopf schreiben, etwa [mgon], [sec] oder [mm].",
    "notice.declared": "Das wird wie deklariert als {encoding} gelesen, kann aber als UTF-8 "
    "gespeichert sein. Bei falschen Namen --encoding utf-8 angeben.",
    "notice.undeclared": "Kein <point> deklariert {name}. Er wird als Neupunkt gerechnet; "
    "gama-local ließe seine Beobachtungen weg. Deklarieren oder den Namen berichtigen.",
    "notice.overridden": "Der Festpunkt {name} hat in Zeile {line} andere Koordinaten. Wie in "
    "gama-local gelten diese späteren.",
    "notice.local": "Das Netz wird in einem örtlichen System gerechnet: {parts:listing}.",
    "notice.local_height": "Die Höhen sind örtlich: {name} liegt auf {z:coordinate}.",
    "notice.outside_shape": "Die Form des freien Netzes bestimmt die Festpunkte {names:listing} "
    "nicht; es wird nicht auf sie gelagert.",
    "notice.control_moved": "Die Festpunkte durften sich bewegen, um bis zu {size:length} "
    "({name}). Die Neupunkte passen zu ihrer ausgeglichenen Lage, nicht zu der im Verzeichnis.",
    "notice.stay_fixed": "{names:listing} haben im Verzeichnis kein sx und sy und bleiben fest.",
    "notice.no_height": "Für die Höhe von {names:listing} ist nichts gemessen.",
    "notice.no_height_role": "Die Höhen von {names:listing} sind weder fest noch veränderlich. "
    "Wie in gama-local entfallen die Beobachtungen, die sie brauchen.",
    "notice.no_target_height": "Die Zielhöhe ht fehlt bei {names:listing} (zuerst in {place}); "
    "diese Visuren geben keine Höhen. 0 schreiben, wo der Punkt selbst angezielt wurde.",
    "notice.no_instrument_height": "Die Instrumentenhöhe hi fehlt auf {names:listing} (zuerst in "
    "{place}); die Visuren geben und nutzen daher nicht die Höhe des Standpunkts.",
    "notice.station_height": "Keine bekannte Höhe ist mit {name} verbunden; es gilt die im "
    "Instrument gespeicherte Standpunkthöhe.",
    "notice.shaky_height": "{name} dient als Festpunkt, seine Höhe gilt im Verzeichnis aber als "
    "verdächtig.",
    "notice.index_error": "Die beiden Lagen zeigen einen Indexfehler von {error:small}. Die "
    "Zenitwinkel in nur einer Lage auf {stations:listing} werden deshalb verbessert.",
    "notice.kilometres": "Die Längen in '{head}' sind sehr kurz. Sind es Kilometer, [km] in den "
    "Spaltenkopf schreiben.",
    "notice.no_length": "Die Zeilen {lines:listing} haben keine Länge und erhalten das Gewicht "
    "von 1 km.",
    "notice.stand_in": "Die Beobachtungen legen {names:listing} nicht fest, daher gelten die "
    "Koordinaten des Geräts. Bessere geben Sie mit --points an.",
    "notice.held_azimuth": "Keine Zielung zu einem Festpunkt orientiert {names:listing}, daher "
    "gilt der Richtungswinkel des Geräts.",
    "notice.own_scale": "der eigene Maßstab {scale} der Datei weicht dem von Ihnen verlangten.",
    "notice.nothing_new": "Es gibt keinen Neupunkt zu berechnen: alle beobachteten Punkte sind "
    "bekannt. Die Beobachtungen prüfen sie nur.",
    "notice.two_heights": (
        "Der Punkt {name} steht mit zwei Höhen im Verzeichnis, die {gap:length} "
        "auseinanderliegen: {places:listing}. Die erste gilt. Entfernen Sie die falsche."
    ),
    "notice.widened": (
        "Die Widersprüche sind die einer gewöhnlichen Messung. Tests und Genauigkeiten rechnen "
        "deshalb mit {parts:every}. Die Koordinaten bleiben unverändert. Um mit diesen "
        "Standardabweichungen auszugleichen, geben Sie {options} an."
    ),
    "notice.both_feet": (
        "{ft:listing} wird in internationalen Fuß (ft) gelesen und {usft:listing} in "
        "US-Vermessungsfuß (usft). In einem Landesnetz macht das bis zu einem Meter aus. Wenn "
        "beide dasselbe meinen, eine der Einheiten berichtigen."
    ),
    "notice.hash_name": (
        "{name} gilt als Punktname. Wenn die Zeile ein Kommentar sein soll, nach dem # ein "
        "Leerzeichen setzen."
    ),
    "notice.converging": (
        "Steile, gegenseitig gemessene Strecken werden auf ihre mittlere Höhe reduziert, weil "
        "die Lotlinien zusammenlaufen. Das ändert {at} → {to} um {size:length}."
    ),
    "xml.misspelt": "<{tag}> hat das unbekannte Attribut '{key}'. Ist '{close}' gemeint?",
    "xml.attribute": "<{tag}> hat das unbekannte Attribut '{key}'. Berichtigen oder entfernen.",
    "xml.lost_element": "'{text}' ist Text, kein Element, und wird weggelassen. Davor < setzen "
    "oder entfernen.",
    "xml.comma": "'{text}' hat ein Komma; Zahlen für Gama haben einen Dezimalpunkt. Diesen "
    "schreiben, ohne Tausenderzeichen.",
    "xml.entries": "Diese Matrix hat {given} Einträge, dim und band verlangen {wanted}. Eines "
    "davon berichtigen.",
    "xml.indefinite": "Diese Kovarianzmatrix ist nicht positiv definit. Die Einträge und ihre "
    "Folge prüfen.",
    "xml.cluster": "Diese Matrix korreliert {count} Beobachtungen; die Grenze ist {limit}. "
    "Aufteilen.",
    "xml.dimension": "Diese Matrix hat dim {dim:whole} und band {band:whole}, ihre Gruppe aber "
    "{count} Beobachtungen. Diese Zahl als dim angeben und ein kleineres band.",
    "xml.no_deviation": "Dieser Beobachtung fehlt die Standardabweichung. Ihrer Gruppe eine "
    "<cov-mat> geben, einem Höhenunterschied stdev oder dist.",
    "xml.deep": "Elemente sind mehr als {limit}-fach verschachtelt. Prüfen Sie die Datei.",
    "xml.deviation": "'{text}' ist keine Standardabweichung. Geben Sie eine positive Zahl an.",
    "xml.one_station": "die Richtungen eines <obs> brauchen einen Standpunkt. Geben Sie jedem ein "
    "eigenes <obs>.",
    "xml.sense": 'angles="{text}" ist unbekannt. Verwenden Sie left-handed oder right-handed.',
    "xml.role": "'{text}' ist kein Wert für fix oder adj. Verwenden Sie xy, z oder xyz.",
    "xml.no_position": "dem Festpunkt '{name}' fehlen x und y. Ergänzen Sie sie.",
    "xml.no_height": "dem Festpunkt '{name}' fehlt z. Ergänzen Sie es.",
    "xml.other_root": "dieses XML ist <{tag}>, nicht <gama-local>. Exportieren Sie LandXML oder "
    "CSV.",
    "xml.misplaced": "<{tag}> gehört nicht in <{parent}>. Berichtigen oder entfernen Sie es.",
    "xml.lacks": '<{tag}> hat kein {key}. Ergänzen Sie {key}="…".',
    "xml.entities": "XML-Entitäten werden abgelehnt. Schreiben Sie ihren Text aus, und entfernen "
    "Sie die Deklarationen.",
    "xml.bad": "fehlerhaftes XML in '{text}' (der Parser meldet: {cause}). Prüfen Sie Tags und "
    "Anführungszeichen.",
    "skipped.column": "Nicht verwendete Spalten werden übergangen: {names:listing}. Enthält eine "
    "Messwerte oder Koordinaten, ihr einen bekannten Kopf geben; sonst sie 'Bemerkung' nennen.",
    "skipped.cell": "Unlesbare Höhen oder Standardabweichungen werden übergangen: {names:listing}.",
    "skipped.word": "Hier nicht verwendete GSI-Wörter werden übergangen: {names:listing}.",
    "skipped.attribute": "Nicht verwendete Attribute werden übergangen: {names:listing}.",
    "skipped.text": "Text außerhalb eines Elements, das Text hat, wird übergangen: "
    "{names:listing}.",
    "skipped.comment": "Zeilen, die mit # beginnen, gelten als Kommentar: {names:listing}. Ist "
    "das ein Name, einen Apostroph davor setzen; sonst ein Leerzeichen hinter das #.",
    "skipped.again": "{what} Ebenso in Zeile {lines:listing}.",
    "skipped.line": "'{text}' ist unverständlich und wird übergangen. Sind es Daten, sie unter "
    "die Kopfzeile stellen; sonst # davor setzen.",
    "skipped.lines": "Auch die Zeilen {lines:listing} werden übergangen.",
    "skipped.record": "Datensätze, die resect nicht verwendet, werden übersprungen: "
    "{names:listing}.",
    "skipped.field": "Felder, die resect nicht verwendet, werden übersprungen: {names:listing}.",
    "skipped.summary": (
        "die Zeile '{name}' gilt als Summe oder Mittel und wird übersprungen. Wenn sie ein "
        "Punkt ist, diesen umbenennen."
    ),
    "height.loose": "Keine Visur und kein Nivellement verbindet ihn mit einer bekannten Höhe. "
    "Eine angeben, in der Spalte Höhe oder mit -p NAME=X,Y,Z, oder --free wählen.",
    "height.no_target": "Die Zielhöhe fehlt ({place}). ht angeben, oder 0, wenn der Punkt selbst "
    "angezielt wurde.",
    "height.no_instrument": "Die Instrumentenhöhe auf {name} fehlt ({place}). hi angeben, oder 0 "
    "für die Höhe der Kippachse.",
    "height.no_distance": "Zum Zenitwinkel fehlt die Strecke, gemessen oder aus Koordinaten. Eine "
    "messen.",
    "height.in_space": "Die Beobachtungen bestimmen ihn im Raum nicht. Einen Zenitwinkel oder "
    "Höhenunterschied ergänzen.",
    "height.position": "Sie beruht auf einer Strecke aus der verdächtigen Lage von {name}.",
    "height.rejected": (
        "Die Visur {at} → {to} ist in der Lage falsch und gibt deshalb keine Höhe. Berichtigen "
        "oder neu messen."
    ),
    "height.refused": (
        "Sie beruht auf einer unbrauchbaren Instrumenten- oder Zielhöhe ({place}). Diesen Wert "
        "berichtigen."
    ),
    "frame.origin": "{name} liegt bei x = 0, y = 0",
    "frame.known": "{name} behält seine Koordinaten",
    "frame.north": "{name} liegt genau nördlich von {origin}",
    "frame.scale": "mangels jeder Strecke ist {name} {length:length} von {origin} entfernt",
    "cause.found": "Die Beobachtungen widersprechen einander. {parts:sentences}",
    "cause.likeliest": "Wahrscheinlichste Ursache: {what}.",
    "cause.possible": "Ebenso mögliche Ursache: {what}.",
    "cause.rivals": "Davon nicht zu unterscheiden: {others:alternatives}.",
    "cause.applied": "Die Koordinaten sind so berechnet, als wäre das berichtigt.",
    "cause.despite": "Die ausgeschlossene Visur kann richtig sein. Ebenso mögliche Ursache: "
    "{what}.",
    "cause.none": "Keine einzelne Ursache erklärt das, auch nicht zwei oder drei. Punktnamen, "
    "Koordinaten, Einheiten und --axes prüfen.",
    "cause.sight": "{observation}, etwa {size}",
    "cause.target": "die Visur {at} → {to} ({place}), deren Winkel und Strecke beide falsch sind",
    "cause.control": "der Festpunkt {name}, vertippt oder verschoben",
    "cause.control.shifted": "der Festpunkt {name}, im Verzeichnis {ways:listing}",
    "cause.control.swapped": "der Festpunkt {name}, dessen beide Koordinaten vertauscht sind",
    "cause.too_far": "{size:length} zu weit {way}",
    "cause.turned": "eine Drehung des Teilkreises auf {at} um {size:small}, nach der Visur zu "
    "{to} ({place})",
    "cause.face": "Lage II auf {at}, ab der Visur zu {to} als Lage I gelesen ({place})",
    "cause.names": "vertauschte Namen {one} und {other} auf {at} ({places:listing})",
    "cause.same_name": "der Name {name}, vergeben für zwei Punkte im Abstand von {gap:length}",
    "cause.same_station": "der Name {name}, vergeben für zwei Standpunkte",
    "cause.axes": "die Reihenfolge der Koordinaten: Die Messung passt zum Spiegelbild der "
    "Festpunkte",
    "cause.typed": "den eingegebenen Werten",
    "cause.unit.gon": "Gon",
    "cause.unit.deg": "Dezimalgrad",
    "cause.unit.dms": "Grad, Minuten und Sekunden (GGG.MMSS)",
    "cause.angle_unit": "die Winkeleinheit in {where}: gelesen als {read}, passend als {meant}",
    "cause.full_circle": "Ein Wert liegt über 360°: {observation}. Die Winkel sind vermutlich "
    "Gon. {advice}",
    "cause.length_unit.ft": "die Längeneinheit in {where}: Die Strecken sind 3,28-mal zu lang, "
    "wie Fuß als Meter gelesen",
    "cause.length_unit.m": "die Längeneinheit in {where}: Die Strecken sind 3,28-mal zu kurz, wie "
    "Meter zu einem Verzeichnis in Fuß",
    "cause.constant.long": "die Prismenkonstante: Alle Strecken sind {size:length} zu lang",
    "cause.constant.short": "die Prismenkonstante: Alle Strecken sind {size:length} zu kurz",
    "cause.scale.long": "der Maßstab: Alle Strecken sind {ppm:whole} ppm zu lang",
    "cause.scale.short": "der Maßstab: Alle Strecken sind {ppm:whole} ppm zu kurz",
    "cause.slope": "Schrägstrecken, als horizontal gelesen: Sie sind bis zu {share:ratio} % zu "
    "lang",
    "cause.deviations": (
        "Die Verbesserungen sind {sigma0:ratio}-mal so groß wie angenommen und weisen auf "
        "keinen groben Fehler. Sie verlangen {parts:every}."
    ),
    "cause.released": "Seine Koordinaten aus dem Verzeichnis sind nicht verwendet.",
    "cause.oriented": "Die späteren Visuren sind neu orientiert.",
    "cause.parted": "Beide sind getrennt berechnet.",
    "cause.shots": "Auch die Visuren zu {names:listing} können verdreht sein.",
    "cause.angle": "eine der Richtungen von {at} zu {back} und {to} ({places:listing}), um "
    "{size:small}",
    "cause.datum": (
        "Das freie Netz passt nicht auf die Festpunkte, und kein einzelner grober Fehler "
        "erklärt das. Es verlangt {parts:every}."
    ),
    "cause.scatter": "die großen Verbesserungen, die auf keinen einzelnen Fehler weisen",
    "cause.benchmark.high": "die Höhe des Festpunkts {name}, im Verzeichnis {size:length} zu hoch",
    "cause.benchmark.low": "die Höhe des Festpunkts {name}, im Verzeichnis {size:length} zu tief",
    "cause.hi": "die Instrumentenhöhe auf {at} ({place}), etwa {size}",
    "cause.ht": "die Zielhöhe der Visur {at} → {to} ({place}), etwa {size}",
    "cause.ht_onwards": (
        "ein verstellter Prismenstab auf {at}: die notierte Zielhöhe ist etwa {size}, "
        "spätestens ab der Visur zu {to} ({place})"
    ),
    "cause.index": "der Höhenindexfehler: alle Zenitwinkel sind etwa {size}",
    "cause.further": "Es gibt einen weiteren Widerspruch. {parts:sentences}",
    "cause.backsight": "der Anschluss {name} auf {station}",
    "advice.sight": "Diesen Wert prüfen oder neu messen.",
    "advice.target": "Prüfen, welches Ziel angezielt wurde.",
    "advice.exclude": "Mit --exclude {at}:{to} passt der Rest und bleibt kontrolliert.",
    "advice.control": "Koordinaten ({place}) und Vermarkung prüfen.",
    "advice.turned": "Die späteren Visuren neu messen.",
    "advice.face": "Eine Spalte Lage ergänzen, mit II in diesen Zeilen.",
    "advice.names": "Die Namen zurücktauschen.",
    "advice.same_name": "Dem zweiten einen eigenen Namen geben ({place}).",
    "advice.axes": "--axes {axes} angeben, oder die Spaltenköpfe Hochwert und Rechtswert "
    "tauschen. Ein linksläufiger Teilkreis wirkt ebenso.",
    "advice.angle_unit": "[{unit}] in den Spaltenkopf schreiben, oder für Zahlen ohne Einheit "
    "--unit {unit} angeben.",
    "advice.length_unit": "[{unit}] in den Kopf der Streckenspalte schreiben, und die Einheit des "
    "Verzeichnisses in dessen Köpfe.",
    "advice.constant": "Das Prisma prüfen; {option} passt.",
    "advice.scale": "Den Maßstabsfaktor der Abbildung prüfen; {option} passt.",
    "advice.slope": "Die Spalte Schrägstrecke nennen und die Zenitwinkel ergänzen.",
    "advice.deviations": "Wenn das für die Aufgabe genügt, {options} angeben oder die Werte in "
    "der Datei ändern.",
    "advice.scale_on_grid": "--crs und die Höhen prüfen. Hat das Instrument die Strecken schon "
    "reduziert, --crs weglassen.",
    "advice.benchmark": "Höhe ({place}) und Vermarkung prüfen.",
    "advice.hi": "Die notierte Instrumentenhöhe prüfen und berichtigen.",
    "advice.ht": "Zielhöhe und Zenitwinkel prüfen und den falschen Wert berichtigen.",
    "advice.ht_onwards": (
        "Klären, wann der Stab verstellt wurde, und die Zielhöhe ab dort berichtigen. Das kann "
        "{names:listing} betreffen."
    ),
    "advice.index": (
        "Eine Visur in beiden Lagen messen und ins Feldbuch aufnehmen, oder die Zenitwinkel "
        "berichtigen."
    ),
    "decide.baseline": "Eine kurze und eine lange Strecke zwischen Festpunkten würden entscheiden.",
    "decide.repeat": "Eine neue Messung auf {at} zu {names:listing} würde entscheiden.",
    "decide.known": "Richtung und Strecke zu einem weiteren Festpunkt würden entscheiden.",
    "decide.tie": "Eine neue Messung dieser Visuren würde entscheiden.",
    "decide.height": "Ein Höhenunterschied zu einem weiteren Höhenfestpunkt würde entscheiden.",
    "blind.late_shots": "Auf die Visuren zu {names:listing} folgt keine Kontrollvisur; eine "
    "Drehung des Teilkreises bliebe unbemerkt. Jeden Standpunkt mit einer Visur zu einem "
    "Festpunkt abschließen.",
    "blind.mirror": "{names:listing}: Auf zwei Punkten passt eine freie Stationierung auch mit "
    "vertauschten Namen oder Achsen, und liegt dann anderswo. Ein dritter Punkt zeigt das.",
    "log.offset": "ein Exzentrum braucht Richtung, Zenitwinkel und Schrägstrecke. Ergänzen Sie "
    "das Fehlende.",
    "log.no_angle_unit": "diese Datei nennt ihre Winkeleinheit nicht. Geben Sie --unit gon, deg "
    "oder dms (gepackte Grad) an.",
    "log.no_length_unit": "diese Datei nennt ihre Längeneinheit nicht. Geben Sie --length-unit m, "
    "ft oder usft an.",
    "log.no_order": "diese Datei sagt nicht, ob Hoch- oder Rechtswert zuerst steht. Geben Sie "
    "--axes ne oder --axes en an.",
    "log.circle": "der Winkel '{text}' liegt jenseits des Vollkreises von {circle:whole}. "
    "Berichtigen Sie ihn, oder prüfen Sie die Einheit der Datei.",
    "log.setting": "'{text}' ist keine bekannte Einstellung für {name}. Berichtigen Sie sie, oder "
    "exportieren Sie mit den üblichen Einheiten.",
    "log.damaged": "'{text}' ist ein beschädigter Datensatz. Berichtigen Sie ihn, oder übertragen "
    "Sie die Datei neu.",
    "log.shifted": "die Felder von '{text}' stehen nicht in ihren Spalten. Stellen Sie die "
    "Leerzeichen wieder her, oder übertragen Sie die Datei neu.",
    "log.lacks": "diesem Datensatz fehlt {tag}. Ergänzen Sie es, oder übertragen Sie die Datei "
    "neu.",
    "log.reference": "{tag} '{key}' nennt keinen lesbaren Datensatz. Berichtigen Sie das, oder "
    "exportieren Sie neu.",
    "log.unread": "{what} Die Liste wird ohne diesen Datensatz gelesen.",
    "log.twice": "der Name {name} wird für einen Punkt an anderer Stelle wieder verwendet, der "
    "hier {other} heißt. Benennen Sie einen um; ist es ein Punkt, prüfen Sie diese Aufstellung.",
    "log.self": "eine Zielung trägt den Namen ihres Standpunkts {name} und gilt als anderer "
    "Punkt. Benennen Sie sie um.",
    "log.two_points": "{names:listing} bezeichnet mehr als einen Punkt. Der erste trägt den "
    "Namen, die anderen sind nummeriert.",
    "log.stored_again": "{names:listing}: an anderer Stelle neu gespeichert. Es gelten die "
    "späteren Koordinaten.",
    "log.overwritten": "{names:listing}: das Gerät hat die GNSS-Position durch eine Zielung "
    "ersetzt, daher wird aus den Messwerten gerechnet.",
    "log.placeholder": "die Standpunktsätze von {names:listing} haben runde Koordinaten, die nur "
    "das Formular füllen, und werden nicht verwendet.",
    "log.alias": "diese Namen gelten nach ihren Koordinaten oder ihrem Code als je ein Punkt: "
    "{names:listing}.",
    "log.dummy": "Anschlüsse, die kein Punkt der Messung sind, tragen nur ihren Richtungswinkel: "
    "{names:listing}.",
    "log.satellite_used": "GNSS-Punkte dienen als Festpunkte: {names:listing}.",
    "log.satellite_unused": "GNSS-Punkte, die keine Zielung verwendet, stehen nicht im Ergebnis: "
    "{names:listing}.",
    "log.no_readings": "Punkte mit Koordinaten des Geräts und ohne Messwerte werden nicht "
    "berechnet: {names:listing}. 'resect convert --points' listet sie auf.",
    "log.other_frame": "Ihre Koordinaten von {names:listing} liegen {gap:length} oder weiter von "
    "denen des Geräts. Es gelten Ihre; die Ergebnisse des Geräts werden nicht verwendet.",
    "log.governed": "{names:listing}: bis zu {gap:length} neben den zuvor gegebenen Koordinaten "
    "eingegeben; es gelten die zuvor gegebenen.",
    "log.left_out": "weggelassen: {parts:listing}.",
    "log.count.means": "eigene Mittel des Feldrechners ({count})",
    "log.count.deleted": "gelöschte Zielungen ({count})",
    "log.count.superseded": "wiederholte und ersetzte Zielungen ({count})",
    "log.count.abandoned": "Zielungen abgebrochener Aufstellungen ({count})",
    "log.not_applied": "die Gerätekonstanten '{what}' gelten als schon in den Messwerten "
    "enthalten. Andernfalls geben Sie --constant an.",
    "log.stale": "die Anschlussablesung dieser Aufstellung widerspricht der Kontrolle des "
    "Feldrechners in Zeile {line}, deren {circle:angle} verwendet wird.",
    "log.reset": "der Teilkreis wird ohne Standpunktsatz neu gesetzt, das Gerät kann also "
    "umgestellt sein. Ergänzen Sie einen ST-Satz.",
    "log.two_circles": "laut Datei sind die Ablesungen Richtungswinkel, aber die Ablesung dieses "
    "Anschlusses ist nicht sein Richtungswinkel. Orientiert wird mit diesen beiden Werten: prüfen "
    "Sie sie.",
    "log.offset_unknown": "diese Zielung hat ein Exzentrum, und kein Ergebnis des Feldrechners "
    "zeigt, ob die Messwerte es enthalten. Prüfen Sie den Punkt.",
    "log.no_survey": "diese LandXML-Datei hat weder CgPoints noch RawObservations. Exportieren "
    "Sie die Punkte oder die Messung.",
    "log.east_first": "die Messwerte zeigen, dass diese Datei entgegen der Regel von LandXML den "
    "Rechtswert vor dem Hochwert hat. Sie wird so gelesen.",
    "log.negative_zenith": "dieser Datensatz hat einen negativen Zenitwinkel, seine Felder sind "
    "wohl verrutscht. Berichtigen oder entfernen Sie ihn.",
    "log.telescope": (
        "die Instrumentenhöhe auf {name} ist 0, und der Standpunkt liegt {size:length} über der "
        "Höhe in Ihrer Liste. Das gilt als Instrumentenhöhe. Berichtigen Sie sonst die Liste."
    ),
    "log.count.repetitions": "Wiederholungen, denen ihr Mittel folgt ({count})",
    "log.count.bad": "als fehlerhaft markierte Messungen ({count})",
    "log.faulty": (
        "das Instrument hat diese Zeile als fehlerhaft markiert, daher wird {name} nicht "
        "berechnet. Messen Sie den Punkt neu."
    ),
    "log.instrument_offsets": (
        "das Instrument nennt die Exzentrizitäten '{what}' für Entfernungsmesser und Reflektor, "
        "die resect nicht anbringen kann. Exportieren Sie reduzierte Messwerte, oder setzen "
        "Sie sie auf 0, wenn sie schon angebracht sind."
    ),
    "log.scale_parts": (
        "der Gitterfaktor in SCALE {text} ist 1, daher bleiben die beiden anderen Werte "
        "unbeachtet. Geben Sie sonst --scale an."
    ),
    "log.which_foot": (
        "diese Datei sagt nicht, welcher Fuß gemeint ist, daher gilt der internationale. Geben "
        "Sie für US Survey Feet --length-unit usft an."
    ),
    "own.misread": "so wie hier gelesen, verfehlt die Zielung {station} → {name} das eigene "
    "Ergebnis des Geräts um {gap:length}. {cure}",
    "own.scale": "Das Gerät hat einen Maßstab verwendet: --scale {scale} passt, oder geben Sie "
    "--crs an.",
    "own.check": "Prüfen Sie Einheiten und Exzentren der Datei, und ob sie bearbeitet wurde.",
    "own.misplaced": "von der Aufstellung auf {station} aus liegt {name} {gap:length} neben dem "
    "eigenen Ergebnis des Geräts. Prüfen Sie den Anschluss, seine Koordinaten und seinen "
    "Richtungswinkel.",
    "own.largest": "die größte Abweichung von den eigenen Ergebnissen des Geräts beträgt "
    "{gap:length}, bei {name}.",
    "own.height": "so wie hier gelesen, verfehlt die Zielung {station} → {name} die eigene Höhe "
    "des Geräts um {gap:length}. Prüfen Sie Instrumenten- und Zielhöhe.",
    "own.backsight": (
        "auf {station} ist für den Anschluss {name} der Richtungswinkel {stated:angle} "
        "angegeben, die Koordinaten ergeben aber {computed:angle}, also {gap:small} daneben."
    ),
    "own.backsight_doubted": (
        "{what} Der ganze Standpunkt kann verdreht sein. Prüfen Sie den Namen des Anschlusses "
        "und die Koordinaten beider Punkte."
    ),
    "own.backsight_checked": "{what} Das Ergebnis hängt nicht allein an diesem Anschluss.",
    "foreign.dxf": "ist eine DXF-Zeichnung, die resect nicht liest. Exportieren Sie die Punkte "
    "als CSV oder LandXML.",
    "foreign.idex": "ist eine Leica-IDEX-Datei, die resect nicht liest. Exportieren Sie den Job "
    "als GSI oder LandXML.",
    "foreign.geodimeter": "ist eine Geodimeter-Datei, die resect nicht liest. Exportieren Sie den "
    "Job als JobXML, SDR33 oder CSV.",
    "foreign.starnet": "ist eine STAR*NET-Datei, die resect nicht liest. Geben Sie die eigene "
    "Datei des Feldrechners (RW5, JobXML, SDR33) oder ein CSV-Feldbuch an.",
    "foreign.zeiss": (
        "ist eine Zeiss-Datei im Format R4 oder R5, das resect nicht liest. Das Projekt als M5 "
        "exportieren."
    ),
    "foreign.rec500": (
        "ist eine Zeiss-Datei im Format REC 500, das resect nicht liest. Das Projekt als M5 "
        "exportieren."
    ),
    "foreign.gts6": (
        "ist eine Topcon-Datei im Format GTS-6, das resect nicht liest. Das Projekt als GTS-7 "
        "oder SDR33 exportieren."
    ),
    "workbook.nothing": "kein Blatt ist eine Koordinatenliste oder ein Feldbuch: {names:listing}. "
    "Benennen Sie die Spalten einer Liste id, north, east, die eines Feldbuchs station, target, "
    "direction.",
    "workbook.unused": "diese Blätter werden nicht verwendet: {names:listing}.",
    "workbook.hidden": "das Blatt {name} ist ausgeblendet oder hat keine Zellen und wird nicht "
    "verwendet.",
    "workbook.damaged": "ist keine lesbare Arbeitsmappe ({cause}). Entpacken Sie sie, wenn es ein "
    "Archiv ist; sonst speichern Sie sie neu ohne Kennwort oder als CSV.",
    "workbook.large": "ist entpackt größer als die Grenze von {limit} MB. Teilen Sie sie, oder "
    "speichern Sie die Blätter als CSV.",
    "workbook.wide": "hat ein Blatt, das mehr als {limit} Zellen umspannt. Löschen Sie die Zellen "
    "weit unter und neben der Tabelle.",
    "workbook.errors": (
        "die Formeln in {cells:listing} sind fehlerhaft oder haben keinen gespeicherten Wert, "
        "ihre Zellen sind deshalb unlesbar. Die Formeln berichtigen, oder die Mappe öffnen und "
        "neu speichern."
    ),
    "workbook.hidden_rows": (
        "die Zeilen {rows:listing} sind ausgeblendet oder weggefiltert und werden nicht "
        "verwendet. Wenn sie dazugehören, wieder einblenden."
    ),
    "workbook.hidden_used": (
        "die Zeilen {rows:listing} sind ausgeblendet oder weggefiltert, ihre Punkte gelten aber "
        "weiter als Festpunkte. Nicht mehr gültige bitte löschen."
    ),
    "workbook.hidden_columns": (
        "die Spalten {columns:listing} sind ausgeblendet und werden wie die anderen gelesen. "
        "--columns NUMMER=- überspringt eine."
    ),
    "workbook.formats": "Zahlen werden so gelesen, wie ihr Format sie zeigt: {examples:listing}.",
    "convert.only_points": "Eine Koordinatenliste enthält nur die Festpunkte. Ein Name auf .csv "
    "gibt auch die Messwerte.",
    "convert.kinds": "Beobachtungen dieser Arten werden nicht übernommen, die Ergebnisse weichen "
    "also ab: {kinds:listing}.",
    "convert.options": "Die umgewandelte Datei kann nicht festhalten, was diese Optionen sagen; "
    "geben Sie sie beim Berechnen an: {options:listing}.",
    "convert.correlations": "Korrelationen werden nicht übernommen, die Ergebnisse weichen also "
    "ab.",
    "convert.own_results": "Die eigenen Ergebnisse des Geräts und die Zweifel, die auf ihnen "
    "beruhen, werden nicht übernommen.",
    "convert.codes": "Punktcodes werden nicht übernommen.",
    "convert.nothing": "es gibt nichts, was in diesem Format zu schreiben wäre. Geben Sie eine "
    "Datei mit Festpunkten an; mit --points DATEI zählen alle ihre Koordinaten.",
    "traverse.line": "Polygonzug {route}",
    "traverse.loop": "Ringpolygon {route}",
    "traverse.open": "Der Zug ist offen: nichts schließt ihn ab.",
    "traverse.no_angular": "Die Winkel haben keinen Abschluss.",
    "traverse.angular": "Winkelabschlussfehler {size:small}, Grenze {limit:small}.",
    "traverse.linear": "Linearer Abschlussfehler {size:length} (längs {along:length}, quer "
    "{across:length}), also {ratio}; Grenze {limit:length}.",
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
        "dem Winkel auf {name} fehlt auf einer Seite der Punkt. Ergänzen Sie eine Zeile mit dem "
        "Anschlussziel oder eine letzte Strecke, die den Ring schließt."
    ),
    "traverse.line_name": (
        "'{text}' nennt nicht die beiden Enden einer Seite. Schreiben Sie A-B, oder nehmen Sie "
        "die Spalten von und nach."
    ),
    "traverse.printed": (
        "der Wert unter {head} weicht um {gap:length} von Richtungswinkel und Strecke ab. Es "
        "gelten diese beiden. Prüfen Sie diese Zeile."
    ),
    "traverse.network": (
        "mehrere Züge treffen sich in {names:listing}, und diese Verteilung gilt nur für einen. "
        "Geben Sie --rule least-squares an."
    ),
    "traverse.apart": (
        "Der Zug verfehlt seine Fehlergrenze, und die Verteilung trägt diesen Fehler in den Punkt."
    ),
    "traverse.nothing": (
        "es gibt keine Winkel, Richtungswinkel oder Strecken. Geben Sie eine Zugtabelle oder "
        "ein Feldbuch an."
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
        "Der Zug hält seine Grenze von 1 : {ratio:whole} ein. Tests und Genauigkeit nehmen "
        "daher {angle:small} für einen Winkel und {length:length} für 100 m Strecke an."
    ),
    "traverse.coarse": (
        "Die Grenzen gelten für ein Tachymeter. Geben Sie für gröbere Arbeit, etwa mit dem "
        "Messband, eine eigene an: --tolerance-traverse 1:5000."
    ),
    "cogo.few": "{command} braucht mindestens {least} verschiedene Punkte, hat aber {count}. "
    "Geben Sie sie der Reihe nach mit -p NAME=X,Y an, oder als Liste.",
    "cogo.no_steps": "--protocol zeigt die Schritte.",
    "cogo.no_bearing": "{one} und {other} fallen zusammen, ihre Linie hat also keinen "
    "Richtungswinkel. Prüfen Sie die Koordinaten.",
    "cogo.repeated": "{names:listing}: genau am Ort des vorigen Punktes, daher weggelassen.",
    "cogo.crossing": "Die Grenze kreuzt oder berührt sich: die Seite {one} trifft die Seite "
    "{other}. Ordnen Sie die Punkte im Umlauf.",
    "cogo.observations": "{command} nimmt Koordinaten und keine Beobachtungen. Berechnen Sie die "
    "Punkte zuerst mit 'resect solve'.",
    "cogo.no_position": "{names:listing}: x und y fehlen in der Liste. Ergänzen Sie sie, oder "
    "lassen Sie den Punkt weg.",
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
        "die Grenze hat keine Seite von {start} nach {end}. Nennen Sie zwei Ecken, die "
        "aufeinander folgen."
    ),
    "area.radius": (
        "der Radius {radius:length} ist zu klein für die Seite von {start} nach {end}, die "
        "{chord:length} lang ist. Prüfen Sie den Radius und beide Ecken."
    ),
    "stakeout.from": "Von {name}",
    "stakeout.zero": "Stellen Sie den Teilkreis auf {name} auf null.",
    "stakeout.unknown": "--at {name}: kein Punkt hat diesen Namen. Geben Sie ihn mit -p oder "
    "--points an, oder seine Beobachtungen.",
    "stakeout.bearings": "{name} hat keine orientierte Aufstellung, seine Ablesungen sind also "
    "Richtungswinkel. Orientieren Sie den Teilkreis nach Norden.",
    "stakeout.no_station": "kein Standpunkt ist zugleich bestimmt und orientiert. Geben Sie eine "
    "Zielung zu einem Festpunkt an, wie -d STAND:ANSCHLUSS=0g, oder nennen Sie einen Festpunkt "
    "mit --at.",
    "stakeout.no_design": (
        "geben Sie die abzusteckenden Punkte an, mit --design DATEI oder --stake NAME=X,Y."
    ),
    "stakeout.suspect": "Die Aufstellung auf {names:listing} ist zweifelhaft. Klären Sie das, "
    "bevor Sie von dort abstecken.",
    "transform.usage": "transform braucht die Liste als Argument und die identischen Punkte im "
    "Zielsystem mit --points oder -p.",
    "transform.few": "das Modell {model} braucht {least} identische Punkte, die Listen teilen "
    "aber nur: {names:listing}. Prüfen Sie die Namen.",
    "transform.degenerate": "die identischen Punkte {names:listing} fallen zusammen oder liegen "
    "auf einer Geraden, wo das Modell ein Dreieck braucht. Ergänzen Sie einen, oder nehmen Sie "
    "ein einfacheres --model.",
    "transform.mirrored": "Eine Liste ist das Spiegelbild der anderen, wie bei vertauschtem x und "
    "y. Benennen Sie die Spalten north und east, oder vertauschen Sie die einer Liste.",
    "transform.wrong": "Der identische Punkt {name} verfehlt die Einpassung der übrigen um "
    "{size:length} und bleibt außer Ansatz. Prüfen Sie ihn in beiden Listen ({places:listing}).",
    "transform.tied": "Die identischen Punkte passen nicht (σ = {size:length}), und die Daten "
    "sagen nicht, welcher von {names:listing} falsch ist. Ergänzen Sie einen, oder prüfen Sie "
    "--model und --sigma-control.",
    "transform.scatter": "Die identischen Punkte streuen um {size:length}, und kein einzelner "
    "erklärt das. Prüfen Sie --model und die Einheiten; genügt das für die Aufgabe, geben Sie "
    "--sigma-control {option} an.",
    "transform.scale": "Der Maßstab {scale} liegt weit von 1. Prüfen Sie, ob beide Listen "
    "dieselbe Längeneinheit haben.",
    "transform.two": "Zwei identische Punkte können eine gespiegelte Liste nicht zeigen. Ein "
    "dritter könnte es.",
    "transform.all_common": "Alle Punkte der Liste sind identische, es bleibt also keiner zu "
    "transformieren.",
    "transform.no_heights": "Kein identischer Punkt hat in beiden Listen eine Höhe, daher werden "
    "die Höhen nicht übernommen.",
    "transform.heights": "Die Höhen von {names:listing} teilen die Verschiebung der übrigen "
    "nicht. Prüfen Sie sie.",
    "transform.far": "Er liegt weit außerhalb der identischen Punkte, wo sich deren Fehler "
    "vergrößern. Ergänzen Sie einen in seiner Nähe.",
    "transform.left_out": "außer Ansatz",
    "transform.exact": "Es gibt keinen überschüssigen identischen Punkt, nichts prüft also die "
    "Einpassung.",
    "transform.sigma": "Eine Koordinate gilt als auf {sigma:length} genau.",
    "transform.axes": (
        "Der Auftrag des Zielsystems hat die Achsen {axes}; x und y in {files:listing} werden "
        "ebenso gelesen. Falls das nicht stimmt, überschreiben Sie die Spalten mit north und "
        "east."
    ),
    "transform.units": (
        "Der Maßstab {scale} ist der zwischen zwei Längeneinheiten, deshalb werden auch die "
        "Höhen mit {factor} multipliziert."
    ),
    "transform.height_scale": (
        "Der Maßstab liegt weit von 1, und keine zwei Passpunkthöhen zeigen, ob er auch für "
        "Höhen gilt. Beide Listen in derselben Einheit angeben."
    ),
    "plan.few": "plan braucht mindestens {least} Festpunkte, hat aber {count}. Geben Sie sie mit "
    "-p NAME=X,Y oder als Liste an; mit --distances genügen zwei.",
    "plan.name_taken": "der Name {name} ist vergeben. Geben Sie diesem Ort einen anderen.",
    "plan.nowhere": "Kein Ort hat mit diesen Punkten eine brauchbare Figur. Ergänzen Sie einen "
    "Festpunkt, oder geben Sie --distances an.",
    "plan.critical": "Hier lässt sich kein Standpunkt bestimmen: der Ort liegt auf dem "
    "gefährlichen Kreis, in einer Linie mit allen Festpunkten oder auf einem von ihnen. Stellen "
    "Sie sich anderswo auf, oder messen Sie Strecken.",
    "plan.resection": "√(sx² + sy²) eines Rückwärtsschnitts mit Richtungen zu allen Festpunkten.",
    "plan.free_station": "√(sx² + sy²) einer freien Stationierung mit Richtungen und Strecken zu "
    "allen Festpunkten.",
    "plan.letters": "^ Festpunkt, @ Standort, o gefährlicher Kreis. Norden ist oben, die Karte "
    "ist {width} breit.",
    "extra.gis": '{what} braucht das Extra "gis". Installieren Sie es mit: pip install ".[gis]"',
    "extra.pdf": "Die PDF-Ausgabe braucht das Paket typst. Installieren Sie es mit: pip install "
    '".[pdf]". Oder schreiben Sie HTML mit -o protokoll.html, und drucken Sie das.',
    "crs.unknown": "{code}: dieses System gibt es nicht. Geben Sie einen Code wie "
    "EPSG:25832 an, oder einen PROJ- oder WKT-Text.",
    "crs.geographic": "{name} ist geographisch oder gar keine Abbildung. Geben Sie das "
    "projizierte System Ihrer Koordinaten an, etwa EPSG:25832.",
    "crs.not_conformal": "{name} ist nicht konform und verzerrt also Winkel. Bringen Sie die "
    "Punkte in ein konformes System wie UTM, oder lassen Sie --crs weg und geben Sie --scale an.",
    "crs.scale": "--scale kann nicht neben --crs stehen, das jeder Linie ihren Maßstab gibt. "
    "Lassen Sie eines weg.",
    "crs.height_alone": "--mean-height dient nur der Reduktion auf eine Abbildung. Geben Sie auch "
    "--crs an, oder lassen Sie es weg.",
    "crs.local": "--crs braucht Festpunkte in diesem System, und dieses Netz ist örtlich. Geben "
    "Sie welche an, oder lassen Sie --crs weg.",
    "crs.outside": "{name} ({point:point}) liegt weit außerhalb des Gebiets von {system}. {cure}",
    "crs.check": "Prüfen Sie --crs, --axes und die Koordinaten.",
    "crs.swapped": "Mit vertauschten Achsen würde er passen: geben Sie --axes {axes} an, oder "
    "vertauschen Sie die Spaltenköpfe.",
    "crs.axes": "Mit umgekehrten Achsen würde er passen: geben Sie --axes {axes} an.",
    "crs.unit": "In Fuß würde er passen: geben Sie --length-unit {unit} an.",
    "crs.has_prefix": "Ohne die Zonenkennziffer {zone} des Rechtswerts würde er passen: entfernen "
    "Sie sie, oder nennen Sie das System, das sie hat.",
    "crs.lacks_prefix": "Mit der Zonenkennziffer {zone} vor dem Rechtswert würde er passen: "
    "ergänzen Sie sie, oder nennen Sie das System ohne sie.",
    "crs.no_height": "Kein Punkt hat eine Höhe, daher gilt das Gelände als auf dem Ellipsoid "
    "liegend, bei 0 m. Je 100 m Höhe sind 16 ppm: geben Sie --mean-height an.",
    "crs.mean_height": "{names:listing}: ohne Höhe, daher gilt für die Reduktion das Mittel der "
    "Festpunkte von {height:whole} m. --mean-height gibt eine andere an.",
    "crs.other_unit": "{name} zählt in {unit}, aber die Längen aus {sources:listing} werden als "
    "{used} gelesen. Sind es {unit}, --length-unit {unit} angeben.",
    "crs.other_foot": (
        "{name} zählt in {unit}, {sources:listing} nennt aber {used} und wird so gelesen. "
        "Zwischen beiden Fuß liegt bis zu ein Meter. Wenn {unit} gemeint ist, dort diese "
        "Einheit eintragen."
    ),
    "value.mean_height": "'{text}' ist keine Geländehöhe. Geben Sie Meter über dem Ellipsoid an, "
    "etwa 450.",
    "export.left_out": "{names:listing}: nicht ok und weggelassen, weil diese {form}-Liste keinen "
    "Platz für einen Status hat. CSV mit dem Feld status enthält sie.",
    "export.no_height": "{names:listing}: die Höhe ist nicht ok und fehlt in dieser {form}-Liste. "
    "CSV mit den Feldern status und z_status enthält sie.",
    "export.gsi_name": "GSI kann den Namen '{name}' nicht aufnehmen: es fasst bis zu 16 "
    "ASCII-Zeichen, ohne Leerzeichen und führende Null. Benennen Sie den Punkt um, oder schreiben "
    "Sie LandXML oder CSV.",
    "export.gsi_code": "{names:listing}: GSI kann den Code nicht aufnehmen, er entfällt. Ein Code "
    "hat bis zu 16 ASCII-Zeichen, ohne Leerzeichen und führende Null.",
    "export.xml_name": "XML kann die Steuerzeichen im Namen '{name}' nicht aufnehmen. Benennen "
    "Sie den Punkt um.",
    "export.long": "eine Zelle kann '{name}...' nicht aufnehmen, das mehr als {limit} Zeichen "
    "hat. Kürzen Sie es.",
    "export.rows": "ein Blatt fasst nicht mehr als {limit} Zeilen. Schreiben Sie CSV oder JSON.",
    "export.needs_crs": "GeoJSON ist in WGS 84 und braucht daher die Abbildung der Koordinaten. "
    "Geben Sie --crs an, oder schreiben Sie GeoPackage oder DXF.",
    "export.datum": "Der Übergang von {name} nach WGS 84 ist auf etwa {size:whole} m genau. Die "
    "Attribute north und east sind exakt.",
    "export.no_datum": "Kein genauer Übergang von {name} nach WGS 84 ist bekannt, die Orte können "
    "also 100 m abweichen. Die Attribute north und east sind exakt.",
    "export.ellipses": "mittlere Fehlerellipsen, {factor:whole}-fach vergrößert",
    "export.field": "--fields: '{name}' ist kein Feld. Wählen Sie aus {names:every}.",
    "export.fields_alone": "--fields nennt die Spalten von CSV, und die Ausgabe ist {form}. "
    "Lassen Sie es weg, oder schreiben Sie CSV.",
    "output.no_points": "closure hat keine Punkte zu schreiben. Verwenden Sie text, json, csv, "
    "html, pdf oder svg, ohne --fields.",
    "output.memory": "der Speicher reicht nicht. Teilen Sie die Eingabe in kleinere Dateien.",
    "output.epoch": "SOURCE_DATE_EPOCH ist '{text}'. Setzen Sie es auf ganze Sekunden seit 1970.",
    "output.pdf_rows": "dieses Protokoll hat mehr als die für PDF zulässigen {limit} "
    "Tabellenzeilen. Schreiben Sie HTML, oder teilen Sie die Messung.",
    "output.no_glyph": "Keine Schrift hier hat die Zeichen {letters:listing}, das PDF zeigt daher "
    "ihre Codes. Installieren Sie eine passende Schrift, oder schreiben Sie HTML.",
    "output.closed": "die Standardausgabe ist geschlossen. Öffnen Sie sie, oder nennen Sie mit -o "
    "eine Datei.",
    "output.no_folder": "{path}: dort lässt sich nicht schreiben. Nennen Sie eine Datei in einem "
    "vorhandenen Ordner.",
    "output.is_input": "{path}: ist eine Eingabe und bleibt, wie sie ist. Geben Sie -o einen "
    "anderen Namen.",
    "output.ending": "{path}: {ending} lässt sich nicht schreiben. Verwenden Sie {endings}, oder "
    "nennen Sie das Format mit --format.",
    "output.terminal": "{name} wird nicht in ein Terminal geschrieben. Geben Sie -o "
    "protokoll.{form} an.",
    "output.failed": "{name}: Schreiben nicht möglich: {cause}. Wählen Sie einen anderen Ort.",
    "output.no_name": (
        "der Auftragsname '{name}' kann nicht Teil eines Dateinamens sein. Benennen Sie die "
        "Datei um."
    ),
    "output.shared": (
        "der Auftrag '{name}' und ein früherer würden beide {path} schreiben. Setzen Sie "
        "{{name}} in -o ein, und benennen Sie die Aufträge verschieden. Es wurde nichts "
        "geschrieben."
    ),
    "system.ENOENT": "die Datei oder der Ordner fehlt",
    "system.EACCES": "der Zugriff ist verweigert",
    "system.EISDIR": "ist ein Ordner",
    "system.ENOTDIR": "ein Teil des Pfads ist kein Ordner",
    "system.ENOSPC": "der Datenträger ist voll",
    "system.EROFS": "das Dateisystem ist schreibgeschützt",
    "file.empty": "ist leer. Prüfen Sie, ob der Export oder die Pipe funktioniert hat.",
    "file.input_twice": "die Standardeingabe lässt sich nur einmal lesen. Geben Sie '-' einmal an.",
    "file.twice": "ist zweimal angegeben, was das Gewicht verdoppeln würde. Geben Sie die Datei "
    "einmal an.",
    "file.no_coordinates": "enthält keine Koordinaten. Geben Sie eine Liste mit id, x und y an.",
    "file.is_book": "ist ein Feldbuch, keine Koordinatenliste. Geben Sie es ohne --points an.",
    "file.pdf": "ist ein PDF-Dokument. Geben Sie die Daten als CSV oder als Rohdatei an.",
    "file.rtf": "ist ein Rich-Text-Dokument. Speichern Sie es als reinen Text.",
    "file.gzip": "ist mit gzip gepackt. Entpacken Sie die Datei zuerst.",
    "file.sqlite": "ist eine SQLite-Datenbank oder ein GeoPackage. Exportieren Sie die Tabelle "
    "als CSV.",
    "file.too_large": "überschreitet die Grenze von {size} MB. Teilen Sie die Datei.",
    "file.not_text": "ist kein Text. Geben Sie die Daten als CSV oder als Rohdatei an.",
    "file.too_large_for": "überschreitet {size} MB, die Grenze für {kind}. Teilen Sie die Datei.",
    "file.unreadable": "{cause}. Prüfen Sie Namen und Ordner der Datei.",
    "file.unknown_encoding": "unbekannte Kodierung '{text}'. Verwenden Sie einen Namen wie utf-8 "
    "oder cp1252.",
    "file.other_encoding": "ist kein gültiges {name}. Nennen Sie die Kodierung der Datei mit "
    "--encoding.",
    "file.large_network": "das Netz um {name} ist zu groß: es verbindet {count} Neupunkte, und "
    "die Grenze liegt bei {limit}. Teilen Sie es an Festpunkten.",
    "file.no_observations": "es gibt keine Beobachtungen{where}. Geben Sie ein Feldbuch an, oder "
    "-d AT:TO=VALUE, -a AT:FROM:TO=VALUE und --distance AT:TO=LENGTH.",
    "file.no_known": "es gibt keine bekannten Punkte. Geben Sie Festpunkte mit --points FILE oder "
    "-p NAME=X,Y an, oder rechnen Sie mit --free ein freies Netz.",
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
    "yaml.coordinates": "{what} braucht zwei Koordinaten, eine Höhe oder beides. Schreiben Sie "
    "[x, y], [x, y, z], {{x: …, y: …}} oder {{north: …, east: …, height: …}}, und setzen Sie "
    "Zahlen mit Dezimalkomma in Anführungszeichen.",
    "yaml.levelled": (
        "eine Nivellementstrecke als [VON, NACH, DH, LÄNGE] schreiben, mit einem Leerzeichen "
        "nach jedem Komma, das kein Dezimalkomma ist."
    ),
    "yaml.no_station": "dieser Aufstellung fehlt der Standpunkt. Ergänzen Sie 'at: NAME'.",
    "yaml.empty_setup": "die Aufstellung auf '{name}' hat keine Beobachtungen. Ergänzen Sie "
    "welche.",
    "yaml.sight": "die Zielung nach '{name}'",
    "yaml.angles": "schreiben Sie die Winkel einer Aufstellung als [[VON, NACH, WERT], …].",
    "yaml.quote": "Prüfen Sie Einrückung und Klammern, und setzen Sie Text mit Komma, Doppelpunkt "
    "oder # in Anführungszeichen.",
    "yaml.bad": "fehlerhaftes YAML in '{text}' (der Parser meldet: {cause}). {cure}",
    "yaml.control": "enthält ein Steuerzeichen, das YAML verbietet. Entfernen Sie es.",
    "yaml.aliases": "Aliase wiederholen mehr als die erlaubten {limit} Werte. Schreiben Sie die "
    "Werte aus.",
    "yaml.key": "ein Schlüssel",
    "yaml.single": "{what} muss ein einzelner Wert sein, keine Liste und keine Zuordnung.",
    "yaml.no_value": "{what} hat keinen Wert. Geben Sie einen an; in [ ] oder {{ }} braucht ein "
    "Dezimalkomma Anführungszeichen.",
    "yaml.list": "{what} muss eine Liste sein. Schreiben Sie [a, b] oder ein '-' vor jeden "
    "Eintrag.",
    "yaml.mapping": "in {what} wird eine Zuordnung erwartet. Schreiben Sie jeden Eintrag als "
    "'Name: Wert'.",
    "yaml.tabs": "Rücken Sie mit Leerzeichen ein, nicht mit Tabulatoren.",
    "yaml.second": "hier beginnt ein zweites YAML-Dokument. Geben Sie jedem eine eigene Datei.",
    "yaml.deep": "ist tiefer verschachtelt als die erlaubten {limit} Ebenen. Vereinfachen Sie den "
    "Aufbau.",
    "yaml.anchor": "über dem Alias *{name} steht kein Anker. {cure}",
    "yaml.repeated": "der Schlüssel '{name}' steht schon in Zeile {line}. Entfernen Sie einen, "
    "oder benennen Sie ihn um.",
    "yaml.use": "Zur Wahl stehen {names}.",
    "yaml.close": "Meinten Sie '{name}'?",
    "yaml.unknown": "unbekannter Schlüssel '{name}' in {what}. {cure}",
    "option.scale": "{value} ist kein Maßstab. Geben Sie einen Faktor nahe 1 an, etwa 0.9996.",
    "option.unlisted": "keine Koordinatenliste enthält den Punkt '{name}'. Schreiben Sie "
    "NAME=X,Y, oder geben Sie seine Liste mit --points an.",
    "option.point": "schreiben Sie einen Punkt als NAME=X,Y, mit Dezimalkommas als 'A=11,5;6,25'.",
    "option.unit": "unbekannte Einheit '{text}'. Zur Wahl stehen {names}.",
    "option.axes": "unbekannte Achsen '{text}'. Zur Wahl stehen {names}.",
    "option.sigma": "'{text}' ist keine Standardabweichung eines Winkels. Geben Sie einen kleinen "
    'positiven Winkel an, etwa 1mgon oder 3".',
    "option.length": "'{text}' lässt sich nicht als Länge lesen. Schreiben Sie etwa 2mm oder "
    "0.002m.",
    "option.length_sigma": "'{text}' ist keine Standardabweichung. Schreiben Sie etwa 1mm.",
    "option.refraction": "'{text}' ist kein Refraktionskoeffizient. Geben Sie einen wie 0.13 an.",
    "option.distance_sigma": "'{text}' ist keine Standardabweichung einer Strecke. Schreiben Sie "
    "etwa 3mm+2ppm oder 5mm.",
    "option.length_unit": "unbekannte Längeneinheit '{text}'. Zur Wahl stehen {names}.",
    "option.reverse": "Meinten Sie {at}:{to}?",
    "option.both_names": "Prüfen Sie beide Namen.",
    "option.no_sight": "--exclude {at}:{to}: es gibt keine Zielung von {at} nach {to}. {cure}",
    "option.choice": "unbekannter Wert '{text}'. Verwenden Sie einen von {names}.",
    "option.idle": (
        "{command}() braucht das Argument '{keyword}' nicht; es ist keine Option von 'resect "
        "{command}'. Lassen Sie es weg."
    ),
    "option.ratio": "'{text}' ist keine Fehlergrenze. Schreiben Sie etwa 1:5000.",
    "option.bare_sigma": (
        "{text} hat keine Einheit und gilt deshalb als {size:angle}; damit besteht fast jeder "
        "Fehler die Tests. Schreiben Sie {text}s für Bogensekunden oder {text}mgon für "
        "Milligon."
    ),
    "option.columns": (
        "'{text}' ist nicht lesbar. Für jede Spalte KOPF=BEDEUTUNG schreiben, etwa "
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
    "widened.sigma": "{size} für Richtungen und Winkel",
    "widened.sigma_distance": "{size} für Strecken",
    "widened.sigma_zenith": "{size} für Zenitwinkel",
    "widened.sigma_levelling": "{size} für 1 km Nivellement",
    "widened.sigma_control": "{size} für die Festpunkte",
    "widened.centring": "{size} für Zentrierung und Gerätehöhen",
    "limit.traverse": (
        "Der Polygonzug {names:listing} hat einen Abschlussfehler von {size:length}; "
        "--tolerance-traverse erlaubt {limit:length}. Anschlusspunkte prüfen oder neu messen."
    ),
    "limit.loop": (
        "Das Nivellement {names:listing} hat einen Abschlussfehler von {size:length}; "
        "--tolerance-levelling erlaubt {limit:length}. Höhenfestpunkte prüfen oder neu "
        "nivellieren."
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
        "dieser Winkel beträgt {turns:ratio} Vollkreise, die Zeile wird deshalb nicht "
        "verwendet. Kommastelle und Einheit prüfen."
    ),
    "gate.past_circle": (
        "dieser Winkel beträgt {turns:ratio} Vollkreise und ist unkontrolliert. Ziffern und "
        "Einheit prüfen. Wenn er stimmt, einen Vollkreis abziehen."
    ),
    "gate.rise": (
        "der Höhenunterschied von {rise:length} ist größer als seine Strecke von "
        "{length:length} und wird nicht verwendet. Wenn er in Millimetern steht, [mm] in den "
        "Spaltenkopf schreiben."
    ),
    "gate.hi": "die Instrumentenhöhe hi von {size:length}",
    "gate.ht": "die Zielhöhe ht von {size:length}",
    "gate.impossible": (
        "{what} ist unmöglich, die Visuren damit ergeben keine Höhen. Den Wert berichtigen, "
        "oder seine Einheit in den Spaltenkopf schreiben, etwa [mm]."
    ),
    "gate.unlikely": (
        "{what} ist ungewöhnlich und wird unverändert verwendet. Kommastelle und Einheit prüfen."
    ),
    "gate.origin": (
        "{name} steht bei 0, 0, weit von allen anderen Punkten, und ist wohl nicht gemessen. "
        "Koordinaten eintragen oder die Zeile entfernen."
    ),
    "gate.no_height": (
        "die Höhe von {name} ist ein Platzhalter wie -9999 und wird nicht verwendet. Die Höhe "
        "eintragen oder die Zelle leer lassen."
    ),
    "far.point": "{name} liegt {gap:whole} km vom übrigen Projekt entfernt. {cure}",
    "far.check": "Seine Koordinaten prüfen, und ob alle Listen im selben System stehen.",
    "far.axes": (
        "Mit vertauschtem x und y würde er passen: --axes {axes} angeben, oder die Spalten "
        "Rechtswert und Hochwert nennen."
    ),
    "far.zone": (
        "Eine Liste scheint die Zone vor dem Rechtswert zu haben und die andere nicht. Beide "
        "gleich schreiben."
    ),
    "far.digits": (
        "Eine Liste scheint örtlich zu sein oder ihre führenden Ziffern verloren zu haben, wie "
        "in GSI-8. Alle Punkte im selben System angeben."
    ),
    "far.east_first": (
        "x wird als Hochwert gelesen, aber x = {x:whole} und y = {y:whole} sehen aus wie "
        "Rechts- und Hochwert. Dann sind die Ergebnisse gespiegelt: --axes en angeben. "
        "Andernfalls --axes ne angeben."
    ),
    "line.form": (
        "schreiben Sie eine Gerade als A:B oder A=RICHTUNGSWINKEL, und hängen Sie @ABSTAND an, "
        "um sie nach rechts zu versetzen."
    ),
    "line.taken": (
        "es gibt schon einen Punkt '{name}'. Geben Sie dem neuen Punkt einen anderen Namen."
    ),
    "intersect.usage": "geben Sie zweimal --line oder --circle an, etwa --line A:B --circle C=25.",
    "intersect.parallel": (
        "Die Geraden sind parallel, im Abstand von {gap:length}. Prüfen Sie ihre Punkte und "
        "Richtungswinkel."
    ),
    "intersect.misses": (
        "Die Gerade verfehlt den Kreis um {gap:length}. Prüfen Sie den Radius und den Versatz "
        "der Geraden."
    ),
    "intersect.apart": (
        "Die Kreise schneiden sich nicht: Die Lücke zwischen ihnen beträgt {gap:length}. Prüfen "
        "Sie Mittelpunkte und Radien."
    ),
    "intersect.twofold": "Es gibt zwei Lösungen: {points:points}. Wählen Sie eine mit --near X,Y.",
    "intersect.flat": (
        "Die beiden schneiden sich unter nur {angle:angle}, daher ist der Punkt längs um "
        "{error:length} unsicher."
    ),
    "intersect.extended": (
        "Eine Gerade ist weit über ihre beiden Punkte hinaus verlängert, daher ist der Punkt um "
        "{error:length} unsicher."
    ),
    "offset.usage": "geben Sie eine Linie an, etwa --line A:B.",
    "offset.nothing": (
        "neben der Linie gibt es keinen Punkt. Geben Sie weitere bekannte Punkte an, oder neue "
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
        "mehrere Aufträge können sich die Standardausgabe nicht als {form} teilen. Geben Sie -o "
        "mit {{name}} im Dateinamen an."
    ),
    "batch.crashed": (
        "resect selbst ist an diesem Auftrag gescheitert ({cause}). Bitte melden Sie das, mit "
        "den Dateien des Auftrags."
    ),
}
