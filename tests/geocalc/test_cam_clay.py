import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import geocalc as g

seeded = settings(derandomize=True, deadline=None)
slopes, ocrs = st.floats(0.7, 1.5), st.floats(1, 12)


def test_a_drained_test_by_hand():
    # (120, 60) is on both q = 3(p − 100) and q² = p(150 − p); the final ellipse is 300 wide.
    e_y, e_f = 1 - 0.05 * math.log(1.2), 1 - 0.05 * math.log(1.5) - 0.2 * math.log(2)
    expected = (120, 60, e_y, 150, 150, e_f, False, True)
    assert g.mcc_drained(1, 0.25, 0.05, 1.0, 100, 150) == pytest.approx(expected)


def test_an_undrained_test_by_hand():
    # Λ = 1/2 and OCR = 8, so p′ doubles; q_y = 1.2 √(100 × 700).
    q_y = 120 * math.sqrt(7)
    expected = (100, q_y, q_y / 3, 200, 240, -20, q_y)
    assert g.mcc_undrained(1.2, 0.2, 0.1, 100, 800) == pytest.approx(expected)


@seeded
@given(slopes, ocrs, st.floats(-3, 3), st.sampled_from([-3, 1, 3]))
def test_first_yield_is_on_the_path_and_the_ellipse(M, ocr, dp, dq):
    p, q, _ = g.mcc_yield_point(M, 100, 100 * ocr, dp, dq)
    assert (p - 100) * dq == pytest.approx(q * dp, abs=1e-8)
    assert q * dq >= 0
    assert g.mcc_yield_size(M, p, q) == pytest.approx(100 * ocr)


@seeded
@given(slopes, ocrs, st.floats(0.01, 0.15))
def test_undrained_failure_is_on_the_critical_state_line_at_the_first_volume(M, ocr, kappa):
    test = g.mcc_undrained(M, 0.2, kappa, 80, 80 * ocr)
    assert g.critical_state_line(0.2, kappa, 1.1, 80, 80 * ocr, test.p_f) == pytest.approx(1.1)
    assert test.q_f == pytest.approx(M * test.p_f)


def test_normally_consolidated_clay_yields_at_once_unless_unloaded():
    assert g.mcc_yield_point(1, 100, 100) == (100, 0, False)
    # A path at 135° crosses the circle from its tip to its crown.
    assert g.mcc_yield_point(1, 100, 100, -1, 1) == (50, 50, False)


def test_undrained_clay_at_ocr_3_ends_with_positive_pore_pressure():
    # p′f = 100 × 1.5^0.8 = 138.316, against a total p of 100 + 138.316/3.
    assert g.mcc_undrained(1, 0.25, 0.05, 100, 300).du_f == pytest.approx(7.789, abs=1e-3)


def test_undrained_q_can_rise_after_yield():
    test = g.mcc_undrained(1, 0.25, 0.05, 100, 800)
    assert test.q_peak > test.q_f > test.q_y


@pytest.mark.parametrize("slope", [0.5, 1.2])
def test_a_path_no_steeper_than_m_yields_but_never_fails(slope):
    test = g.mcc_drained(1.2, 0.25, 0.05, 1.0, 100, 150, 1, slope)
    assert 100 < test.p_y < 150
    assert test[3:] == (math.inf, math.inf, math.inf, False, False)


def test_excavation_makes_a_lightly_overconsolidated_clay_soften():
    # Lecture 52. The path q = 1.5 (100 − p) meets q = p at 60.
    test = g.mcc_drained(1, 0.25, 0.05, 1.0, 100, 150, dp=-2, dq=3)
    assert test.softens
    assert test.q_y > test.q_f == pytest.approx(60)
