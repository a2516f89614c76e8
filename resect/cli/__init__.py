"""The command line, which is built from the commands and the table of settings."""

import gc
import os

INTERRUPTED = 130  # the exit status that shells give Ctrl-C


_THREADS = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS")


def main() -> None:
    """Runs the program ``resect``."""
    # A run makes millions of small records and next to no cycles: collecting only costs time.
    gc.disable()
    # Threads of the linear algebra double a small job's processor time, and gain nothing.
    if not any(name in os.environ for name in _THREADS):
        os.environ.update(dict.fromkeys(_THREADS, "1"))
    try:
        from .program import resect

        resect(prog_name="resect")
    except KeyboardInterrupt:  # while still loading
        raise SystemExit(INTERRUPTED) from None
    finally:
        gc.freeze()  # nor need Python look for cycles on its way out
