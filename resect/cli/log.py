"""A run's errors, warnings and notices as lines for standard error, grouped by their files."""

from collections import Counter
from collections.abc import Iterator, Sequence
from copy import copy

from ..messages.message import STANDARD_INPUT, Message, within
from ..messages.wording import Wording
from ..reports.facts import short_names
from ..reports.report import Remark, Report

_MOST_TOLD = 10  # remarks of one level


def log_lines(report: Report, remarks: Sequence[Remark]) -> Iterator[str]:
    """Yields the remarks, which come worst first. A file that several name heads their group."""
    words, counts, groups = copy(report.words), Counter[str](), dict[str | None, list[Remark]]()
    words.is_brief, mentions = True, Counter[str]()
    books = [STANDARD_INPUT if each == "-" else each for each in report.settings.files]
    usual = books[0] if len(books) == 1 else None  # what names no file is about the only book
    for each in remarks:
        counts[each.level] += 1
        if counts[each.level] <= _MOST_TOLD:
            mentions.update(files := list(_files(report, each.message)))
            groups.setdefault(files[0] if files else usual, []).append(each)
    in_batch = report.settings.each  # there the job's name opens each line
    headed = not in_batch and max(mentions.values(), default=0) > 1
    for file, own in groups.items():
        if headed:
            words.home, words.short_names = None, {}
            yield words("log.of_file", file=file) if file else words("log.of_survey")
        if headed or in_batch:
            words.home, words.short_names = (
                usual if in_batch else file,
                short_names([*report.files]),
            )
        yield from (_line(words, level, words.text(message)) for level, message in own)
    for level, count in counts.items():
        if count > _MOST_TOLD:
            yield _line(words, level, words("word.omitted", count=count - _MOST_TOLD))


def _line(words: Wording, level: str, text: str) -> str:
    return f"{words(f'level.{level}')}: {text}"


def _files(report: Report, message: Message) -> Iterator[str]:
    """Yields the file of each place that a message names. A place may also be an option."""
    for each in within(message):
        if each.key in ("place.line", "place.file"):
            file = each.values["file"]
            if file in report.files or file.rpartition(" [")[0] in report.files:  # or its sheet
                yield file
