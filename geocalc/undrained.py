"""Pore pressure and strength without drainage. Stresses are in kPa, angles in degrees."""

import math
from typing import NamedTuple

from geocalc._checks import (
    NON_NEGATIVE,
    POSITIVE_FRACTION,
    Range,
    below,
    checked,
    require,
)
from geocalc._maths import Value, cos, ratio_or_infinity, sin, where
from geocalc.paths import PathSlopes, path_failure

_LATERAL_RATIO = Range(0, below(1), "at least 0 and below 1")


class UndrainedState(NamedTuple):
    """Effective invariants (s, p), shear invariants (t, q) and excess pore pressure, kPa.

    The total stress path, less the initial pore pressure, is at s + du or p + du.
    """

    s: Value
    t: Value
    p: Value
    q: Value
    du: Value


class UndrainedFailure(NamedTuple):
    """s′, t and excess pore pressure at failure, kPa. All are inf if `fails` is False."""

    s: Value
    t: Value
    du: Value
    fails: Value


class StressIncrease(NamedTuple):
    """The rise in total vertical and horizontal stress, kPa."""

    d_sigma_v: Value
    d_sigma_h: Value


class EmbankmentLimit(NamedTuple):
    """The height of fill (m) that causes failure. It is inf if `fails` is False."""

    height: Value
    fails: Value


@checked()
def skempton_pore_pressure(A: Value, B: Value, d_sigma1: Value, d_sigma3: Value) -> Value:
    """Return Δu = B [Δσ3 + A (Δσ1 − Δσ3)], in kPa.

    >>> skempton_pore_pressure(A=0.5, B=1, d_sigma1=51, d_sigma3=17)
    34.0
    """
    return B * (d_sigma3 + A * (d_sigma1 - d_sigma3))


@checked()
def skempton_b(d_sigma3: Value, du_cell: Value) -> Value:
    """Return B = Δu/Δσ3 from a change in cell pressure alone, both in kPa.

    >>> skempton_b(100, 95)
    0.95
    """
    require(d_sigma3 != 0, "the cell pressure must change", d_sigma3=d_sigma3)
    B = du_cell / d_sigma3
    require((B >= 0) & (B <= 1), "B must be from 0 to 1", du_cell=du_cell, d_sigma3=d_sigma3)
    return B


@checked(B=POSITIVE_FRACTION)
def skempton_a(deviator: Value, du_shear: Value, B: Value = 1.0) -> Value:
    """Return A = Δu / (B Δq) from the shearing stage alone, at constant cell pressure (kPa).

    >>> skempton_a(deviator=100, du_shear=40, B=0.8)
    0.5
    """
    return du_shear / (B * deviator)


@checked()
def skempton_a_from_angle(beta: Value) -> Value:
    """Return A = (1 − cot β)/2 for an effective path at `beta` degrees to the s′ axis, B = 1.

    >>> skempton_a_from_angle(90)
    0.5
    """
    return (1 - cos(beta) / sin(beta)) / 2


@checked(may_be_infinite=True)
def effective_path_slopes(A: Value) -> PathSlopes:
    """Return dt/ds′ = 1/(1 − 2A) and dq/dp′ = 3/(1 − 3A), for any total path and B = 1.

    >>> effective_path_slopes(0.5)
    PathSlopes(slope_ts=inf, slope_qp=-6.0)
    """
    ds, dp = 1 - 2 * A, 1 - 3 * A
    return PathSlopes(ratio_or_infinity(1.0, ds, ds != 0), ratio_or_infinity(3.0, dp, dp != 0))


