"""A protocol's head takes the date and the instrument from an instrument's file."""

import pytest

from resect.readers.instruments.job_head import days_of, instruments_of

HEADS = [
    (
        "rw5",
        "JB,NMa,DT05-11-2026\n--Equipment:  Acme,  T5, SN:77, FW:2\n--DT05-12-2026\n",
        "Acme T5 77",
    ),
    ("rw5", "JB,NMa,DT05-12-2026,TM08:00\n--Equipment: Acme T5, SN:0, FW:2\n", "Acme T5"),
    ("fbk", "JOB A\n! Equipment: Acme T5\n! DT05-12-2026\n", "Acme T5"),
    ("sdr", "00NMSDR33 V04     12-May-26 08:00 211121\n01NM:T5              000077", "T5 000077"),
    ("nikon", "\nCO,Downloaded 01-Jun-2026\nCO,Instrument: T5\nCO,Temp:9C 12-May-2026 8:00", "T5"),
    ("nikon", "\nCO,Instrument: T5\nCO,Temp:9C 2026.05.12 8:00\nCO,Temp:9C 2026.00.00", "T5"),
    (
        "jobxml",
        '<Model>T&amp;5</Model><Serial>7</Serial><PointRecord TimeStamp="2026-05-12T',
        "T&5 7",
    ),
    ("landxml", '<InstrumentDetails model="T5"><RawObservation timeStamp="2026-05-12T', "T5"),
    ("gsi", "110001+00000001 13....+000000T5 17....+12052026", "T5"),
]


@pytest.mark.parametrize(("form", "text", "instrument"), HEADS)
def test_each_format_gives_the_day_of_the_work_and_its_instrument(form, text, instrument):
    assert (days_of(form, text), instruments_of(form, text)) == (["2026-05-12"], [instrument])


def test_the_day_of_a_download_is_not_that_of_the_work():
    assert not days_of("sdr", "00NMSDR33 27-Sep-26 14:20\n13NM Downloaded 27-Sep-2026\n")


def test_what_the_user_gives_goes_first(cli):
    line = "solve samples/raw/day.rw5 --format html"
    assert "<dd>2026-05-12 (from the file)</dd>" in cli(line).stdout
    assert "<dd>Monday</dd>" in cli(line, "--date", "Monday").stdout
    assert "2026-05-12" not in cli("inverse -p 1 -p 2 --points samples/raw/day.rw5").stdout
