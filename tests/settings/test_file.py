"""A settings file gives defaults, and never unseen."""

import json

import pytest

import resect

POLAR = "solve -p A=100,200 --azimuth A:P=100 --distance A:P=50"


@pytest.fixture
def folder(write, tmp_path, monkeypatch):
    write("resect-settings.yaml", "unit: gon\nsigma-distance: 5mm\nrule: transit\n")
    monkeypatch.chdir(tmp_path)


def east(run):
    return round(json.loads(run.stdout)["points"][0]["y"], 3)


def test_typed_goes_before_a_variable_and_that_before_the_file(cli, folder):
    line, in_degrees = f"{POLAR} --format json", 249.240  # 200 + 50 sin 100°
    assert east(cli(line)) == 250
    assert json.loads(cli(line, "--unit", "deg").stdout)["settings"]["values"] == {
        "sigma-distance": "5mm"
    }
    assert east(cli(line, env={"RESECT_UNIT": "deg"})) == in_degrees
    assert east(cli(line, "--unit", "gon", env={"RESECT_UNIT": "deg"})) == 250


def test_a_named_file_goes_before_the_folders(cli, folder, write):
    line, other = f"{POLAR} --format json", str(write("other.yaml", "unit: deg\n"))
    assert east(cli(line, env={"RESECT_SETTINGS": other})) == 249.240
    usual = "resect-settings.yaml"
    assert east(cli(line, "--settings", usual, env={"RESECT_SETTINGS": other})) == 250


@pytest.mark.parametrize("form", ["text", "html", "json", "csv", "gsi"])
def test_every_output_tells_what_the_file_gave(cli, folder, form):
    told = cli(f"{POLAR} --format {form}").output
    assert all(each in told for each in ("resect-settings.yaml", "sigma-distance", "5mm"))
    assert "transit" not in told


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("axes: en\nsigma-distanse: 2mm\n", ["line 2", "'sigma-distance'"]),
        ("axes: en\nunit: gons2\n", ["line 2", "gons2"]),
        ("format: word\n", ["line 1", "word"]),
        ("method: guess\n", ["line 1", "guess"]),
        ("heights: perhaps\n", ["line 1", "perhaps"]),
        ("- axes\n", ["line 1"]),
    ],
)
def test_a_mistake_is_refused_with_its_line(cli, write, text, told):
    run = cli(POLAR, "--settings", write("own.yaml", text))
    assert run.exit_code == 2
    assert all(each in run.stderr for each in ["own.yaml", *told])


def test_a_python_function_reads_a_file_only_if_given(folder, monkeypatch):
    monkeypatch.setenv("RESECT_SETTINGS", "resect-settings.yaml")
    call = {"points": {"A": (100, 200)}, "azimuths": [("A", "P", "100")]}
    call["distances"] = [("A", "P", 50)]
    with pytest.raises(resect.InputError):
        resect.solve(**call)
    assert resect.solve(**call, settings="resect-settings.yaml").points[0].y == pytest.approx(250)


def test_a_jobs_own_key_goes_before_the_file(cli, write):
    job = write("a.yaml", "title: Own\npoints: {A: [0, 0]}\nsetups: [{at: A, azimuths: {P: 0d}}]\n")
    run = cli("solve --distance A:P=5", job, "--settings", write("firm.yaml", "title: Firm\n"))
    assert run.stdout.startswith("Own\n")
    assert "Firm" not in run.stdout
