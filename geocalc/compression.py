"""Void ratio and elastic stiffness against mean effective stress. Stresses and moduli are in kPa.

A sample has void ratio e0 at p′0, and has been isotropically consolidated to p′c. The slopes
`lam` and `kappa` are against ln p′, and are the same for e as for v = 1 + e.
"""

import math
from typing import NamedTuple

from geocalc._checks import POSITIVE, checked, require
from geocalc._maths import Value, log

NO_VOIDS = "the void ratio would fall to zero or below"


class Stiffness(NamedTuple):
    """Bulk, Young's and shear moduli at p′0, the bulk modulus at p′c, and half of that, kPa."""

    K: Value
    E: Value
    G: Value
    K_max: Value
    G_randolph: Value


def require_within_yield(p0: Value, pc: Value) -> None:
    require(p0 <= pc, "the start is outside the yield surface: p0 cannot exceed pc", p0=p0, pc=pc)


def require_plastic(lam: Value, kappa: Value) -> None:
    require(kappa < lam, "kappa must be less than lam", kappa=kappa, lam=lam)


@checked()
def compression_index(lam: Value) -> Value:
    """Return Cc = λ ln 10, the slope against log₁₀ p′. Given κ, it returns the swelling index.

    >>> round(compression_index(0.2), 3)
    0.461
    """
    return lam * math.log(10)


@checked(p=POSITIVE)
def swelling_line(kappa: Value, e0: Value, p0: Value, p: Value) -> Value:
    """Return e = e0 − κ ln(p′/p′0), the void ratio after an elastic change to p′ (kPa).

    >>> round(swelling_line(0.05, e0=1.0, p0=100, p=200), 4)
    0.9653
    """
    e = e0 - kappa * log(p / p0)
    require(e > 0, NO_VOIDS, e0=e0, kappa=kappa, p0=p0, p=p)
    return e


@checked(p=POSITIVE)
def normal_compression_line(
    lam: Value, kappa: Value, e0: Value, p0: Value, pc: Value, p: Value
) -> Value:
    """Return the void ratio at p′ (kPa) on the isotropic normal compression line.

    e = e0 − κ ln(p′c/p′0) − λ ln(p′/p′c). At p′ = 1 kPa it is N − 1.

    >>> round(normal_compression_line(0.25, 0.05, e0=1.0, p0=100, pc=200, p=400), 4)
    0.7921
    """
    return _void_ratio(lam, kappa, e0, p0, pc, p, p)


@checked(p=POSITIVE)
def critical_state_line(
    lam: Value, kappa: Value, e0: Value, p0: Value, pc: Value, p: Value
) -> Value:
    """Return the void ratio at p′ (kPa) on Modified Cam Clay's critical state line.

    e = e0 − κ ln(p′/p′0) − (λ − κ) ln(2p′/p′c). At p′ = 1 kPa it is Γ − 1.

    >>> critical_state_line(0.25, 0.05, e0=1.0, p0=100, pc=200, p=100)
    1.0
    """
    return _void_ratio(lam, kappa, e0, p0, pc, p, 2 * p)


@checked(e=POSITIVE, p=POSITIVE)
def bulk_modulus(kappa: Value, e: Value, p: Value) -> Value:
    """Return K′ = (1 + e) p′/κ, in kPa.

    >>> bulk_modulus(0.05, e=1.0, p=100)
    4000.0
    """
    return (1 + e) * p / kappa


@checked(K=POSITIVE)
def youngs_modulus(K: Value, poisson: Value) -> Value:
    """Return E′ = 3K′ (1 − 2μ), in kPa.

    >>> youngs_modulus(4000, 0.25)
    6000.0
    """
    return 3 * K * (1 - 2 * poisson)


@checked(E=POSITIVE)
def shear_modulus(E: Value, poisson: Value) -> Value:
    """Return G = E′ / [2 (1 + μ)], in kPa.

    >>> shear_modulus(6000, 0.25)
    2400.0
    """
    return E / (2 * (1 + poisson))


@checked()
def mcc_stiffness(kappa: Value, e0: Value, p0: Value, pc: Value, poisson: Value) -> Stiffness:
    """Return the elastic moduli at p′0, and Randolph's G = K′max/2, in kPa.

    K′max = (1 + ec) p′c/κ, where ec is the void ratio on the swelling line at p′c.

    >>> stiffness = mcc_stiffness(0.05, e0=1.0, p0=100, pc=200, poisson=0.25)
    >>> stiffness.G, round(stiffness.G_randolph)
    (2400.0, 3931)
    """
    require_within_yield(p0, pc)
    K = bulk_modulus(kappa, e0, p0)
    E = youngs_modulus(K, poisson)
    K_max = bulk_modulus(kappa, swelling_line(kappa, e0, p0, pc), pc)
    return Stiffness(K, E, shear_modulus(E, poisson), K_max, K_max / 2)


def _void_ratio(
    lam: Value, kappa: Value, e0: Value, p0: Value, pc: Value, p: Value, new_pc: Value
) -> Value:
    """Add the elastic change from p0 to p and the plastic change from pc to new_pc."""
    require_plastic(lam, kappa)
    require_within_yield(p0, pc)
    e = e0 - kappa * log(p / p0) - (lam - kappa) * log(new_pc / pc)
    require(e > 0, NO_VOIDS, e0=e0, lam=lam, p0=p0, p=p)
    return e
