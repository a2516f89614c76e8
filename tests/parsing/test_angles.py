import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from resect import InputError
from resect.parsing.angles import parse_angle
from resect.values.angles import UNITS, format_angle

DMS = 45 + 30 / 60 + 15.2 / 3600


def degrees(text, unit=None):
    return math.degrees(parse_angle(text, unit).radians)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        *((text, DMS) for text in ("45°30'15.2\"", "45° 30′ 15,2″", "45º30’15.2”", "45°30'15.2''")),
        *((text, DMS) for text in ("45d30m15.2s", "45D30M15.2S", "45:30:15.2", "45-30-15.2")),
        ("45 30 15.2", DMS),
        *((text, 45.5) for text in ("45d30'", "45.5d", "45.5°", "45,5DEG", "+45.5d")),
        *((text, 50.1234 * 0.9) for text in ("50.1234g", "50,1234 gon", "50g12c34cc")),
        ("0.79rad", math.degrees(0.79)),
        ("800mil", 45),
        ("450g", 405),
        ("-0°12'14\"", -(12 / 60 + 14 / 3600)),
        ("−0-12-14", -(12 / 60 + 14 / 3600)),
        ('3"', 3 / 3600),
        ("10cc", 0.0009),
        ("1mgon", 0.0009),
    ],
)
def test_spelling(text, expected):
    assert degrees(text) == pytest.approx(expected, abs=1e-12)
    assert degrees(text, "mil") == degrees(text)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("133.48", 133.8),
        ("0.15", 0.25),
        ("20.2", 20 + 1 / 3),
        ("45.30152", DMS),
        ("-0.0001", -1 / 3600),
    ],
)
def test_packed_degrees_are_read_from_their_digits(text, expected):
    assert degrees(text, "dms") == pytest.approx(expected, abs=1e-12)


@pytest.mark.parametrize(
    ("text", "unit", "complaint"),
    [
        ("45.3015", None, "--unit"),
        ("45-60-00", None, "60 or more"),
        ("45°30'60\"", None, "60 or more"),
        ("45.75", "dms", "60 or more"),
        ("50g100c", None, "100 or more"),
        ("1e99", "gon", "out of range"),
        *((text, "gon", "Cannot read") for text in ("nan", "inf", "", "45.5-30-00", "4-5:6")),
    ],
)
def test_refusal(text, unit, complaint):
    with pytest.raises(InputError, match=complaint):
        parse_angle(text, unit)


@pytest.mark.parametrize(
    ("text", "unit", "printed"),
    [
        ("321-01-59.9", "dms", "321°01′59.9″"),
        ("321-01-59.96", "dms", "321°02′00.0″"),
        ("359-59-59.99", "dms", "0°00′00.0″"),
        ("-0-12-14", "dms", "-0°12′14.0″"),
        ("399.999999g", "gon", "0.00000"),
        ("-0.000001g", "gon", "0.00000"),
        ("50g", "dms", "45°00′00.0″"),
    ],
)
def test_printing_rounds_once_and_carries(text, unit, printed):
    assert format_angle(parse_angle(text, None).radians, unit) == printed


@given(st.floats(-7, 7), st.sampled_from(UNITS))
def test_text_round_trips(radians, unit):
    text = format_angle(radians, unit)
    again = parse_angle(text, unit).radians
    assert abs(math.remainder(again - radians, math.tau)) < math.radians(0.051 / 3600)
    assert format_angle(again, unit) == text


@given(st.text("0123456789.,-+:°'\" dgmsce"), st.sampled_from([None, *UNITS]))
def test_any_text_is_a_finite_angle_or_refused(text, unit):
    try:
        assert math.isfinite(parse_angle(text, unit).radians)
    except InputError as error:
        assert "angle" in str(error)
