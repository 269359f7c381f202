import math

import pytest

import geocalc as g

SOIL = (0.25, 0.05, 1.1, 100, 300)  # lam, kappa, e0, p0, pc


def test_the_swelling_line_meets_the_other_lines_at_pc_and_half_pc():
    assert g.normal_compression_line(*SOIL, 300) == pytest.approx(1.1 - 0.05 * math.log(3))
    assert g.critical_state_line(*SOIL, 150) == pytest.approx(1.1 - 0.05 * math.log(1.5))


@pytest.mark.parametrize("line", [g.normal_compression_line, g.critical_state_line])
def test_a_tenfold_stress_lowers_the_void_ratio_by_the_compression_index(line):
    assert line(*SOIL, 50) - line(*SOIL, 500) == pytest.approx(g.compression_index(0.25))


def test_the_bulk_modulus_is_the_tangent_to_the_swelling_line():
    strain = (1.1 - g.swelling_line(0.05, 1.1, 100, 100.001)) / 2.1
    assert g.bulk_modulus(0.05, 1.1, 100) == pytest.approx(0.001 / strain, rel=1e-4)


def test_stiffness_by_hand():
    # K = 2 × 100/0.04, E = 1.2 K, G = E/2.6; at pc, v = 2 − 0.04 ln 4 = 1.944548.
    expected = (5000, 6000, 2307.692, 19445.48, 9722.74)
    assert g.mcc_stiffness(0.04, 1.0, 100, 400, 0.3) == pytest.approx(expected, rel=1e-6)
