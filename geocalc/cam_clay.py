"""Modified Cam Clay in closed form. Stresses are in kPa.

A sample starts at an isotropic p′0, within an ellipse of width p′c. Its total stress path has the
direction (dp, dq): (1, 3) in a standard test, (−2, 3) when the cell pressure is lowered, and
(0, 1) at constant p. A negative dq is extension, with the same M.
"""

import math
from typing import NamedTuple

from geocalc._checks import NON_NEGATIVE, POSITIVE, checked, require
from geocalc._maths import ROUND_OFF, Value, maximum, minimum, ratio_or_infinity, where
from geocalc.compression import (
    critical_state_line,
    require_plastic,
    require_within_yield,
    swelling_line,
)


class YieldPoint(NamedTuple):
    """p′ and q at first yield (kPa), and whether that is on the dry side, where |q| > M p′."""

    p: Value
    q: Value
    softens: Value


class CriticalPoint(NamedTuple):
    """p′ and q at the critical state, kPa. Both are inf if `fails` is False."""

    p: Value
    q: Value
    fails: Value


class MccDrained(NamedTuple):
    """p′, q (kPa) and e at yield and at failure. The last three are inf if `fails` is False."""

    p_y: Value
    q_y: Value
    e_y: Value
    p_f: Value
    q_f: Value
    e_f: Value
    softens: Value
    fails: Value


class MccUndrained(NamedTuple):
    """p′, q and excess pore pressure at yield and at failure, and the greatest q, kPa."""

    p_y: Value
    q_y: Value
    du_y: Value
    p_f: Value
    q_f: Value
    du_f: Value
    q_peak: Value


@checked(p=NON_NEGATIVE)
def mcc_yield_q(M: Value, pc: Value, p: Value) -> Value:
    """Return q = M √[p′ (p′c − p′)], the height of the yield ellipse at p′, in kPa.

    >>> mcc_yield_q(M=1, pc=200, p=100)
    100.0
    """
    require(p <= pc, "lies outside the yield surface: p cannot exceed pc", p=p, pc=pc)
    return M * (p * (pc - p)) ** 0.5


@checked(p=POSITIVE)
def mcc_yield_size(M: Value, p: Value, q: Value) -> Value:
    """Return p′c = p′ + q²/(M² p′), the width of the ellipse through (p′, q), in kPa.

    >>> mcc_yield_size(M=1, p=100, q=100)
    200.0
    """
    return p + (q / M) ** 2 / p


@checked()
def mcc_yield_point(M: Value, p0: Value, pc: Value, dp: Value = 1.0, dq: Value = 3.0) -> YieldPoint:
    """Return where a drained path leaves the ellipse q² = M² p′ (p′c − p′), in kPa.

    >>> mcc_yield_point(M=1, p0=100, pc=200, dp=0, dq=1)
    YieldPoint(p=100.0, q=100.0, softens=False)
    """
    require_within_yield(p0, pc)
    _require_shear(dq)
    # Putting p′ = p0 + x dp and q = x dq in the ellipse gives a x² + b x − slack = 0.
    a, b, slack = dp**2 + (dq / M) ** 2, dp * (2 * p0 - pc), p0 * (pc - p0)
    x = maximum(((b * b + 4 * a * slack) ** 0.5 - b) / (2 * a), 0.0)
    p, q = p0 + x * dp, x * dq
    return YieldPoint(p, q, abs(q) > M * p * (1 + ROUND_OFF))


@checked(may_be_infinite=True)
def mcc_critical_point(M: Value, p0: Value, dp: Value = 1.0, dq: Value = 3.0) -> CriticalPoint:
    """Return where a drained path meets |q| = M p′, in kPa.

    For a slope n = dq/dp, p′f = n p′0 / (n − M). A rising path no steeper than M never fails.

    >>> mcc_critical_point(M=1, p0=100)
    CriticalPoint(p=150.0, q=150.0, fails=True)
    >>> mcc_critical_point(M=1, p0=100, dp=1, dq=0.8).fails
    False
    """
    _require_shear(dq)
    closing = abs(dq) - M * dp
    fails = closing > ROUND_OFF * abs(dq)
    return CriticalPoint(
        ratio_or_infinity(p0 * abs(dq), closing, fails),
        ratio_or_infinity(M * p0 * dq, closing, fails),
        fails,
    )


@checked(may_be_infinite=True)
def mcc_drained(
    M: Value,
    lam: Value,
    kappa: Value,
    e0: Value,
    p0: Value,
    pc: Value,
    dp: Value = 1.0,
    dq: Value = 3.0,
) -> MccDrained:
    """Return first yield and the critical state of a drained test, in kPa.

    ey = e0 − κ ln(p′y/p′0) and ef = e0 − κ ln(p′f/p′0) − (λ − κ) ln(2p′f/p′c). If the sample
    `softens`, yield is the peak.

    >>> test = mcc_drained(M=1, lam=0.25, kappa=0.05, e0=1.0, p0=100, pc=400)
    >>> round(test.q_y, 1), test.q_f, round(test.e_f, 3), test.softens
    (197.0, 150.0, 1.037, True)
    """
    require_plastic(lam, kappa)
    p_y, q_y, softens = mcc_yield_point(M, p0, pc, dp, dq)
    p_f, q_f, fails = mcc_critical_point(M, p0, dp, dq)
    e_y = swelling_line(kappa, e0, p0, p_y)
    # p0/2 stands in where there is no failure: the line always has a positive e there.
    e_f = critical_state_line(lam, kappa, e0, p0, pc, where(fails, p_f, p0 / 2))
    return MccDrained(p_y, q_y, e_y, p_f, q_f, where(fails, e_f, math.inf), softens, fails)


@checked()
def mcc_undrained(
    M: Value, lam: Value, kappa: Value, p0: Value, pc: Value, dp: Value = 1.0, dq: Value = 3.0
) -> MccUndrained:
    """Return first yield and the critical state of an undrained test, in kPa. It always fails.

    p′ stays at p′0 until yield. Constant volume then gives p′f = p′0 (p′c/2p′0)^Λ, where
    Λ = (λ − κ)/λ, whatever the void ratio and the total path. Δu = p′0 + q dp/dq − p′.

    >>> test = mcc_undrained(M=1, lam=0.25, kappa=0.05, p0=100, pc=300)
    >>> round(test.q_y, 1), round(test.q_f, 1), round(test.du_f, 1)
    (141.4, 138.3, 7.8)
    """
    require_plastic(lam, kappa)
    require_within_yield(p0, pc)
    _require_shear(dq)
    sign, plastic_share = dq / abs(dq), 1 - kappa / lam
    q_y = sign * mcc_yield_q(M, pc, p0)
    p_f = p0 * (pc / (2 * p0)) ** plastic_share
    q_f = sign * M * p_f

    # After yield p′ ∝ (1 + r)^−Λ, where r = (q/Mp′)², so q is greatest at r = 1/(2Λ − 1)
    # if the path passes that value on its way from first yield to r = 1.
    turning = ratio_or_infinity(1.0, 2 * plastic_share - 1, plastic_share > 0.5)
    r = maximum(minimum(pc / p0 - 1, turning), 1.0)
    q_peak = q_f * r**0.5 * (2 / (1 + r)) ** plastic_share
    return MccUndrained(p0, q_y, q_y * dp / dq, p_f, q_f, p0 + q_f * dp / dq - p_f, q_peak)


def _require_shear(dq: Value) -> None:
    require(dq != 0, "the path must shear the sample", dq=dq)
