"""A made-up day, written as each maker's instrument would write it. True points come first."""

import cmath
import math
import random
from typing import NamedTuple

FEET = {"m": 1.0, "ft": 0.3048, "usft": 1200 / 3937}
CURVATURE = 0.87 / (2 * 6_371_000)


class Sight(NamedTuple):
    target: str
    reading: float  # radians
    zenith: float
    slope: float
    ht: float
    code: str


class Stand(NamedTuple):
    station: str
    hi: float
    azimuth: float  # of the backsight, which is the first sight
    sights: list[Sight]

    @property
    def back(self) -> Sight:
        return self.sights[0]


class Day(NamedTuple):
    true: dict[str, tuple[complex, float]]  # north + i·east, and height
    known: list[str]
    stands: list[Stand]


def day(seed, setups=3, shots=4, faces=False, origin=5000 + 2000j, scale=1.0) -> Day:
    """An open traverse from two known points, with detail points at each station."""
    rng = random.Random(seed)

    def beside(name, reach):
        at, z = true[name]
        at += cmath.rect(rng.uniform(reach / 3, reach), rng.uniform(0, math.tau))
        return complex(round(at.real, 3), round(at.imag, 3)), round(z + rng.uniform(-3, 3), 3)

    true = {"1": (origin + 12.345 + 67.89j, 301.5)}
    true["2"] = beside("1", 300)
    stands, station, back = [], "1", "2"
    for number in range(setups):
        details = [str(100 + number * shots + each) for each in range(shots)]
        ahead = [str(10 + number)] * (number < setups - 1)
        true |= {name: beside(station, 90) for name in details}
        true |= {name: beside(station, 200) for name in ahead}
        hi, zero, sights = round(rng.uniform(1.3, 1.7), 3), rng.uniform(0, math.tau), []
        for name in (back, *details, *ahead):
            line, ht = (true[name][0] - true[station][0]) / scale, rng.choice([1.3, 2.0])
            up = true[name][1] + ht - true[station][1] - hi - CURVATURE * abs(line) ** 2
            reading, zenith = (cmath.phase(line) - zero) % math.tau, math.atan2(abs(line), up)
            code = "TREE" if name in details else "CP"
            sights.append(Sight(name, reading, zenith, math.hypot(abs(line), up), ht, code))
            if faces and name not in details:
                opposite = (reading + math.pi) % math.tau
                sights.append(sights[-1]._replace(reading=opposite, zenith=math.tau - zenith))
        azimuth = cmath.phase(true[back][0] - true[station][0]) % math.tau
        stands.append(Stand(station, hi, azimuth, sights))
        station, back = "".join(ahead), station
    return Day(true, ["1", "2"], stands)


def angle(radians, unit):
    if unit != "dms":
        return f"{radians / math.tau * {'gon': 400, 'deg': 360}[unit]:.5f}"
    minutes, tenths = divmod(round(abs(math.degrees(radians)) * 36_000), 600)
    return f"{'-' * (radians < 0)}{minutes // 60}.{minutes % 60:02}{tenths:03}"


def _point(day, name, foot, east_first=False):
    at, z = day.true[name]
    values = (at.imag, at.real, z) if east_first else (at.real, at.imag, z)
    return [f"{each / foot:.4f}" for each in values]


def _bearing(stand, sight):
    return (sight.reading + stand.azimuth - stand.back.reading) % math.tau


def rw5(day, angles="dms", lengths="m", scale=1.0):
    foot, codes = FEET[lengths], {"ft": 0, "m": 1, "usft": 2, "dms": 0, "gon": 1}
    lines = ["JB,NMmade up,DT05-12-2026,TM08:00:00"]
    lines += [f"MO,AD0,UN{codes[lengths]},SF{scale:.8f},EC1,EO0.0,AU{codes[angles]}"]
    lines += ["SP,PN{},N {},E {},EL{},--CP".format(n, *_point(day, n, foot)) for n in day.known]
    for stand in day.stands:
        at, back = stand.station, stand.back
        lines.append("OC,OP{},N {},E {},EL{},--CP".format(at, *_point(day, at, foot)))
        circle = f"BS{angle(stand.azimuth, angles)},BC{angle(back.reading, angles)}"
        lines.append(f"BK,OP{at},BP{back.target},{circle}")
        for each in stand.sights:
            kind = "B" if each.target == back.target else "F"
            kind = "SS" if each.code == "TREE" else kind + "DR"[each.zenith > math.pi]
            values = f"AR{angle(each.reading, angles)},ZE{angle(each.zenith, angles)}"
            lines.append(f"LS,HI{stand.hi / foot:.4f},HR{each.ht / foot:.4f}")
            lines.append(
                f"{kind},OP{at},FP{each.target},{values},SD{each.slope / foot:.4f},--{each.code}"
            )
    return "\n".join(lines) + "\n"


