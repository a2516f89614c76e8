"""Mistakes. Each changes a survey, and returns its causes with the points that they must name."""

import cmath
import math

from .plane import GON, TAU


def wrong_distance(s):
    row = s.pick(row for row in s.framework() if row.distance)
    row.distance += s.size(0.15, 2)
    return [("sight", {row.at, row.to})]


def wrong_direction(s):
    row = s.pick(s.framework())
    row.hz += s.size(0.1, 2) * GON
    return [("sight", {row.at, row.to})]


def control_moved(s):
    name = s.pick(s.control)
    s.control[name] += cmath.rect(s.size(0.15, 1), s.rng.uniform(0, TAU))
    return [("control", {name})]


def two_mistakes(s):
    return s.pick((wrong_distance, wrong_direction))(s) + wrong_distance(s)


def wrong_hi(s):
    station, size = s.pick(s.framework()).at, s.size(0.1, 0.5)
    for i, vertical in s.verticals.items():
        vertical.hi += size * (s.rows[i].at == station)
    return [("instrument-height", {station})]


def stale_ht(s):
    """The pole is let out at a side shot and stays so, up to the setup's last sight: a check."""
    first = s.pick(i for i, row in enumerate(s.rows) if row.to in s.sides)
    later = [i for i, row in enumerate(s.rows) if i >= first and row.at == s.rows[first].at]
    size = s.rng.uniform(0.15, 0.9)
    for i in later:
        distance, vertical = s.rows[i].distance, s.verticals[i]
        vertical.zenith = math.atan2(distance, distance / math.tan(vertical.zenith) + size)
    return [("target-height", {s.rows[later[-1]].to})]


def wrong_ht(s):
    i = s.pick(i for i in s.verticals if s.rows[i].to not in s.sides)
    s.verticals[i].ht += s.size(0.15, 0.7)
    return [("target-height", {s.rows[i].to})]


def index_error(s):
    size = s.size(0.04, 0.15) * GON
    for vertical in s.verticals.values():
        vertical.zenith += size
    return [("index", set())]


def wrong_benchmark(s):
    name = s.pick(s.benchmarks)
    s.benchmarks[name] += s.size(0.1, 1)
    return [("control", {name})]


def staff_reading(s):
    section = s.pick(s.sections)
    section[2] += s.sign() * s.pick((0.1, 1))
    return [("sight", set(section[:2]))]


PLANE, HEIGHT = "plane", "height"
MIXED = "free_station street traverse detail street network"
MISTAKES = {  # what is planted, what it spoils, and the kinds of survey that take turns
    "wrong_distance": (wrong_distance, PLANE, MIXED),
    "wrong_direction": (wrong_direction, PLANE, MIXED),
    "control_moved": (control_moved, PLANE, MIXED),
    "two_mistakes": (two_mistakes, PLANE, "long_both_ways long_one_way long_both_ways"),
    "wrong_hi": (wrong_hi, HEIGHT, "traverse network detail"),
    "stale_ht": (stale_ht, HEIGHT, "free_station detail street"),
    "index_error": (index_error, HEIGHT, "traverse network detail"),
    "wrong_benchmark": (wrong_benchmark, HEIGHT, "levelling street levelling detail"),
    "staff_reading": (staff_reading, HEIGHT, "levelling levelling level_line"),
    "free_direction": (wrong_direction, PLANE, "free free_traverse"),
    "free_control": (control_moved, PLANE, "free free_traverse"),
    "spatial_ht": (wrong_ht, HEIGHT, "spatial"),
}
