"""No test ends in effective tension, no soil floats, and lists that go together are as long."""

import pytest

from problems import bank
from problems.errors import ImpossibleGivens

STRONG = {"c": 30, "phi": 30}  # unconfined, it fails at 2c tan 60° = 103.9 kPa
SHALLOW = {"z": 1, "z_w": 2, "gamma_w": 10, "K0": 1, "phi": 30, "A_f": 0.5}
PRINCIPAL = {"sigma1": 300, "sigma2": 200, "sigma3": 100}


# With A = 0.5, s′ is constant and t_f = 26 + s′/2, so σ′₃ stays positive only if s′ > 52 kPa.
@pytest.mark.parametrize(
    ("template_id", "givens", "name", "possible", "impossible"),
    [
        ("octahedral-stresses", PRINCIPAL, "u", 100, 101),
        ("drained-loading-modes", STRONG | {"mode": "axial_down"}, "sigma0", 104, 103),
        ("drained-loading-modes", STRONG | {"mode": "radial_down"}, "sigma0", 104, 103),
        ("undrained-strength", STRONG | {"t0": 0, "A_f": 0.5}, "s0", 52, 51),
        ("undrained-strength", STRONG | {"t0": 0, "s0": 20}, "A_f", 0, 3),
        ("undrained-strength", STRONG | {"s0": 20, "A_f": -0.3}, "t0", 20, 21),
        ("sampled-soft-clay", SHALLOW | {"gamma": 20}, "c", 11, 12),
        ("sampled-stiff-clay", SHALLOW | {"gamma": 20}, "c", 11, 12),
        ("two-samples", {"sigma0": 100, "sigma_r": 50}, "sigma_a", 400, 401),
        ("embankment", {"gamma_w": 10, "gamma": 11, "height": 2}, "gamma_sat", 11, 9),
        ("sampled-soft-clay", SHALLOW | {"c": 0}, "gamma", 11, 9),
        ("sampled-stiff-clay", SHALLOW | {"c": 0}, "gamma", 11, 9),
    ],
)
def test_only_the_far_side_of_a_limit_is_refused(template_id, givens, name, possible, impossible):
    template = bank.get(template_id)
    assert template.variant(0, givens | {name: possible}).givens[name] == possible
    with pytest.raises(ImpossibleGivens, match=f"{name} = {impossible}"):
        template.variant(0, givens | {name: impossible})


@pytest.mark.parametrize(
    ("template_id", "givens", "named"),
    [
        (
            "triaxial-envelope",
            {"sigma3": [50, 100, 200], "deviator": [150, 230, 400]},
            "sigma3, deviator and u",
        ),
        ("direct-shear-envelope", {"sigma_n": [50, 100, 200]}, "sigma_n and tau_f"),
        ("critical-void-ratio", {"e_initial": [0.6, 0.7, 0.8]}, "e_initial and volume_change"),
        ("critical-void-ratio", {"volume_change": [2, 0.5, -2]}, "e_initial and volume_change"),
        ("mcc-path-slope", {"d_axial": [90, 90]}, "d_axial and d_radial"),
    ],
)
def test_lists_of_different_lengths_are_named(template_id, givens, named):
    with pytest.raises(ImpossibleGivens, match=f"{named} must have the same length"):
        bank.get(template_id).variant(0, givens)
