"""The time that reproducible files bear."""

import os
import re

from ...messages.errors import InputError
from ...messages.message import excerpt, say


def stated_epoch() -> int | None:
    """Returns the time that SOURCE_DATE_EPOCH states, in seconds since 1970, if it is set."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH", "")
    if epoch and not re.fullmatch("[0-9]{1,11}", epoch):
        raise InputError(say("output.epoch", text=excerpt(epoch)))
    return int(epoch) if epoch else None
