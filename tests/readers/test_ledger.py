"""A reader that forgets a part of its file cannot keep that quiet."""

from resect.messages.wording import Wording
from resect.readers.ledger import Ledger
from resect.readers.source import Source


def test_what_a_reader_leaves_is_reported():
    ledger = Ledger(Source("day", "11 21 57 71\n\nforgotten\n11 57\n"))
    for line in (1, 4):
        record = ledger.open("word", line, dict.fromkeys(["11", "57", "71"], ""), harmless=["71"])
        record.take("11")
    words, line = map(Wording().text, ledger.close())
    assert words.startswith("day, line 1: GSI words")
    assert words.endswith("skipped: 57. Also in line 4.")
    assert line.startswith("day, line 3: 'forgotten' is not understood")


def test_many_forgotten_lines_are_one_notice():
    notices = Ledger(Source("day", "x\n" * 1000)).close()
    assert len(notices) == 4
    assert "989 more" in Wording().text(notices[-1])
