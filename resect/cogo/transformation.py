"""Takes a list into another frame, on the points that both have, and tests them."""

from collections.abc import Sequence
from statistics import median

from ..messages.errors import InputError
from ..messages.message import Message, say
from ..model.cogo import Misfit, Transformation
from ..model.evidence import CONTRADICTION, WEAKNESS, Cause, Evidence
from ..model.network import Network
from ..model.solution import Height, NewPoint, Solution
from ..settings.table import Settings
from ..values.distributions import chi_square_limit
from ..values.lengths import FOOT
from ..values.plane import norm
from .fitting import MODELS, FittedTransformation, fitted
from .lines import MOST_WORKED, protocol
from .transformation_steps import worked

_USUAL_SIGMA = 0.01  # metres, of a coordinate's difference between two ordinary lists
_FINEST = 0.002  # no list is trusted to be better, however well its other points fit
_GLOBAL_RISK, _LOCAL_RISK = 0.025, 0.005
_STANDS_OUT = 50.0  # times the variance that the other points show
_FAR = 4.0  # times the remoteness of the outermost common point: twice its distance
_UNITS = (FOOT, 1 / FOOT, 1e-3, 1e3)  # scales between feet or millimetres and metres
_STRANGE_SCALE = 5e-3  # no map projection stretches more


def transform(
    source: Network, target: Network, settings: Settings
) -> tuple[Solution, Transformation]:
    """Returns the source's other points in the target's frame, and the transformation."""
    model = settings.model
    common = [name for name in source.route if name in target.known]
    if 2 * len(common) < MODELS[model]:
        least = (MODELS[model] + 1) // 2
        raise InputError(say("transform.few", model=model, least=least, names=common or ["–"]))
    return _Transformer(source, target, model, settings, common).solution()


