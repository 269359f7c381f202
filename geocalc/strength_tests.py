"""Results of single strength tests: lengths in mm, loads in N, torques in N·m, stresses in kPa."""

import math
from typing import NamedTuple

from geocalc._checks import ACUTE, NON_NEGATIVE, POSITIVE, checked, require
from geocalc._maths import Value, asin, sin
from geocalc.invariants import StressOnPlane

_KPA_PER_N_PER_MM2 = 1000.0
_NM_PER_KPA_MM3 = 1e-6


class UnconfinedResult(NamedTuple):
    """Unconfined compressive strength and undrained shear strength, kPa."""

    q_u: Value
    c_u: Value


class UuResult(NamedTuple):
    """Undrained strength, and s′ and the pore pressure at failure, kPa."""

    c_u: Value
    s: Value
    u: Value


class CuResult(NamedTuple):
    """Undrained strength and s′ at failure (kPa), Skempton's A at failure, and φ′ (degrees)."""

    c_u: Value
    s: Value
    A_f: Value
    phi: Value


@checked(shortening=NON_NEGATIVE)
def corrected_area(diameter: Value, length: Value, shortening: Value) -> Value:
    """Return A = A0 / (1 − ΔL/L) in mm², for a cylinder (mm) squashed at constant volume.

    >>> round(corrected_area(38, 76, 7.6))
    1260
    """
    require(
        shortening < length, "must be less than the length", shortening=shortening, length=length
    )
    return math.pi * diameter**2 / 4 * length / (length - shortening)


@checked(load=NON_NEGATIVE)
def unconfined_test(load: Value, area: Value) -> UnconfinedResult:
    """Return qu = P/A and cu = qu/2 in kPa, from the failure load (N) and corrected area (mm²).

    >>> unconfined_test(load=126, area=1260)
    UnconfinedResult(q_u=100.0, c_u=50.0)
    """
    q_u = _KPA_PER_N_PER_MM2 * load / area
    return UnconfinedResult(q_u, q_u / 2)


@checked(normal_load=NON_NEGATIVE, shear_load=NON_NEGATIVE)
def direct_shear_test(normal_load: Value, shear_load: Value, area: Value) -> StressOnPlane:
    """Return σn = N/A and τ = S/A in kPa, from loads (N) and the area in contact (mm²).

    >>> direct_shear_test(360, 180, area=3600)
    StressOnPlane(sigma_n=100.0, tau=50.0)
    """
    return StressOnPlane(
        _KPA_PER_N_PER_MM2 * normal_load / area, _KPA_PER_N_PER_MM2 * shear_load / area
    )


@checked(sigma3=NON_NEGATIVE, phi=ACUTE)
def uu_test(sigma3: Value, deviator: Value, phi: Value) -> UuResult:
    """Interpret an unconsolidated undrained test on a saturated clay with c′ = 0 (kPa, degrees).

    cu = q/2, s′f = cu / sin φ′ and uf = σ3 + cu − s′f. The cell pressure changes only uf.

    >>> [round(value, 1) for value in uu_test(sigma3=200, deviator=100, phi=30)]
    [50.0, 100.0, 150.0]
    """
    c_u = deviator / 2
    s = c_u / sin(phi)
    return UuResult(c_u, s, sigma3 + c_u - s)


@checked(sigma3=NON_NEGATIVE)
def cu_test(sigma3: Value, u0: Value, deviator: Value, u_f: Value) -> CuResult:
    """Interpret a consolidated undrained test on a saturated clay with c′ = 0 (kPa, degrees).

    `sigma3` is total, and `u_f` includes the back pressure `u0`. cu = q/2, s′f = σ3 − uf + cu,
    Af = (uf − u0)/q and sin φ′ = cu/s′f.

    >>> [round(value, 2) for value in cu_test(sigma3=300, u0=100, deviator=160, u_f=220)]
    [80.0, 160.0, 0.75, 30.0]
    """
    rule = "pore pressure must be below the cell pressure"
    require(u0 < sigma3, rule, u0=u0, sigma3=sigma3)
    require(u_f < sigma3, rule, u_f=u_f, sigma3=sigma3)
    c_u = deviator / 2
    s = sigma3 - u_f + c_u
    return CuResult(c_u, s, (u_f - u0) / deviator, asin(c_u / s))


@checked(height=POSITIVE, c_u=NON_NEGATIVE)
def vane_torque(diameter: Value, height: Value, c_u: Value, ends: Value = 2) -> Value:
    """Return T = π cu (d²h/2 + ends · d³/12) in N·m, for a vane in mm and cu in kPa.

    `ends` is 2 for a buried vane, 1 if only its bottom shears, and 0 for the side's share alone.
    Shear on the ends is uniform.

    >>> round(vane_torque(75, 112.5, 40), 2), round(vane_torque(75, 112.5, 40, ends=1), 2)
    (48.6, 44.18)
    """
    return c_u * _torque_per_kpa(diameter, height, ends)


@checked(height=POSITIVE, torque=NON_NEGATIVE)
def vane_strength(diameter: Value, height: Value, torque: Value, ends: Value = 2) -> Value:
    """Return cu = T / [π (d²h/2 + ends · d³/12)] in kPa, for a vane in mm and T in N·m.

    >>> round(vane_strength(75, 112.5, 48.6), 1)
    40.0
    """
    return torque / _torque_per_kpa(diameter, height, ends)


@checked(c_u=POSITIVE, c_u_remoulded=POSITIVE)
def clay_sensitivity(c_u: Value, c_u_remoulded: Value) -> Value:
    """Return St, the undisturbed strength over the remoulded strength (both kPa).

    >>> clay_sensitivity(40, 8)
    5.0
    """
    return c_u / c_u_remoulded


def _torque_per_kpa(diameter: Value, height: Value, ends: Value) -> Value:
    require((ends == 0) | (ends == 1) | (ends == 2), "must be 0, 1 or 2", ends=ends)
    return _NM_PER_KPA_MM3 * math.pi * diameter**2 * (height / 2 + ends * diameter / 12)
