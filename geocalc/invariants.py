"""Ways to describe a state of stress. Stresses are in kPa, compression positive."""

import math
from typing import NamedTuple

from geocalc._checks import checked, require
from geocalc._maths import Value, cos, maximum, minimum, sin


class MitStress(NamedTuple):
    """Centre s and signed radius t of the Mohr circle, kPa."""

    s: Value
    t: Value


class CambridgeStress(NamedTuple):
    """Mean stress p and signed deviator stress q, kPa."""

    p: Value
    q: Value


class TriaxialStress(NamedTuple):
    """Axial and radial stress, kPa."""

    sigma_a: Value
    sigma_r: Value


class PrincipalStresses(NamedTuple):
    """Major, intermediate and minor principal stress, kPa."""

    sigma1: Value
    sigma2: Value
    sigma3: Value


class OctahedralStress(NamedTuple):
    """Total normal, effective normal and shear stress on the octahedral plane, kPa."""

    sigma: Value
    sigma_eff: Value
    tau: Value


class OctahedralPoint(NamedTuple):
    """A position on the octahedral plane, kPa."""

    x: Value
    y: Value


class StressOnPlane(NamedTuple):
    """Normal and shear stress, kPa."""

    sigma_n: Value
    tau: Value


@checked()
def mit_invariants(sigma_a: Value, sigma_r: Value) -> MitStress:
    """Return s = (σa + σr)/2 and t = (σa − σr)/2, in kPa. t is negative in extension.

    >>> mit_invariants(250, 100)
    MitStress(s=175.0, t=75.0)
    """
    return MitStress((sigma_a + sigma_r) / 2, (sigma_a - sigma_r) / 2)


@checked()
def cambridge_invariants(sigma_a: Value, sigma_r: Value) -> CambridgeStress:
    """Return p = (σa + 2σr)/3 and q = σa − σr, in kPa. q is negative in extension.

    >>> cambridge_invariants(250, 100)
    CambridgeStress(p=150.0, q=150.0)
    """
    return CambridgeStress((sigma_a + 2 * sigma_r) / 3, sigma_a - sigma_r)


@checked()
def stresses_from_mit(s: Value, t: Value) -> TriaxialStress:
    """Return σa = s + t and σr = s − t, in kPa.

    >>> stresses_from_mit(175, 75)
    TriaxialStress(sigma_a=250.0, sigma_r=100.0)
    """
    return TriaxialStress(s + t, s - t)


@checked()
def stresses_from_cambridge(p: Value, q: Value) -> TriaxialStress:
    """Return σa = p + 2q/3 and σr = p − q/3, in kPa.

    >>> stresses_from_cambridge(150, 150)
    TriaxialStress(sigma_a=250.0, sigma_r=100.0)
    """
    return TriaxialStress(p + 2 * q / 3, p - q / 3)


@checked()
def principal_stresses(sigma_x: Value, sigma_y: Value, sigma_z: Value) -> PrincipalStresses:
    """Sort three principal stresses (kPa) so that σ1 ≥ σ2 ≥ σ3.

    >>> principal_stresses(100, 300, 150)
    PrincipalStresses(sigma1=300.0, sigma2=150.0, sigma3=100.0)
    """
    low, high = minimum(sigma_x, sigma_y), maximum(sigma_x, sigma_y)
    middle = maximum(low, minimum(high, sigma_z))
    return PrincipalStresses(maximum(high, sigma_z), middle, minimum(low, sigma_z))


@checked()
def octahedral_stresses(
    sigma1: Value, sigma2: Value, sigma3: Value, u: Value = 0.0
) -> OctahedralStress:
    """Return the octahedral stresses from total principal stresses in any order, in kPa.

    σoct = (σ1 + σ2 + σ3)/3, σ′oct = σoct − u and
    τoct = √[(σ1 − σ2)² + (σ2 − σ3)² + (σ3 − σ1)²]/3.

    >>> stress = octahedral_stresses(300, 200, 100, u=50)
    >>> stress.sigma_eff, round(stress.tau, 2)
    (150.0, 81.65)
    """
    mean = (sigma1 + sigma2 + sigma3) / 3
    squares = (sigma1 - sigma2) ** 2 + (sigma2 - sigma3) ** 2 + (sigma3 - sigma1) ** 2
    return OctahedralStress(mean, mean - u, squares**0.5 / 3)


@checked()
def octahedral_point(sigma_x: Value, sigma_y: Value, sigma_z: Value) -> OctahedralPoint:
    """Project principal stresses (kPa) onto the octahedral plane, √3 τoct from its centre.

    The σz axis points up, σx to the lower left and σy to the lower right:
    x = (σy − σx)/√2 and y = (2σz − σx − σy)/√6.

    >>> point = octahedral_point(100, 100, 250)
    >>> point.x, round(point.y, 1)
    (0.0, 122.5)
    """
    return OctahedralPoint(
        (sigma_y - sigma_x) / math.sqrt(2), (2 * sigma_z - sigma_x - sigma_y) / math.sqrt(6)
    )


@checked()
def stresses_on_plane(sigma1: Value, sigma3: Value, theta: Value) -> StressOnPlane:
    """Return the stresses (kPa) on a plane at `theta` degrees to the major principal plane.

    σn = (σ1 + σ3)/2 + (σ1 − σ3)/2 · cos 2θ and τ = (σ1 − σ3)/2 · sin 2θ.

    >>> stresses_on_plane(300, 100, 45)
    StressOnPlane(sigma_n=200.0, tau=100.0)
    """
    require(sigma1 >= sigma3, "sigma1 cannot be below sigma3", sigma1=sigma1, sigma3=sigma3)
    centre, radius = (sigma1 + sigma3) / 2, (sigma1 - sigma3) / 2
    # The acute angle has the same sine, and leaves exactly no shear on the minor principal plane.
    acute = minimum(2 * theta, 180 - 2 * theta)
    return StressOnPlane(centre + radius * cos(2 * theta), radius * sin(acute))
