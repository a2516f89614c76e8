"""The units of lengths. Metres inside."""

FOOT, US_FOOT = 0.3048, 1200 / 3937
METRES_PER = {"m": 1.0, "mm": 1e-3, "cm": 1e-2, "km": 1e3, "ft": FOOT, "usft": US_FOOT}
LENGTH_UNITS = ("m", "ft", "usft")  # in which a survey can be typed and printed
