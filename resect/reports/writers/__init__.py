"""The writers, one file a format. Each has a function ``write`` that returns an ``Output``."""

from importlib import import_module

from ..report import Output, Report, Screen

BINARY = ("pdf", "gpkg", "xlsx")
DOCUMENTS = ("html", "pdf")  # these always hold the protocols


def render(report: Report, screen: Screen) -> Output:
    """Returns the report in the form that its settings name."""
    if own := report.presentation.own_output(report):
        return own
    # Only the one writer is imported: Rich and Typst are slow to load.
    name = "chosen_fields" if report.settings.fields is not None else f"as_{report.settings.form}"
    writer = import_module(f".{name}", __name__)
    output: Output = writer.write(report, screen) if name == "as_text" else writer.write(report)
    return output
