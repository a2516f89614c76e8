"""One file a format."""

from importlib import import_module

from ..report import Report, Screen

FORMATS = (
    "text",
    "json",
    "csv",
    "html",
    "pdf",
    "svg",
    "dxf",
    "geojson",
    "gpkg",
    "xlsx",
    "gsi",
    "landxml",
)
BINARY = ("pdf", "gpkg", "xlsx")
DOCUMENTS = ("html", "pdf")  # these always hold the protocols


def render(report: Report, form: str, screen: Screen) -> bytes:
    """Imports only the one writer: Rich and Typst are slow to load."""
    writer = import_module(f".as_{form}", __name__)
    data: bytes = writer.write(report, screen) if form == "text" else writer.write(report)
    return data
