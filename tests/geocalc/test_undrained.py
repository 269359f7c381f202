import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import geocalc as g

seeded = settings(derandomize=True, deadline=None)
A_values = st.floats(-0.25, 1.2)


@seeded
@given(st.floats(0, 20), st.floats(18, 35), st.floats(20, 400), st.floats(-0.1, 0.25), A_values)
def test_strength_follows_the_formula_of_lecture_38(c, phi, s0, ratio, A_f):
    t0, angle = ratio * s0, math.radians(phi)
    expected = (c / math.tan(angle) + s0 - (1 - 2 * A_f) * t0) / (1 / math.sin(angle) - 1 + 2 * A_f)
    failure = g.undrained_failure(c, phi, s0, t0, A_f)
    assert failure.t == pytest.approx(expected)
    loaded = g.undrained_loading(s0, t0, 2 * (expected - t0), 0, A_f)
    assert (failure.s, failure.du) == pytest.approx((loaded.s, loaded.du))


@seeded
@given(A_values, st.floats(-100, 100))
def test_every_total_path_gives_the_same_effective_path(A, d_sigma_r):
    standard = g.undrained_loading(200, 10, 60, 0, A)
    other = g.undrained_loading(200, 10, 60 + d_sigma_r, d_sigma_r, A)
    assert other[:4] == pytest.approx(standard[:4])
    assert other.du == pytest.approx(standard.du + d_sigma_r, abs=1e-9)


@pytest.mark.parametrize("A", [-0.3, 0, 0.25, 0.8])
def test_the_slopes_are_those_of_the_effective_path(A):
    state, slopes = g.undrained_loading(200, 0, 60, 0, A), g.effective_path_slopes(A)
    assert slopes == pytest.approx((state.t / (state.s - 200), state.q / (state.p - 200)))
    beta = math.degrees(math.atan2(state.t, state.s - 200))
    assert g.skempton_a_from_angle(beta) == pytest.approx(A)


def test_an_elastic_path_is_vertical_in_q_and_p():
    assert g.effective_path_slopes(1 / 3).slope_qp == math.inf


def test_a_is_separated_from_b():
    # By hand: 0.8 × 100 in the cell stage, then 0.8 × 0.5 × 120 in shear.
    assert g.skempton_a(120, 48, g.skempton_b(100, 80)) == pytest.approx(0.5)
    assert g.skempton_pore_pressure(0.5, 0.8, 220, 100) == pytest.approx(80 + 48)


@pytest.mark.parametrize("A_f", [-0.5, -0.8])
def test_a_strongly_dilating_soil_never_fails(A_f):
    # cosec 30° − 1 + 2 A_f is zero at A_f = −0.5.
    assert g.undrained_failure(0, 30, 100, 0, A_f) == (math.inf, math.inf, math.inf, False)
    assert g.embankment_limit(0, 30, 100, 0, A_f, 20, 0.9, 0.3) == (math.inf, False)


def test_a_path_that_meets_the_extension_line_stops_there():
    # By hand: s′ = 100 − 4x and t = −45 + x reach t = −s′/2 at x = 5.
    assert g.undrained_failure(0, 30, 100, -45, 2.5) == pytest.approx((80, -40, 25, True))


def test_sampling_is_elastic_undrained_unloading_to_zero_total_stress():
    ground = g.in_situ_stress(8, 2, 19, 10, 1.6)
    sample = g.undrained_loading(ground.s_eff, ground.t, -ground.sigma_v, -ground.sigma_h, 1 / 3)
    u_i = g.sampling_pore_pressure(ground.sigma_v_eff, ground.sigma_h_eff)
    assert u_i == pytest.approx(ground.u + sample.du)


@seeded
@given(A_values, st.floats(0, 0.8))
def test_the_limiting_height_divides_safe_from_failed(A_f, lateral_ratio):
    height = g.embankment_limit(2, 25, 60, 12, A_f, 20, 0.9, lateral_ratio).height
    load = g.embankment_stresses([0.999 * height, 1.001 * height], 20, 0.9, lateral_ratio)
    state = g.undrained_loading(60, 12, *load, A_f)
    assert g.reaches_failure(2, 25, state.s, state.t).tolist() == [False, True]
