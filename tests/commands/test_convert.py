import re

import pytest

import resect
from benchmarks import raw_files as raw
from tests.readers.test_instruments import AT_P, RW5, SHOT

DAY = raw.day(5, faces=True, scale=0.9996)
ANGLES = "station,backsight,target,angle [gon],distance\nA,B,P,100,10\n"


def assert_same(first, second, heights=True):
    assert {each.id for each in first.points} == {each.id for each in second.points}
    for one in first.points:
        keys = ("x", "y", "sx", "sy", *("z", "sz") * heights)
        values = ([getattr(each, key) for key in keys] for each in (one, second[one.id]))
        assert next(values) == pytest.approx(next(values), abs=2e-5, rel=0)


@pytest.mark.parametrize("ending", ["csv", "gkf"])
@pytest.mark.parametrize("form", raw.WRITERS)
def test_a_converted_day_gives_the_same_points(form, ending, cli, write, tmp_path):
    scaled = form in ("rw5", "sdr", "jobxml")
    text = raw.WRITERS[form](DAY, scale=0.9996) if scaled else raw.WRITERS[form](raw.day(5))
    source, target = write("day", text), tmp_path / f"out.{ending}"
    assert cli("convert --heights --sigma 0.5mgon", source, "-o", target).exit_code == 0
    first = resect.solve(source, heights=True, sigma="0.5mgon")
    assert_same(first, resect.solve(target, heights=True))


@pytest.mark.parametrize("ending", ["csv", "xml"])
@pytest.mark.parametrize(
    "case", ["a dummy backsight", "a keyed azimuth", "a free station in notes"]
)
def test_what_stands_in_is_carried_over(case, ending, cli, write, tmp_path):
    cli("convert", write("day", AT_P[case]), "-o", tmp_path / f"out.{ending}")
    point = resect.solve(tmp_path / f"out.{ending}")["P"]
    assert (point.x, point.y) == pytest.approx((100, 110), abs=3e-4)


@pytest.mark.parametrize("ending", ["csv", "gkf"])
@pytest.mark.parametrize("sample", ["samples/hansen.yaml", "samples/network.gkf", ANGLES])
def test_other_input_too(sample, ending, cli, write, tmp_path):
    known = {"A": (0, 0), "B": (9, 0)} if sample == ANGLES else {}
    source, target = write("book", sample) if known else sample, tmp_path / f"out.{ending}"
    typed = [f"-p{name}={x},{y}" for name, (x, y) in known.items()]
    cli("convert --constant 2mm --scale 0.999995", source, *typed, "-o", target)
    first = resect.solve(source, points=known, constant="2mm", scale=0.999995)
    exact = {"sigma_control": 0, "centring": 0}  # as in a Gama file
    assert_same(first, resect.solve(target, **exact), heights=False)


def test_a_list_has_the_known_points_or_all(cli, write, tmp_path):
    source = write("day.sdr", raw.sdr(DAY))
    run = cli("convert", source, "-o", tmp_path / "known.txt")
    names = [line.split(",")[0] for line in (tmp_path / "known.txt").read_text().splitlines()]
    assert (names, "only the known points" in run.stderr) == (["id", "1", "2"], True)
    at, z = DAY.true["100"]
    assert f"100,{at.real:.5f},{at.imag:.5f},{z:.5f},TREE" in cli("convert --points", source).stdout


def test_a_spoilt_setup_is_commented_out_with_its_complaint(cli):
    run = cli("convert -", stdin=RW5 + SHOT + SHOT.replace("SD10.0", "SD1o").replace("FPP", "FPQ"))
    assert run.exit_code == 1
    assert re.search(r"(?m)^# A,\d+,P,", run.stdout)
    assert "line 8: Cannot read '1o'" in run.stdout


def test_losses_are_told(cli):
    told = cli("convert samples/heights/levelling.csv --centring 2mm").stderr
    assert "not carried over" in told
    assert "--centring" in told


def test_names_stay_text(cli, write, tmp_path):
    source = write("day", RW5 + SHOT.replace("FPP", 'FP=1<"2'))
    for ending in ("csv", "gkf"):
        cli("convert", source, "-o", tmp_path / f"out.{ending}")
        assert [each.id for each in resect.solve(tmp_path / f"out.{ending}").points] == ['=1<"2']
    assert ",=1" not in (tmp_path / "out.csv").read_text()
