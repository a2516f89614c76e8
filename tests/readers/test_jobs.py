"""YAML jobs and GNU Gama's XML."""

import math
import re
from pathlib import Path

import pytest

import resect
from resect.readers import source, yaml_tree
from tests.ground import MGON

JOB = """\
unit: gon
axes: en
sigma: 3"
points:
  010: [1, 2]
  1.10: {x: 3, y: 4}
  NO: {north: 5, east: 6}
setups:
  - at: 300
    directions: {010: 45:30:15, NO: 50}
    distances: {1.10: 591.133}
    angles: [[010, NO, 100]]
    azimuths: {NO: 200}
"""


@pytest.mark.parametrize("saved", [JOB, JOB.encode("utf-16"), JOB.replace(" ", "\xa0")])
def test_every_scalar_is_text_first(saved, write, survey_of):
    survey = survey_of(write("job", saved), unit="deg", axes="sw", sigma="5mgon")
    assert survey.known == {"010": 2 + 1j, "1.10": 4 + 3j, "NO": 5 + 6j}
    assert {each.at for each in survey.observations} == {"300"}
    turns = [math.radians(45 + 30 / 60 + 15 / 3600), math.pi / 4, 591.133, math.pi / 2, math.pi]
    assert [each.value for each in survey.observations] == pytest.approx(turns)
    assert survey.observations[0].sigma == pytest.approx(math.radians(3 / 3600))


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ("setups:", "setup:", "line 8: Unknown key 'setup'.*Did you mean 'setups'"),
        ("  NO: {n", "  010: {n", "line 7: The key '010' is repeated from line 5"),
        ("[1, 2]", "[1, 2", "line 5: Bad YAML"),
        ("[1, 2]", "[1, 5, 2, 5]", "line 5: point '010' needs two coordinates"),
        ("[1, 2]", "[.nan, 2]", "line 5: Cannot read '.nan'"),
        ("591.133", "591,133", "line 11: .*quote a decimal comma"),
        ("591.133", "-5", "line 11: '-5' is not a valid distance"),
        ("unit: gon\n", "", "line 9: The angle '50' has no unit"),
        ("  - at", "\t- at", "line 9: .*not tabs"),
        ("at: 300", "at: NO", "line 10: This sight names NO twice"),
        ("[1, 2]", "[" * 50 + "]" * 50, "nested deeper than the limit of 20"),
    ],
)
def test_bad_job(old, new, complaint, write, survey_of):
    with pytest.raises(resect.InputError, match=f"job.yaml, .*{complaint}"):
        survey_of(write("job.yaml", JOB.replace(old, new)))


def test_alias_bomb(write, survey_of):
    levels = (f"  a{i + 1}: &a{i + 1} [{', '.join([f'*a{i}'] * 9)}]\n" for i in range(12))
    with pytest.raises(resect.InputError, match="Aliases repeat more than the limit"):
        survey_of(write("bomb.yaml", "points:\n  a0: &a0 [1, 2]\n" + "".join(levels)))


def test_size_limits(write, survey_of, monkeypatch):
    monkeypatch.setattr(yaml_tree, "LARGEST_MEGABYTES", 1)
    path = write("job.yaml", JOB + "#" * (1 << 20))
    with pytest.raises(resect.InputError, match="larger than 1 MB, the limit for YAML"):
        survey_of(path)
    monkeypatch.setattr(source, "LARGEST_FILE", 1 << 20)
    with pytest.raises(resect.InputError, match="larger than the limit of 1 MB"):
        survey_of(path)


@pytest.fixture
def network():
    return Path("samples/network.gkf").read_text()


def test_gama_units_and_deviations(write, survey_of, network):
    network = network.replace('val="127.8785"', 'val="115-05-26.3" stdev="2"')
    in_gon, in_degrees, *_, distance = survey_of(write("a", network)).observations[:5]
    assert in_gon.sigma == pytest.approx(MGON)
    assert in_degrees.sigma == pytest.approx(math.radians(2 / 3600))
    assert distance.sigma == pytest.approx(0.003 + 0.002 * 0.393683)


def test_gama_axes_and_handedness(write, network):
    """With x and y swapped in meaning, the ground is mirrored, and so is every angle."""
    mirrored = network.replace('"ne" angles="left', '"en" angles="right')
    result = resect.solve(write("a", mirrored))
    assert result.axes == "en"
    assert (result["N1"].x, result["N1"].y) == pytest.approx((1265.315, 1290.842), abs=0.01)


