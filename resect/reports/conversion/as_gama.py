"""The reduced observations as GNU Gama's XML."""

from math import tau
from xml.sax.saxutils import escape, quoteattr

from ...messages.message import say
from ...messages.wording import printable
from ...model import kinds
from ...model.network import Network
from ...model.observations import Observation
from ...model.points import DATUM, FIXED
from ...model.ties import by_setup
from ...values.angles import MGON
from . import Converted, Input
from .losses import options_to_repeat

_TAGS = {kind: kind for kind in kinds.PLANE_SIGHTS}
_TAGS |= {kinds.SLOPE: "s-distance", kinds.ZENITH: "z-angle"}
_AXES = {kinds.NORTH: "x", kinds.EAST: "y", kinds.HEIGHT: "z"}


def convert(read: Input) -> Converted:
    """Returns the XML, and notices of what it cannot hold."""
    network, solution = read.report.network, read.report.solution
    rises = [e for e in (*network.vertical, *network.observations) if e.kind == kinds.RISE]
    rises = list(dict.fromkeys([*rises, *(each.observation for each in solution.rises)]))
    sights = [each for each in network.observations if each.kind in _TAGS]
    given = [e for e in (*network.observations, *network.vertical) if e.kind in _AXES]
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<gama-local xmlns="http://www.gnu.org/software/gama/gama-local">',
        '<network axes-xy="ne" angles="left-handed">',
        *(
            f"<description>{escape(printable(t))}</description>"
            for t in [read.report.settings.title]
            if t
        ),
        '<parameters sigma-apr="1" sigma-act="apriori"/>',
        "<points-observations>",
        *_points(network, sights, rises),
    ]
    for own in by_setup(sights).values():
        lines += [f"<obs from={_name(own[0].at)}>", *map(_sight, own), "</obs>"]
    if rises:
        lines += ["<height-differences>", *map(_rise, rises), "</height-differences>"]
    lines += _coordinates(given)
    lines += ["</points-observations>", "</network>", "</gama-local>", ""]

    lost = options_to_repeat(read, in_gama=True)
    if any(each.kind == kinds.TO_NORTH for each in network.observations):
        lost.append(
            say("convert.kinds", kinds=[say("kind.north-difference"), say("kind.east-difference")])
        )
    if network.codes:
        lost.append(say("convert.codes"))
    return Converted("\n".join(lines), lost)


def _name(name: str) -> str:
    return quoteattr(printable(name))


def _points(network: Network, sights: list[Observation], rises: list[Observation]) -> list[str]:
    plane = dict.fromkeys(name for each in sights for name in each.names)
    upright = [each for each in sights if kinds.KINDS[each.kind].vertical]
    levelled = dict.fromkeys(name for each in (*rises, *upright) for name in each.names)
    lines = []
    for name in {**network.known, **plane, **levelled}:
        roles, values, parts = network.role(name), "", {"fix": "", "adj": ""}
        at, z = network.known.get(name, network.hints.starts.get(name)), network.levels.get(name)
        if at is not None:
            values += f' x="{at.real:.6f}" y="{at.imag:.6f}"'
        if z is not None:
            values += f' z="{z:.6f}"'
        used = {"xy": name in plane or name in network.known, "z": name in levelled}
        for axes, role in zip(used, roles[:2], strict=True):
            if used[axes]:
                parts["fix" if role == FIXED else "adj"] += axes.upper() if role == DATUM else axes
        status = "".join(f' {key}="{axes}"' for key, axes in parts.items() if axes)
        lines.append(f"<point id={_name(name)}{values}{status}/>")
    return lines


def _sight(each: Observation) -> str:
    ends = (
        f"to={_name(each.to)}"
        if each.back is None
        else f"bs={_name(each.back)} fs={_name(each.to)}"
    )
    ends = f"from={_name(each.at)} " * (each.kind != kinds.DIRECTION) + ends
    if each.angular:
        values = f'val="{each.value % tau / MGON / 1000:.8f}" stdev="{each.sigma / MGON * 10:.6g}"'
    else:
        values = f'val="{each.value:.6f}" stdev="{each.sigma * 1000:.6g}"'
    if sighting := each.sighting:
        values += f' from_dh="{sighting.instrument or 0:.5f}" to_dh="{sighting.target or 0:.5f}"'
    return f"  <{_TAGS[each.kind]} {ends} {values}/>"


def _rise(each: Observation) -> str:
    ends = f"from={_name(each.at)} to={_name(each.to)}"
    if each.sighting and each.sighting.length:
        ends += f' dist="{each.sighting.length / 1000:.7f}"'
    return f'  <dh {ends} val="{each.value:.6f}" stdev="{each.sigma * 1000:.6g}"/>'


def _coordinates(given: list[Observation]) -> list[str]:
    points: dict[str, list[Observation]] = {}
    for each in sorted(given, key=lambda each: _AXES[each.kind]):
        points.setdefault(each.at, []).append(each)
    lines = []
    for name, own in points.items():
        values = " ".join(f'{_AXES[each.kind]}="{each.value:.6f}"' for each in own)
        variances = " ".join(f"{(each.sigma * 1000) ** 2:.6g}" for each in own)
        matrix = f'<cov-mat dim="{len(own)}" band="0">{variances}</cov-mat>'
        lines.append(f"<coordinates><point id={_name(name)} {values}/>{matrix}</coordinates>")
    return lines
