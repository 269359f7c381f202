"""Stresses under level ground. Depths are in m, unit weights in kN/m³ and stresses in kPa."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from geocalc._checks import POSITIVE, checked, require, series
from geocalc._maths import ROUND_OFF, Value, maximum, minimum, sin

_FLOATS = "soil below the water table must be heavier than water"


class InSituStress(NamedTuple):
    """Vertical and horizontal stresses, pore pressure and the MIT invariants, kPa."""

    sigma_v: Value
    u: Value
    sigma_v_eff: Value
    sigma_h_eff: Value
    sigma_h: Value
    s: Value
    s_eff: Value
    t: Value


@checked()
def hydrostatic_pressure(z: Value, z_w: Value, gamma_w: Value) -> Value:
    """Return u = γw (z − zw) in kPa at depth z (m), and zero above the water table at zw.

    >>> hydrostatic_pressure(5, 1, 10)
    40.0
    """
    return gamma_w * maximum(z - z_w, 0.0)


@checked()
def vertical_stress(z: Value, z_w: Value, gamma: Value, gamma_sat: Value = None) -> Value:
    """Return the total stress σv = γ zw + γsat (z − zw) in kPa, or γ z above the water table.

    Without `gamma_sat`, the soil weighs `gamma` (kN/m³) at every depth (m).

    >>> vertical_stress(5, 1, 18, 20)
    98.0
    """
    submerged = gamma if gamma_sat is None else gamma_sat
    return gamma * minimum(z, z_w) + submerged * maximum(z - z_w, 0.0)


@checked()
def in_situ_stress(
    z: Value, z_w: Value, gamma: Value, gamma_w: Value, K0: Value, gamma_sat: Value = None
) -> InSituStress:
    """Return the stresses (kPa) at depth z (m) in one soil: σ′v = σv − u and σ′h = K0 σ′v.

    >>> stress = in_situ_stress(z=5, z_w=1, gamma=16, gamma_w=10, K0=0.7)
    >>> stress.sigma_v_eff, stress.sigma_h_eff
    (40.0, 28.0)
    """
    name, weight = ("gamma", gamma) if gamma_sat is None else ("gamma_sat", gamma_sat)
    require((z <= z_w) | (weight > gamma_w), _FLOATS, **{name: weight}, gamma_w=gamma_w)
    sigma_v = vertical_stress(z, z_w, gamma, gamma_sat)
    return _at_rest(sigma_v, hydrostatic_pressure(z, z_w, gamma_w), K0)


@checked(thickness=None, gamma=None, K0=None, gamma_sat=None)
@np.errstate(over="raise", invalid="raise")
def layered_stress(
    z: Value,
    z_w: Value,
    thickness: ArrayLike,
    gamma: ArrayLike,
    gamma_w: Value,
    K0: ArrayLike,
    gamma_sat: ArrayLike | None = None,
) -> InSituStress:
    """Return the stresses (kPa) at depth z (m) in layered ground, with σv = Σ γ Δz.

    `thickness` lists the layers from the top. `gamma`, `K0` and `gamma_sat` have one value for
    each layer, or one for all. A point on a boundary takes the upper layer's K0.

    >>> stress = layered_stress(5, 2, thickness=[2, 6], gamma=[17, 20], gamma_w=10, K0=[0.4, 0.5])
    >>> stress.sigma_v_eff, stress.sigma_h_eff
    (64.0, 32.0)
    """
    layers = series("thickness", thickness, POSITIVE)
    bulk = series("gamma", gamma, POSITIVE, len(layers))
    name = "gamma" if gamma_sat is None else "gamma_sat"
    saturated = bulk if gamma_sat is None else series(name, gamma_sat, POSITIVE, len(layers))
    ratios = series("K0", K0, POSITIVE, len(layers))

    bases = np.cumsum(layers)
    reach = bases * (1 + ROUND_OFF)
    require(z <= reach[-1], f"lies below the last layer, which ends at {bases[-1]:g} m", z=z)
    sigma_v = 0.0
    for top, base, dry_weight, wet_weight in zip(
        bases - layers, bases, bulk, saturated, strict=True
    ):
        overhead = np.clip(z, top, base) - top
        dry = np.clip(z_w - top, 0, overhead)
        wet = overhead - dry
        sinks = (wet <= ROUND_OFF * base) | (wet_weight > gamma_w)
        require(sinks, _FLOATS, **{name: wet_weight}, gamma_w=gamma_w)
        sigma_v = sigma_v + dry_weight * dry + wet_weight * wet
    u = hydrostatic_pressure(z, z_w, gamma_w)
    return _at_rest(sigma_v, u, ratios[np.searchsorted(reach, z)])


@checked()
def k0_path_slope(K0: Value) -> Value:
    """Return the slope t/s′ = (1 − K0)/(1 + K0) of one-dimensional compression.

    >>> k0_path_slope(0.6)
    0.25
    """
    return (1 - K0) / (1 + K0)


@checked()
def at_rest_coefficient(phi: Value, ocr: Value = 1.0) -> Value:
    """Estimate K0 = (1 − sin φ′) OCR^(sin φ′), with φ′ in degrees. The relation is empirical.

    >>> round(at_rest_coefficient(30, ocr=4), 3)
    1.0
    """
    return (1 - sin(phi)) * ocr ** sin(phi)


def _at_rest(sigma_v: Value, u: Value, K0: Value) -> InSituStress:
    vertical = sigma_v - u
    horizontal = K0 * vertical
    s_eff, t = (vertical + horizontal) / 2, (vertical - horizontal) / 2
    return InSituStress(sigma_v, u, vertical, horizontal, horizontal + u, s_eff + u, s_eff, t)
