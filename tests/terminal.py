"""Runs a shell command as a user would: on a terminal of 80 columns."""

import os
import re
import subprocess
from contextlib import suppress


def shown(command):
    """Returns the exit status, and the lines that stay on the screen."""
    import pty
    import termios

    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 80))
    env = os.environ | {"NO_COLOR": "1", "PYTHONUTF8": "1"}
    with subprocess.Popen(command, shell=True, stdout=theirs, stderr=theirs, env=env) as run:
        os.close(theirs)
        received = b""
        with suppress(OSError):
            while chunk := os.read(ours, 4096):
                received += chunk
    os.close(ours)
    # A line of progress is written over.
    lines = re.split(r"\r?\n", received.decode())
    return run.returncode, "\n".join(e.rpartition("\r")[2].rstrip() for e in lines).strip("\n")
