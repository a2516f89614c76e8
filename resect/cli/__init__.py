"""The command line. It only connects readers, solvers and reports."""

import gc


def main() -> None:
    # A run makes millions of small records and next to no cycles: collecting only costs time.
    gc.disable()
    from .commands import resect

    try:
        resect(prog_name="resect")
    finally:
        gc.freeze()  # nor need Python look for cycles on its way out
