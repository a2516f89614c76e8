"""Writes what was read as a field book, a coordinate list or Gama XML."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...messages.message import Message
from ...model.fieldbook import Book
from ...model.observations import Observation
from ..report import Report


class Input(NamedTuple):
    """The readings as they were read, and the report that settled their control."""

    measurements: Sequence[Book | Observation]
    constants: Mapping[str, float]  # of the files that state their own
    report: Report


class Converted(NamedTuple):
    """A converted file."""

    text: str
    lost: list[Message]  # what the format cannot hold
