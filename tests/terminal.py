"""Runs a command as a user would: on a terminal of 80 columns."""

import os
import re
import subprocess
from contextlib import suppress


def received(command, env):
    """Returns the exit status, and all that the terminal receives."""
    import pty
    import termios

    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 80))
    env = os.environ | {"TERM": "xterm", "PYTHONUTF8": "1"} | env
    with subprocess.Popen(command, stdout=theirs, stderr=theirs, env=env) as run:
        os.close(theirs)
        data = b""
        with suppress(OSError):
            while chunk := os.read(ours, 4096):
                data += chunk
    os.close(ours)
    return run.returncode, data.decode()


def shown(line):
    """Returns a shell command's exit status, and the lines that stay on the screen."""
    status, text = received(["sh", "-c", line], {"NO_COLOR": "1"})
    # A line of progress is written over.
    lines = (each.rpartition("\r")[2].rstrip() for each in re.split(r"\r?\n", text))
    return status, "\n".join(lines).strip("\n")
