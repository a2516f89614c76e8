"""The general closed forms, and how errors in the angles move their results.

Everything here is arithmetic without branches, so the same lines solve one figure or an array of
them. ``known`` are points counted from one of themselves; ``turns`` are the angles as phasors.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ...values.plane import TINY, Complex, Real, bearing_gradient, cross, dot, dual, norm, quadratic

Points = Sequence[Complex]


class Form(NamedTuple):
    """The roots of a general form, before any is tested."""

    roots: list[list[Complex]]  # each root lists the new points
    critical: Complex  # zero in the critical figure
    terms: dict[str, Complex]  # intermediate values, for the sketch


def three_point(known: Points, turns: Points) -> Form:
    """Returns the station of a resection, with the middle point as origin.

    K lies along its sight, and vanishes on the danger circle.
    """
    mu, nu = turns
    a = known[0] * mu
    c = known[2] * nu.conjugate()
    K = a * nu.imag + c * mu.imag
    t = cross(c, a) / (norm(K) + TINY)
    return Form([[K * t]], K, {})


def three_point_shifts(known: Points, new: Points) -> list[Points]:
    """Returns the station's shift per radian of error in each angle."""
    A, B, C = (bearing_gradient(target - new[0]) for target in known)
    return [dual(A - B, B - C)]


def two_point(known: Points, turns: Points) -> Form:
    """Returns P, which sights the first two points, and Q, which sights the last two.

    L lies along PQ.
    """
    K_P, k_P = _helper(known[:2], turns[:2])
    K_Q, k_Q = _helper(known[-2:], turns[2:])
    L = k_Q * K_P - k_P * K_Q
    along = L * (1 / (abs(L) + TINY))
    h = cross(along, k_P * K_P + k_Q * K_Q) / (k_P * k_P + k_Q * k_Q + TINY)
    s_P = _station(known[:2], turns[:2], along, h)
    s_Q = _station(known[-2:], turns[2:], along, h)
    terms = {"K_P": K_P, "k_P": k_P, "K_Q": K_Q, "k_Q": k_Q}
    return Form([[(s_P + 1j * h) * along, (s_Q + 1j * h) * along]], L, terms)


def _helper(targets: Points, turns: Points) -> tuple[Complex, Real]:
    """Walek's auxiliary point as a fraction, so that it may lie at infinity."""
    (A, B), (r_A, r_B) = targets, turns
    return A * r_A.conjugate() * r_B.imag - B * r_B.conjugate() * r_A.imag, cross(r_A, r_B)


def _station(targets: Points, turns: Points, along: Complex, h: Real) -> Real:
    """How far along the line PQ two sights meet it, each weighted by its squared sine."""
    (A, B), (r_A, r_B) = targets, turns
    u = along.conjugate()
    moment = r_A.imag * cross(u * A - 1j * h, r_A) + r_B.imag * cross(u * B - 1j * h, r_B)
    return moment / (r_A.imag * r_A.imag + r_B.imag * r_B.imag + TINY)


def two_point_shifts(known: Points, new: Points) -> list[Points]:
    """Returns the shifts of P and Q per radian of error in each angle."""
    P, Q = new
    A, B = (bearing_gradient(target - P) for target in known[:2])
    C, D = (bearing_gradient(target - Q) for target in known[-2:])
    link = bearing_gradient(Q - P)
    # The angle between a station's two known points moves it across its circle. How far both
    # slide along their circles then follows from the first angle at each.
    across_P, across_Q = ((g * (1 / (norm(g) + TINY))) for g in (A - B, C - D))

    def effect_of_P(shift: Complex) -> Complex:
        """On the first angle at P (real part) and the first at Q (imaginary part)."""
        return dot(link - A, shift) + 1j * dot(link, shift)

    def effect_of_Q(shift: Complex) -> Complex:
        return -dot(link, shift) - 1j * dot(link + C, shift)

    slide_P, slide_Q = dual(effect_of_P(1j * across_P), effect_of_Q(1j * across_Q))
    by_P, by_Q = effect_of_P(across_P), effect_of_Q(across_Q)
    wanted = (1 + by_P, -by_P, 1j + by_Q, -by_Q)
    return [
        [across * (push + 1j * dot(slide, rest)) for push, rest in zip(pushes, wanted, strict=True)]
        for across, slide, pushes in (
            (across_P, slide_P, (-1, 1, 0, 0)),
            (across_Q, slide_Q, (0, 0, -1, 1)),
        )
    ]


def ray_and_circle(known: Points, turns: Points) -> Form:
    """Returns both points at which the ray from C cuts the circle over A and B.

    They follow from putting P = C + t·u into the circle's equation.
    """
    A, B, C = known
    nu, phi = turns
    u = (A - C) * (1 / (abs(A - C) + TINY)) * phi
    a, b = (A - C).conjugate() * u, (B - C) * u.conjugate()
    p, q = -cross(nu, a + b), cross(nu, a * b)
    t_1, t_2, discriminant = quadratic(-nu.imag, p, q)
    return Form([[C + t_1 * u], [C + t_2 * u]], discriminant, {"u": u})


def ray_and_circle_shifts(known: Points, new: Points) -> list[Points]:
    """Returns the shift of P per radian of error in each angle."""
    A, B, C = (bearing_gradient(target - new[0]) for target in known)
    return [dual(A - B, -C)]
