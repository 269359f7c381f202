import math

import geoeq
import pytest

import geocalc as g


@pytest.mark.parametrize("shortening", [0, 5, 15])
def test_the_corrected_area_keeps_the_volume(shortening):
    volume = g.corrected_area(38, 76, shortening) * (76 - shortening)
    assert volume == pytest.approx(math.pi * 19**2 * 76)


def test_unconfined_strength_agrees_with_geoeq():
    q_u = 0.150 / 0.00125  # kN over m²
    assert g.unconfined_test(150, 1250) == pytest.approx((q_u, geoeq.unconfined(q_u)["Su"]))


def test_a_uu_test_has_one_effective_circle():
    # At φ′ = 30°, σ′3 is half the deviator stress.
    result = g.uu_test([0, 100, 300], 120, 30)
    assert result.s == pytest.approx([120] * 3)
    assert result.u == pytest.approx([-60, 40, 240])


@pytest.mark.parametrize("u0", [0, 200])
@pytest.mark.parametrize("A_f", [-0.2, 0.9])
def test_a_cu_test_recovers_the_soil_at_any_back_pressure(u0, A_f):
    failure = g.undrained_failure(0, 27, 150, 0, A_f)
    result = g.cu_test(150 + u0, u0, 2 * failure.t, u0 + failure.du)
    assert result == pytest.approx((failure.t, failure.s, A_f, 27))


@pytest.mark.parametrize(("diameter", "height"), [(50, 100), (75, 112.5)])
def test_vane_strength_agrees_with_geoeq(diameter, height):
    peak, remoulded = g.vane_strength(diameter, height, [35, 8])
    assert peak == pytest.approx(geoeq.vane_su(0.035, diameter / 1000, height / 1000))
    assert g.clay_sensitivity(peak, remoulded) == pytest.approx(35 / 8)


def test_the_side_of_a_vane_resists_with_force_times_radius():
    newtons = 40_000 * math.pi * 0.05 * 0.1
    assert g.vane_torque(50, 100, 40, ends=0) == pytest.approx(newtons * 0.025)
    assert g.vane_strength(50, 100, newtons * 0.025, ends=0) == pytest.approx(40)
