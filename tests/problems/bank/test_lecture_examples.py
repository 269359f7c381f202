"""The lectures' worked examples: givens, values worked in full, and values as printed there."""

import pytest

from problems import bank

EXAMPLES = [
    (
        "drained-failure",
        {"c": 10, "phi": 22, "sigma3": 100},
        {
            "t_f": 74.725,
            "sigma1_f": 249.45,
            "s_f": 174.725,
            "q_f": 149.45,
            "p_f": 149.817,
            "a": 9.27184,
            "alpha": 20.5363,
        },
        {
            "t_f": 74.7,
            "sigma1_f": 249.4,
            "s_f": 174.7,
            "q_f": 149.4,
            "p_f": 149.8,
            "a": 9.3,
            "alpha": 20.5,
        },
    ),
    (
        "sampled-soft-clay",
        {"z": 5, "z_w": 1, "gamma": 16, "gamma_w": 10, "K0": 0.7, "c": 0, "phi": 22, "A_f": 0.8},
        {"sigma_v_eff": 40.0, "sigma_h_eff": 28.0, "u_i": -32.0, "c_u": 9.78753},
        {"sigma_v_eff": 40, "sigma_h_eff": 28, "u_i": -32, "c_u": 10},
    ),
    (
        "sampled-stiff-clay",
        {"z": 5, "z_w": 2, "gamma": 20, "gamma_w": 10, "K0": 1.8, "c": 5, "phi": 22, "A_f": -0.15},
        {"sigma_v_eff": 70.0, "sigma_h_eff": 126.0, "u_i": -107.333, "c_u": 87.4127},
        {"sigma_v_eff": 70, "sigma_h_eff": 126, "u_i": -107.3, "c_u": 87},
    ),
    (
        "sampled-stiff-clay",
        {"z": 5, "z_w": 3, "gamma": 20, "gamma_w": 10, "K0": 1.8, "c": 5, "phi": 22, "A_f": -0.15},
        {"sigma_v_eff": 80.0, "sigma_h_eff": 144.0, "u_i": -122.667, "c_u": 98.6092},
        {},
    ),
    (
        "two-samples",
        {"sigma0": 200, "sigma_a": 440, "sigma_r": 50},
        {
            "q_a": 240.0,
            "p_a": 280.0,
            "du_a": 80.0,
            "p_a_eff": 200.0,
            "q_b": 150.0,
            "p_b": 100.0,
            "slope_b": -1.5,
        },
        {
            "q_a": 240,
            "p_a": 280,
            "du_a": 80,
            "p_a_eff": 200,
            "q_b": 150,
            "p_b": 100,
            "slope_b": -1.5,
        },
    ),
    (
        "embankment",
        {
            "height": 2.75,
            "gamma_fill": 20.6,
            "z": 5,
            "z_w": 1,
            "gamma": 12.1,
            "gamma_sat": 12.7,
            "gamma_w": 9.8,
            "K0": 0.6,
            "phi": 23,
            "A_f": 0.5,
            "influence": 0.9,
            "lateral_ratio": 0.33,
        },
        {
            "t0": 4.74,
            "s0_eff": 18.96,
            "d_sigma_v": 50.985,
            "du": 33.905,
            "t_final": 21.82,
            "s_final_eff": 18.96,
            "fails": "yes",
            "safe_height": 0.42961,
        },
        {
            "t0": 5,
            "s0_eff": 19,
            "d_sigma_v": 51,
            "du": 34,
            "t_final": 22,
            "s_final_eff": 19,
            "fails": "yes",
        },
    ),
    (
        "vane-torque",
        {"diameter": 75, "height": 112.5, "c_u": 40},
        {"torque_both": 48.5965, "torque_bottom": 44.1786},
        {"torque_both": 48.39, "torque_bottom": 44.2},
    ),
    (
        "vane-torque",
        {"diameter": 70, "height": 112, "c_u": 40},
        {"torque_both": 41.6659, "torque_bottom": 38.074},
        {},
    ),
]


@pytest.mark.parametrize(("template_id", "givens", "exact", "printed"), EXAMPLES)
def test_the_key_is_the_lectures_and_their_rounding_is_accepted(
    template_id, givens, exact, printed
):
    variant = bank.get(template_id).variant(seed=7, givens=givens)
    for part, key in exact.items():
        assert variant.answers[part] == (key if isinstance(key, str) else pytest.approx(key, 2e-5))
    marks = variant.mark({part: str(value) for part, value in printed.items()})
    assert {part: marks[part].status for part in printed} == dict.fromkeys(printed, "correct")
