"""Fits a method's steps to their reader: the user's own axes, and the points' names."""

import re
from collections.abc import Mapping

from ..messages.message import Message, say
from ..messages.wording import Wording
from ..model.solution import Protocol, Step

_SWAP = str.maketrans("xyXY", "yxYX")
_PLAIN = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_COORDINATE = re.compile(r"([xyXY])([₀-₉]+′?|_?[A-Z])").fullmatch
_OF_FORMULAS = ("first", "second", "positive", "axis", "symbol")  # blanks that hold symbols
_FRAME = "method.frame."


def in_own_axes(words: Wording, protocol: Protocol) -> tuple[Protocol, list[str | None]]:
    """Returns the protocol to print, and for each given step the words that say what it is.

    The methods compute with x north or south. If the user's axes are those two exchanged, so are
    the letters. Any other axes keep the method's letters, and a remark says so.
    """
    frame = next((e.key[-2:] for e in protocol.remarks if e.key.startswith(_FRAME)), "")
    roles = [r for e in protocol.remarks if e.key == "method.roles" for r in e.values["roles"]]
    remarks = [e for e in protocol.remarks if e.key != "method.roles" and _FRAME not in e.key]
    protocol = protocol._replace(remarks=remarks)
    if frame[::-1] == words.axes.name:
        protocol, frame = _exchanged(protocol), words.axes.name
    opening = [say(_FRAME + frame), *[say("method.other_axes")] * (frame != words.axes.name)]
    ending = [say("method.roles", roles=roles)] * bool(roles)
    names = {each.values["symbol"]: each.values["name"] for each in roles}
    labels = [_label(words, each, frame, names) for each in protocol.steps]
    return protocol._replace(remarks=[*opening * bool(frame), *ending, *protocol.remarks]), labels


def _exchanged(protocol: Protocol) -> Protocol:
    def message(own: Message) -> Message:
        values = {k: v.translate(_SWAP) if k in _OF_FORMULAS else v for k, v in own.values.items()}
        return Message(own.key, values)

    return protocol._replace(
        remarks=list(map(message, protocol.remarks)),
        controls=[each._replace(name=message(each.name)) for each in protocol.controls],
        steps=[
            each._replace(
                symbol=each.symbol.translate(_SWAP),
                formula=each.formula.translate(_SWAP),
                reason=each.reason and message(each.reason),
            )
            for each in protocol.steps
        ],
    )


def _label(words: Wording, step: Step, frame: str, names: Mapping[str, str]) -> str | None:
    if step.given and step.formula.startswith("∠ "):
        return " ".join(words.text(names.get(each, each)) for each in step.formula.split())
    if not (step.given and frame and not step.formula and (found := _COORDINATE(step.symbol))):
        return None
    index = found[2].translate(_PLAIN).lstrip("_")
    way = say(f"compass.{frame['xy'.index(found[1].lower())]}")
    return words("method.coordinate", name=names.get(index, index), way=way)
