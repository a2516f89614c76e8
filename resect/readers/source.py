"""From a file's bytes to text: the one place that knows encodings and line ends."""

import codecs
import os
import re
import sys
import unicodedata
from hashlib import sha256
from typing import NamedTuple

from ..messages.errors import InputError, fault, system_cause
from ..messages.message import STANDARD_INPUT, Message, Place, excerpt, say

MEGABYTE = 1 << 20
LARGEST_FILE = 256 * MEGABYTE

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_OTHER_FORMATS = (
    (b"%PDF-", say("file.pdf")),
    (b"{\\rtf", say("file.rtf")),
    (b"\x1f\x8b", say("file.gzip")),
    (b"SQLite format", say("file.sqlite")),
)


class Source(NamedTuple):
    """One file's content."""

    name: str
    text: str  # with \n for every line end
    notice: Message | None = None
    data: bytes = b""  # of a workbook, which has no text
    checksum: str = ""  # the start of its SHA-256

    def place(self, line: int = 0) -> Place:
        return Place(self.name, line)

    @property
    def stem(self) -> str:
        """The file's name without folder and ending, which names a station that has no record."""
        stem = os.path.splitext(os.path.basename(self.name))[0]
        return "station" if self.name == STANDARD_INPUT else stem

    def opening(self, size: int) -> str:
        """The start of the text, without the blanks that would slow a search down."""
        text = self.text.lstrip()
        for length in (2 * size, 64 * size):  # most files have few blanks
            start = re.sub(r"[ \t]{9,}", " " * 8, re.sub(r"\n\s*\n", "\n", text[:length]))
            if len(start.rstrip()) >= size:
                break
        return start[:size]

    def limit(self, megabytes: int, kind: str) -> None:
        if len(self.text) > megabytes * MEGABYTE:
            raise fault(self.place(), say("file.too_large_for", size=megabytes, kind=kind))


def load(path: str, encoding: str | None) -> Source:
    """Returns the content of a file, or of standard input for "-"."""
    name = STANDARD_INPUT if path == "-" else path
    too_large = fault(Place(name), say("file.too_large", size=LARGEST_FILE >> 20))
    try:
        if path == "-":
            data = sys.stdin.buffer.read(LARGEST_FILE + 1) if sys.stdin else b""
        elif os.path.getsize(path) > LARGEST_FILE:
            raise too_large
        else:
            with open(path, "rb") as file:
                data = file.read(LARGEST_FILE + 1)
    except OSError as error:
        cause = system_cause(error)
        raise fault(Place(name), say("file.unreadable", cause=cause)) from None
    if len(data) > LARGEST_FILE:
        raise too_large
    return decode(name, data, encoding)._replace(checksum=sha256(data).hexdigest()[:8])


def decode(name: str, data: bytes, encoding: str | None) -> Source:
    """Returns bytes as text, by their own mark or declaration, or else by ``encoding``."""
    if data.startswith(_WORKBOOKS):
        return Source(name, "", data=data)
    for signature, complaint in _OTHER_FORMATS:
        if data.startswith(signature):
            raise fault(Place(name), complaint)
    stated = _own_encoding(data) or encoding
    notice = None
    if stated and stated != encoding and _saved_anew(data, stated):
        if encoding:
            stated = encoding
        else:
            notice = Place(name, 1).tell(say("notice.declared", encoding=stated))
    try:
        text = data.decode(stated or "utf-8")
    except LookupError:
        raise InputError(say("file.unknown_encoding", text=excerpt(stated or ""))) from None
    except UnicodeError as error:
        line = len(data[: getattr(error, "start", 0) + 1].splitlines())
        # A declaration of UTF-8 often outlives a save in a code page.
        declared = data.lstrip().startswith(b"<?xml") and stated == "utf-8" != encoding
        if stated and not declared:
            complaint = say("file.other_encoding", name=stated)
            raise fault(Place(name, line), complaint) from None
        if declared and encoding:
            return decode(name, re.sub(rb"encoding", b"        ", data, count=1), encoding)
        text = data.decode("cp1252", "replace")
        notice = Place(name, line).tell(say("notice.code_page"))

    text = text.rstrip("\x1a\x00")
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.replace("\ufeff", ""))
    if "\x00" in text:
        raise fault(Place(name), say("file.not_text"))
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return Source(name, text, notice)


def _own_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:400]
    for encoding, high in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if head.count(0) < 0.6 * len(head) and high.count(0) > 0.7 * len(high):
            return encoding
    declared = re.match(rb"""<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""", data.lstrip()[:400])
    if not declared or declared[1].lower().startswith(b"utf-16"):
        return None
    return declared[1].decode().lower().replace("cp-", "cp")


def _saved_anew(data: bytes, declared: str) -> bool:
    """Whether a file that declares a code page reads as letters in UTF-8, as after an editor."""
    if data.isascii() or not data.lstrip().startswith(b"<?xml") or declared.startswith("utf"):
        return False
    try:
        return not any(map(unicodedata.combining, set(data.decode())))
    except UnicodeError:
        return False
