"""Observations are made up from true geodesics and from straight lines in space."""

import json
import math
import sys

import numpy as np
import pyproj
import pytest

import resect

HEIGHT = 800.0
# A place far from the line of true scale, and the axes in which lists are written.
SYSTEMS = {
    "EPSG:25832": (12.05, 47.3, "en"),  # transverse Mercator, 230 km from its meridian
    "EPSG:31468": (15.05, 47.3, "ne"),
    "EPSG:2229": (-115.5, 33.2, "en"),  # Lambert, in US feet
    "EPSG:2056": (10.45, 46.1, "en"),  # oblique Mercator
    "EPSG:5513": (18.2, 49.6, "sw"),  # Krovak's oblique cone
    "EPSG:27572": (-3.0, 48.2, "en"),  # in grads, from Paris
    "EPSG:32756": (150.6, -34.0, "en"),
}
RAYS = {"A": (20, 3000), "B": (130, 2900), "C": (250, 3100), "P": (0, 0), "Q": (310, 3000)}
SIGHTS = ("PA", "PB", "PC", "PQ", "QP", "QA")


class Site:
    def __init__(self, code):
        self.crs = crs = pyproj.CRS(code)
        longitude, latitude, self.axes = SYSTEMS[code]
        self.geod = crs.get_geod()
        self.unit = crs.axis_info[0].unit_conversion_factor
        self.places = {n: self.geod.fwd(longitude, latitude, *ray)[:2] for n, ray in RAYS.items()}
        project = pyproj.Proj(crs)
        self.grid = {name: project(*place) for name, place in self.places.items()}
        if self.axes == "ne":
            self.grid = {name: pair[::-1] for name, pair in self.grid.items()}
        self.options = f"--crs {code} --axes {self.axes}" + " --length-unit usft" * (self.unit != 1)

    def in_space(self, name, height):
        lon, lat = map(math.radians, self.places[name])
        up = np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
        normal = self.geod.a / math.sqrt(1 - self.geod.es * math.sin(lat) ** 2)
        return (normal + height) * up - [0, 0, normal * self.geod.es * up[2]], up

    def sight(self, at, to, heights=None):
        """The azimuth and the zenith angle in degrees, and the distance through the air."""
        (start, up), (end, _) = (self.in_space(n, (heights or {}).get(n, HEIGHT)) for n in (at, to))
        length = np.linalg.norm(end - start)
        azimuth = self.geod.inv(*self.places[at], *self.places[to])[0]
        return azimuth % 360, math.degrees(math.acos(up @ (end - start) / length)), length

    def files(self, write, heights=None, listed=False):
        book = "station,target,hz [deg]," + ("zenith [deg],slope\n" if heights else "distance\n")
        for at, to in SIGHTS:
            azimuth, zenith, length = self.sight(at, to, heights)
            steep = f"{zenith:.9f}," if heights else ""
            book += f"{at},{to},{(azimuth + 40) % 360:.9f},{steep}{length / self.unit:.5f}\n"
        control = "id,x,y" + ",z" * listed + "\n"
        for name in "ABC":
            z = f",{(heights or {}).get(name, HEIGHT) / self.unit:.4f}" * listed
            control += "{},{:.5f},{:.5f}{}\n".format(name, *self.grid[name], z)
        return write("book.csv", book), "--points", write("control.csv", control)

    def miss(self, run):
        points = json.loads(run.stdout)["points"]
        assert {point["id"] for point in points} == {"P", "Q"}
        return max(
            math.dist((p["x"], p["y"]), np.multiply(self.grid[p["id"]], self.unit)) for p in points
        )


@pytest.mark.parametrize("code", SYSTEMS)
@pytest.mark.parametrize("listed", [False, True], ids=["mean height", "listed heights"])
def test_geodesics_give_the_true_grid_points(cli, write, code, listed):
    site = Site(code)
    height = "" if listed else "--mean-height 800"
    run = cli(f"solve --format json {site.options} {height}", *site.files(write, listed=listed))
    assert site.miss(run) < 0.0005
    assert run.exit_code == 0 and "Warning" not in run.stderr


@pytest.mark.parametrize("more", ["", "--heights", "--spatial"])
@pytest.mark.parametrize("code", ["EPSG:25832", "EPSG:2229"])
def test_steep_sights_are_reduced_by_their_own_heights(cli, write, code, more):
    site, heights = Site(code), {"A": 1500, "B": 300, "C": 820, "P": 800, "Q": 1400}
    files = site.files(write, heights, listed=True)
    assert (
        site.miss(cli(f"solve --format json --refraction 0 {site.options} {more}", *files)) < 0.002
    )


def test_the_same_survey_is_far_off_without_the_reduction(cli, write):
    site = Site("EPSG:25832")
    assert site.miss(cli("solve --format json --axes en", *site.files(write))) > 0.1


@pytest.mark.parametrize("form", ["directions", "angles"])
def test_a_classical_figure_is_reduced_from_arc_to_chord(cli, form):
    site = Site("EPSG:25832")
    line = "snellius --format json --axes en "
    line += " ".join("-p {}={:.5f},{:.5f}".format(n, *site.grid[n]) for n in "ABC")
    a, b, c = (site.sight("P", name)[0] for name in "ABC")
    if form == "angles":
        line += f" -a {b - a:.9f}d -a {c - b:.9f}d"
    else:
        line += f" -d P:A={a:.9f}d -d P:B={b:.9f}d -d P:C={c:.9f}d"

    def miss(more):
        (point,) = json.loads(cli(line + more).stdout)["points"]
        return math.dist((point["x"], point["y"]), site.grid["P"])

    assert miss(" --crs EPSG:25832") < 0.0002 < 0.01 < miss("")


