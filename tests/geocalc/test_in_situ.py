import geoeq
import numpy as np
import pytest

import geocalc as g


@pytest.mark.parametrize("z_w", [0, 1.3, 2, 5.5, 30])
def test_layered_stresses_agree_with_geoeq(z_w):
    profile = geoeq.SoilProfile(
        [
            (0, 2, geoeq.Soil(gamma=18, gamma_sat=19)),
            (2, 8, geoeq.Soil(gamma=17, gamma_sat=18.5)),
            (8, 20, geoeq.Soil(gamma=19, gamma_sat=20.5)),
        ],
        water_table=z_w,
    )
    depths = np.linspace(0, 20, 41)
    stress = g.layered_stress(depths, z_w, [2, 6, 12], [18, 17, 19], 9.81, 0.5, [19, 18.5, 20.5])
    assert stress.sigma_v == pytest.approx([profile.total_stress(z) for z in depths])
    assert stress.sigma_v_eff == pytest.approx([profile.effective_stress(z) for z in depths])


def test_k0_applies_to_effective_stress():
    # By hand: σv = 18 + 4 × 20, u = 40, σ′h = 58/2.
    assert g.in_situ_stress(5, 1, 18, 10, 0.5, 20) == (98, 40, 58, 29, 69, 83.5, 43.5, 14.5)


def test_there_is_no_pore_pressure_above_the_water_table():
    assert g.in_situ_stress(2, 3, 18, 10, 0.5, 20)[:3] == (36, 0, 36)


def test_a_boundary_takes_the_upper_k0_despite_round_off():
    # 0.7 + 0.1 is just under 0.8 in floating point.
    stress = g.layered_stress([0.8, 0.81], 9, [0.7, 0.1, 1], 20, 10, [0.4, 0.5, 0.6])
    assert stress.sigma_h_eff / stress.sigma_v_eff == pytest.approx([0.5, 0.6])


def test_light_fill_is_allowed_above_the_water_table():
    assert g.layered_stress(3, 1, [1, 2], [4, 20], 10, 0.5).sigma_v == 44


@pytest.mark.parametrize("K0", [0.4, 1, 1.8])
def test_ground_at_rest_lies_on_the_k0_line(K0):
    stress = g.in_situ_stress(7, 2, 19, 10, K0)
    assert stress.t / stress.s_eff == pytest.approx(g.k0_path_slope(K0))


@pytest.mark.parametrize("ocr", [1, 2.5, 10])
def test_at_rest_coefficient_agrees_with_geoeq(ocr):
    assert g.at_rest_coefficient(26, ocr) == pytest.approx(geoeq.K0(26, ocr, "mayne"))
