"""Least-squares lines through test results. Arguments are lists, with one item for each test."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from geocalc._checks import (
    FINITE,
    NON_NEGATIVE,
    POSITIVE,
    ImpossibleInput,
    checked,
    require,
    series,
)
from geocalc._maths import ROUND_OFF, asin, atan, cos
from geocalc.mohr_coulomb import Envelope


class Line(NamedTuple):
    """The line y = intercept + slope · x."""

    intercept: float
    slope: float


class TriaxialFit(NamedTuple):
    """The fitted envelope (c, phi) and Kf line (a, alpha), in kPa and degrees."""

    c: float
    phi: float
    a: float
    alpha: float


@checked(x=None, y=None)
def fit_line(x: ArrayLike, y: ArrayLike) -> Line:
    """Fit y on x by least squares: slope = Σ(x − x̄)(y − ȳ) / Σ(x − x̄)², in their own units.

    >>> fit_line([1, 2, 3], [3, 5, 7])
    Line(intercept=1.0, slope=2.0)
    """
    xs = series("x", x, FINITE)
    return _least_squares("x", xs, series("y", y, FINITE, len(xs)))


@checked(sigma3=None, deviator=None, u=None, cohesionless=None)
def fit_triaxial_envelope(
    sigma3: ArrayLike, deviator: ArrayLike, u: ArrayLike = 0.0, cohesionless: bool = False
) -> TriaxialFit:
    """Fit t on s′ to triaxial failures; then sin φ′ = tan α and c′ = a / cos φ′.

    Give the total cell pressures, deviator stresses and pore pressures in kPa. Scatter can make
    the fitted c′ negative; `cohesionless` holds it at zero.

    >>> fit = fit_triaxial_envelope([150, 300], [200, 400], u=[50, 100], cohesionless=True)
    >>> fit.c, round(fit.phi, 1)
    (0.0, 30.0)
    """
    cell = series("sigma3", sigma3, NON_NEGATIVE)
    t = series("deviator", deviator, POSITIVE, len(cell)) / 2
    pore = series("u", u, FINITE, len(cell))
    require(pore <= cell, "pore pressure cannot exceed the cell pressure", u=pore, sigma3=cell)
    a, slope = _least_squares("sigma3 - u + deviator/2", cell - pore + t, t, cohesionless)
    if not 0 <= slope < 1:
        raise ImpossibleInput(
            f"sigma3 = {cell.tolist()}, deviator = {(2 * t).tolist()}: "
            f"the fitted sin phi is {slope:.4g}, but must be at least 0 and below 1"
        )
    phi = asin(slope)
    return TriaxialFit(a / cos(phi), phi, a, atan(slope))


@checked(sigma_n=None, tau_f=None, cohesionless=None)
def fit_direct_shear_envelope(
    sigma_n: ArrayLike, tau_f: ArrayLike, cohesionless: bool = False
) -> Envelope:
    """Fit τf = c′ + σ′n tan φ′ to direct shear failures, in kPa and degrees.

    Scatter can make the fitted c′ negative; `cohesionless` holds it at zero.

    >>> fit_direct_shear_envelope([50, 100, 150], [60, 110, 160])
    Envelope(c=10.0, phi=45.0)
    """
    normal = series("sigma_n", sigma_n, NON_NEGATIVE)
    shear = series("tau_f", tau_f, NON_NEGATIVE, len(normal))
    c, slope = _least_squares("sigma_n", normal, shear, cohesionless)
    if slope < 0:
        raise ImpossibleInput(f"tau_f = {shear.tolist()}: strength cannot fall as sigma_n rises")
    return Envelope(c, atan(slope))


@checked(e_initial=None, volume_change=None)
def critical_void_ratio(e_initial: ArrayLike, volume_change: ArrayLike) -> float:
    """Return the void ratio at which a sand shears at constant volume. A denser one dilates.

    It is the zero, −intercept/slope, of the line of volume change on initial void ratio, so the
    unit and sign convention of `volume_change` do not matter.

    >>> round(critical_void_ratio([0.6, 0.7, 0.8], [3, 1, -1]), 3)
    0.75
    """
    e = series("e_initial", e_initial, POSITIVE)
    change = series("volume_change", volume_change, FINITE, len(e))
    intercept, slope = _least_squares("e_initial", e, change)
    if slope == 0 or -intercept / slope <= 0:
        raise ImpossibleInput(
            f"volume_change = {change.tolist()}: "
            "the fitted line does not cross zero at a positive void ratio"
        )
    return -intercept / slope


def _least_squares(
    x_name: str, x: NDArray[np.float64], y: NDArray[np.float64], through_origin: bool = False
) -> Line:
    with np.errstate(over="raise", invalid="raise"):
        x_pivot, y_pivot = (0.0, 0.0) if through_origin else (float(x.mean()), float(y.mean()))
        dx = x - x_pivot
        spread, covariance = float(dx @ dx), float(dx @ (y - y_pivot))
        scale = float(abs(dx) @ abs(y))
    if spread <= (ROUND_OFF * x_pivot) ** 2:
        needed = "a value other than 0" if through_origin else "at least two different values"
        raise ImpossibleInput(f"{x_name} = {x.tolist()}: a line needs {needed}")
    # Level data must give a level line, not a slope of either sign made of round-off.
    slope = covariance / spread if abs(covariance) > ROUND_OFF * scale else 0.0
    return Line(y_pivot - slope * x_pivot, slope)
