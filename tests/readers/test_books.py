"""One made-up day in the many shapes of field books. Each is read rightly, or is told why not."""

import cmath
import math

import pytest

import resect
from tests.ground import pair, place

TRUE = {"A": 2000 + 1000j, "B": 2100 + 1300j, "P": 2080.25 + 1060.5j, "Q": 1960.75 + 930.125j}
KNOWN = {name: pair(TRUE[name]) for name in "AB"}
ZERO = 31.4  # degrees: the bearing of the circle's zero at A


def dms(degrees, form="{}-{:02d}-{:05.2f}"):
    minutes, seconds = divmod(round(degrees % 360 * 3600, 2), 60)
    return form.format(int(minutes // 60), int(minutes % 60), seconds)


def values(to):
    line = TRUE[to] - TRUE["A"]
    az = math.degrees(cmath.phase(line)) % 360
    hz, hd = (az - ZERO) % 360, abs(line)
    angle = (az - math.degrees(cmath.phase(TRUE["B"] - TRUE["A"]))) % 360
    within = math.degrees(math.atan(abs(line.imag / line.real)))
    north, east = "NS"[line.real < 0], "EW"[line.imag < 0]
    found = {
        "to": to,
        "north": north,
        "east": east,
        "number": "NESESWNW".index(north + east) // 2 + 1,
    }
    for key, degrees in {"hz": hz, "az": az, "angle": angle, "within": within}.items():
        found |= {key: f"{degrees:.6f}", f"{key}_dms": dms(degrees)}
        found |= {f"{key}_cells": dms(degrees, "{},{},{:.2f}")}
    gon = f"{hz / 0.9:.5f}"
    found |= {"gon": gon, "gon_cells": f"{gon[:-6]},{gon[-5:-3]},{gon[-3:-1]}.{gon[-1]}"}
    found |= {"minutes": f"{int(hz)},{hz % 1 * 60:.4f}", "hz2": f"{(hz + 180) % 360:.6f}"}
    found |= {"one": f"{hz + 0.002:.6f}", "two": f"{(hz + 179.998) % 360:.6f}"}
    found |= {"hd": f"{hd:.4f}", "sd": f"{hd / math.cos(math.radians(4)):.4f}"}
    found |= {"dh": f"{hd * math.tan(math.radians(4)):.4f}", "ft": f"{hd / 0.3048:.4f}"}
    return found | {"usft": f"{hd * 3937 / 1200:.4f}", "mm": f"{hd * 1000:.1f}"}


def book(head, row, targets="BPQ"):
    return "\n".join([head, *(row.format(**values(to)) for to in targets), ""])


BACK = values("B")
CLEAN = {
    "angle book": book("At,BS,FS,Angle Right,Horiz. Dist.", "A,B,{to},{angle_dms},{hd}", "PQ"),
    "Winkelbuch": book(
        "Standpunkt;Rückblick;Vorblick;Winkel;Strecke", "A;B;{to};{angle}°;{hd}", "PQ"
    ),
    "angle book, filled down": book(
        "station,backsight,target,angle,HD\nA,B,,,", ",,{to},{angle}d,{hd}", "PQ"
    ),
    "backsight and its reading": book("station,backsight,target,HA [deg],HD", "A,B,{to},{hz},{hd}"),
    "reading to the backsight beside": book(
        "Stn,Backsight,BS Reading [deg],Foresight,FS Reading [deg],Dist",
        "A,B," + BACK["hz"] + ",{to},{hz},{hd}",
        "PQ",
    ),
    "backsight's azimuth and distance": book(
        "station,backsight,BS azimuth,BS dist,target,angle,HD",
        f"A,B,{BACK['az_dms']},{BACK['hd']}" + ",{to},{angle_dms},{hd}",
        "PQ",
    ),
    "at, from, to": book("at,from,to,angle,distance", "A,B,{to},{angle_dms},{hd}", "PQ"),
    "numbered setups": book("Setup,Station,Target,Hz,HD,Face", "1,A,{to},{hz2}d,{hd},Face II"),
    "quadrant among blanks": book(
        "from to bearing distance", "A {to} {north} {within_dms} {east} {hd}"
    ),
    "a gutter by chance": "station target Hz HD\nA B 0d\n" + book("", "A {to} {angle}d {hd}", "PQ"),
    "D M S": book("station,target,D,M,S,distance", "A,{to},{hz_cells},{hd}"),
    "marks for heads": book("station,target,°,',″,distance", "A,{to},{hz_cells},{hd}"),
    "Grad Min Sek": book("Standpunkt,Ziel,Grad,Min,Sek,Strecke", "A,{to},{hz_cells},{hd}"),
    "camel case": book("Station,Target,HzDeg,HzMin,HzSec,HorizDist", "A,{to},{hz_cells},{hd}"),
    "in brackets": book("station,target,HA (deg),HA (min),HA (sec),HD", "A,{to},{hz_cells},{hd}"),
    "stem once": book("station,target,Direction,Minutes,Seconds,HD", "A,{to},{hz_cells},{hd}"),
    "two angles in parts": book(
        "station,target,HA_D,HA_M,HA_S,ZA_D,ZA_M,ZA_S,SD", "A,{to},{hz_cells},86,0,0,{sd}"
    ),
    "decimal minutes": book("station,target,Hz deg,Hz min,HD", "A,{to},{minutes},{hd}"),
    "g c cc": book("station,target,Hz g,Hz c,Hz cc,HD", "A,{to},{gon_cells},{hd}"),
    "parts in a second row": book(
        "station,target,Hz,,,V,,,SD\n,,deg,min,sec,deg,min,sec,m", "A,{to},{hz_cells},86,00,00,{sd}"
    ),
    "a wider head above": book(",,Azimuth,,,\nfrom,to,deg,min,sec,dist", "A,{to},{az_cells},{hd}"),
    "one head over three": book("station,target,Hz [dms],,,HD", "A,{to},{hz_cells},{hd}"),
    "FL and FR": book("station,target,FL [deg],FR [deg],HD", "A,{to},{one},{two},{hd}"),
    "face left": book("station,target,Face Left,Face Right,HD", "A,{to},{one}°,{two}°,{hd}"),
    "Lage": book("Standpunkt;Ziel;Hz Lage I;Hz Lage II;Strecke", "A;{to};{one}d;{two}d;{hd}"),
    "Hz1 Hz2": book("station,target,Hz1,Hz2,V1,V2,SD", "A,{to},{one}d,{two}d,86d,274d,{sd}"),
    "face II reduced": book("station,target,Hz I,Hz II,HD", "A,{to},{hz}d,{hz}d,{hd}"),
    "face II alone": book(
        "station,target,Hz I,Hz II,HD\nA,B," + BACK["hz"] + "d,,", "A,{to},,{hz2}d,{hd}", "PQ"
    ),
    "faces in a second row": book(
        "station,target,Hz [deg],,HD\n,,I,II,", "A,{to},{one},{two},{hd}"
    ),
    "quadrant": book("from,to,bearing,distance", "A,{to},{north}{within_dms}{east},{hd}"),
    "quadrant in words": book("from,to,Direction,Length", "A,{to},{north} {within}° {east},{hd}"),
    "quadrant before": book("from,to,bearing,distance", "A,{to},{north}{east} {within_dms},{hd}"),
    "quadrant by number": book("from,to,Quad,bearing,dist", "A,{to},{number},{within_dms},{hd}"),
    "quadrant in five cells": book(
        "From,To,N/S,Deg,Min,Sec,E/W,Distance", "A,{to},{north},{within_cells},{east},{hd}"
    ),
    "quadrant under one head": book(
        "from,to,,bearing,,dist", "A,{to},{north},{within_dms},{east},{hd}"
    ),
    "units row": book("station,target,Hz,HD\n-,-,gon,ft", "A,{to},{gon},{ft}"),
    "units row, blanks": book("station target Hz HD\n  [gon]  [mm]", "A {to} {gon} {mm}"),
    "units row, commented": book("station;target;Hz;HD\n#;;(gon);(m)", "A;{to};{gon};{hd}"),
    "column of units": book("station,target,Hz,unit,HD", "A,{to},{gon},gon,{hd}"),
    "rounds": book(
        "Round No.,Station,Target,Hz,HD\n1,A,B,0d,\n1,A,P," + values("P")["angle"] + "d,",
        "2,A,{to},{hz}d,{hd}",
    ),
    "elevations": book("station,target,Hz [deg],elevation [deg],SD", "A,{to},{hz},-4,{sd}"),
    "Höhenwinkel": book("Standpunkt;Ziel;Hz;Höhenwinkel;Schrägstrecke", "A;{to};{hz2}d;176d;{sd}"),
    "height differences": book("station,target,Hz [deg],SD,dH", "A,{to},{hz},{sd},{dh}"),
    "heights and codes": book(
        "Station,H.I.,Point,Target Height,H.A.,V.A.,S.Dist,Code,Time,Remarks",
        "A,1.5,{to},1.3,{hz_dms},86-00-00,{sd},IP,10:15,on a wall",
    ),
    "foot marks": book("station,target,Hz,HD", "A,{to},{hz}d,{ft}'"),
    "feet in words": book("station,target,Hz,HD", "A,{to},{hz}d,{usft} US ft"),
    "no offsets": book("station,target,Hz,HD,offset,ppm", "A,{to},{hz}d,{hd},0.000,0"),
    "heads of two words": book("Station Point ID Horiz Angle Horiz Dist", "A {to} {hz_dms} {hd}"),
    "codes of several words": book(
        "station target Hz HD code", "A {to} {hz_dms} {hd} old oak tree"
    ),
    "a title in prose": book(
        "Angle book from A to B and back\nstation target Hz HD", "A {to} {hz}d {hd}"
    ),
    "ditto marks": book("station\ttarget\tHz\tHD\nA\t\t\t", "〃\t{to}\t{hz}d\t{hd}"),
    "blank lines first": book("\n" * 3000 + "station,target,Hz,HD", "A,{to},{hz}d,{hd}"),
    "a row commented out": book("station,target,Hz,HD\n#A,P,1d,2.000", "A,{to},{hz}d,{hd}"),
}
TOLD = {
    "are skipped: 'Wind'": book("station,target,Hz,HD,Wind", "A,{to},{hz}d,{hd},3"),
    "skipped: 5": book("station,target,Hz,HD,", "A,{to},{hz}d,{hd},x"),
    "skipped: 'Distance'": book(
        "station,target,Hz,Distance,Horiz. Dist.", "A,{to},{hz}d,{sd},{hd}"
    ),
    "skipped: 'Elevation'": book("station,target,Hz [deg],HD,Elevation", "A,{to},{hz},{hd},{mm}"),
    "'Prism Const.' is not applied": book(
        "station,target,Hz,HD,Prism Const.", "A,{to},{hz}d,{hd},-30"
    ),
    "taken as zero on it": book("station,backsight,target,Hz,HD", "A,B,{to},{angle}d,{hd}", "PQ"),
    "read as elevations": book("station,target,Hz,V,HD", "A,{to},{hz}d,356d,{hd}"),
    "no clear unit": book("station,target,Hz [deg],HD,sigma", "A,{to},{hz},{hd},3"),
    "line 1: .* is not understood": book(
        "A,R,12.5,100.2\nstation,target,Hz,HD", "A,{to},{hz}d,{hd}"
    ),
    "line 2: .*skipped: x": book("station,target,Hz,HD,hi", "A,{to},{hz}d,{hd},x"),
    "line 4: The last row": book("station,target,Hz,HD", "A,{to},{hz}d,{hd}")[:-2],
    "line 1: This line mentions feet": book(
        "# not in feet\nstation,target,Hz,HD", "A,{to},{hz}d,{hd}"
    ),
}
REFUSED = {
    "line 1: .*--angles": book("station,bs,fs,Interior,dist", "A,B,{to},{angle}d,{hd}"),
    "line 1: Column 4 has numbers": book("station,target,Hz [gon],,,HD", "A,{to},{gon_cells},{hd}"),
    "line 1: .*before the column 'sec'": book("station,target,Hz,HD,sec", "A,{to},{hz}d,{hd},5"),
    "line 2: .*straight up": book("station,target,Hz,V,SD", "A,{to},{hz}d,4d,{sd}"),
    "line 2: .*head their column": book("station,target,Hz,zenith,SD", "A,{to},{hz}d,356d,{sd}"),
    "line 2: A zenith angle cannot": book("station,target,Hz,zenith,SD", "A,{to},{hz}d,486d,{sd}"),
    "line 2: .*quadrant": book("from,to,bearing,distance", "A,{to},N 95-00-00 E,{hd}"),
    "line 2: Cannot read .12'6": book("from,to,bearing,distance", "A,{to},{az}d,12'6\""),
    "line 1: The unit in": book("station,target,Hz,Distance (chains)", "A,{to},{hz}d,{hd}"),
    "line 2: .*offset": book("station,target,Hz,HD,Offset L/R", "A,{to},{hz}d,{hd},-0.5"),
    "line 5: A second header": book("station,target,Hz,HD", "A,{to},{hz}d,{hd}")
    + "station,target,HD,Hz\n",
    "decimal commas": book("station,target,Hz [deg],HD,code,note", "A,{to},{hz},{hd}").replace(
        ".", ","
    ),
}


@pytest.fixture
def solve(write):
    def solved(text, **options):
        known = {name: (f"{x} m", f"{y} m") for name, (x, y) in KNOWN.items()}
        return resect.solve(write("book.csv", text), points=known, **options)

    return solved


def assert_true(result, names="PQ"):
    assert [(each.id, each.status) for each in result.points] == [(name, "ok") for name in names]
    assert all(abs(place(each) - TRUE[each.id.lstrip("#")]) < 1e-3 for each in result.points)


@pytest.mark.parametrize("shape", CLEAN)
def test_a_clean_book_is_read_without_a_word(shape, solve):
    result = solve(CLEAN[shape])
    assert (result.errors, result.warnings) == ((), ())
    in_feet = shape in ("feet in words", "foot marks", "units row")
    assert ["results are in metres" in each for each in result.notices] == [True] * in_feet
    assert_true(result)


@pytest.mark.parametrize("notice", TOLD)
def test_what_is_skipped_or_assumed_is_told(notice, solve):
    result = solve(TOLD[notice])
    with pytest.raises(LookupError, match=notice):
        raise LookupError(*result.notices)
    assert len(result.notices) == 1
    assert_true(result)


@pytest.mark.parametrize("complaint", REFUSED)
def test_what_would_change_the_meaning_is_refused(complaint, solve):
    with pytest.raises(resect.InputError, match=complaint):
        solve(REFUSED[complaint])


def test_a_row_cut_short_costs_only_itself(solve):
    text = book("station,target,Hz,HD,code", "A,{to},{hz}d,{hd},peg")
    result = solve(text[: text.rindex(".")])
    assert [each.status for each in result.points] == ["ok", "unsolved"]
    assert "line 4: The file ends in the middle of this row" in result.errors[0]


def test_a_name_that_starts_with_a_hash(solve):
    text = book("target,station,Hz,HD", "{to},A,{hz}d,{hd}")
    assert (
        "line 3: Rows that start with # are skipped" in solve(text.replace("P,", "#P,")).notices[0]
    )
    assert_true(solve(text.replace("P,", "'#P,")), ["#P", "Q"])
    occupied = text.replace("P,", "#P,") + f"A,#P,,{values('P')['hd']}\n"
    assert_true(solve(occupied), ["#P", "Q"])


def test_a_comment_that_hides_a_station_lends_its_sights_to_no_other(solve):
    result = solve(book("station,target,Hz,HD", "A,{to},{hz}d,{hd}") + "#B,A,0d,\n,R,90d,10\n")
    assert [each.status for each in result.points] == ["ok", "ok", "unsolved"]
    assert "line 6: This row has no station of its own" in result.errors[0]


def test_a_number_in_a_short_row_may_be_a_code(solve):
    text = book("station target Hz HD code", "A {to} {hz}d {hd} 17") + "A R 10.5d 17\n"
    with pytest.raises(resect.InputError, match="line 5: This row lacks a cell"):
        solve(text)


@pytest.mark.parametrize(
    ("heads", "cells"),
    [
        ("sigma [sec],sigma_distance [mm]", "6,5"),
        ("StdDev Hz,StdDev Dist", '6",5mm'),
        ("sigma,sigma_distance", f"{6 / 3600},0.005"),
        (
            "σ Richtung [mgon],σ Strecke",
            f"{6 / 3.24},{5 - float(values('P')['hd']) / 50:.4f}mm+20ppm",
        ),
    ],
)
def test_a_row_has_its_own_deviations(heads, cells, solve):
    result = solve(book(f"station,target,Hz [deg],HD,{heads}", "A,{to},{hz},{hd}," + cells, "BP"))
    across = math.radians(6 / 3600) * 2**0.5 * abs(TRUE["P"] - TRUE["A"])
    assert (result["P"].ellipse.a, result["P"].ellipse.b) == pytest.approx((0.005, across), 1e-3)
    assert not result.notices


def test_readings_that_are_bearings(solve):
    text = book("station,target,Hz,HD", "A,{to},{az}d,{hd}", "PQ")
    assert "--oriented" in solve(text)["P"].message
    assert_true(solve(text, oriented=True))
    assert_true(solve(book("station,target,Hz,HD", "A,{to},{hz}d,{hd}"), oriented=True))


def test_only_the_setups_that_nothing_orients_have_bearings(solve):
    back, fore = (math.degrees(cmath.phase(TRUE[to] - TRUE["P"])) for to in "AQ")
    text = book("station,target,Hz,HD", "A,{to},{az}d,{hd}", "P")
    length = abs(TRUE["Q"] - TRUE["P"])
    assert_true(solve(f"{text}P,A,0d,\nP,Q,{fore - back}d,{length}\n", oriented=True))
    assert_true(solve(f"{text}P,Q,{fore}d,{length}\n", oriented=True))


def test_a_constant_lies_along_the_slope(solve, cli, write):
    rows = "".join(
        f"A,{to},{values(to)['hz']}d,60d,{abs(TRUE[to] - TRUE['A']) / 0.75**0.5 + 0.03:.4f}\n"
        for to in "BPQ"
    )
    result = solve("station,target,Hz,V,SD\n" + rows, constant="-30mm")
    assert_true(result)
    assert result.corrections[1]["constant"] == pytest.approx(-0.03 * 0.75**0.5)
