"""Evidence in, statuses out."""

import pytest

from resect.messages.message import say
from resect.messages.wording import Wording
from resect.model.evidence import CONTRADICTION, WEAKNESS, Evidence, warning
from resect.model.network import Network
from resect.model.solution import Height, NewPoint, Solution
from resect.verdict.judge import judge

PLACED = NewPoint("P", position=1j, height=Height(5.0))


def said(text):
    return say("word.sentences", parts=[text])


def against(text, kind=CONTRADICTION, **more):
    return Evidence(kind, said(text), **{"points": ["P"], **more})


def judged(point, *evidence):
    (found,) = judge(Solution(Network(), [point], evidence)).points
    return found.status, found.height and found.height.status, Wording().text(found.told() or "")


@pytest.mark.parametrize(
    ("evidence", "expected"),
    [
        ([], ("ok", "ok", "")),
        ([against("Far.", points=["Q"])], ("ok", "ok", "")),
        ([against("Flat.", WEAKNESS)], ("weak", "ok", "Flat.")),
        ([against("Flat.", WEAKNESS), against("Off.")], ("suspect", "ok", "Off. Flat.")),
        ([against("Also.", secondary=True), against("Off.")], ("suspect", "ok", "Off.")),
        (
            [against("Flat.", WEAKNESS), against("Also.", secondary=True)],
            ("suspect", "ok", "Also. Flat."),
        ),
        ([against("Off."), against("Off.")], ("suspect", "ok", "Off.")),
        ([against("Off.", heights=["P"])], ("suspect", "suspect", "Off.")),
        ([against("Low.", points=[], heights=["P"])], ("ok", "suspect", "Height: Low.")),
    ],
)
def test_a_point_and_its_height(evidence, expected):
    assert judged(PLACED, *evidence) == expected


@pytest.mark.parametrize(("candidates", "status"), [((), "unsolved"), ((1j, 2j), "ambiguous")])
def test_a_point_without_a_position_keeps_its_reason_and_gains_only_causes(candidates, status):
    point = NewPoint("P", candidates=candidates, reason=said("Few."))
    evidence = against("Flat.", WEAKNESS), against("Also.", secondary=True)
    assert judged(point, *evidence) == (status, None, "Few.")
    assert judged(point, against("Off.")) == (status, None, "Few. Off.")


@pytest.mark.parametrize(
    ("height", "status"),
    [(Height(5.0), "suspect"), (Height(twofold=True), "ambiguous"), (Height(), "unsolved")],
)
def test_a_point_with_only_a_height_shares_its_status(height, status):
    point = NewPoint("P", in_plane=False, height=height)
    assert judged(point, against("Low.", points=[], heights=["P"]))[:2] == (status, status)


def test_stakes_and_warnings():
    evidence = [
        against("Off.", stakes=[1]),
        against("Flat.", WEAKNESS, stakes=[1, 2]),
        warning(said("Told.")),
    ]
    verdict = judge(Solution(Network(), [], evidence, stakes=[None] * 3))
    assert (verdict.stakes, verdict.warnings) == (["ok", "suspect", "weak"], [said("Told.")])
