"""Reads one call's files and typed values into one field book."""

from os.path import realpath

from ..messages.errors import InputError, fault
from ..messages.message import Place, excerpt, say
from ..model.fieldbook import Book, FieldBook
from ..parsing.numbers import Numbers
from ..settings.table import Settings
from .draft import Draft
from .typed import add_benchmarks, add_typed_points, add_typed_sights, add_typed_zeniths


def read_field_book(settings: Settings) -> FieldBook:
    """Returns all that the call's files and typed values hold."""
    draft = known_draft(settings)
    if settings.files:
        _read_files(draft, settings)
    lengths = draft.lengths(Numbers.typed_in(), "-p/--distance")
    add_typed_sights(draft, lengths)
    if settings.zeniths or settings.slopes or settings.hi or settings.ht:
        add_typed_zeniths(draft, lengths)
    field_book = draft.finish()
    for point, name in zip(settings.points, field_book.picks, strict=True):
        if name in field_book.spoilt:
            raise InputError(field_book.spoilt[name])
        if name not in field_book.listed:
            raise fault(point.place, say("option.unlisted", name=excerpt(name)))
    for place, (name,), _ in settings.benchmarks if not field_book.faults else ():
        books = field_book.measurements
        if not any(name in (e.names() if isinstance(e, Book) else e.names) for e in books):
            raise fault(place, say("level.no_such_point", name=excerpt(name)))
    return field_book


def known_draft(settings: Settings) -> Draft:
    """Returns a draft with the typed points and the lists. A batch reads them only once.

    They come first, since a GSI book's names and a network's datum depend on them.
    """
    if [*settings.lists, *settings.files].count("-") > 1:
        raise InputError(say("file.input_twice"))
    draft = Draft(settings)
    key = (*settings.lists, *settings.points, settings.whole_lists, draft.defaults)
    if settings.shared and key in settings.shared:
        earlier: Draft = settings.shared[key]
        return earlier.continued(settings)
    if settings.zeniths or settings.benchmarks:
        draft.stated["heights"] = True
    add_typed_points(draft, draft.lengths(Numbers.typed_in(), "-p/--distance"))
    add_benchmarks(draft, draft.lengths(Numbers.typed_in(), "--benchmark"))
    for done, path in enumerate(settings.lists):
        settings.progress("reading", done, len(settings.lists) + len(settings.files))
        before = sum(map(len, draft.listed.values())) + len(draft.commented)
        place = _read(draft, path, as_list=True)
        if sum(map(len, draft.listed.values())) + len(draft.commented) == before:
            raise InputError(
                next(iter(draft.spoilt.values()), place.tell(say("file.no_coordinates")))
            )
    if settings.shared is not None and settings.loaded.keys().isdisjoint(settings.lists):
        settings.shared[key] = draft.continued(settings)
    return draft


def _read(draft: Draft, path: str, as_list: bool) -> Place:
    from .formats import read_source
    from .source import load

    source = draft.settings.loaded.get(path) or load(path, draft.settings.encoding)
    read_source(draft, source, as_list)
    draft.files[source.name] = source.checksum
    return source.place()


def _read_files(draft: Draft, settings: Settings) -> None:
    books = [realpath(path) for path in settings.files]
    for path, real in zip(settings.files, books, strict=True):
        if books.count(real) > 1:
            raise fault(Place(path), say("file.twice"))
    # The books are named first, and their axes count first.
    lists, inputs, axes = draft.files, draft.inputs, draft.stated_axes
    draft.files, draft.inputs, draft.stated_axes, draft.governing = {}, [], [], set(draft.listed)
    for done, path in enumerate(settings.files, len(settings.lists)):
        settings.progress("reading", done, len(settings.lists) + len(books))
        _read(draft, path, as_list=False)
    draft.files |= lists
    draft.inputs += inputs
    draft.stated_axes += axes
