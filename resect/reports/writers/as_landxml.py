"""A coordinate list for controllers and CAD: LandXML 1.2."""

from datetime import UTC, datetime
from xml.sax.saxutils import quoteattr

from ... import __version__
from ...messages.errors import InputError
from ...messages.message import excerpt, say
from ...messages.wording import printable
from ..features import trusted
from ..report import Output, Report
from .epoch import stated_epoch

_IMPERIAL = (
    'areaUnit="squareFoot" volumeUnit="cubicYard" '
    'temperatureUnit="fahrenheit" pressureUnit="inchHG"'
)
_METRIC = (
    'areaUnit="squareMeter" volumeUnit="cubicMeter" temperatureUnit="celsius" pressureUnit="HPA"'
)
_UNITS = {
    "m": f'<Metric linearUnit="meter" {_METRIC}/>',
    "ft": f'<Imperial linearUnit="foot" {_IMPERIAL}/>',
    "usft": f'<Imperial linearUnit="USSurveyFoot" {_IMPERIAL}/>',
}


def write(report: Report) -> Output:
    """Returns the points that are ok."""
    words, projection, epoch = report.words, report.settings.crs, stated_epoch()
    now = datetime.now() if epoch is None else datetime.fromtimestamp(epoch, UTC)
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2" '
        f'date="{now:%Y-%m-%d}" time="{now:%H:%M:%S}">',
        f"  <Units>{_UNITS[words.length_unit]}</Units>",
        f'  <Application name="resect" version="{__version__}"/>',
    ]
    if projection and (code := projection.crs.to_epsg(min_confidence=100)):
        lines.append(
            f'  <CoordinateSystem name={quoteattr(projection.crs.name)} epsgCode="{code}"/>'
        )
    lines.append("  <CgPoints>")
    marks, warnings = trusted(report, "LandXML", holds_heights=False)
    for mark in marks:
        if printable(mark.id) != mark.id:
            raise InputError(say("export.xml_name", name=excerpt(mark.id)))
        at = mark.position or 0j
        values = (words.coordinate(e, 4) for e in (at.real, at.imag, mark.height) if e is not None)
        coded = f" code={quoteattr(printable(mark.code))}" if mark.code else ""
        lines.append(f"    <CgPoint name={quoteattr(mark.id)}{coded}>{' '.join(values)}</CgPoint>")
    return Output("\n".join([*lines, "  </CgPoints>", "</LandXML>", ""]).encode(), warnings)
