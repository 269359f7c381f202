"""A triaxial test on Modified Cam Clay, integrated increment by increment.

    elasticity   dεv = κ dp′/(v p′),  dεs = dq/3G,  with Poisson's ratio constant
    consistency  dp′c/p′c = dp′/p′ + 2η dη/(M² + η²),  η = q/p′
    hardening    dεv(plastic) = (λ − κ) dp′c/(v p′c)
    flow         dεs(plastic) = dεv(plastic) · 2η/(M² − η²)

After yield the test is driven by η, which moves steadily towards M. Neither q nor strain would do:
q falls in softening, and strain itself reverses in a snap-back.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from geocalc._checks import POSITIVE, ImpossibleInput, checked, require
from geocalc._maths import ROUND_OFF
from geocalc.cam_clay import mcc_critical_point, mcc_yield_point
from geocalc.compression import NO_VOIDS, require_plastic

Array = NDArray[np.float64]

# A step changes p′, or closes the gap to the critical state, by about this fraction at most.
_STEP = 0.04
_ELASTIC_STEPS = 20
_MOST_STEPS = 2000  # in each stage; real soils take a few hundred
# The critical state takes infinite strain, so a test stops this near to it. Undrained tests go
# nearer, because their pore pressure can be a small difference between large stresses.
_DRAINED_GAP = 1e-4
_UNDRAINED_GAP = 1e-6
_USUAL_FINAL_STRAIN = 0.2
# A path that never fails is followed until p′ is this many times the first p′c.
_FLAT_PATH_REACH = 3.0
_FLAT_PATH_GAP = 1e-6


class TriaxialCurves(NamedTuple):
    """A test from start to finish. Strains are natural strains, as fractions, compression positive.

    p is effective, u is the excess pore pressure and pc the ellipse's width, all in kPa; v = 1 + e.
    `yield_index` is the item at first yield, or the last if the test stops sooner. `fails` says
    whether the path leads to the critical state. `snaps_back` says that the sample softens so fast
    that axial strain reverses; a real, strain-controlled test would jump across that part.
    """

    axial_strain: Array
    shear_strain: Array
    volumetric_strain: Array
    q: Array
    p: Array
    v: Array
    u: Array
    pc: Array
    yield_index: int
    fails: bool
    snaps_back: bool


class _State(NamedTuple):
    """The integrated quantities, or their rates. q and shear strain are magnitudes."""

    p: float
    q: float
    pc: float
    v: float
    shear_strain: float


@dataclass(frozen=True)
class _Test:
    M: float
    lam: float
    kappa: float
    shear_to_bulk: float
    drained: bool
    dp_dq: float  # of the effective path while it is straight; zero if undrained

    def elastic_rates(self, state: _State) -> _State:
        """Return the rates per unit of q."""
        dv = -self.kappa * self.dp_dq / state.p
        return _State(self.dp_dq, 1.0, 0.0, dv, self._shear_compliance(state))

    def plastic_rates(self, state: _State) -> _State:
        """Return the rates per unit of η."""
        p, q, pc, v, _ = state
        eta = q / p
        growth = 2 * eta / (self.M**2 + eta**2)
        if self.drained:
            d_ln_p = self.dp_dq / (1 - eta * self.dp_dq)
        else:  # elastic and plastic changes of volume cancel
            d_ln_p = -(1 - self.kappa / self.lam) * growth
        d_ln_pc = d_ln_p + growth
        dq = p + q * d_ln_p
        plastic_dv = -(self.lam - self.kappa) * d_ln_pc
        plastic_shear = -plastic_dv / v * 2 * eta / (self.M**2 - eta**2)
        dv = plastic_dv - self.kappa * d_ln_p if self.drained else 0.0
        shear = plastic_shear + dq * self._shear_compliance(state)
        return _State(p * d_ln_p, dq, pc * d_ln_pc, dv, shear)

    def _shear_compliance(self, state: _State) -> float:
        return self.kappa / (3 * self.shear_to_bulk * state.v * state.p)


@checked(takes_arrays=False, drained=None, final_strain=POSITIVE)
def simulate_triaxial(
    M: float,
    lam: float,
    kappa: float,
    e0: float,
    p0: float,
    pc: float,
    drained: bool = True,
    dp: float = 1.0,
    dq: float = 3.0,
    poisson: float = 0.3,
    final_strain: float | None = None,
) -> TriaxialCurves:
    """Shear one sample from an isotropic p′0 (kPa), along a total path of direction (dp, dq).

    The test runs to the critical state, and on to 20% axial strain if it gets there sooner. A
    drained path that never fails runs to p′ = 3p′c. `final_strain`, a fraction, ends the test at
    that axial strain instead, which suits a plot.

    >>> test = simulate_triaxial(M=1, lam=0.25, kappa=0.05, e0=1.0, p0=100, pc=400)
    >>> print(f"peak {test.q.max():.0f} kPa, then {test.q[-1]:.0f} kPa at v = {test.v[-1]:.3f}")
    peak 197 kPa, then 150 kPa at v = 2.037
    """
    if not isinstance(drained, bool | np.bool_):
        raise ImpossibleInput(f"drained = {drained!r}: must be True or False")
    require_plastic(lam, kappa)
    effective_dp = dp if drained else 0.0
    first_yield = mcc_yield_point(M, p0, pc, effective_dp, dq)
    fails = mcc_critical_point(M, p0, effective_dp, dq).fails
    shear_to_bulk = 1.5 * (1 - 2 * poisson) / (1 + poisson)
    test = _Test(M, lam, kappa, shear_to_bulk, drained, effective_dp / abs(dq))

    states = _load_to_yield(test, _State(p0, 0.0, pc, 1 + e0, 0.0), abs(first_yield.q))
    yield_index = len(states) - 1
    last_eta = M if fails else (1 - p0 / (_FLAT_PATH_REACH * pc)) / test.dp_dq
    states += _load_after_yield(test, states[-1], last_eta, fails)

    p, q, size, v, shear = np.array(states).T
    require(v.min() > 1, NO_VOIDS, e0=e0, lam=lam, p0=p0, p=p[v.argmin()])
    sign = math.copysign(1, dq)
    volumetric = np.log(v[0] / v)
    axial = sign * shear + volumetric / 3
    u = np.zeros_like(p) if drained else p0 + q * dp / abs(dq) - p
    table = np.array([axial, sign * shear, volumetric, sign * q, p, v, u, size])

    if fails:
        table = _flow_on(table, sign, final_strain or _USUAL_FINAL_STRAIN)
    if final_strain:
        table = _stop_at(table, final_strain)
    yield_index = min(yield_index, table.shape[1] - 1)
    snaps_back = first_yield.softens and bool((sign * np.diff(table[0, yield_index:]) < 0).any())
    return TriaxialCurves._make([*table, yield_index, fails, snaps_back])


def _load_to_yield(test: _Test, start: _State, q_y: float) -> list[_State]:
    states = [start]
    for _ in range(_MOST_STEPS):
        p, q = states[-1][:2]
        if q >= q_y * (1 - ROUND_OFF):
            return states
        step = q_y / max(_ELASTIC_STEPS, q_y * abs(test.dp_dq) / (_STEP * p))
        states.append(_runge_kutta(test.elastic_rates, states[-1], min(step, q_y - q)))
    raise OverflowError


def _load_after_yield(test: _Test, state: _State, last_eta: float, fails: bool) -> list[_State]:
    near_enough = (_DRAINED_GAP if test.drained else _UNDRAINED_GAP) if fails else _FLAT_PATH_GAP
    states: list[_State] = []
    for _ in range(_MOST_STEPS):
        eta = state.q / state.p
        gap = last_eta - eta
        # The fractional change of stress per unit of η, roughly.
        pace = 1 / max(test.M, eta) + abs(test.dp_dq / (1 - eta * test.dp_dq))
        if abs(gap) * pace <= near_enough:
            return states
        step = _STEP / (1 / abs(test.M - eta) + pace)
        state = _runge_kutta(test.plastic_rates, state, math.copysign(min(step, abs(gap)), gap))
        states.append(state)
        if state.v <= 1:
            return states
    raise OverflowError


def _runge_kutta(rates: Callable[[_State], _State], state: _State, step: float) -> _State:
    def moved(rate: _State, distance: float) -> _State:
        return _State._make(x + distance * dx for x, dx in zip(state, rate, strict=True))

    k1 = rates(state)
    k2 = rates(moved(k1, step / 2))
    k3 = rates(moved(k2, step / 2))
    k4 = rates(moved(k3, step))
    stages = zip(k1, k2, k3, k4, strict=True)
    return moved(_State._make((a + 2 * b + 2 * c + d) / 6 for a, b, c, d in stages), step)


def _flow_on(table: Array, sign: float, axial_strain: float) -> Array:
    """Shear on at the critical state, where only the first two rows (axial, shear) change."""
    remaining = sign * axial_strain - table[0, -1]
    if sign * remaining <= 0:
        return table
    last = table[:, -1].copy()
    last[:2] += remaining
    return np.column_stack([table, last])


def _stop_at(table: Array, axial_strain: float) -> Array:
    """Cut the table where the size of its first row (axial strain) first passes a limit."""
    beyond = np.flatnonzero(abs(table[0]) > axial_strain)
    if not beyond.size:
        return table
    before, after = table[:, beyond[0] - 1], table[:, beyond[0]]
    share = (math.copysign(axial_strain, after[0]) - before[0]) / (after[0] - before[0])
    return np.column_stack([table[:, : beyond[0]], before + share * (after - before)])