def sdr(day, angles="gon", lengths="m", east_first=False, wide=True, scale=1.0):
    foot, (name_width, width) = FEET[lengths], (16, 16) if wide else (4, 10)

    def record(kind, names, values, code=""):
        cells = [each.rjust(name_width) for each in names] + [
            e[:width].ljust(width) for e in values
        ]
        return kind + "".join(cells) + code

    flags = f"{1 + (angles == 'gon')}{1 + (lengths != 'm')}11{1 + east_first}1"
    lines = [f"00NMSDR{33 if wide else 20} V04-04.02     12-May-26 08:00 {flags}"]
    lines += ["10NMmade up         121111", *["13DU3:US Feet"] * (lengths == "usft")]
    lines += [record("06NM", [], [f"{scale:.8f}"])]
    lines += [record("08KI", [n], _point(day, n, foot, east_first), "CP") for n in day.known]
    for stand in day.stands:
        at, place = stand.station, _point(day, stand.station, foot, east_first)
        lines.append(record("02TP", [at], [*place, f"{stand.hi / foot:.4f}"]))
        circle = [angle(each, angles) for each in (stand.azimuth, stand.back.reading)]
        lines.append(record("07TP", [at, stand.back.target], circle))
        for each in stand.sights:
            values = [angle(value, angles) for value in (each.zenith, each.reading)]
            lines.append(record("03NM", [], [f"{each.ht / foot:.4f}"]))
            kind, slope = f"09F{1 + (each.zenith > math.pi)}", f"{each.slope / foot:.4f}"
            lines.append(record(kind, [at, each.target], [slope, *values], each.code))
            if each.code == "TREE":
                place = _point(day, each.target, foot, east_first)
                lines.append(record("08TP", [each.target], place, each.code))
    return "\n".join(lines) + "\n"


def nikon(day, angles="dms", lengths="m", east_first=False, zeroed=False, compass=False):
    foot, units = FEET[lengths], {"m": "Metres", "ft": "Feet", "usft": "Feet US"}
    lines = ["CO,Nikon RAW data format V2.00", "CO,made up", f"CO,Dist Units: {units[lengths]}"]
    lines += [f"CO,Angle Units: {'Gons' if angles == 'gon' else 'DDDMMSS'}"]
    lines += [f"CO,Zero VA: {'Horizontal' if compass else 'Zenith'}"]
    lines += [f"CO,Coord Order: {'ENZ' if east_first else 'NEZ'}"]
    lines += [f"CO,HA Raw data: {'HA zero to BS' if zeroed else 'Azimuth'}"]
    lines += ["UP,{},,{},{},{},CP".format(n, *_point(day, n, foot, east_first)) for n in day.known]
    for stand in day.stands:
        zero = stand.azimuth * zeroed
        circle = f"{angle(stand.azimuth, angles)},{angle(stand.azimuth - zero, angles)}"
        lines.append(f"ST,{stand.station},,{stand.back.target},,{stand.hi / foot:.4f},{circle}")
        for each in stand.sights:
            kind = "SS" if each.code == "TREE" else f"F{1 + (each.zenith > math.pi)}"
            vertical = math.pi / 2 - each.zenith if compass else each.zenith
            values = ((_bearing(stand, each) - zero) % math.tau, vertical)
            cells = [f"{each.ht / foot:.4f}", f"{each.slope / foot:.4f}"]
            cells += [angle(value, angles) for value in values]
            lines.append(",".join([kind, each.target, *cells, "08:15:00", each.code]))
    return "\n".join(lines) + "\n"


def m5(day, angles="dms", lengths="m"):
    foot, lines = FEET[lengths], []

    def line(kind, info, **values):
        cells = []
        for tag, value in values.items():
            angular = tag in ("Hz", "V1", "Om")
            text = angle(value, angles) if angular else f"{value / foot:.4f}"
            unit = {"dms": "DMS", "gon": "grd"}[angles] if angular else lengths
            cells.append(f"{tag:2} {text:>14} {unit:4}")
        blocks = "|".join([*cells, *[" " * 22] * 3][:3])
        lines.append(f"For M5|Adr {len(lines) % 99_999 + 1:05}|{kind:3} {info:27}|{blocks}| ")

    def point(name, code, **values):
        line("PI1", f"{'':10}{code:5}{name:>12}", **values)

    def place(name):
        return {"Y": day.true[name][0].imag, "X": day.true[name][0].real, "Z": day.true[name][1]}

    for name in day.known:
        point(name, "CP", **place(name))
    for stand in day.stands:
        line("TI", "KN STAT")
        point(stand.back.target, "A", **place(stand.back.target))
        point(stand.back.target, "A", Hz=stand.back.reading, V1=stand.back.zenith)
        line("TI", "", Om=(stand.azimuth - stand.back.reading) % math.tau)
        point(stand.station, "S", **place(stand.station))
        line("TI", "POLAR")
        line("TI", "INPUT", ih=stand.hi)
        for each in stand.sights:
            line("TI", "INPUT", th=each.ht)
            point(each.target, each.code, SD=each.slope, Hz=_bearing(stand, each), V1=each.zenith)
            point(each.target, each.code, **place(each.target))
    return "\n".join(lines) + "\n"


