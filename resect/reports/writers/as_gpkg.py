"""A GeoPackage in the system that --crs names, or else in plain metres."""

import re
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from ..features import needs_gis
from ..report import Output, Report
from .layers import LINE, POINT, Feature, Layer, layers

_TYPES = {str: "TEXT", float: "DOUBLE", bool: "BOOLEAN"}
_NOW = "strftime('%Y-%m-%dT%H:%M:%fZ','now')"
_UNDEFINED, _OWN = -1, 100_000  # identifiers of systems that no authority has


def write(report: Report) -> Output:
    """Returns a GeoPackage with a layer each for points, sights and ellipses."""
    try:
        from fudgeo.geopkg import GeoPackage
    except ImportError:
        raise needs_gis("GeoPackage") from None
    projection = report.settings.crs
    place = projection.for_gis if projection else lambda at: (at.imag, at.real)
    system = _system(report)
    with TemporaryDirectory() as folder:
        package = GeoPackage.create(path := Path(folder, "result.gpkg"), flavor="EPSG")
        try:
            for layer in layers(report):
                _add(package, layer, system, place)
            _mend_last_change(package.connection)
        finally:
            package.connection.close()
        return Output(path.read_bytes())


def _system(report: Report) -> Any:
    from fudgeo.geopkg import SpatialReferenceSystem

    if not (projection := report.settings.crs):
        return SpatialReferenceSystem("Undefined Cartesian SRS", "NONE", _UNDEFINED, "undefined")
    # A system that states its own shift to WGS 84 is no longer the one of the same code.
    crs = projection.whole if projection.whole.is_bound else projection.crs
    code = None if crs.is_bound else crs.to_epsg(min_confidence=100)
    authority = "EPSG" if code else "NONE"
    return SpatialReferenceSystem(crs.name, authority, code or _OWN, _definition(crs))


def _definition(crs: Any) -> str:
    """Returns WKT 1, which the standard asks for, or WKT 2 for a system that it cannot hold."""
    from pyproj.exceptions import CRSError

    try:
        return str(crs.to_wkt("WKT1_GDAL") or crs.to_wkt())
    except CRSError:
        return str(crs.to_wkt())


def _mend_last_change(connection: Any) -> None:
    """The standard prescribes this default word for word, and fudgeo writes another."""
    with connection:
        table = "WHERE name = 'gpkg_contents'"
        (sql,) = connection.execute(f"SELECT sql FROM sqlite_master {table}").fetchone()
        sql = re.sub(r"(?i)strftime\([^)]*\)", _NOW, sql)
        connection.execute("PRAGMA writable_schema = ON")
        connection.execute(f"UPDATE sqlite_master SET sql = ? {table}", (sql,))


def _add(
    package: Any, layer: Layer, system: Any, place: Callable[[complex], tuple[float, float]]
) -> None:
    from fudgeo.geometry import LineString, Point, PointZ, Polygon
    from fudgeo.geopkg import Field

    # With a height at every point, the points have it as their third coordinate.
    placed = [each for each in layer.features if each.places]
    spatial = bool(placed) and all(each.values.get("z") is not None for each in placed)
    unit = abs(complex(*place(1 + 0j)))

    def geometry(feature: Feature) -> Any:
        if not (pairs := list(map(place, feature.places))):
            return None
        if layer.shape != POINT:
            return (
                LineString(pairs, system.srs_id)
                if layer.shape == LINE
                else Polygon([pairs], system.srs_id)
            )
        (x, y), z = pairs[0], feature.values["z"]
        if spatial and isinstance(z, float):
            return PointZ(x=x, y=y, z=z * unit, srs_id=system.srs_id)
        return Point(x=x, y=y, srs_id=system.srs_id)

    fields = [Field(name, _TYPES[kind]) for name, kind in layer.fields.items()]
    package.create_feature_class(
        layer.name,
        system,
        layer.shape.upper(),
        spatial,
        fields=fields,
        geom_name="geom",
        spatial_index=False,
    )
    columns = ", ".join(f'"{name}"' for name in layer.fields)
    rows = [(geometry(each), *map(each.values.get, layer.fields)) for each in layer.features]
    with package.connection as connection:
        blanks = ", ?" * len(fields)
        connection.executemany(
            f'INSERT INTO "{layer.name}" (geom, {columns}) VALUES (?{blanks})', rows
        )