def test_start_coordinates_choose_between_two_solutions(write):
    network = """<gama-local><network><points-observations>
    <point id="A" x="0" y="0" fix="xy"/><point id="B" x="60" y="0" fix="xy"/>
    <point id="P" x="20" y="-30" adj="xy"/>
    <obs from="P"><distance to="A" val="50"/><distance to="B" val="50"/></obs>
    </points-observations></network></gama-local>"""
    result = resect.solve(write("a", network))
    assert (result["P"].x, result["P"].y) == pytest.approx((30, -40))
    assert "ruled out" in result.notices[0]


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ("<gama-local ", '<!DOCTYPE a [<!ENTITY b "c">]><gama-local ', "line 2: XML entities"),
        ("<gama-local ", '<!DOCTYPE a [<!ENTITY b SYSTEM "c">]><gama-local ', "XML entities"),
        ("</obs>", "<cov-mat/></obs>", "line 20: <cov-mat> has no dim"),
        ("</obs>", '<cov-mat dim="2" band="0">1 1</cov-mat></obs>', "line 20: .*dim"),
        ("</obs>", "", "does not belong inside"),
        ('val="127.8785"', "", "line 15: <direction> has no val"),
        ("gama-local", "gpx", "not <gama-local>"),
    ],
)
def test_bad_network(old, new, complaint, write, network):
    with pytest.raises(resect.InputError, match=complaint):
        resect.solve(write("a.gkf", re.sub(old, new, network)))


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ("axes-xy", "axes_xy", "line 3: .*Did you mean 'axes-xy'"),
        ("direction-stdev", "directions-stddev", "Did you mean 'direction-stdev'"),
        ('val="393.683"', 'val="393,683"', "line 18: '393,683' has a comma"),
    ],
)
def test_what_would_change_a_network_is_refused(old, new, complaint, write, network):
    with pytest.raises(resect.InputError, match=complaint):
        resect.solve(write("a.gkf", network.replace(old, new)), decimal_mark=",")


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("<network ", '<network owner="me" ', "line 3: Attributes .* skipped: owner"),
        ("</obs>", "windy</obs>", "line 20: Stray text .* skipped: 'windy'"),
        ("<distance ", "distance ", "line 18: 'distance .* is text, not an element"),
        ('<point id="N2"', '<point id="N3"', "No <point> declares N2"),
    ],
)
def test_what_a_network_does_not_use_is_told(old, new, told, write, network):
    assert not resect.solve(write("a.gkf", network), decimal_mark=",").notices
    result = resect.solve(write("a.gkf", network.replace(old, new, 1)))
    assert re.search(told, " ".join(result.errors + result.notices))


def test_names_and_repeated_points_are_gamas(write, survey_of):
    points = """<point id="A  1" x="9" y="9" fix="xy"/><point id=" A 1" x="1" y="2"/>
    <point id="B" x="5" y="5" fix="xy"/><point id="B" adj="xy"/><point id="07" adj="xy"/>
    <obs from="A   1"><distance to="B" val="5"/></obs>"""
    text = f"<gama-local><network><points-observations>{points}</points-observations></network>"
    survey = survey_of(write("a", text + "</gama-local>"))
    assert (survey.known, survey.hints.starts) == ({"A 1": 1 + 2j}, {"B": 5 + 5j})
    assert survey.observations[0].names == ("A 1", "B")
    assert survey.notices[0].values["what"].key == "notice.overridden"


def test_the_declared_encoding_governs(write, network):
    declared = '<?xml version="1.0" encoding="ISO-8859-2"?>' + network.partition("?>")[2]
    own = resect.solve(write("a", declared.replace("N1", "Kříž").encode("iso-8859-2")))
    assert (own.points[0].id, own.notices) == ("Kříž", ())
    saved_anew = write("a", declared.replace("N1", "Mühle"))
    assert "give --encoding utf-8" in resect.solve(saved_anew).notices[0]
    assert resect.solve(saved_anew, encoding="utf-8").points[0].id == "Mühle"


def test_the_exponent_of_a_distances_deviation(write, survey_of, network):
    network = re.sub('distance-stdev="[^"]*"', 'distance-stdev="3 20 0.5"', network)
    distance = survey_of(write("a", network)).observations[4]
    assert distance.sigma == pytest.approx(0.003 + 0.020 * 0.393683**0.5)
