"""What a stake-out takes from its other input: axes, units, stations and orientations."""

import json

import pytest

import resect

JOB = """axes: en
length_unit: {unit}
points: {{S: [1000, 2000], B: [1000, 2300]}}
setups: [{{at: S, directions: {{B: 0g}}}}]
"""


@pytest.mark.parametrize(("unit", "metres"), [("m", 1), ("ft", 0.3048)])
def test_the_design_list_is_read_in_the_jobs_axes_and_unit(write, unit, metres):
    job, design = write("job.yaml", JOB.format(unit=unit)), write("d.csv", "id,x,y\nD,1050,2000\n")
    result = resect.stakeout(job, design=design)
    (stake,) = result.stakeout
    assert (stake["distance"], stake["direction"]) == pytest.approx((50 * metres, 90))
    assert (stake["status"], result.notices) == ("ok", ())


def test_a_list_to_transform_is_read_in_the_axes_of_the_targets_job(write):
    target = write("job.yaml", "axes: en\npoints: {A: [100, 200], B: [100, 230]}\n")
    result = resect.transform(write("l.csv", "id,x,y\nA,0,0\nB,0,30\nP,10,0\n"), points=target)
    assert (result["P"].x, result["P"].y) == pytest.approx((110, 200))
    assert "has the axes en" in result.notices[0]


def test_many_design_points_from_a_station_without_a_setup(cli, write):
    rows = "".join(f"D{n},{130 + n},140\n" for n in range(1500))
    design = write("design.csv", "id,north,east\n" + rows)
    run = cli("stakeout -p S=100,100 --at S --format json --design", design)
    stakes = json.loads(run.stdout)["stakeout"]
    assert (run.exit_code, len(stakes), {each["status"] for each in stakes}) == (0, 1500, {"ok"})
    assert (stakes[0]["distance"], stakes[0]["sigma_along"]) == pytest.approx((50, 0.0031))


@pytest.mark.parametrize(
    ("second", "code", "told"),
    [("150,100,10", 2, "S is listed twice, 50.000 m apart"), ("100,100,12", 0, "two heights")],
)
def test_a_station_that_is_listed_twice(cli, write, second, code, told):
    listed = write("list.csv", f"id,north,east,height\nS,100,100,10\nS,{second}\n")
    run = cli("stakeout --at S --design samples/site/design.csv --points", listed)
    assert (run.exit_code, told in run.stderr) == (code, True)


def test_a_design_point_may_have_any_name(write):
    design = write("design.csv", "id,north,east\npeg 0,130,140\n")
    (stake,) = resect.stakeout(design=design, points={"peg 1": (100, 100)}, at="peg 1").stakeout
    assert (stake["distance"], stake["sigma_along"]) == pytest.approx((50, 0.0031))


def test_the_circle_is_oriented_as_the_instrument_had_it(write):
    # The backsight has no coordinates. It bears 30° and reads 10°, so that east reads 70°.
    book = write(
        "day.rw5",
        "MO,AD0,UN1,SF1.0,EC0,EO0.0,AU0\nSP,PNA,N 100,E 100,EL10,--\nOC,OPA,N 100,E 100,EL10,--\n"
        "BK,OPA,BP0,BS30.0000,BC10.0000\nSS,OPA,FPP,AR40.0000,ZE90.0000,SD20.0,--\n",
    )
    design = write("design.csv", "id,north,east\nD,100,150\n")
    (stake,) = resect.stakeout(book, design=design).stakeout
    assert (stake["bearing"], stake["direction"]) == pytest.approx((90, 70))
