import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import geocalc as g

seeded = settings(derandomize=True, deadline=None)
MODES = ["axial_up", "radial_down", "axial_down", "radial_up"]


@pytest.mark.parametrize(
    ("mode", "slopes", "stresses"),
    [
        ("axial_up", (1, 3), (450, 150)),
        ("radial_down", (-1, -1.5), (150, 50)),
        ("axial_down", (1, 3), (50, 150)),
        ("radial_up", (-1, -1.5), (150, 450)),
    ],
)
def test_each_mode_fails_at_a_stress_ratio_of_three_when_phi_is_30(mode, slopes, stresses):
    failure, path = g.drained_mode_failure(0, 30, 150, mode), g.loading_mode(mode)
    assert (failure.sigma_a, failure.sigma_r) == pytest.approx(stresses)
    assert (path.slope_ts, path.slope_qp) == slopes
    assert (path.dt / path.ds, path.dq / path.dp) == pytest.approx(slopes)


@seeded
@given(st.floats(0, 20), st.floats(0, 45), st.floats(50, 800), st.sampled_from(MODES))
def test_the_failure_circle_touches_the_envelope_and_the_invariants_agree(c, phi, sigma0, mode):
    failure = g.drained_mode_failure(c, phi, sigma0, mode)
    slope = math.tan(math.radians(phi))
    distance_to_envelope = (c + slope * failure.s) / math.hypot(1, slope)
    assert (failure.sigma1 - failure.sigma3) / 2 == pytest.approx(distance_to_envelope, abs=1e-9)
    stresses = pytest.approx((failure.sigma_a, failure.sigma_r))
    assert g.stresses_from_mit(failure.s, failure.t) == stresses
    assert g.stresses_from_cambridge(failure.p, failure.q) == stresses
    path = g.loading_mode(mode)
    assert g.path_failure(c, phi, sigma0, 0, path.ds, path.dt)[:2] == pytest.approx(failure[:2])


def test_vertical_paths_have_infinite_slope():
    assert g.path_slopes(1, -1) == (math.inf, -6)
    assert g.path_slopes(2, -1) == (3, math.inf)


@pytest.mark.parametrize(("ds", "dt"), [(1, 0), (1, 0.4), (1, -0.4), (1, 0.5)])
def test_a_path_no_steeper_than_the_kf_line_never_fails(ds, dt):
    assert g.path_failure(0, 30, 100, 10, ds, dt) == (math.inf, math.inf, False)


def test_unloading_meets_the_nearer_line():
    assert g.path_failure(0, 30, 100, -10, -1, 0) == pytest.approx((20, -10, True))


def test_a_start_on_the_line_fails_at_once_or_crosses_to_the_other():
    assert g.path_failure(0, 30, 100, 50, 0, 1) == pytest.approx((100, 50, True))
    assert g.path_failure(0, 30, 100, 50, 0, -1) == pytest.approx((100, -50, True))


@seeded
@given(st.floats(10, 500), st.floats(10, 35), st.floats(40, 170))
def test_an_angled_path_follows_the_formula_proved_in_lecture_42(sigma0, alpha, beta):
    tan_alpha, tan_beta = math.tan(math.radians(alpha)), math.tan(math.radians(beta))
    expected = sigma0 * tan_alpha / (1 - tan_alpha / tan_beta)
    assert g.angled_path_failure(sigma0, alpha, beta).t == pytest.approx(expected)


def test_an_angled_path_must_be_steeper_than_the_kf_line_to_fail():
    assert g.angled_path_failure(100, 25, [20, 25, 26]).fails.tolist() == [False, False, True]