def _element(tag, key=None, **children):
    inside = "".join(f"<{name}>{value}</{name}>" for name, value in children.items())
    return inside if not tag else f'<{tag} ID="{key}">{inside}</{tag}>'


def jobxml(day, constant=-0.03, ppm=12.0, scale=1.0):
    def grid(name):
        return _element(
            "", **dict(zip(("North", "East", "Elevation"), _point(day, name, 1), strict=True))
        )

    lines = ['<?xml version="1.0" encoding="UTF-8"?>', '<JOBFile jobName="made up"><FieldBook>']
    lines.append(_element("AtmosphereRecord", "air", PPM=ppm, ApplyPPMToRawDistances="true"))
    for name in day.known:
        lines.append(
            _element("PointRecord", name, Name=name, SurveyMethod="KeyedIn", Grid=grid(name))
        )
    for key, stand in enumerate(day.stands):
        own = {"TheodoliteHeight": stand.hi, "AtmosphereID": "air", "ScaleFactor": scale}
        lines.append(_element("StationRecord", f"s{key}", StationName=stand.station, **own))
        own = {"Face1HorizontalCircle": angle(stand.back.reading, "deg")}
        own["OrientationCorrection"] = angle(stand.azimuth - stand.back.reading, "deg")
        lines.append(_element("BackBearingRecord", f"b{key}", BackSight=stand.back.target, **own))
        for each in stand.sights:
            lines.append(
                _element("TargetRecord", "t", PrismConstant=constant, TargetHeight=each.ht)
            )
            circle = _element(
                "",
                HorizontalCircle=angle(each.reading, "deg"),
                VerticalCircle=angle(each.zenith, "deg"),
                EDMDistance=f"{(each.slope - constant) / (1 + ppm / 1e6):.5f}",
                Face=f"Face{1 + (each.zenith > math.pi)}",
            )
            own = {"Name": each.target, "Code": each.code, "Method": "DirectReading"}
            own |= {"Deleted": "false", "Circle": circle, "StationID": f"s{key}"}
            own |= {"BackBearingID": f"b{key}", "TargetID": "t", "ComputedGrid": grid(each.target)}
            lines.append(_element("PointRecord", len(lines), **own))
    return "\n".join([*lines, "</FieldBook></JOBFile>", ""])


def landxml(day, angles="dms", lengths="m", east_first=False):
    foot, unit = FEET[lengths], {"dms": "decimal dd.mm.ss", "gon": "grads"}[angles]
    linear = {"m": "meter", "ft": "foot", "usft": "USSurveyFoot"}[lengths]
    stated = f'linearUnit="{linear}" angularUnit="{unit}" directionUnit="{unit}"'
    lines = ['<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2">']
    lines += [f"<Units><{'Metric' if lengths == 'm' else 'Imperial'} {stated}/></Units><CgPoints>"]
    for name in day.true:
        kind = "control" if name in day.known else "sideShot"
        place = " ".join(_point(day, name, foot, east_first))
        lines.append(f'<CgPoint name="{name}" pntSurv="{kind}">{place}</CgPoint>')
    lines.append("</CgPoints><Survey>")
    for key, stand in enumerate(day.stands):
        own = f'stationName="{stand.station}" instrumentHeight="{stand.hi / foot:.4f}"'
        lines += [f'<InstrumentSetup id="s{key}" {own}/>', f'<ObservationGroup setupID="s{key}">']
        back = f'<BacksightPoint pntRef="{stand.back.target}"/>'
        lines.append(f'<Backsight circle="{angle(stand.back.reading, angles)}">{back}</Backsight>')
        for each in stand.sights:
            own = f'horizAngle="{angle(each.reading, angles)}" '
            own += f'zenithAngle="{angle(each.zenith, angles)}" '
            own += f'slopeDistance="{each.slope / foot:.4f}" targetHeight="{each.ht / foot:.4f}"'
            target = f'<TargetPoint pntRef="{each.target}" code="{each.code}"/>'
            lines.append(f"<RawObservation {own}>{target}</RawObservation>")
        lines.append("</ObservationGroup>")
    return "\n".join([*lines, "</Survey></LandXML>", ""])


def book(day):
    heads = "direction [gon],zenith [gon],slope,hi,ht,code,known_north,known_east,known_height"
    lines = [f"station,target,{heads}"]
    lines += [f"{name},,,,,,,,{','.join(_point(day, name, 1))}" for name in day.known]
    for stand in day.stands:
        for each in stand.sights:
            values = f"{angle(each.reading, 'gon')},{angle(each.zenith, 'gon')},{each.slope:.4f}"
            lines.append(
                f"{stand.station},{each.target},{values},{stand.hi},{each.ht},{each.code},,,"
            )
    return "\n".join(lines) + "\n"


WRITERS = {each.__name__: each for each in (rw5, sdr, nikon, m5, jobxml, landxml)}
