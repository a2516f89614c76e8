"""The command line. It only connects readers, solvers and reports."""

import gc

INTERRUPTED = 130  # the exit status that shells give Ctrl-C


def main() -> None:
    # A run makes millions of small records and next to no cycles: collecting only costs time.
    gc.disable()
    try:
        from .commands import resect

        resect(prog_name="resect")
    except KeyboardInterrupt:  # while still loading
        raise SystemExit(INTERRUPTED) from None
    finally:
        gc.freeze()  # nor need Python look for cycles on its way out
