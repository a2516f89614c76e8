"""What --help and the man pages say of each command."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple


class Page(NamedTuple):
    summary: str
    drawing: str
    text: str
    example: str
    options: Mapping[str, str] = MappingProxyType({})  # that mean something else here


OVERVIEW = """Compute new points from known points and measured angles, and show the work.

Angles run clockwise. x points north and y east, unless --axes says otherwise. Every command
also reads files (YAML, CSV, workbooks, instruments' own files, GNU Gama XML),
with - for standard input."""

EXIT_STATUS = {
    "0": "Every new point has coordinates.",
    "1": "A point is unsolved, a control failed, or a row was unreadable.",
    "2": "Wrong usage or unusable input. Nothing was computed.",
    "3": "A point is ambiguous, and nothing worse happened.",
    "130": "Interrupted.",
}

COMPLETION = 'eval "$(_RESECT_COMPLETE=bash_source resect)"'

_STEPS = {"protocol": "Show the steps, however many points there are."}
_ALONG = {"points": "A point, in their order. A bare NAME picks one from a list.", **_STEPS}

PAGES = {
    "snellius": Page(
        "Three-point resection: one station sights three known points.",
        r"""
        A     B     C
         \    |    /       -p  A, B, C
          \ 1 | 2 /        -a  1 at P, from A to B
           \  |  /             2 at P, from B to C
              P
        """,
        "A station on the circle through A, B and C, the danger circle, has no solution. Further "
        "known points, rounds and distances serve as checks, and all are then adjusted.",
        "resect snellius -p 1=11,6 -p 2=5,3 -p 3=3,2 -a 45d -a 30d",
    ),
    "hansen": Page(
        "Hansen's problem: two stations sight each other and two known points.",
        r"""
        A       B
        | \   / |          -p  A, B
        |   X   |          -a  at P, from Q to A and from Q to B
        | /   \ |              at Q, from P to A and from P to B
        P ----- Q
        """,
        "Neither known point may lie on the line through P and Q.",
        "resect hansen -p A=500,100 -p B=500,500 -a 270d -a 315d -a 45d -a 90d",
    ),
    "extended": Page(
        "Extended resection: two stations share one of three known points.",
        r"""
        A     B     C
         \   / \   /       -p  A, B, C
          \ /   \ /        -a  at P, from Q to A and from Q to B
           P --- Q             at Q, from P to B and from P to C
        """,
        "B is the point that both stations sight.",
        "resect extended -p A=400,0 -p B=300,500 -p C=400,1000 \\\n"
        "    -a 225d -a 315d -a 45d -a 135d",
    ),
    "marek": Page(
        "Marek's problem: two stations sight each other and two known points each.",
        r"""
        A   B     C   D
         \ /       \ /     -p  A, B, C, D
          P ------- Q      -a  at P, from Q to A and from Q to B
                               at Q, from P to C and from P to D
        """,
        "The stations need no known point in common.",
        "resect marek -p A=400,0 -p B=400,300 -p C=500,700 -p D=300,900 \\\n"
        "    -a 225d -a 270d -a 90d -a 135d",
    ),
    "gegenschnitt": Page(
        "Gegenschnitt: one angle at the new point and one at a known point.",
        r"""
        A ----------- C
         \       2  /      -p  A, B, C
          \  B    /        -a  1 at P, from A to B
           \1|  /              2 at C, from A to P
             P
        """,
        "A ray cuts a circle, so there may be two solutions. Then --near picks one.",
        "resect gegenschnitt -p A=400,0 -p B=300,300 -p C=400,600 \\\n"
        "    -a 45d -a 315d --near 110,290",
    ),
    "closure": Page(
        "Close and adjust a triangle with three sides and three angles measured.",
        r"""
              /\
             / 1\          --side  A, B, C
          C /    \ B       -a      1, 2, 3: the angles opposite them
           /2____3\
               A
        """,
        "Shows Baeschlin's misclosure vector, and his two-step adjustment beside least squares.",
        "resect closure --side 1000.020 --side 1199.985 --side 1499.970 \\\n"
        "    -a 41-39-03 -a 52-53-27 -a 85-27-37 --sigma 3s --sigma-distance 10mm",
    ),
    "solve": Page(
        "Compute every new point that any set of observations determines.",
        r"""
        A     B     C
         \   / \   /       any known points, and any directions,
          \ /   \ /        angles, azimuths and distances,
           P --- Q --- R   in any order
        """,
        "Finds the figures, needs no start coordinates, adjusts surplus observations by least "
        "squares, and names the cause of a misfit. With --heights it computes heights too.",
        "resect solve -p A=400,0 -p B=400,300 -d S:A=0g -d S:B=50g -d S:N=150g \\\n"
        "    --distance S:A=424.264 --distance S:B=300 --distance S:N=25.5",
    ),
    "plan": Page(
        "Map where to stand, by the error that a station would have.",
        r"""
        A . : + + : . B
        o : + # # + : o     # the best places
          o : + + : o       o the danger circle
             o C o
        """,
        "Takes the known points and the instrument's deviations. It names the best places, and "
        "with more than three known points the best three to sight from each.",
        "resect plan -p A=900,100 -p B=1000,800 -p C=200,600 --at 650,480",
        {
            "protocol": "Show the normal equations of each place.",
            "crs": "The projection, for GeoPackage and GeoJSON.",
        },
    ),
    "stakeout": Page(
        "Give the readings that set design points out from a station.",
        r"""
        A     B
         \   /
           S - - - - o      circle reading, distance, height difference
        """,
        "Takes what solve takes, and uses each station's last oriented setup. A design point that "
        "has been measured too gets its difference along and across the sight.",
        "resect stakeout -p S=100,100 -p B=400,100 -d S:B=0g \\\n"
        "    --design samples/site/design.csv",
        _STEPS,
    ),
    "inverse": Page(
        "Give bearings, distances and height differences along points.",
        r"""
        A ---> B ---> C     -p in order, or a whole list
        """,
        "Bearings count clockwise from north, in the unit of --unit.",
        "resect inverse -p A=100,100,50 -p B=400,500,62.5 --unit dms",
        _ALONG,
    ),
    "area": Page(
        "Give the area and the perimeter of a boundary.",
        r"""
        A ------- B
        |          \        -p in order, or a whole list
        D --------- C
        """,
        "Gauss's two formulas control each other. A boundary that crosses itself is refused.",
        "resect area -p A=40,0 -p B=40,50 -p C=0,60 -p D=0,0",
        _ALONG,
    ),
    "transform": Page(
        "Take a list into another frame, on the points that both have.",
        r"""
        FILES  ---->  the frame of --points
        """,
        "Gives the list's other points, the parameters, and the common points' residuals. It names "
        "a wrong common point and a mirrored list, and flags points far outside the common ones.",
        "resect transform samples/site/local.csv --points samples/site/grid.csv",
        {
            "lists": "A list in the target frame. May be repeated.",
            "points": "A point in the target frame.",
            "crs": "The target frame's projection, for GeoPackage and GeoJSON.",
            "sigma_control": "Standard deviation of a common point's coordinates. Default 10mm.",
            **_STEPS,
        },
    ),
    "convert": Page(
        "Write any input as a CSV field book, a coordinate list or Gama XML.",
        r"""
        day.rw5  -->  -o book.csv     readings and known points
                      -o points.txt   known points
                      -o net.gkf      reduced observations, for GNU Gama
        """,
        "Shows what was read, in a form that a spreadsheet can mend. Solving the converted file "
        "gives the same points, and a note names what it cannot hold. A file given with --points "
        "yields all its coordinates, the instrument's results too.",
        "resect convert -p A=400,0 -p B=400,300 -d S:A=0g -d S:B=50g --distance S:B=300",
    ),
}
