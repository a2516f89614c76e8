"""GeoJSON, in WGS 84 as RFC 7946 demands. Heights are attributes: they are not ellipsoidal."""

import json
from itertools import islice
from typing import Any

from ...messages.errors import InputError
from ...messages.message import say
from ..report import NOTICE, Output, Remark, Report
from .layers import LINE, POINT, layers

_DIGITS = 10  # of a degree: a hundredth of a millimetre, for the ellipses
_WORTH_TELLING = 1.0  # metres


def write(report: Report) -> Output:
    """Returns the points, sights and ellipses as one feature collection."""
    if not (projection := report.settings.crs):
        raise InputError(say("export.needs_crs"))
    found = layers(report)
    places = [at for layer in found for each in layer.features for at in each.places]
    degrees, accuracy = projection.in_wgs84(places)
    notices = []
    if places and not 0 <= accuracy <= _WORTH_TELLING:
        key = "export.datum" if accuracy > 0 else "export.no_datum"
        notices.append(Remark(NOTICE, say(key, name=projection.name, size=accuracy)))
    pairs, features = ([round(value, _DIGITS) for value in pair] for pair in degrees), []
    for layer in found:
        for each in layer.features:
            own: Any = list(islice(pairs, len(each.places)))
            shape = (
                own[0] if own and layer.shape == POINT else own if layer.shape == LINE else [own]
            )
            geometry = {"type": layer.shape, "coordinates": shape} if own else None
            properties = {"layer": layer.name, **each.values}
            features.append({"type": "Feature", "properties": properties, "geometry": geometry})
    lines = ",\n".join(json.dumps(each, ensure_ascii=False, allow_nan=False) for each in features)
    return Output(f'{{"type": "FeatureCollection", "features": [\n{lines}\n]}}\n'.encode(), notices)
