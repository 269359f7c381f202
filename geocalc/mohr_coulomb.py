"""The Mohr–Coulomb criterion. Stresses are effective, in kPa; angles are in degrees."""

from typing import NamedTuple

import numpy as np

from geocalc._checks import ACUTE, POSITIVE, checked, require
from geocalc._maths import ROUND_OFF, Value, asin, atan, cos, sin, tan
from geocalc.invariants import OctahedralPoint, octahedral_point, principal_stresses

_PAST_APEX = "is more tension than the soil can carry"


class Envelope(NamedTuple):
    """The line τ = c + σ′ tan phi: c in kPa, phi in degrees."""

    c: Value
    phi: Value


class KfLine(NamedTuple):
    """The line t = a + s′ tan alpha: a in kPa, alpha in degrees, slope = tan alpha."""

    a: Value
    alpha: Value
    slope: Value


class FailureCheck(NamedTuple):
    """The extreme principal stresses, the most that sigma1 could be (kPa), and the verdict."""

    sigma1: Value
    sigma3: Value
    sigma1_limit: Value
    fails: Value


@checked()
def shear_strength(c: Value, phi: Value, sigma_n: Value) -> Value:
    """Return τf = c′ + σ′n tan φ′, in kPa.

    >>> shear_strength(10, 45, 100)
    110.0
    """
    strength = c + sigma_n * tan(phi)
    require(strength >= 0, _PAST_APEX, sigma_n=sigma_n)
    return strength


@checked()
def kf_line(c: Value, phi: Value) -> KfLine:
    """Return the line through the tops of the failure circles: a = c′ cos φ′, tan α = sin φ′.

    >>> line = kf_line(10, 22)
    >>> round(line.a, 2), round(line.alpha, 2)
    (9.27, 20.54)
    """
    return KfLine(c * cos(phi), atan(sin(phi)), sin(phi))


@checked()
def envelope_from_kf(a: Value, alpha: Value) -> Envelope:
    """Return the envelope of a Kf line: sin φ′ = tan α, c′ = a / cos φ′ (kPa, degrees).

    >>> [round(value, 1) for value in envelope_from_kf(9.27, 20.54)]
    [10.0, 22.0]
    """
    phi = asin(tan(alpha))
    return Envelope(a / cos(phi), phi)


@checked()
def major_stress_at_failure(c: Value, phi: Value, sigma3: Value) -> Value:
    """Return σ′1 = [σ′3 (1 + sin φ′) + 2c′ cos φ′] / (1 − sin φ′), in kPa.

    >>> round(major_stress_at_failure(10, 22, 100), 2)
    249.45
    """
    margin = c * cos(phi) + sigma3 * sin(phi)
    require(margin >= 0, _PAST_APEX, sigma3=sigma3)
    return sigma3 + 2 * margin / (1 - sin(phi))


@checked()
def failure_plane_angle(phi: Value) -> Value:
    """Return 45° + φ′/2, the angle from the major principal plane to the failure plane.

    >>> failure_plane_angle(30)
    60.0
    """
    return 45 + phi / 2


@checked(s=POSITIVE)
def mobilised_friction_angle(s: Value, t: Value) -> Value:
    """Return asin(|t|/s′) in degrees. At failure with c′ = 0, this is φ′.

    >>> round(mobilised_friction_angle(200, 100), 1)
    30.0
    """
    require(abs(t) < s, "the minor effective stress, s - |t|, must be above 0", s=s, t=t)
    return asin(abs(t) / s)


@checked()
def reaches_failure(c: Value, phi: Value, s: Value, t: Value) -> Value:
    """Say whether (s′, t), in kPa, is on or past a Kf line: |t| ≥ c′ cos φ′ + s′ sin φ′.

    >>> reaches_failure(0, 23, s=19, t=22)
    True
    """
    return abs(t) * (1 + ROUND_OFF) >= c * cos(phi) + s * sin(phi)


@checked()
def mohr_coulomb_3d(
    c: Value, phi: Value, sigma_x: Value, sigma_y: Value, sigma_z: Value
) -> FailureCheck:
    """Check three effective principal stresses (kPa), in any order, against the criterion.

    The widest Mohr circle decides: the soil fails if σ′1 reaches
    [σ′3 (1 + sin φ′) + 2c′ cos φ′] / (1 − sin φ′), whatever σ′2 is.

    >>> check = mohr_coulomb_3d(0, 30, 150, 320, 100)
    >>> round(check.sigma1_limit), check.fails
    (300, True)
    """
    sigma1, _, sigma3 = principal_stresses(sigma_x, sigma_y, sigma_z)
    for name, stress in (("sigma_x", sigma_x), ("sigma_y", sigma_y), ("sigma_z", sigma_z)):
        require(c * cos(phi) + stress * sin(phi) >= 0, _PAST_APEX, **{name: stress})
    limit = major_stress_at_failure(c, phi, sigma3)
    return FailureCheck(sigma1, sigma3, limit, sigma1 >= limit - ROUND_OFF * abs(limit))


@checked()
@np.errstate(over="raise", invalid="raise")
def mohr_coulomb_hexagon(c: Value, phi: Value, sigma_oct: Value) -> OctahedralPoint:
    """Return the six corners of the failure surface on the plane of mean stress σ′oct (kPa).

    They run anticlockwise from the top, along the last axis, placed as by `octahedral_point`.
    They alternate between triaxial compression and extension, where
    |q| = 6 (c′ cos φ′ + σ′oct sin φ′) / (3 ∓ sin φ′).

    >>> mohr_coulomb_hexagon(0, 30, 100).y.round().tolist()
    [98.0, 35.0, -49.0, -70.0, -49.0, 35.0]
    """
    margin = c * cos(phi) + sigma_oct * sin(phi)
    require(margin >= 0, _PAST_APEX, sigma_oct=sigma_oct)
    compression, extension = 6 * margin / (3 - sin(phi)), -6 * margin / (3 + sin(phi))
    q = np.stack([compression, extension] * 3, axis=-1)
    # The axis that each corner lies on: z, y, x, and then their other ends.
    on_x, on_y, on_z = np.tile(np.eye(3)[::-1], 2)
    return octahedral_point(q * on_x, q * on_y, q * on_z)


@checked(phi=ACUTE)
def critical_state_slope(phi: Value) -> Value:
    """Return M = 6 sin φ′ / (3 − sin φ′), the ratio q/p′ at failure in compression with c′ = 0.

    >>> round(critical_state_slope(30), 3)
    1.2
    """
    return 6 * sin(phi) / (3 - sin(phi))


@checked()
def critical_state_angle(M: Value) -> Value:
    """Return φ′ in degrees from sin φ′ = 3M / (6 + M), for triaxial compression.

    >>> round(critical_state_angle(1.2), 1)
    30.0
    """
    return asin(3 * M / (6 + M))
