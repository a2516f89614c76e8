"""The command line, which is built from the commands and the table of settings."""

import gc

INTERRUPTED = 130  # the exit status that shells give Ctrl-C


def main() -> None:
    """Runs the program ``resect``."""
    # A run makes millions of small records and next to no cycles: collecting only costs time.
    gc.disable()
    try:
        from .program import resect

        resect(prog_name="resect")
    except KeyboardInterrupt:  # while still loading
        raise SystemExit(INTERRUPTED) from None
    finally:
        gc.freeze()  # nor need Python look for cycles on its way out
