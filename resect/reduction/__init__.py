"""From a field book to a network. It knows faces, rounds and slopes, and no file format."""

from ..messages.errors import InputError
from ..messages.message import say
from ..model.fieldbook import Book, FieldBook
from ..model.kinds import KINDS
from ..model.network import Network
from ..model.points import ListedPoint
from ..settings.table import Settings
from .corrections import with_corrections
from .exclusion import with_exclusions
from .far_points import far_corners, likely_swapped, with_far_sights
from .known import with_known_points
from .plausibility import plausible
from .reduced import Reduced

EVERY_ROW, SOME_ROW, NO_ROW = "every", "some", "no"  # that must be readable


def arranged(field_book: FieldBook) -> FieldBook:
    """Returns the field book with numbered setups, and with zenith angles for all slopes."""
    if not any(isinstance(each, Book) for each in field_book.measurements):
        return field_book
    from .arrangement import arrange_books

    return arrange_books(field_book)


def reduce_field_book(field_book: FieldBook, settings: Settings, needs: str = SOME_ROW) -> Network:
    """Returns the network of an ``arranged`` field book: its observations and known points."""
    reduced = Reduced(field_book := plausible(field_book, settings))
    for entry in field_book.measurements:
        if isinstance(entry, Book):
            from .books import reduce_book

            reduce_book(reduced, entry, settings)
        else:
            (reduced.vertical if KINDS[entry.kind].vertical else reduced.observations).append(entry)
    usable = needs == NO_ROW or (needs == SOME_ROW and (reduced.observations or reduced.vertical))
    if reduced.faults and not usable:
        raise InputError(reduced.faults[0])
    network = reduced.network()
    if network.reductions:
        from .steep_sights import with_steep_sights

        network = with_steep_sights(network, settings)
    network = with_exclusions(network, [each.names for each in settings.exclude])
    network = with_far_sights(with_known_points(network, field_book, settings), settings)
    if network.observations and (swapped := likely_swapped(field_book, network.known)):
        network = network._replace(warnings=[*network.warnings, *swapped])
    return with_corrections(network, settings, field_book.constants)


def reduce_list(field_book: FieldBook, settings: Settings, command: str) -> Network:
    """Returns a network of coordinates alone. Its route is the typed points, or all in order."""
    if field_book.measurements:
        raise InputError(say("cogo.observations", command=command))
    field_book = plausible(field_book, settings)
    if not field_book.picks and field_book.spoilt:
        raise InputError(next(iter(field_book.spoilt.values())))
    field_book = _with_own_corners(field_book) if command == "area" else field_book
    entries = [(e, name) for name, own in field_book.listed.items() for e in own]
    ranks = {f: rank for rank, f in enumerate(dict.fromkeys(e.place.file for e, _ in entries))}
    entries.sort(key=lambda entry: (ranks[entry[0].place.file], entry[0].place.line))
    names = field_book.picks or [name for _, name in entries]
    route = [name for name in names if field_book.position(name) is not None]
    lacking = [name for name in names if field_book.position(name) is None]
    if field_book.picks and lacking:
        raise InputError(say("cogo.no_position", names=lacking))
    corners = [e for e, name in entries if field_book.position(name) is not None]
    network = Reduced(field_book).network()
    network = network._replace(route=route, corners=() if field_book.picks else corners)
    if not field_book.picks:
        lacking += [name for name in field_book.cautions if name not in field_book.listed]
    if lacking:
        network = network.telling(say("cogo.left_out", names=lacking))
    network = with_known_points(network, field_book, settings._replace(sigma_control=None))
    warnings = far_corners(network, settings) if command == "area" else []
    warnings += likely_swapped(field_book, set(route)) if command == "inverse" else []
    return network._replace(warnings=[*network.warnings, *warnings])


def _with_own_corners(field_book: FieldBook) -> FieldBook:
    """Parcels may each number their corners from 1. Those of later ones get the parcel's name."""
    listed: dict[str, list[ListedPoint]] = {}
    for name, entries in field_book.listed.items():
        for each in entries:
            apart = abs((each.position or 0) - (entries[0].position or 0)) > 1.0
            own = apart and each.parcel != entries[0].parcel
            listed.setdefault(f"{each.parcel}/{name}" if own else name, []).append(each)
    return field_book._replace(listed=listed)
