"""The lectures' worked examples. Expected values are their sums redone without rounding."""

import pytest

import geocalc as g


def exactly(expected):
    return pytest.approx(expected, rel=1e-5)


def test_lecture_38_drained_compression():
    failure, line = g.drained_failure(10, 22, 100), g.kf_line(10, 22)
    assert failure[:4] == exactly((174.725, 74.725, 149.817, 149.45))
    assert failure.sigma1 == exactly(249.45)
    assert (line.a, line.alpha) == exactly((9.27184, 20.5363))


@pytest.mark.parametrize(
    ("z_w", "gamma", "K0", "c", "A_f", "expected"),
    [
        pytest.param(1, 16, 0.7, 0, 0.8, (40, 28, -32, 9.78753), id="soft"),
        pytest.param(2, 20, 1.8, 5, -0.15, (70, 126, -107.333, 87.4127), id="stiff-as-worked"),
        pytest.param(3, 20, 1.8, 5, -0.15, (80, 144, -122.667, 98.6092), id="stiff-as-stated"),
    ],
)
def test_lectures_38_and_39_sampled_clay(z_w, gamma, K0, c, A_f, expected):
    ground = g.in_situ_stress(5, z_w, gamma, 10, K0)
    u_i = g.sampling_pore_pressure(ground.sigma_v_eff, ground.sigma_h_eff)
    c_u = g.undrained_failure(c, 22, -u_i, 0, A_f).t
    assert (ground.sigma_v_eff, ground.sigma_h_eff, u_i, c_u) == exactly(expected)


def test_lecture_42_two_samples():
    a = g.undrained_loading(200, 0, 440 - 200, 0, 1 / 3)
    assert g.cambridge_invariants(440, 200) == exactly((280, 240))
    assert (a.p, a.q, a.du) == exactly((200, 240, 80))
    assert g.cambridge_invariants(200, 50) == exactly((100, 150))
    assert g.path_slopes(0, 50 - 200).slope_qp == -1.5


def test_lecture_42_embankment():
    ground = g.in_situ_stress(5, 1, 12.1, 9.8, 0.6, gamma_sat=12.7)
    load = g.embankment_stresses(2.75, 20.6, 0.9, 0.33)
    final = g.undrained_loading(ground.s_eff, ground.t, *load, 0.5)
    limit = g.embankment_limit(0, 23, ground.s_eff, ground.t, 0.5, 20.6, 0.9, 0.33)
    assert (ground.t, ground.s_eff, load.d_sigma_v) == exactly((4.74, 18.96, 50.985))
    assert (final.du, final.t, final.s) == exactly((33.905, 21.82, 18.96))
    assert g.reaches_failure(0, 23, final.s, final.t) is True
    assert limit.height == exactly(0.42961)
    assert round(g.undrained_failure(0, 23, ground.s_eff, ground.t, 0.5).t, 1) == 7.4


@pytest.mark.parametrize(
    ("diameter", "height", "both", "bottom"),
    [(75, 112.5, 48.5965, 44.1786), (70, 112, 41.6659, 38.074)],
)
def test_lecture_35_vane(diameter, height, both, bottom):
    assert g.vane_torque(diameter, height, 40) == exactly(both)
    assert g.vane_torque(diameter, height, 40, ends=1) == exactly(bottom)