@checked()
def undrained_loading(
    s0: Value, t0: Value, d_sigma_a: Value, d_sigma_r: Value, A: Value, B: Value = 1.0
) -> UndrainedState:
    """Return the state after total stress changes (kPa) from an effective start (s′0, t0).

    Δu = B [Δσr + A (Δσa − Δσr)], where A = 1/3 for an elastic soil. Arrays of changes trace a
    path, which curves if A varies too. Failure is not checked: see `reaches_failure`.

    >>> state = undrained_loading(200, 0, d_sigma_a=240, d_sigma_r=0, A=1 / 3)
    >>> state.p, state.q, state.du
    (200.0, 240.0, 80.0)
    """
    du = skempton_pore_pressure(A, B, d_sigma_a, d_sigma_r)
    s, t = s0 + (d_sigma_a + d_sigma_r) / 2 - du, t0 + (d_sigma_a - d_sigma_r) / 2
    return UndrainedState(s, t, s - t / 3, 2 * t, du)


@checked(may_be_infinite=True)
def undrained_failure(c: Value, phi: Value, s0: Value, t0: Value, A_f: Value) -> UndrainedFailure:
    """Return the undrained failure in compression from (s′0, t0), in kPa. Its t is the strength.

    tf = [c′ cot φ′ + s′0 − (1 − 2Af) t0] / (cosec φ′ − 1 + 2Af), and at constant cell pressure
    Δu = 2Af (tf − t0). The path never fails if cosec φ′ − 1 + 2Af ≤ 0. From t0 < 0, a very
    large Af can bring it to the extension line first, and t is then negative.

    >>> round(undrained_failure(c=0, phi=22, s0=32, t0=0, A_f=0.8).t, 2)
    9.79
    """
    s, t, fails = path_failure(c, phi, s0, t0, 1 - 2 * A_f, 1.0)
    du = 2 * A_f * (where(fails, t, t0) - t0)
    return UndrainedFailure(s, t, where(fails, du, math.inf), fails)


@checked(sigma_v_eff=NON_NEGATIVE, sigma_h_eff=NON_NEGATIVE)
def sampling_pore_pressure(sigma_v_eff: Value, sigma_h_eff: Value) -> Value:
    """Return ui = −(σ′v + 2σ′h)/3 in kPa, the negative pore pressure in a perfect sample.

    Elastic undrained unloading keeps p′, so the specimen starts a test at s′0 = −ui, t0 = 0.

    >>> sampling_pore_pressure(40, 28)
    -32.0
    """
    return -(sigma_v_eff + 2 * sigma_h_eff) / 3


@checked(influence=POSITIVE_FRACTION, lateral_ratio=_LATERAL_RATIO)
def embankment_stresses(
    height: Value, gamma_fill: Value, influence: Value, lateral_ratio: Value
) -> StressIncrease:
    """Return Δσv = influence · γfill · height and Δσh = lateral_ratio · Δσv (m, kN/m³, kPa).

    >>> embankment_stresses(height=3, gamma_fill=20, influence=0.9, lateral_ratio=0.5)
    StressIncrease(d_sigma_v=54.0, d_sigma_h=27.0)
    """
    vertical = influence * gamma_fill * height
    return StressIncrease(vertical, lateral_ratio * vertical)


@checked(may_be_infinite=True, influence=POSITIVE_FRACTION, lateral_ratio=_LATERAL_RATIO)
def embankment_limit(
    c: Value,
    phi: Value,
    s0: Value,
    t0: Value,
    A_f: Value,
    gamma_fill: Value,
    influence: Value,
    lateral_ratio: Value,
) -> EmbankmentLimit:
    """Return the height of fill (m), placed quickly, that fails an element at (s′0, t0) in kPa.

    H = 2 (tf − t0) / [influence · γfill · (1 − lateral_ratio)], with tf from `undrained_failure`.

    >>> round(embankment_limit(0, 23, 18.96, 4.74, 0.5, 20.6, 0.9, 0.33).height, 2)
    0.43
    """
    failure = undrained_failure(c, phi, s0, t0, A_f)
    t_per_metre = influence * gamma_fill * (1 - lateral_ratio) / 2
    return EmbankmentLimit((failure.t - t0) / t_per_metre, failure.fails)
