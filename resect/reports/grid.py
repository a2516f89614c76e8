"""The tables of the reduction to a map projection."""

from ..messages.wording import Wording, printable
from ..model.network import Network
from ..values.angles import format_angle, format_small, small_unit
from .document import NAME, NUMBER, Block, Table
from .sections import section
from .tables import angle_head


def reductions(words: Wording, network: Network) -> list[Block]:
    """Returns the sections of the distances and the directions on the grid."""
    distances, directions = [], []
    for each in network.grid:
        sight, value = printable(" → ".join(each.observation.names)), each.observation.value
        if each.observation.angular:
            turn = format_small(each.arc_to_chord, words.unit, 1)
            directions.append(
                [
                    sight,
                    format_angle(each.ground, words.unit),
                    turn,
                    format_angle(value, words.unit),
                ]
            )
        else:
            ground, arc, grid = (
                words.coordinate(size, 4) for size in (each.ground, each.arc, value)
            )
            height = f"{each.height / words.metres_per_unit:z.1f}"
            distances.append([sight, ground, height, arc, f"{each.scale:.8f}", grid])
    first, unit = (words("head.sight"), NAME), f" [{words.length_unit}]"
    keys = ("ground", "mean_height", "ellipsoid", "scale", "grid")
    lengths = [(words(f"head.{key}") + unit * (key != "scale"), NUMBER) for key in keys]
    angles = [
        angle_head(words, "head.measured"),
        (f"δ [{small_unit(words.unit)}]", NUMBER),
        angle_head(words, "head.grid"),
    ]
    return [
        *section(words, "grid_distances", Table([first, *lengths], distances), legend=True),
        *section(words, "grid_directions", Table([first, *angles], directions), legend=True),
    ]
