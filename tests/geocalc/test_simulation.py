import math

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import geocalc as g

seeded = settings(derandomize=True, deadline=None, max_examples=60)
slopes, kappas = st.floats(0.7, 1.5), st.floats(0.01, 0.15)
ocrs = st.sampled_from([1, 2]) | st.floats(1, 40)
directions = st.tuples(st.floats(-3, 3), st.sampled_from([-3, 0.1, 1, 3]))


def simulate(pc, kappa=0.05, **options):
    return g.simulate_triaxial(1, 0.25, kappa, 1.2, 100, pc, **options)


@seeded
@given(slopes, kappas, ocrs, directions)
def test_drained_tests_end_at_the_closed_form(M, kappa, ocr, direction):
    assume(abs(direction[1]) > 1.05 * M * direction[0])
    soil = (M, 0.2, kappa, 1.5, 100, 100 * ocr)
    test, exact = g.simulate_triaxial(*soil, True, *direction), g.mcc_drained(*soil, *direction)
    end = (test.p[-1], test.q[-1], test.v[-1] - 1)
    assert end == pytest.approx((exact.p_f, exact.q_f, exact.e_f), rel=1e-3)
    assert test.v[test.yield_index] - 1 == pytest.approx(exact.e_y)
    assert not test.u.any()
    plastic = slice(test.yield_index, None)
    on_ellipse = g.mcc_yield_size(M, test.p[plastic], test.q[plastic])
    assert test.pc[plastic] == pytest.approx(on_ellipse, rel=1e-4)


@seeded
@given(slopes, kappas, ocrs, directions)
def test_undrained_tests_end_at_the_closed_form_without_changing_volume(M, kappa, ocr, direction):
    test = g.simulate_triaxial(M, 0.2, kappa, 1.5, 100, 100 * ocr, False, *direction)
    exact = g.mcc_undrained(M, 0.2, kappa, 100, 100 * ocr, *direction)
    end = (test.p[-1], test.q[-1], test.u[-1], abs(test.q).max())
    expected = (exact.p_f, exact.q_f, exact.du_f, abs(exact.q_peak))
    assert end == pytest.approx(expected, rel=1e-3, abs=1e-3)
    assert test.u[test.yield_index] == pytest.approx(exact.du_y, abs=1e-6)
    # The volume that the stresses imply, as well as the one reported.
    implied = 2.5 - kappa * np.log(test.p / 100) - (0.2 - kappa) * np.log(test.pc / (100 * ocr))
    assert implied == pytest.approx(2.5)
    assert (test.v == 2.5).all()


def test_undrained_strains_match_the_integrals_done_by_hand():
    M, kappa, v, share = 1.2, 0.05, 2.2, 0.8
    test = g.simulate_triaxial(M, 0.25, kappa, v - 1, 100, 100, False, final_strain=0.08)
    eta = (test.q / test.p)[:-1]
    x = eta / M
    plastic = 2 * kappa * share / (v * M) * (np.arctanh(x) - np.arctan(x))
    g_over_k = 1.5 * 0.4 / 1.3
    elastic = kappa / (3 * g_over_k * v) * (eta - 2 * share * M * (x - np.arctan(x)))
    assert test.shear_strain[:-1] == pytest.approx(plastic + elastic, rel=1e-4)


def test_drained_strains_match_the_integral_done_by_hand_at_constant_p():
    # Each increment times v is κ dη/(3G/K) + 4 (λ − κ) η² dη/(1 − η⁴), with M = 1.
    test = simulate(100, dp=0, dq=1)
    eta = test.q[-1] / 100
    expected = 0.05 * eta * 1.3 / 1.8 + 0.4 * (math.atanh(eta) - math.atan(eta))
    assert np.trapezoid(test.v, test.shear_strain) == pytest.approx(expected, rel=1e-3)


def test_before_yield_the_sample_obeys_hookes_law():
    test = simulate(800, poisson=0.2)
    axial, volumetric = (
        s[1 : test.yield_index] for s in (test.axial_strain, test.volumetric_strain)
    )
    assert volumetric / axial == pytest.approx(1 - 2 * 0.2)


def test_wet_clay_hardens_and_contracts_smoothly():
    test = simulate(150)
    assert 0 < np.diff(test.q).min() < np.diff(test.q).max() < 0.03 * test.q[-1]
    assert (np.diff(test.v) < 0).all()
    assert (np.diff(test.axial_strain) > 0).all()


def test_dry_clay_peaks_at_yield_then_dilates():
    test = simulate(800)
    assert test.q.argmax() == test.v.argmin() == test.yield_index
    assert test.volumetric_strain[-1] < 0
    assert not test.snaps_back


def test_normally_consolidated_clay_has_no_elastic_stage():
    assert simulate(100).yield_index == 0


def test_undrained_clay_at_ocr_2_is_perfectly_plastic():
    test = simulate(200, drained=False)
    assert test.q[test.yield_index :] == pytest.approx(100)
    assert test.axial_strain[-1] == pytest.approx(0.2)


@pytest.mark.parametrize("drained", [True, False])
def test_a_snap_back_is_traced_and_reported(drained):
    test = simulate(800, kappa=0.2, drained=drained)
    assert test.snaps_back
    assert test.axial_strain[test.yield_index + 1] < test.axial_strain[test.yield_index]
    assert test.q[-1] == pytest.approx(test.p[-1], rel=1e-3)


@pytest.mark.parametrize("slope", [0.01, 0.8, 1])
def test_a_path_no_steeper_than_m_stops_without_failing(slope):
    test = simulate(150, dp=1, dq=slope)
    assert not test.fails
    assert (test.p[-1], test.q[-1]) == pytest.approx((450, 350 * slope), rel=1e-4)


def test_unloading_almost_to_zero_stress_still_ends_at_the_critical_state():
    test = simulate(5000, dp=-1, dq=0.02)
    assert test.p[-1] == pytest.approx(100 * 0.02 / 1.02, rel=1e-3)


@pytest.mark.parametrize("drained", [True, False])
@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("strain", [1e-4, 0.15, 2])
def test_final_strain_ends_the_test(drained, sign, strain):
    test = simulate(400, drained=drained, dp=sign, dq=3 * sign, final_strain=strain)
    assert test.axial_strain[-1] == pytest.approx(sign * strain)
    assert test.axial_strain == pytest.approx(test.shear_strain + test.volumetric_strain / 3)
    assert test.yield_index < len(test.q)
