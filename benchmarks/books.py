"""Made-up field books of any size, computed from seeded true points."""

from pathlib import Path

import numpy as np

GON = 200 / np.pi


def _scatter(rng, shape, size):
    return (rng.random(shape) + 1j * rng.random(shape)) * size


def _control(path: Path, points) -> None:
    rows = (f"K{i},{p.real:.4f},{p.imag:.4f}\n" for i, p in enumerate(points.tolist()))
    path.write_text("id,x,y\n" + "".join(rows))


def figures(count: int):
    """Known points (n, 3, 2) and angles (n, 2) of random three-point figures."""
    points = _scatter(np.random.default_rng(1), (count, 4), 1000)
    angles = np.diff(np.angle(points[:, :3] - points[:, 3:]), axis=1) % (2 * np.pi)
    return np.stack([points[:, :3].real, points[:, :3].imag], axis=2), angles


def stations(folder: Path, count: int, sights=(3,), distances: bool = False) -> list[str]:
    """Independent setups, each to a few of 1,000 known points. Returns solve's arguments."""
    rng = np.random.default_rng(2)
    known, new = _scatter(rng, 1000, 5000).round(4), _scatter(rng, count, 5000)
    targets = (
        rng.integers(0, 1000, (count, 1)) + np.cumsum(rng.integers(1, 150, (count, 6)), 1)
    ) % 1000
    used = np.arange(6) < rng.choice(sights, (count, 1))
    setup, target = np.nonzero(used)[0], targets[used]
    lines = known[target] - new[setup]
    readings = (
        np.angle(lines) * GON + rng.random(count)[setup] * 400 + rng.normal(0, 1e-3, len(setup))
    ) % 400
    columns = zip(
        setup.tolist(), target.tolist(), readings.tolist(), abs(lines).tolist(), strict=True
    )
    with open(folder / "book.csv", "w") as file:
        file.write("station,target,Hz [gon]" + ",distance" * distances + "\n")
        row = "S{},K{},{:.4f}" + ",{:.3f}" * distances + "\n"
        file.writelines(row.format(*cells) for cells in columns)
    _control(folder / "control.csv", known)
    return [str(folder / "book.csv"), "--points", str(folder / "control.csv")]


def polar(folder: Path, count: int) -> list[str]:
    """One free station with ``count`` detail points."""
    rng = np.random.default_rng(3)
    points = _scatter(rng, count + 3, 500).round(4) - (250 + 250j)
    rows = (
        f"S,{'K' if i < 3 else 'D'}{i},{np.angle(p) * GON % 400:.4f},{abs(p):.3f}\n"
        for i, p in enumerate(points.tolist())
    )
    (folder / "book.csv").write_text("station,target,Hz [gon],distance\n" + "".join(rows))
    _control(folder / "control.csv", points[:3])
    return [str(folder / "book.csv"), "--points", str(folder / "control.csv")]


def corridor(folder: Path) -> list[str]:
    """A railway: 163 free stations, 575 track marks, 95 fixed points, 3,694 observations.

    Only neighbouring stations share marks, and no station sees two fixed points.
    """
    rng = np.random.default_rng(4)

    def track(chainage, offset):
        return chainage + 400j * np.sin(chainage / 900) + 1j * offset

    length, chainages = 163 * 90.0, (np.arange(163) + 0.5) * 90
    marks = np.linspace(0, length, 575)
    fixed = np.round(np.linspace(0, 162, 95)).astype(int)
    true = {f"M{i}": track(at, 6 * (-1) ** i) for i, at in enumerate(marks)}
    true |= {f"K{i}": track(chainages[s] + 20, 35) for i, s in enumerate(fixed)}
    nearest = np.argsort(abs(chainages[:, None] - marks).ravel())[: 1847 - 95]
    seen = [[f"M{i}" for i in np.sort(nearest[nearest // 575 == s] % 575)] for s in range(163)]
    for index, station in enumerate(fixed):
        seen[station].append(f"K{index}")

    lines = ['<gama-local><network><points-observations direction-stdev="30" distance-stdev="8">']
    for name, at in true.items():
        role = f'x="{at.real:.4f}" y="{at.imag:.4f}" fix="xy"' if name[0] == "K" else 'adj="xy"'
        lines.append(f'<point id="{name}" {role}/>')
    for station, targets in enumerate(seen):
        at, zero = track(chainages[station], 2), rng.uniform(0, 400)
        lines.append(f'<point id="S{station}" adj="xy"/><obs from="S{station}">')
        for name in targets:
            reading = (np.angle(true[name] - at) * GON - zero + rng.normal(0, 0.003)) % 400
            lines.append(f'<direction to="{name}" val="{reading:.5f}"/>')
            lines.append(
                f'<distance to="{name}" val="{abs(true[name] - at) + rng.normal(0, 0.008):.4f}"/>'
            )
        lines.append("</obs>")
    path = folder / "corridor.gkf"
    path.write_text("\n".join([*lines, "</points-observations></network></gama-local>"]))
    return [str(path)]


def _network(folder: Path, true, sights, known) -> list[str]:
    """Directions and distances with the default deviations. Points are named by their index."""
    rng = np.random.default_rng(5)
    at, to = np.array(sorted(sights)).T
    lines = true[to] - true[at]
    zeros = rng.uniform(0, 400, len(true))[at]
    readings = (np.angle(lines) * GON - zeros + rng.normal(0, 1e-3, len(at))) % 400
    lengths = abs(lines) + rng.normal(0, 0.003 + 2e-6 * abs(lines))
    rows = map("N{},N{},{:.5f},{:.4f}\n".format, at, to, readings, lengths)
    (folder / "book.csv").write_text("station,target,Hz [gon],distance\n" + "".join(rows))
    rows = (f"N{i},{true[i].real:.4f},{true[i].imag:.4f}\n" for i in known)
    (folder / "control.csv").write_text("id,x,y\n" + "".join(rows))
    np.save(folder / "true.npy", true)
    return [str(folder / "book.csv"), "--points", str(folder / "control.csv")]


def grid(folder: Path, side: int) -> list[str]:
    """Stations about 200 m apart that each sight four neighbours. The corners are known."""
    rows, columns = np.divmod(np.arange(side**2), side)
    true = 200 * (rows + 1j * columns) + _scatter(np.random.default_rng(6), side**2, 60)
    lines = [(i, i + 1) for i in range(side**2) if (i + 1) % side]
    lines += [(i, i + side) for i in range(side**2 - side)]
    corners = 0, side - 1, side**2 - side, side**2 - 1
    return _network(folder, true.round(4), lines + [line[::-1] for line in lines], corners)


def traverse(folder: Path, count: int) -> list[str]:
    """Legs of 150 m between two pairs of known points."""
    headings = np.random.default_rng(7).uniform(-0.8, 0.8, count + 4)
    true = np.cumsum(150 * np.exp(1j * headings)).round(4)
    sights = [(i, i + step) for i in range(1, count + 3) for step in (-1, 1)]
    return _network(folder, true, sights, (0, 1, count + 2, count + 3))
