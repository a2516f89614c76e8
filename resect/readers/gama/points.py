"""The points of a Gama network, and the part that each plays."""

from collections.abc import Sequence

from ...messages.errors import InputError, fault
from ...messages.message import Place, excerpt, say
from ...model.kinds import COORDINATE_KINDS, HEIGHT, KINDS
from ...model.observations import Observation
from ...model.points import DATUM, FIXED, NEW, WEIGHTED, ListedPoint, Roles
from ..draft import Draft

_PLANE, _HEIGHT = "xy", "z"


class Points:
    """Collects a network's point elements, and hands them to the draft."""

    def __init__(self, draft: Draft, file: str) -> None:
        self.draft, self.file = draft, file
        self.declared: dict[str, ListedPoint] = {}
        self.roles: dict[tuple[str, str], str] = {}  # by name and axes

    def declare(self, name: str, point: ListedPoint, fix: str, adj: str) -> None:
        """As in Gama, a later element overrides what an earlier one said of the point."""
        if earlier := self.declared.get(name):
            changed = (
                None not in (earlier.position, point.position)
                and earlier.position != point.position
            )
            if changed and self.roles.get((name, _PLANE)) == FIXED:
                notice = say("notice.overridden", name=name, line=earlier.place.line)
                self.draft.cautions[name] = point.place.tell(notice)
            if point.position is None:
                point = point._replace(position=earlier.position, place=earlier.place)
            point = point._replace(height=earlier.height if point.height is None else point.height)
        self.declared[name] = point
        for value in (fix, adj):
            if value.lower() not in ("", "xy", "xyz", "z"):
                raise InputError(say("xml.role", text=excerpt(value)))
        for axes in (_PLANE, _HEIGHT):
            if axes in fix.lower():
                self.roles[name, axes] = FIXED
            elif axes in adj.lower():
                self.roles[name, axes] = DATUM if axes.upper() in adj else NEW

    def usable(self, observations: Sequence[Observation]) -> list[Observation]:
        """Like Gama, leaves out what needs a height that is neither fixed nor adjusted."""
        listed = self.draft.listed
        idle = {
            name: None
            for each in observations
            if KINDS[each.kind].vertical
            for name in each.names
            if (name, _HEIGHT) not in self.roles
            and all(point.height is None for point in listed.get(name, ()))
        }
        if idle:
            notice = say("notice.no_height_role", names=list(idle))
            self.draft.notices.append(Place(self.file).tell(notice))
        return [
            e for e in observations if not KINDS[e.kind].vertical or idle.keys().isdisjoint(e.names)
        ]

    def hand_on(self, observations: Sequence[Observation], as_list: bool) -> None:
        draft = self.draft
        observed = {
            (each.at, _HEIGHT if each.kind == HEIGHT else _PLANE)
            for each in observations
            if each.kind in COORDINATE_KINDS
        }
        in_plane = {n for each in observations if KINDS[each.kind].plane for n in each.names}
        in_height = {n for each in observations if KINDS[each.kind].vertical for n in each.names}
        for name, point in self.declared.items():
            plane, height = (
                WEIGHTED if role != FIXED and (name, axes) in observed else role
                for axes in (_PLANE, _HEIGHT)
                for role in [self.roles.get((name, axes))]
            )
            if as_list:
                plane, height = (role if role == FIXED else None for role in (plane, height))
            if plane == FIXED and point.position is None and draft.position(name) is None:
                raise fault(point.place, say("xml.no_position", name=excerpt(name)))
            if (
                height == FIXED
                and point.height is None
                and name in in_height
                and name not in draft.listed
            ):
                raise fault(point.place, say("xml.no_height", name=excerpt(name)))
            known = point._replace(
                position=point.position if plane not in (None, NEW) else None,
                height=point.height if height not in (None, NEW) else None,
            )
            from_list = draft.position(name) is not None and plane != FIXED
            known = known._replace(position=None) if from_list else known
            if known.position is not None or known.height is not None:
                draft.list_point(name, known)
            if as_list:
                continue
            if point.position is not None and plane != FIXED:
                draft.starts[name] = point.position
                if plane is None and name in in_plane:
                    draft.cautions[name] = point.place.tell(say("notice.not_fixed", name=name))
            if point.height is not None and height not in (None, FIXED):
                draft.start_heights[name] = point.height
            if plane not in (None, FIXED) and not from_list:
                draft.expected.setdefault(name, say("undetermined.unobserved"))
            if height not in (None, FIXED) and in_height:
                draft.expected_heights.setdefault(name, say("undetermined.unobserved"))
            roles = Roles(FIXED if from_list else plane or NEW, height or NEW, True)
            if in_height or {DATUM, WEIGHTED} & {plane, height}:
                draft.roles[name] = roles._replace(reported=not {plane, height} <= {None, FIXED})
        draft.undeclared |= {
            name: each.place
            for each in reversed(observations)
            for name in each.names
            if name not in self.declared
        }
        adjusted = [
            n for (n, axes), role in self.roles.items() if axes == _HEIGHT and role != FIXED
        ]
        if adjusted and not in_height and not as_list:
            draft.notices.append(Place(self.file).tell(say("notice.no_height", names=adjusted)))
