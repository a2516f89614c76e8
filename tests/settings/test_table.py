"""One table gives the option, the keyword, the key of a job and the variable."""

import inspect
import warnings

import pytest

import resect
from resect import pipeline
from resect.settings.given import settings_of
from resect.settings.table import OPTIONS, Settings

SQUARE = [(0, 0), (0, 10), (10, 10), (10, 0)]
JOB = "points: {A: [0, 0]}\nrefraction: 0.2\nsigma_control: 5mm\naxes: en\n"


def test_each_setting_has_its_own_row():
    renamed = {"lists": "--points", "stations": "--at", "places": "--at", "language": "--lang"}
    renamed |= {"with_distances": "--distances", "form": "--format", "into": "--format"}
    renamed |= {"turning": "--angles", "offsets": "--at"}
    for name, option in OPTIONS.items():
        flag = option.flags.split()[-1]
        assert flag == renamed.get(name) or flag[2:].replace("-", "_") in (name, name[:-1])
    assert set(Settings._fields) - set(OPTIONS) == {
        "command",
        "from_file",
        "loaded",
        "shared",
        "files",
        "numbered",
        "whole_lists",
        "warnings",
        "origins",
        "progress",
    }


def test_a_value_knows_where_it_came_from(write):
    given = {"files": [str(write("job.yaml", JOB))], "refraction": "0.1", "sigma": "2mgon"}
    _, settings = pipeline.read(settings_of(given, {"sigma": "variable"}))
    assert (settings.refraction, settings.sigma_control, settings.axes.name) == (0.1, 0.005, "en")
    names = ("refraction", "sigma", "sigma_control", "centring")
    assert list(map(settings.origin, names)) == ["typed", "variable", "job", "default"]


def test_a_flag_that_is_off_leaves_the_job_its_say(write):
    job = write("job.yaml", "points: {A: {z: 10}}\nlevelling: [[A, B, 1.5, 100]]\n")
    assert resect.solve(job, heights=False)["B"].z == pytest.approx(11.5)


def test_a_keyword_without_use_gets_a_warning_and_the_released_result():
    with pytest.warns(UserWarning, match="area.. has no use for the keyword 'scale'") as caught:
        result = resect.area(SQUARE, scale=0.5)
    assert (result.area, result.warnings) == (100, (str(caught[0].message),))
    assert caught[0].filename == __file__


def test_a_keyword_with_a_use_gets_none():
    with warnings.catch_warnings(action="error"):
        result = resect.inverse(SQUARE, scale=0.5, sigma=None)
    assert (result.legs[0]["ground_distance"], result.warnings) == (20, ())


def test_a_function_shows_its_keywords_and_refuses_others():
    assert {"sigma", "free", "exclude"} <= inspect.signature(resect.solve).parameters.keys()
    with pytest.raises(TypeError, match="unexpected keyword argument 'free'"):
        resect.area(SQUARE, free=True)
