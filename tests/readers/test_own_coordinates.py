"""GSI shots that carry the instrument's coordinates, and no record of where it stood."""

from cmath import phase
from math import cos, tau

import pytest

import resect

FIRST = {"1": 2020 + 1030j, "2": 2030 + 990j, "3": 1980 + 1025j, "T": 2060 + 1080j}
SECOND = {"1": 2090 + 1100j, "2": 2075 + 1050j, "3": 2040 + 1120j, "4": 2100 + 1075j}


def shots(station, points, turn=0.0, axis=101.5):
    for name, at in points.items():
        reading, length = (phase(at - station) - turn) % tau, abs(at - station)
        words = {"21.322": reading / tau * 4e7, "22.322": 1e7, "31..00": length * 1e3}
        words |= {"87..10": 1500, "81..00": at.imag * 1e3, "82..00": at.real * 1e3}
        words["83..00"] = (axis + length * cos(tau / 4) - 1.5) * 1e3
        yield f"110001+{name:0>8} " + "".join(f"{k}+{round(v):08} " for k, v in words.items())


def day(write, *setups):
    return write("day.gsi", "".join(line + "\n" for each in setups for line in each))


@pytest.mark.parametrize("turn", [0.0, 1.2])
def test_a_name_that_comes_again_elsewhere_is_another_point(turn, write):
    result = resect.solve(
        day(write, shots(2000 + 1000j, FIRST), shots(FIRST["T"], SECOND, turn, 101.7)), heights=True
    )
    assert (result["T"].z, result["4"].z) == pytest.approx((100, 100.2), abs=0.002)
    true = FIRST | {f"{n} (2)" if n in FIRST else n: at for n, at in SECOND.items()}
    found = {each.id: complex(each.x, each.y) for each in result.points}
    assert found == pytest.approx(true, abs=0.003)
    assert {each.status for each in result.points} == {"ok"} and not result.warnings


def test_a_lone_shot_from_elsewhere_is_suspect(write):
    stray = shots(2010 + 1000j, {"9": 2050 + 1000j})
    result = resect.solve(day(write, shots(2000 + 1000j, FIRST), stray))
    assert [each.id for each in result.points if each.status != "ok"] == ["9"]


def test_coordinates_of_another_frame_do_not_stand_in(write):
    known = {"1": (502020, 301030), "2": (502030, 300990)}
    result = resect.solve(day(write, shots(2000 + 1000j, FIRST)), points=known)
    assert (result["3"].x, result["3"].y) == pytest.approx((501980, 301025), abs=0.005)
