"""Reads one call's files and typed values into one field book."""

from ..messages.errors import InputError, fault
from ..messages.message import Place, excerpt, say
from ..model.fieldbook import Book, FieldBook
from ..parsing.numbers import Numbers
from ..settings.table import Settings
from .draft import Draft
from .typed import add_benchmarks, add_typed_points, add_typed_sights, add_typed_zeniths


def read_field_book(settings: Settings) -> FieldBook:
    """Returns all that the call's files and typed values hold."""
    draft = Draft(settings)
    if settings.zeniths or settings.benchmarks:
        draft.stated["heights"] = True
    lengths = draft.lengths(Numbers.typed_in(), "-p/--distance")
    add_typed_points(draft, lengths)
    add_benchmarks(draft, draft.lengths(Numbers.typed_in(), "--benchmark"))
    if settings.files or settings.lists:
        _read_files(draft, settings)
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


def _read_files(draft: Draft, settings: Settings) -> None:
    from os.path import realpath

    from .formats import read_source
    from .source import load

    # Lists come first: a GSI book's names, and a network's datum, depend on them.
    paths = [*settings.lists, *settings.files]
    if paths.count("-") > 1:
        raise InputError(say("file.input_twice"))
    books = [realpath(path) for path in settings.files]
    for path, real in zip(settings.files, books, strict=True):
        if books.count(real) > 1:
            raise fault(Place(path), say("file.twice"))

    def points() -> int:
        return sum(map(len, draft.listed.values())) + len(draft.commented)

    checksums, axes_of_lists, lists = [], 0, 0
    for index, path in enumerate(paths):
        settings.progress("reading", index, len(paths))
        source, as_list = load(path, settings.encoding), index < len(settings.lists)
        if index == len(settings.lists):
            draft.governing = set(draft.listed)
        before = points() if as_list else 0
        read_source(draft, source, as_list)
        if as_list:
            axes_of_lists, lists = len(draft.stated_axes), len(draft.inputs)
            if points() == before:
                complaint = source.place().tell(say("file.no_coordinates"))
                raise InputError(next(iter(draft.spoilt.values()), complaint))
        checksums.append((source.name, source.checksum))
    draft.files = dict(checksums[len(settings.lists) :] + checksums[: len(settings.lists)])
    draft.inputs = draft.inputs[lists:] + draft.inputs[:lists]
    draft.stated_axes = draft.stated_axes[axes_of_lists:] + draft.stated_axes[:axes_of_lists]
