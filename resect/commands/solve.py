"""``resect solve``: every new point that the observations determine."""

from typing import TYPE_CHECKING, Any

from ..classical.figures.problems import SNELLIUS
from ..messages.message import say
from ..pipeline import report_of, solve_survey
from ..reports.document import Block, Illustrator
from ..reports.report import Presentation, Report
from ..reports.writers import DOCUMENTS
from ..settings.table import Settings
from .calls import Known, Path, call, known_points, paths, with_keywords
from .command import OF_SURVEY, OF_VERDICT, WRITING, Command

if TYPE_CHECKING:
    from ..model.results import Result


def _compute(settings: Settings) -> Report:
    protocol = settings.protocol or settings.form in DOCUMENTS
    survey, solution = solve_survey(settings._replace(protocol=protocol))
    if not solution.points:
        solution = solution.adding(notices=[say("notice.nothing_new")])
    return report_of("solve", survey, solution, _WholeSurvey())


class _WholeSurvey(Presentation):
    results_first = steps_on_paper = True

    def blocks(self, report: Report, pictures: Illustrator | None) -> list[Block]:
        from ..reports.whole_survey import survey_protocol

        return survey_protocol(report, pictures)


COMMAND = Command(
    name="solve",
    summary="Compute every new point that any set of observations determines.",
    drawing=r"""
    A     B     C
     \   / \   /       any known points, and any directions,
      \ /   \ /        angles, azimuths and distances,
       P --- Q --- R   in any order
    """,
    text="Finds the figures, needs no start coordinates, adjusts surplus observations by least "
    "squares, and names the cause of a misfit. With --heights it computes heights too.",
    example="resect solve -p A=400,0 -p B=400,300 -d S:A=0g -d S:B=50g -d S:N=150g \\\n"
    "    --distance S:A=424.264 --distance S:B=300 --distance S:N=25.5",
    options={
        "Common": "lists points axes unit output protocol method",
        **OF_SURVEY,
        **OF_VERDICT,
        **WRITING,
    },
    compute=_compute,
    methods=SNELLIUS.methods,
)


@with_keywords(COMMAND)
def solve(*files: Path, points: Known = (), **options: Any) -> "Result":
    """Returns every new point that the files and the given observations determine.

    ``points`` maps names to (x, y) or (x, y, z), or names coordinate lists. Observations are
    tuples of station, target and value; an angle has station, from, to and value.
    """
    return call(COMMAND, options, files=paths(files), **known_points(points))
