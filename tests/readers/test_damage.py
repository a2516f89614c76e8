"""Damaged files end in a result or a message, never in a traceback."""

import random
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st

from resect.cli.program import resect

CONTROL = "--points samples/day/control.csv"
COMMANDS = {
    "hansen.yaml": "hansen",
    "walek-1933.yaml": "snellius --method all",
    "closure.yaml": "closure",
    "network.gkf": "solve --protocol",
    "day/control.csv": "solve samples/day/morning.csv --format json --points",
    "day/morning.csv": f"solve {CONTROL} --format json",
    "day/afternoon.gsi": f"solve {CONTROL} --format svg",
}
SCRAPS = st.sampled_from([*"\n\t\r\0 ,;:.-+*&#'\"[]{}<>09°", "", "1e308", "nan", "\x1b[2J"])


@pytest.mark.parametrize("sample", COMMANDS)
@settings(max_examples=40)
@given(st.integers(0, 2**32), st.lists(SCRAPS.map(str.encode) | st.binary(max_size=4), min_size=1))
def test_damaged_sample(sample, seed, scraps):
    rng, data = random.Random(seed), Path("samples", sample).read_bytes()
    for scrap in scraps[:4]:
        at = rng.randrange(len(data) + 1)
        data = data[:at] + scrap + data[at + rng.choice([0, 0, 1, 1, 3, 30, 3000]) :]
    run = CliRunner().invoke(resect, [*COMMANDS[sample].split(), "-"], data, catch_exceptions=False)
    assert run.exit_code in (0, 1, 2, 3)
    assert (run.stdout == "") == (run.exit_code == 2)
    assert run.exit_code == 0 or run.stderr
    assert "\x1b" not in run.output
