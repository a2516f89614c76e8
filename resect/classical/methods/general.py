"""The general forms as steps in real numbers, for figures in which a paper's form is singular."""

from cmath import phase
from math import copysign, cos, sin

from ...messages.message import say
from ...values.plane import TINY, cross, norm, turn
from ..figures.problems import GEGENSCHNITT, SNELLIUS, Problem
from ..figures.roots import FARTHEST, reproduces
from .sheet import Sheet, summed


def general_form(
    sheet: Sheet, problem: Problem, known: list[complex], angles: list[float]
) -> list[complex]:
    """Returns the new points by the general form, and writes its steps on the sheet."""
    sheet.cast(*problem.letters)
    sheet.known([f"_{letter}" for letter in problem.known], known)
    thetas = [
        sheet.measured(f"θ{index}", f"{first} {at} {second}", angle)
        for index, (at, first, second), angle in zip("₁₂₃₄", problem.angles, angles, strict=False)
    ]
    at = dict(zip(problem.known, known, strict=True))
    if problem is GEGENSCHNITT:
        return _ray_and_circle(sheet, at, thetas)
    sheet.remarks.append(say("method.general"))
    local = {k: sheet.offset(f"_{k}", "_B", at[k] - at["B"]) for k in problem.known if k != "B"}
    if problem is SNELLIUS:
        return _three_point(sheet, at["B"], local, thetas)
    return _two_point(sheet, at["B"], local, [target for _, _, target in problem.angles], thetas)


def _three_point(
    sheet: Sheet, B: complex, local: dict[str, complex], thetas: list[float]
) -> list[complex]:
    first, second = thetas
    x, y = "Δx_A cos θ₁ − Δy_A sin θ₁", "Δy_A cos θ₁ + Δx_A sin θ₁"
    a = sheet.point("₁", x, y, local["A"] * turn(first))
    x, y = "Δx_C cos θ₂ + Δy_C sin θ₂", "Δy_C cos θ₂ − Δx_C sin θ₂"
    c = sheet.point("₂", x, y, local["C"] * turn(-second))
    x, y = (f"{axis}₁ sin θ₂ + {axis}₂ sin θ₁" for axis in "xy")
    K = sheet.point("_K", x, y, a * sin(second) + c * sin(first))
    t = sheet.ratio("t", "(x₂ y₁ − y₂ x₁) / (x_K² + y_K²)", cross(c, a) / norm(K))
    return [sheet.point("_P", "x_B + t x_K", "y_B + t y_K", B + t * K)]


def _two_point(
    sheet: Sheet, B: complex, local: dict[str, complex], targets: list[str], thetas: list[float]
) -> list[complex]:
    # Each target, turned back by its angle. B is the origin, and stays there.
    turned = {
        i: sheet.point(
            i,
            f"Δx_{T} cos θ{i} + Δy_{T} sin θ{i}",
            f"Δy_{T} cos θ{i} − Δx_{T} sin θ{i}",
            local[T] * turn(-theta),
        )
        for i, T, theta in zip("₁₂₃₄", targets, thetas, strict=True)
        if T in local
    }
    theta = dict(zip("₁₂₃₄", thetas, strict=True))
    stations = ("P", "", "₁", "₂"), ("Q", "′", "₃", "₄")
    helpers = []
    for name, prime, i, j in stations:
        x, y = (
            summed(
                (1, f"{a}{i} sin θ{j}" * (i in turned)), (-1, f"{a}{j} sin θ{i}" * (j in turned))
            )
            for a in "xy"
        )
        K = turned.get(i, 0j) * sin(theta[j]) - turned.get(j, 0j) * sin(theta[i])
        K = sheet.point(f"_K{prime}", x, y, K)
        helpers.append((K, sheet.ratio(f"k_{name}", f"sin(θ{j} − θ{i})", sin(theta[j] - theta[i]))))
    (K_P, k_P), (K_Q, k_Q) = helpers
    L = sheet.point("_L", "k_Q x_K − k_P x_K′", "k_Q y_K − k_P y_K′", k_Q * K_P - k_P * K_Q)
    along = turn(sheet.angle("ω", "atan2(y_L, x_L)", phase(L)))
    h = sheet.length(
        "h",
        "((k_P y_K + k_Q y_K′) cos ω − (k_P x_K + k_Q x_K′) sin ω) / (k_P² + k_Q²)",
        cross(along, k_P * K_P + k_Q * K_Q) / (k_P**2 + k_Q**2),
    )
    points = []
    for name, _, *pair in stations:
        moment = 0.0
        for i in pair:
            own = f"x{i} sin ω − y{i} cos ω" * (i in turned)
            e = cross(turned.get(i, 0j), along) + h * cos(theta[i])
            moment += sheet.length(f"e{i}", summed((1, own), (1, f"h cos θ{i}")), e) * sin(theta[i])
        i, j = pair
        formula = f"(e{i} sin θ{i} + e{j} sin θ{j}) / ((sin θ{i})² + (sin θ{j})²)"
        s = sheet.length(f"s_{name}", formula, moment / sum(sin(theta[k]) ** 2 for k in pair))
        x, y = f"x_B + s_{name} cos ω − h sin ω", f"y_B + s_{name} sin ω + h cos ω"
        points.append(sheet.point(f"_{name}", x, y, B + complex(s, h) * along))
    return points


def _ray_and_circle(sheet: Sheet, at: dict[str, complex], thetas: list[float]) -> list[complex]:
    """P lies t from C along the bearing ω, where t² sin θ₁ = p t + q."""
    nu, phi = thetas
    to_A, to_B = at["A"] - at["C"], at["B"] - at["C"]
    r_A, r_B = sheet.side("r_A", "_C", "_A", to_A), sheet.side("r_B", "_C", "_B", to_B)
    omega = sheet.angle("ω", "atan2(y_A − y_C, x_A − x_C) + θ₂", phase(to_A) + phi)
    delta = sheet.angle("δ", "atan2(y_B − y_C, x_B − x_C) − ω", phase(to_B) - omega)
    p = r_A * sin(nu - phi) + r_B * sin(nu - delta)
    p = sheet.length("p", "r_A sin(θ₁ − θ₂) + r_B sin(θ₁ − δ)", p)
    q = sheet.step("area", "q", "r_A r_B sin(θ₂ + δ − θ₁)", r_A * r_B * sin(phi + delta - nu))
    g = (p + copysign(abs(p * p + 4 * q * sin(nu)) ** 0.5, p)) / 2
    g = sheet.length("g", f"(p {'−' if p < 0 else '+'} √(p² + 4 q sin θ₁)) / 2", g)
    sheet.because(say("method.same_sign"))
    roots = []
    for i, formula, t in (
        ("₁", "−q / g", -q / (g + TINY)),
        ("₂", "g / sin θ₁", g / (sin(nu) + TINY)),
    ):
        local = {letter: point - at["C"] for letter, point in at.items()}
        if abs(t) < FARTHEST and reproduces(
            GEGENSCHNITT, local | {"P": t * turn(omega)}, [turn(nu), turn(phi)]
        ):
            t = sheet.length(f"t{i}", formula, t)
            x, y = f"x_C + t{i} cos ω", f"y_C + t{i} sin ω"
            roots.append(sheet.point(i, x, y, at["C"] + t * turn(omega)))
        else:
            sheet.remarks.append(say("method.root_dropped", root=f"t{i} = {formula}"))
    return roots
