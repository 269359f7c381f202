"""Common mistakes, worked here by hand, never earn credit and are named."""

import math

import pytest

from problems import bank


def sin(degrees):
    return math.sin(math.radians(degrees))


def cos(degrees):
    return math.cos(math.radians(degrees))


def undrained(intercept, slope, s0, t0, A_f):
    """Where s′ = s′₀ + (1 − 2A)(t − t₀) meets t = intercept + slope × s′."""
    return (intercept + slope * (s0 - (1 - 2 * A_f) * t0)) / (1 - (1 - 2 * A_f) * slope)


def c_for_a_in_a_drained_test(c, phi, sigma3, **_):
    return (c + sigma3 * sin(phi)) / (1 - sin(phi))


def c_for_a_in_any_mode(c, phi, sigma0, mode, t_f, **_):
    size = (c + sigma0 * sin(phi)) / (1 - sin(phi) if mode.endswith("up") else 1 + sin(phi))
    return math.copysign(size, t_f)


def c_for_a_in_three_dimensions(c, phi, sigma3, **_):
    return sigma3 + 2 * c_for_a_in_a_drained_test(c, phi, sigma3)


def c_for_a_undrained(c, phi, s0, A_f, t0=0, **_):
    return undrained(c, sin(phi), s0, t0, A_f) if c else None


def radians_undrained(c, phi, s0, t0, A_f, **_):
    return undrained(c * math.cos(phi), math.sin(phi), s0, t0, A_f)


def radians_under_fill(phi, s0_eff, t0, A_f, t_final, height, **_):
    return height * (undrained(0, math.sin(phi), s0_eff, t0, A_f) - t0) / (t_final - t0)


def cam_clay(lam, kappa, p0, pc, log=math.log):
    """p′ at failure, by way of e_Γ − e₀."""
    return math.exp(((lam - kappa) * log(pc / 2) + kappa * log(p0)) / lam)


def slopes_swapped(lam, kappa, p0, pc, **_):
    return cam_clay(kappa, lam, p0, pc)


def base_ten(lam, kappa, p0, pc, **_):
    return cam_clay(lam, kappa, p0, pc, math.log10)


def total_path(sigma0, alpha, **_):
    return sigma0 * sin(alpha) / (cos(alpha) - sin(alpha))


MISTAKES = [
    ("drained-failure", "t_f", c_for_a_in_a_drained_test, "taken as c′"),
    ("drained-loading-modes", "t_f", c_for_a_in_any_mode, "taken as c′"),
    ("mohr-coulomb-3d", "sigma1_limit", c_for_a_in_three_dimensions, "measured vertically"),
    ("undrained-strength", "t_f", c_for_a_undrained, "taken as c′"),
    ("sampled-stiff-clay", "c_u", c_for_a_undrained, "taken as c′"),
    ("undrained-strength", "t_f", radians_undrained, "radians"),
    ("embankment", "safe_height", radians_under_fill, "radians"),
    ("mcc-undrained-loc", "p_f", slopes_swapped, "swapped"),
    ("mcc-undrained-hoc", "p_f", slopes_swapped, "swapped"),
    ("mcc-undrained-loc", "p_f", base_ten, "base 10"),
    ("mcc-undrained-hoc", "p_f", base_ten, "base 10"),
    ("esp-slope-strength", "t_f", total_path, "total stress path"),
]


@pytest.mark.parametrize(("template_id", "part", "mistake", "idea"), MISTAKES)
def test_it_earns_nothing_and_is_named(template_id, part, mistake, idea):
    messages = []
    for seed in range(100):
        variant = bank.get(template_id).variant(seed)
        if (answer := mistake(**variant.values)) is not None:
            mark = variant.mark({part: answer})[part]
            assert (mark.status, mark.credit) == ("mistake", 0), seed
            messages.append(mark.message)
    # Now and then two mistakes lead to one number, and the first listed is named.
    assert sum(idea in message for message in messages) > 0.8 * len(messages) > 20
