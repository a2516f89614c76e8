"""The general forms as protocol steps, for figures in which a paper's form is singular."""

from ...messages.message import say
from ...values.plane import turn
from ..figures import forms
from ..figures.problems import Problem
from ..figures.verdict import centred, reproduces
from .sheet import Sheet

_FORMULAS = {
    forms.three_point: {
        "a": ("length", "A exp(i θ₁)"),
        "c": ("length", "C exp(−i θ₂)"),
        "K": ("length", "a sin θ₂ + c sin θ₁"),
        "t": ("ratio", "Im(a conj c) / |K|²"),
        "P": ("length", "t K"),
    },
    forms.two_point: {
        "K_P": ("length", "T₁ exp(−i θ₁) sin θ₂ − T₂ exp(−i θ₂) sin θ₁"),
        "k_P": ("ratio", "sin(θ₂ − θ₁)"),
        "K_Q": ("length", "T₃ exp(−i θ₃) sin θ₄ − T₄ exp(−i θ₄) sin θ₃"),
        "k_Q": ("ratio", "sin(θ₄ − θ₃)"),
        "L": ("length", "k_Q K_P − k_P K_Q"),
        "h": ("length", "Im(u (k_P K_P + k_Q K_Q)) / (k_P² + k_Q²),  u = conj L / |L|"),
        "s_P": ("length", "−Σ sin θ Im((u T − i h) exp(−i θ)) / Σ sin² θ,  θ = θ₁, θ₂"),
        "s_Q": ("length", "−Σ sin θ Im((u T − i h) exp(−i θ)) / Σ sin² θ,  θ = θ₃, θ₄"),
        "P": ("length", "(s_P + i h) / u"),
        "Q": ("length", "(s_Q + i h) / u"),
    },
    forms.ray_and_circle: {
        "u": ("ratio", "exp(i θ₂) (A − C) / |A − C|"),
        "p": ("length", "−Im((a + b) exp(−i θ₁)),  a = u conj(A − C),  b = (B − C) / u"),
        "q": ("area", "Im(a b exp(−i θ₁))"),
        "P": ("length", "C + t u,  t² sin θ₁ = p t + q"),
    },
}


def general_form(
    sheet: Sheet, problem: Problem, known: list[complex], angles: list[float]
) -> list[complex]:
    sheet.cast(*problem.letters)
    sheet.remarks.append(say("method.general"))
    formulas = _FORMULAS[problem.form]  # type: ignore[index]
    for index, (at, first, second), angle in zip("₁₂₃₄", problem.angles, angles, strict=False):
        target = f",  T{index} = {second}" if len(angles) == 4 else ""
        sheet.angle(f"θ{index}", f"∠ {first} {at} {second}{target}", angle)
    local, turns = centred(known), [turn(angle) for angle in angles]
    form = problem.form(local, turns)
    for symbol, value in form.terms.items():
        kind, formula = formulas[symbol]
        if isinstance(value, complex):
            sheet.step(kind, f"Re {symbol}", formula, value.real)
            sheet.step(kind, f"Im {symbol}", formula, value.imag)
        else:
            sheet.step(kind, symbol, formula, value)

    results = []
    for new in form.roots:
        if reproduces(problem, dict(zip(problem.letters, local + new, strict=True)), turns):
            for letter, point in zip(problem.new, new, strict=True):
                formula = formulas[letter][1]
                x, y = f"x_B + Re: {formula}", f"y_B + Im: {formula}"
                results.append(sheet.point(f"_{letter}", x, y, known[1] + point))
    return results
