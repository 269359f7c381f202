import itertools
import math

import geoeq
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import geocalc as g

seeded = settings(derandomize=True, deadline=None)
cohesions, angles, stresses = st.floats(0, 50), st.floats(5, 45), st.floats(10, 800)


@seeded
@given(cohesions, angles, stresses)
def test_the_failure_circle_touches_the_envelope_on_the_failure_plane(c, phi, sigma3):
    sigma1 = g.major_stress_at_failure(c, phi, sigma3)
    plane = g.stresses_on_plane(sigma1, sigma3, g.failure_plane_angle(phi))
    assert plane.tau == pytest.approx(g.shear_strength(c, phi, plane.sigma_n))
    every = g.stresses_on_plane(sigma1, sigma3, np.linspace(0, 90, 181))
    assert (every.tau <= g.shear_strength(c, phi, every.sigma_n) + 1e-9).all()


@seeded
@given(angles, stresses)
def test_the_stress_ratio_at_failure_is_geoeqs_passive_coefficient(phi, sigma3):
    sigma1 = geoeq.Kp(phi) * sigma3
    assert g.major_stress_at_failure(0, phi, sigma3) == pytest.approx(sigma1)
    assert g.mobilised_friction_angle(*g.mit_invariants(sigma1, sigma3)) == pytest.approx(phi)
    p, q = g.cambridge_invariants(sigma1, sigma3)
    assert g.critical_state_slope(phi) == pytest.approx(q / p)
    assert g.critical_state_angle(q / p) == pytest.approx(phi)


@seeded
@given(cohesions, angles, stresses)
def test_the_kf_line_passes_through_the_top_of_the_circle(c, phi, sigma3):
    s, t = g.mit_invariants(g.major_stress_at_failure(c, phi, sigma3), sigma3)
    line = g.kf_line(c, phi)
    assert t == pytest.approx(line.a + s * line.slope)
    assert g.envelope_from_kf(line.a, line.alpha) == pytest.approx((c, phi))
    verdicts = g.reaches_failure(c, phi, s, [t, -t, 0.999 * t, -0.999 * t])
    assert verdicts.tolist() == [True, True, False, False]


@pytest.mark.parametrize(("largest", "fails"), [(299, False), (300, True), (301, True)])
def test_any_pair_of_principal_stresses_can_fail(largest, fails):
    # At φ′ = 30° the limit is 3 σ′3.
    for order in itertools.permutations((100, 180, largest)):
        assert g.mohr_coulomb_3d(0, 30, *order) == (largest, 100, pytest.approx(300), fails)


@seeded
@given(cohesions, angles, stresses)
def test_the_hexagons_corners_are_failure_states_in_order(c, phi, mean):
    x, y = g.mohr_coulomb_hexagon(c, phi, mean)
    assert np.degrees(np.arctan2(y, x)) == pytest.approx([90, 150, -150, -90, -30, 30])
    # Undo the projection.
    level = mean - y / math.sqrt(6)
    check = g.mohr_coulomb_3d(c, phi, level - x / 2**0.5, level + x / 2**0.5, 3 * mean - 2 * level)
    assert check.sigma1 == pytest.approx(check.sigma1_limit)


def test_without_friction_the_criterion_is_trescas():
    assert g.major_stress_at_failure(40, 0, 100) == 180
