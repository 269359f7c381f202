import geoeq
import numpy as np
import pytest

import geocalc as g


@pytest.mark.parametrize("seed", range(5))
def test_scattered_triaxial_results_agree_with_geoeq(seed):
    random = np.random.default_rng(seed)
    effective, u = np.array([50, 100, 200, 400]), random.uniform(-20, 80, 4)
    deviator = 60 + 1.5 * effective + random.normal(0, 5, 4)
    expected = geoeq.triaxial(effective, deviator)
    fit = g.fit_triaxial_envelope(effective + u, deviator, u)
    assert (fit.c, fit.phi) == pytest.approx((expected["c"], expected["phi"]))
    assert (fit.a, fit.alpha) == pytest.approx(g.kf_line(expected["c"], expected["phi"])[:2])


def test_direct_shear_agrees_with_geoeq():
    normal, shear = [50, 100, 200, 300], [41, 66, 128, 179]
    expected = geoeq.direct_shear(normal, shear)
    assert g.fit_direct_shear_envelope(normal, shear) == pytest.approx(
        (expected["c"], expected["phi"])
    )


def test_a_line_agrees_with_numpy():
    x, y = [1, 2, 4, 7], [3, 1, -2, -9]
    assert g.fit_line(x, y) == pytest.approx(tuple(np.polyfit(x, y, 1)[::-1]))


def test_a_negative_intercept_is_reported_unless_held_at_zero():
    assert g.fit_direct_shear_envelope([100, 200], [45, 100]).c == pytest.approx(-10)
    # Through the origin the slope is Σxy/Σx² = 0.49.
    fit = g.fit_direct_shear_envelope([100, 200], [45, 100], cohesionless=True)
    assert fit == pytest.approx((0, np.degrees(np.arctan(0.49))))


def test_equal_circles_give_a_level_envelope():
    fit = g.fit_triaxial_envelope([100, 200, 350], [80.2, 80.2, 80.2])
    assert fit[:2] == (pytest.approx(40.1), 0)


@pytest.mark.parametrize("scale", [1, -1, 0.01])
def test_critical_void_ratio_ignores_the_sign_and_unit_of_volume_change(scale):
    # By hand: the mean point is (0.7, 1) and the slope −25.
    change = scale * np.array([4, 0, -1])
    assert g.critical_void_ratio([0.6, 0.7, 0.8], change) == pytest.approx(0.74)
