"""A made-up day of detail survey, as a book and as instruments' files."""

import cmath
import math
import random

from .raw_files import CURVATURE, Day, Sight, Stand, angle


def day(seed, setups, shots, noise=1.0):
    """Each station is known, and sights two known points before its detail points."""
    rng = random.Random(seed)
    true = {
        f"K{n}": (complex(n // 10 * 300, n % 10 * 300) + 5000 + 2000j, 300.0 + n % 7)
        for n in range(setups + 2)
    }
    known, stands = list(true), []
    for number, station in enumerate(known[:setups]):
        at, z = true[station]
        details = [str(1000 + number * shots + each) for each in range(shots)]
        for name in details:
            line = cmath.rect(rng.uniform(5, 150), rng.uniform(0, math.tau))
            true[name] = at + line, z + rng.uniform(-1.5, 1.5)
        hi, zero, sights = round(rng.uniform(1.3, 1.7), 3), rng.uniform(0, math.tau), []
        for name in (*known[number + 1 : number + 3], *details):
            line, ht = true[name][0] - at, rng.choice([1.3, 2.0])
            up = true[name][1] + ht - z - hi - CURVATURE * abs(line) ** 2
            reading, zenith = (
                each + noise * rng.gauss(0, 1e-5)
                for each in (cmath.phase(line) - zero, math.atan2(abs(line), up))
            )
            slope = math.hypot(abs(line), up) + noise * rng.gauss(0, 0.002)
            code = "CP" if name[0] == "K" else "TREE"
            sights.append(Sight(name, reading % math.tau, zenith, slope, ht, code))
        azimuth = cmath.phase(true[sights[0].target][0] - at) % math.tau
        stands.append(Stand(station, hi, azimuth, sights))
    return Day(true, known, stands)


def control(day):
    rows = (f"{n},{day.true[n][0].real},{day.true[n][0].imag},{day.true[n][1]}" for n in day.known)
    return "id,north,east,height\n" + "\n".join(rows) + "\n"


def book(day):
    rows = (
        f"{stand.station},{each.target},{angle(each.reading, 'gon')},{angle(each.zenith, 'gon')},"
        f"{each.slope:.4f},{stand.hi},{each.ht},{each.code}\n"
        for stand in day.stands
        for each in stand.sights
    )
    return "station,target,Hz [gon],zenith [gon],slope,hi,ht,code\n" + "".join(rows)


def gsi(day):
    lines = []
    for stand in day.stands:
        lines.append(f"410001+00000002 42....+{stand.station:0>8} 43....+{stand.hi * 1000:08.0f} ")
        for each in stand.sights:
            turns = (round(value / math.tau * 4e7) for value in (each.reading, each.zenith))
            lines.append(
                "110001+{:0>8} 21.322+{:08} 22.322+{:08} ".format(each.target, *turns)
                + f"31..06+{each.slope * 1e4:08.0f} 87..10+{each.ht * 1e3:08.0f} "
                + f"71....+{each.code:0>8} "
            )
    return "\n".join(lines) + "\n"