class _Transformer:
    def __init__(
        self, source: Network, target: Network, model: str, settings: Settings, common: list[str]
    ) -> None:
        self.source, self.target, self.model, self.settings = source, target, model, settings
        self.common = common
        self.causes: list[Cause] = []
        self.notices: list[Message] = []
        stated = settings.sigma_control
        self.sigma = stated if isinstance(stated, float) and stated else _USUAL_SIGMA
        self.suspects: list[str] = []
        self.stretch = 1.0  # of the heights, where the lists are in two units
        self.shifts: dict[str, float] = {}  # of the common points' heights

    def _fit(self, names: Sequence[str], mirrored: bool = False) -> FittedTransformation | None:
        sources = [self.source.known[name] for name in names]
        sources = [each.conjugate() for each in sources] if mirrored else sources
        return fitted(self.model, sources, [self.target.known[name] for name in names])

    def _residual(self, fit: FittedTransformation, name: str) -> complex:
        return fit(self.source.known[name]) - self.target.known[name]

    def _passes(self, fit: FittedTransformation) -> bool:
        limit = chi_square_limit(fit.redundancy, _GLOBAL_RISK) if fit.redundancy else 1.0
        return fit.omega <= limit * self.sigma**2

    def _explained(self, fit: FittedTransformation, name: str) -> float:
        """By how much the sum of squares falls without this point."""
        variance, pseudovariance = fit.cofactors(self.source.known[name])
        free, v = 2 - variance, self._residual(fit, name)
        if (determinant := free**2 - norm(pseudovariance)) < 1e-9:
            return float(norm(v) / free) if free > 1e-6 else 0.0
        return float(2 * (free * norm(v) + (pseudovariance.conjugate() * v * v).real) / determinant)

    def _cause(
        self, kind: str, names: list[str], size: float | None, what: Message, rivals: bool = False
    ) -> Message:
        self.causes.append(Cause(kind, names, size, False, what, rivals))
        return what

    def _is_mirrored(self, fit: FittedTransformation) -> bool:
        if self.model == "affine":
            return abs(fit.skew) > abs(fit.factor)
        other = self._fit(self.common, mirrored=True)
        return bool(other and not self._passes(fit) and other.omega * 100 < fit.omega)

    def _without_wrong_points(
        self, fit: FittedTransformation
    ) -> tuple[FittedTransformation, list[str], list[Message]]:
        used, doubts = list(self.common), []
        while fit.redundancy > 0:
            shares = {name: self._explained(fit, name) for name in used}
            worst = max(shares, key=shares.__getitem__)
            rest = self._fit([name for name in used if name != worst])
            if not rest or rest.redundancy <= 0:
                break
            usual = max(rest.omega / rest.redundancy, _FINEST**2)
            local = chi_square_limit(2, _LOCAL_RISK / len(used)) * self.sigma**2
            stands_out = shares[worst] > _STANDS_OUT * (1 + 10 / rest.redundancy) * usual
            # Among many points, a second wrong one must not hide the first.
            outlier = shares[worst] > local and (
                self._passes(rest)
                or (len(used) > 5 and shares[worst] > 20 * median(shares.values()))
            )
            rivals = [n for n in used if n != worst and shares[n] > shares[worst] - 4 * usual]
            if not (stands_out or outlier) or rivals:
                self.suspects = [worst, *rivals] if stands_out or outlier else []
                break
            used.remove(worst)
            fit = rest
        kept = set(used)
        for name in (name for name in self.common if name not in kept):
            size = abs(self._residual(fit, name))
            places = [each.listed_at[name].message() for each in (self.source, self.target)]
            what = say("transform.wrong", name=name, size=size, places=places)
            doubts.append(self._cause("control", [name], size, what))
        if self.suspects or not self._passes(fit):
            doubts.append(self._unexplained(fit, used))
        return fit, used, doubts

    def _unexplained(self, fit: FittedTransformation, used: list[str]) -> Message:
        found = (fit.omega / fit.redundancy) ** 0.5
        if self.suspects or fit.redundancy <= 2:
            self.suspects = self.suspects or used
            what = say("transform.tied", names=self.suspects, size=found)
            for name in self.suspects:
                self._cause("control", [name], None, what, rivals=True)
            return what
        what = say("transform.scatter", size=found, option=f"{found * 1150:.0f}mm")
        return self._cause("deviations", [], found / self.sigma, what)

    def solution(self) -> tuple[Solution, Transformation]:
        used, listed = self.common, self.source.known
        if not (fit := self._fit(used)) or not (fit.factor or fit.skew):
            raise InputError(say("transform.degenerate", names=used))
        if mirrored := self._is_mirrored(fit):
            doubts = [self._cause("axes", [], None, say("transform.mirrored"))]
        else:
            fit, used, doubts = self._without_wrong_points(fit)
        refused = mirrored and self.model != "affine"
        scale = abs(norm(fit.factor) - norm(fit.skew)) ** 0.5
        self.stretch = next((e for e in _UNITS if abs(scale / e - 1) < _STRANGE_SCALE), 1.0)
        made = self._record(fit, used)
        strange = abs(made.scale / self.stretch - 1) > _STRANGE_SCALE and not refused
        if self.stretch != 1 and not refused:
            self.notices.append(
                say("transform.units", scale=f"{made.scale:.6f}", factor=f"{self.stretch:.6g}")
            )
        if strange:
            self.notices.append(say("transform.scale", scale=f"{made.scale:.6f}"))
        others = [name for name in self.source.route if name not in self.target.known]
        self.notices += [say("transform.two")] * (len(used) == 2)
        self.notices += [say("transform.all_common")] * (not others)

        evidence = [
            Evidence(
                CONTRADICTION,
                doubt,
                others,
                causes=[each for each in self.causes if each.message == doubt],
                warning=None if others or refused else doubt,
            )
            for doubt in doubts
        ]
        solution = Solution(
            self.target, list(map(NewPoint, others)), evidence, notices=self.notices
        )
        if refused:
            return solution._replace(faults=[] if others else doubts), made

        reach = max(fit.remoteness(listed[name]) for name in used)
        far = [name for name in others if fit.remoteness(listed[name]) > _FAR * reach]
        more = [Evidence(WEAKNESS, say("transform.far"), far)]
        shift = made.height_shift or 0.0
        levelled = [name for name in others if name in self.source.levels]
        if strange and len(set(map(self.source.levels.get, self.shifts))) < 2:
            more.append(Evidence(CONTRADICTION, say("transform.height_scale"), (), levelled))
        if apart := [
            name for name, own in self.shifts.items() if abs(own - shift) > 4 * self.sigma
        ]:
            more.append(
                Evidence(CONTRADICTION, say("transform.heights", names=apart), (), levelled)
            )
        shown = self.settings.protocol or len(self.source.route) <= MOST_WORKED
        sheet = worked(fit, self.source, self.target, used, others * shown)
        return solution.adding(more)._replace(
            points=[self._point(name, fit, made.height_shift) for name in others],
            worked=[protocol(f"transform.{self.model}", sheet, shown)],
        ), made

    def _variance(self, fit: FittedTransformation) -> float:
        found = self.settings.posterior and fit.redundancy > 0
        return fit.omega / fit.redundancy if found else self.sigma**2

    def _record(self, fit: FittedTransformation, used: list[str]) -> Transformation:
        residuals, kept, suspects = [], set(used), set(self.suspects)
        for name in self.common:
            tested = name in kept and fit.redundancy > 0
            standardised = (self._explained(fit, name) / 2) ** 0.5 / self.sigma if tested else None
            suspect = name not in kept or name in suspects
            residuals.append(
                Misfit(name, self._residual(fit, name), standardised, name in kept, suspect)
            )
        sigma = (self._variance(fit) / fit.spread) ** 0.5
        if fit.model == "affine":
            sigma /= (1 - norm(fit.shape) / fit.spread**2) ** 0.5
        spare = fit.redundancy
        return Transformation(
            model=self.model,
            shift=fit(0j),
            factor=fit.factor,
            skew=fit.skew,
            scale_sigma=None if fit.model == "rigid" else sigma,
            rotation_sigma=sigma / (abs(fit.factor) or 1),
            residuals=residuals,
            sigma=self.sigma,
            redundancy=spare,
            sigma0=(fit.omega / spare) ** 0.5 / self.sigma if spare else None,
            limit=(chi_square_limit(spare, _GLOBAL_RISK) / spare) ** 0.5 if spare else None,
            height_shift=self._height_shift(used),
        )

    def _height_shift(self, used: list[str]) -> float | None:
        own, other = self.source.levels, self.target.levels
        self.shifts = {
            name: other[name] - own[name] * self.stretch
            for name in used
            if name in own and name in other
        }
        if own and not self.shifts:
            self.notices.append(say("transform.no_heights"))
        return median(self.shifts.values()) if self.shifts else None

    def _point(self, name: str, fit: FittedTransformation, shift: float | None) -> NewPoint:
        at = self.source.known[name]
        variance, pseudovariance = (each * self._variance(fit) for each in fit.cofactors(at))
        height = None if shift is None else self._height(name, shift)
        spread = variance.real, pseudovariance
        return NewPoint(name, self.model, fit(at), *spread, fit.redundancy > 0, height=height)

    def _height(self, name: str, shift: float) -> Height:
        if name not in self.source.levels:
            return Height(measured=False)
        common = len(self.shifts)
        return Height(
            self.source.levels[name] * self.stretch + shift, self.sigma**2 / common, common > 1
        )
