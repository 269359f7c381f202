import itertools
import math

import mohrpy
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import geocalc as g

seeded = settings(derandomize=True, deadline=None)
stresses = st.floats(-100, 1000)


def close(expected):
    return pytest.approx(expected, abs=1e-7)


@seeded
@given(stresses, stresses)
def test_both_pairs_of_invariants_give_back_the_stresses(axial, radial):
    assert g.stresses_from_mit(*g.mit_invariants(axial, radial)) == close((axial, radial))
    assert g.stresses_from_cambridge(*g.cambridge_invariants(axial, radial)) == close(
        (axial, radial)
    )


@seeded
@given(stresses, stresses, st.floats(-180, 180))
def test_stresses_on_a_plane_agree_with_mohrpy(first, second, theta):
    sigma3, sigma1 = sorted((first, second))
    normal = mohrpy.PlaneNormal2D.from_angle(math.radians(theta))
    sigma_n, tau = mohrpy.StressState2D(sigma1, sigma3, 0).stress_on(normal)
    # mohrpy takes tension as positive, which reverses the sense of shear.
    assert g.stresses_on_plane(sigma1, sigma3, theta) == close((sigma_n, -tau))


def test_principal_planes_carry_exactly_no_shear():
    assert g.stresses_on_plane(300, 100, 0) == (300, 0)
    assert g.stresses_on_plane(300, 100, 90) == (100, 0)


@seeded
@given(stresses, stresses, stresses)
def test_octahedral_stresses_agree_with_mohrpy(x, y, z):
    normal = mohrpy.PlaneNormal3D.from_vector(1, 1, 1)
    sigma, tau = mohrpy.StressState3D(x, y, z, 0, 0, 0).stress_on(normal)
    expected = pytest.approx((sigma, sigma - 30, tau), abs=1e-4)
    assert g.octahedral_stresses(x, y, z, 30) == expected
    assert math.hypot(*g.octahedral_point(x, y, z)) == pytest.approx(math.sqrt(3) * tau, abs=1e-4)


@pytest.mark.parametrize("order", list(itertools.permutations((10, 20, 30))))
def test_principal_stresses_are_sorted(order):
    assert g.principal_stresses(*order) == (30, 20, 10)