def test_the_protocol_and_json_show_each_reduction(cli, write):
    site = Site("EPSG:25832")
    line, files = f"solve {site.options} --mean-height 800", site.files(write)
    text = cli(f"{line} --protocol", *files).stdout
    ground, grid = site.sight("P", "A")[2], math.dist(site.grid["P"], site.grid["A"])
    row = next(r.split() for r in text.split("ground to grid")[1].splitlines() if "P → A" in r)
    numbers = [ground, 800, 3000, grid / 3000, grid]
    assert list(map(float, row[3:])) == pytest.approx(numbers, abs=3e-4)
    assert "arc to chord" in text and max(map(len, text.splitlines())) <= 80
    assert len(json.loads(cli(f"{line} --format json", *files).stdout)["reductions"]) == 12


def test_inverse_and_stakeout_give_ground_distances(cli, write):
    site = Site("EPSG:25832")
    book, _, control = site.files(write, listed=True)
    line = f"--format json {site.options} --points {control}"
    (leg,) = json.loads(cli(f"inverse {line} -p A -p B").stdout)["legs"]
    assert leg["ground_distance"] == pytest.approx(site.sight("A", "B")[2], abs=0.001)
    design = write("design.csv", "id,x,y\nD,{:.5f},{:.5f}\n".format(*site.grid["Q"]))
    stakes = json.loads(cli(f"stakeout {line} --at P --design {design}", book).stdout)["stakeout"]
    azimuth, _, length = site.sight("P", "Q")
    assert stakes[0]["ground_distance"] == pytest.approx(length, abs=0.001)
    assert stakes[0]["direction"] == pytest.approx((azimuth + 40) % 360, abs=0.05 / 3600)


def test_python_and_jobs_name_the_system_too(write):
    site = Site("EPSG:31468")
    book, _, control = site.files(write)
    job = write("job.yaml", "crs: EPSG:31468\nmean_height: 800\n")
    for result in (
        resect.solve(book, points=control, crs="EPSG:31468", mean_height=800),
        resect.solve(job, book, points=control),
    ):
        assert math.dist((result["Q"].x, result["Q"].y), site.grid["Q"]) < 0.0005


def test_a_missing_height_is_told(cli, write):
    site = Site("EPSG:25832")
    assert "give --mean-height" in cli(f"solve {site.options}", *site.files(write)).stderr


def test_a_files_own_scale_is_not_applied_twice():
    on_grid = resect.solve("samples/day/trees.rw5", crs="EPSG:25832")
    # The controller's own coordinates of its last station.
    assert (on_grid["11"].x, on_grid["11"].y) == pytest.approx((5412568.297, 512285.355), abs=1e-3)


@pytest.mark.parametrize(
    ("north", "east", "more", "told"),
    [
        (5412000, 512000, "--crs EPSG:4326", "is geographic"),
        (2900000, 4300000, "--crs EPSG:3035", "not conformal"),
        (6200000, 1000000, "--crs EPSG:3857", "not conformal"),
        (5412000, 512000, "--crs EPSG:999999", "no such system"),
        (5412000, 512000, "--crs EPSG:25832 --scale 0.9996", "Leave one out"),
        (5412000, 512000, "--mean-height 300", "Give --crs too"),
        (5412000, 512000, "--crs EPSG:25832 --mean-height high", "'high'"),
        (512000, 5412000, "--crs EPSG:25832", "give --axes en"),
        (5412000, 32512000, "--crs EPSG:25832", "Without the zone prefix 32"),
        (5412000, 512000, "--crs EPSG:31467", "With the zone prefix 3"),
        (1850000, 6500000, "--crs EPSG:2229", "--length-unit usft"),
        (1000, 1000, "--crs EPSG:25832", "far outside"),
    ],
)
def test_refusals_name_the_cure(cli, north, east, more, told):
    points = f"-p A={north},{east} -p B={north + 90},{east}"
    run = cli(f"solve {points} -d A:B=0g -d A:P=50g --distance A:P=40 {more}")
    assert (run.exit_code, run.stdout) == (2, "") and told in run.stderr


def test_the_network_stays_off_whatever_the_environment_says(cli):
    pyproj.network.set_network_enabled(True)
    cli("inverse -p A=5412000,512000 -p B=5412100,512000 --crs EPSG:25832")
    assert not pyproj.network.is_network_enabled()


def test_without_the_extra_the_command_is_named(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "pyproj", None)
    run = cli("solve samples/day/trees.rw5 --crs EPSG:25832")
    assert run.exit_code == 2 and 'pip install ".[gis]"' in run.stderr


def test_distances_that_are_on_the_grid_already_are_found(cli):
    day = "solve samples/day/morning.csv --points samples/day/control.csv --axes en"
    told = cli(f"{day} --crs EPSG:25832").stderr
    assert "ppm too short" in told and "leave out --crs" in told and "--scale" not in told


def test_another_foot_than_the_systems_is_told(cli):
    line = "inverse -p A=1850000,6500000 -p B=1850100,6500000 --crs EPSG:2229 --mean-height 0"
    assert "give --length-unit usft" in cli(f"{line} --length-unit ft").stderr
    assert not cli(f"{line} --length-unit usft").stderr
