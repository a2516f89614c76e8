"""A map projection, on points north + i·east in metres. It is the one place that knows pyproj."""

from cmath import phase
from collections.abc import Sequence
from math import cos, degrees, hypot, radians, sin
from typing import Any, NamedTuple

from ..messages.errors import InputError
from ..messages.message import excerpt, say
from ..values.plane import wrapped

_WAYS = {"north": 1 + 0j, "east": 1j, "south": -1 + 0j, "west": -1j}
_TANGENT = 10.0  # metres of a geodesic, on either side of its start, that give its tangent
_PROBED, _CONFORMAL = 100_000.0, 1e-5  # this far off, the scale may differ by so much between ways
_DEGREE = 111_000.0  # metres


class GridLine(NamedTuple):
    """What the projection does to one line."""

    scale: float  # grid length over that on the ellipsoid
    arc_to_chord: float  # added to a direction
    radius: float  # of the ellipsoid along it


class Projection:
    """A projected coordinate system, from its code or its definition."""

    def __init__(self, code: str) -> None:
        try:
            import pyproj
            import pyproj.network
        except ImportError:
            raise InputError(say("extra.gis", what="--crs")) from None
        pyproj.network.set_network_enabled(False)  # type: ignore[attr-defined]
        try:
            self.whole = pyproj.CRS.from_user_input(code)
        except pyproj.exceptions.CRSError:
            raise InputError(say("crs.unknown", code=excerpt(code))) from None
        crs = self.whole.sub_crs_list[0] if self.whole.is_compound else self.whole
        crs = (crs.source_crs if crs.is_bound else None) or crs
        self.crs, self.code = crs, excerpt(code)
        self.name = self.code if crs.name == "unknown" else f"{self.code} ({crs.name})"
        if not crs.is_projected or not (geod := crs.get_geod()):
            raise InputError(say("crs.geographic", name=self.name))
        self._geod: Any = geod
        first, second = crs.axis_info[:2]
        self.unit: float = first.unit_conversion_factor
        self._ways = [_WAYS.get(first.direction, 0j), _WAYS.get(second.direction, 0j)]
        if not (self._ways[0] * self._ways[1]).imag:  # around a pole, both point north or south
            self._ways = [1j, 1 + 0j] if first.name.lower().startswith("east") else [1 + 0j, 1j]
        try:
            own = pyproj.crs.GeographicCRS(datum=crs.datum)
            self._to_ellipsoid: Any = pyproj.Transformer.from_crs(crs, own)
        except pyproj.exceptions.ProjError:
            raise InputError(say("crs.unknown", code=self.code)) from None

    def _native(self, points: Sequence[complex]) -> list[list[float]]:
        return [[(point / way).real / self.unit for point in points] for way in self._ways]

    def for_gis(self, point: complex) -> tuple[float, float]:
        """In the system's own unit, and east first where it has north and east."""
        (first,), (second,) = self._native([point])
        return (second, first) if self._ways == [1, 1j] else (first, second)

    def _geographic(self, points: Sequence[complex]) -> Any:
        return self._to_ellipsoid.transform(*self._native(points))

    def _projected(self, longitudes: Any, latitudes: Any) -> list[complex]:
        values = self._to_ellipsoid.transform(longitudes, latitudes, direction="INVERSE")
        one, other = (way * self.unit for way in self._ways)
        return [first * one + second * other for first, second in zip(*values, strict=True)]

    def _tangents(self, places: Any, azimuths: Sequence[float]) -> list[complex]:
        """The image of one metre along each azimuth."""
        ahead, behind = (
            self._projected(*self._geod.fwd(*places, azimuths, [step] * len(azimuths))[:2])
            for step in (_TANGENT, -_TANGENT)
        )
        return [(a - b) / (2 * _TANGENT) for a, b in zip(ahead, behind, strict=True)]

    def lines(self, starts: Sequence[complex], ends: Sequence[complex]) -> list[GridLine]:
        places = self._geographic(starts)
        azimuths, _, lengths = self._geod.inv(*places, *self._geographic(ends))
        tangents, lines = self._tangents(places, azimuths), []
        for start, end, tangent, length, latitude, azimuth in zip(
            starts, ends, tangents, lengths, places[1], azimuths, strict=True
        ):
            radius = self._radius(radians(latitude), radians(azimuth))
            if length < 2 * _TANGENT:  # so short a line is its tangent, and would round badly
                lines.append(GridLine(abs(tangent), 0.0, radius))
            else:
                turn = wrapped(phase(end - start) - phase(tangent))
                lines.append(GridLine(abs(end - start) / length, turn, radius))
        return lines

    def _radius(self, latitude: float, azimuth: float) -> float:
        """Euler's, of the normal section."""
        flatness = 1 - self._geod.es * sin(latitude) ** 2
        across = self._geod.a / flatness**0.5
        along = across * (1 - self._geod.es) / flatness
        return float(1 / (cos(azimuth) ** 2 / along + sin(azimuth) ** 2 / across))

    def is_conformal(self, near: complex) -> bool:
        places = self._geographic([near + _PROBED * way for way in (0, 1 + 1j, -1 - 1j, 1 - 1j)])
        north, east = (self._tangents(places, [azimuth] * 4) for azimuth in (0.0, 90.0))
        return not any(abs(e / n - 1j) > _CONFORMAL for n, e in zip(north, east, strict=True))

    def outside(self, point: complex) -> float:
        """By how many metres a point misses the system's area."""
        (longitude,), (latitude,) = self._geographic([point])
        if (
            not abs(latitude) <= 90
            or not abs(self._projected([longitude], [latitude])[0] - point) < 1
        ):
            return float("inf")
        if not (area := self.crs.area_of_use or self.whole.area_of_use):
            return 0.0
        meridian: Any = self.crs.prime_meridian
        longitude += (
            degrees(meridian.longitude * meridian.unit_conversion_factor) if meridian else 0
        )
        width = (area.east - area.west) % 360 or 360
        off = abs((longitude - area.west - width / 2 + 180) % 360 - 180) - width / 2
        rise = max(area.south - latitude, latitude - area.north, 0)
        return hypot(max(off, 0) * cos(radians(latitude)), rise) * _DEGREE

    def in_wgs84(self, points: Sequence[complex]) -> tuple[list[tuple[float, float]], float]:
        """Longitudes and latitudes, and how exact the change of datum is: -1 if unknown."""
        from pyproj import Transformer

        source = self.whole if self.whole.is_bound else self.crs
        change: Any = Transformer.from_crs(source, "OGC:CRS84")
        found = list(zip(*change.transform(*self._native(points)), strict=True))
        if points and change.accuracy < 0:  # there are several ways, each for its own area
            change = change.get_last_used_operation()
        return found, change.accuracy
