"""One made-up setup in many shapes. Each is read rightly, or else nothing wrong is called ok.

A is at 1000 east, 2000 north, 100 high, and B 100 m north of it. P lies 30 m east and 40 m north of
A, at 36°52′11.6″ or 40.96655 gon, and 2 m higher. With hi 1.5 and ht 1.8 the slope is 50.0529 m and
the zenith angle 97.07361 gon.
"""

import json

import pytest

CONTROL = "id,east,north,height\nA,1000,2000,100\nB,1000,2100,101\n"
TRUE = pytest.approx((1030, 2040), abs=0.002)
BOOK = "station,target,Hz [gon],distance\nA,B,0,\nA,P,40.96655,50\n"
RAISED = (
    "station,target,Hz [gon],V [gon],SD,hi,ht\nA,B,0,,,{hi},\nA,P,40.96655,97.07361,50.0529,,{ht}\n"
)
GTS7 = "UNITS   M,G\nSTN     A,1.5,\n{back}SS      P,1.8,\n{shot}\n"
FBK = "UNITS METER DMS\nSTN A 1.5\nBS B\nPRISM 1.8\n{shot}\n"

READ = {
    "titles-and-foot": f"Survey of the yard, 3 May\n\n{BOOK}Page 1 of 1,,,\n",
    "german-block": "Ziel;Richtung [gon];Strecke\nStandpunkt: A;;\nB;0,0000;\nP;40,96655;50,000\n",
    "block-with-hi": "Target,Hz [gon],HD\nSetup at A (hi = 1.500),,\nB,0,\nP,40.96655,50\n",
    "average-row": f"{BOOK}A,Average,40.96655,50\n",
    "left-angle": "at,backsight,foresight,angle left [gon],distance\nA,B,P,359.03345,50\n",
    "deflection-letter-first": "at,backsight,to,Defl.,dist\nA,B,P,L 143-07-48.4,50\n",
    "deflection-signed": "at,backsight,to,deflection [gon],dist\nA,B,P,-159.03345,50\n",
    "side-in-words": "at,backsight,to,deflection [gon],side,dist\nA,B,P,159.03345,left,50\n",
    "second-face": "at,target,Hz [gon],Hz II [gon],HD\nA,B,0,200,\nA,P,40.96655,240.96655,50\n",
    "dotted-dms": "from,to,bearing,length\nA,P,36.52.11.6,50\n",
    "merged-heads": ",,Horizontal,\nstation,target,Angle [gon],Distance\nA,B,0,\nA,P,40.96655,50\n",
    "vertical-distance": "at,to,Hz [gon],HD,VD,hi,ht\nA,B,0,,,1.5,\nA,P,40.96655,50,2.3,,1.8\n",
    "heights": RAISED.format(hi=1.5, ht=1.8),
    "gts7-no-bkb": GTS7.format(
        back="BS      B,1.8\nHV      10,100\n", shot="SD      50.96655,97.07361,50.0529"
    ),
    "gts7-level": GTS7.format(back="BKB     B,0,0\n", shot="HD      40.96655,50.000,2.300"),
    "fbk-lower-case": FBK.format(
        shot='ad va P 36.52116 50.0529 87.21585 "iron pin" ! found'
    ).replace("STN", "stn"),
    "fbk-bearing": FBK.format(shot="BD P 36.52116 1 50.000"),
    "fbk-tabs": FBK.format(shot='F1\tVA\tP\t36.52116\t50.0529\t87.21585\t""'),
}
NOT_TRUSTED = {
    "unknown-station-head": "Aufst,target,Hz [gon],distance\nA,B,0,\nA,P,40.96655,50\n",
    "side-without-deflection": "at,backsight,to,angle [gon],L/R,dist\nA,B,P,359.03345,?,50\n",
    "interior": "at,backsight,to,interior angle [gon],dist\nA,B,P,359.03345,50\n",
    "lost-decimal-point": BOOK.replace("40.96655", "4096655"),
    "unreadable-station": f"{BOOK.replace('A,P', '#REF!,P')}",
    "hi-in-centimetres": RAISED.format(hi=150, ht=1.8),
    "ht-unreadable": RAISED.format(hi=1.5, ht="1.8?"),
    "ht-in-millimetres": RAISED.format(hi=1.5, ht=1800),
    "gts7-offset": GTS7.format(
        back="BKB     B,0,0\n", shot="SD      40.96655,97.07361,49.5529\nOFFSET  0.5,0,0"
    ),
    "gts7-cut": GTS7.format(back="BKB     B,0,0\n", shot="SD      40.96655,97.07361,5")[:-1],
    "fbk-left-angles": "HORIZ ANGLE LEFT\n" + FBK.format(shot="AD P 323.07484 50.000"),
    "fbk-prism-constant": FBK.format(shot="PRISM CONSTANT -30\nAD P 36.52116 50.030"),
}


def solved(cli, write, text):
    files = write("book", text), "--points", write("control.csv", CONTROL)
    run = cli("solve --axes en --heights --format json", *files)
    points = {each["id"]: each for each in json.loads(run.stdout or "{}").get("points", [])}
    return run, points.get("P", {})


@pytest.mark.parametrize("name", READ)
def test_a_shape_is_read(name, cli, write):
    run, point = solved(cli, write, READ[name])
    assert (point.get("x"), point.get("y")) == TRUE and point["status"] == "ok", run.stderr
    assert point["z"] in (None, pytest.approx(102, abs=0.002))


@pytest.mark.parametrize("name", NOT_TRUSTED)
def test_a_shape_that_cannot_be_read_is_not_trusted(name, cli, write):
    run, point = solved(cli, write, NOT_TRUSTED[name])
    assert run.exit_code or point["status"] == "suspect", run.stderr
    assert point.get("status") != "ok" or (point["x"], point["y"]) == TRUE
    assert point.get("z_status") != "ok"
