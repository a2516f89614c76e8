"""Names each point's figure, and works the classical ones that lie inside a network."""

from collections import ChainMap

from ..approximation.graph import Graph
from ..classical.calculation import calculate
from ..classical.figures.causes import weakness
from ..classical.figures.problems import PROBLEMS, SNELLIUS
from ..model.solution import OK, UNSOLVED, WEAK, NewPoint, Solution
from ..model.survey import Choices, Survey
from ..values.plane import Circle
from .naming import NETWORK, stages
from .undetermined import classical_figure


class InnerFigures:
    def __init__(self, survey: Survey, choices: Choices, solution: Solution) -> None:
        self.survey, self.choices, self.solution = survey, choices, solution

    def name_figures(self, graph: Graph, points: dict[str, NewPoint]) -> None:
        solved: dict[str, complex] = {}
        earlier = ChainMap(solved, self.survey.known)
        for figure, names in stages(graph, list(points)):
            for name in names:
                unnamed = None if points[name].status == UNSOLVED else NETWORK
                points[name] = points[name]._replace(figure=figure or unnamed)
            if (
                figure in PROBLEMS
                and names[0] not in self.survey.known
                and (self.choices.protocols or points[names[0]].status != OK)
            ):
                self._work_stage(graph, names, earlier, points)
            solved |= {n: at for n in names if (at := points[n].position) is not None}

    def _work_stage(
        self,
        graph: Graph,
        names: list[str],
        earlier: ChainMap[str, complex],
        points: dict[str, NewPoint],
    ) -> None:
        """A classical figure inside a network: its paper's protocol, and its own diagnosis."""
        if (figure := classical_figure(graph, names, earlier)) is None:
            return
        first = points[names[0]]
        near: dict[str | None, complex] = {} if first.position is None else {None: first.position}
        worked = calculate(figure, self.choices._replace(near=near), self.survey.axes.southern, [])
        for alone in worked.points:
            point = points[alone.id]
            if point.status == alone.status == UNSOLVED:
                points[alone.id] = point._replace(message=alone.message)
            elif point.status == WEAK and figure.problem is SNELLIUS and point.message:
                danger = Circle.through(*figure.known).distance(point.position)
                error, factor = (point.message.values[key] for key in ("error", "factor"))
                points[alone.id] = point._replace(message=weakness(error, factor, danger))
        # Where further sights pull the points away, the paper's result is not the answer.
        same = all(
            mine == (theirs := points[alone.id].position)
            or (mine is not None and theirs is not None and abs(mine - theirs) < 1e-5)
            for alone in worked.points
            for mine in [alone.position]
        )
        if same and self.choices.protocols:
            final = [points[alone.id] for alone in worked.points]
            self.solution.calculations.append(worked._replace(points=final))
