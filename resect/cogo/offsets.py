"""Chainage and offset along a line: of known points, and for new ones."""

from cmath import rect
from itertools import count

from ..classical.methods.sheet import Sheet
from ..messages.errors import InputError
from ..messages.message import say
from ..model.network import Network
from ..model.solution import NewPoint, Solution
from ..parsing.lines import TypedLine
from ..parsing.typed import typed_lengths
from ..settings.table import Settings
from .lines import MOST_WORKED, index, protocol
from .straights import spread, straight


def along_line(
    network: Network, settings: Settings, typed: TypedLine
) -> tuple[Solution, dict[str, complex]]:
    """Returns the new points of --at, and chainage + i·offset of each other known point."""
    sheet, points, offsets = Sheet([]), [], {}
    sheet.remarks.append(say("method.frame.ne"))
    line, way = straight(sheet, 1, typed, network.known), count(2)
    moved, less = (sheet.given("length", "o₁", line.offset), " − o₁") if line.offset else (0.0, "")
    roles = []
    for each, number in zip(settings.offsets, way, strict=False):
        n, (name,) = index(number), each.names
        chainage, offset = typed_lengths(each, settings.length_unit)
        sheet.given("length", f"u{n}", chainage)
        sheet.given("length", f"v{n}", offset)
        across = f"(v{n} + o₁)" if moved else f"v{n}"
        at = sheet.point(n, *line.polar(f"u{n}", across), line.place(chainage, offset + moved))
        (along, u), (aside, v) = line.measures(n, at)
        sheet.equal((f"u{n}", along), "length", chainage, u, 10)
        sheet.equal((f"v{n}", aside + less), "length", offset, v - moved, 10)
        sigmas = line.sigma(0, settings), 1j * line.sigma(chainage, settings)
        errors = (sigma * rect(1, line.bearing) for sigma in sigmas)
        points.append(NewPoint(name, "offset", at, *spread(*errors)))
        roles.append(say("method.role", symbol=number, name=name))
    others = {name: at for name, at in network.known.items() if name not in typed.names}
    for (name, at), number in zip(others.items(), way, strict=False):
        sheet.known([n := index(number)], [at])
        (along, u), (aside, v) = line.measures(n, at)
        offsets[name] = complex(
            sheet.length(f"u{n}", along, u), sheet.length(f"v{n}", aside + less, v - moved)
        )
        back, across = line.place(u, v), f"(v{n} + o₁)" if moved else f"v{n}"
        for axis, formula, part in zip(
            "xy", line.polar(f"u{n}", across), ("real", "imag"), strict=True
        ):
            sheet.equal(
                (f"{axis}{n}", formula), "length", getattr(at, part), getattr(back, part), 10
            )
        roles.append(say("method.role", symbol=number, name=name))
    if not roles:
        raise InputError(say("offset.nothing"))
    sheet.remarks.append(say("method.roles", roles=roles))
    worked = [protocol("offset", sheet, settings.protocol or len(roles) <= MOST_WORKED)]
    return Solution(network, points, worked=worked), offsets
