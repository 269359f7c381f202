"""Working by a textbook's route, with every line written to three figures, earns full marks."""

import math

import pytest

from problems import bank


def r(number):
    return float(f"{number:.3g}")


def sin(degrees):
    return r(math.sin(math.radians(degrees)))


def cos(degrees):
    return r(math.cos(math.radians(degrees)))


def flow_value(phi):
    """Nφ = tan²(45° + φ′/2), and its square root."""
    root = math.tan(math.radians(45 + phi / 2))
    return r(root**2), r(root)


def e_gamma(lam, kappa, e0, p0, pc):
    return r(e0 + (lam - kappa) * math.log(pc / 2) + kappa * math.log(p0))


def undrained_cam_clay(M, lam, kappa, e0, p0, pc):
    p_f = r(math.exp((e_gamma(lam, kappa, e0, p0, pc) - e0) / lam))
    q_f = r(M * p_f)
    return {"p_f": p_f, "q_f": q_f, "du_f": p0 + q_f / 3 - p_f}


def drained_cam_clay(M, lam, kappa, e0, p0, pc):
    a, b = 9 + M**2, 18 * p0 + M**2 * pc
    p_y = r((b + math.sqrt(b**2 - 36 * a * p0**2)) / (2 * a))
    p_f = r(3 * p0 / (3 - M))
    e_f = e_gamma(lam, kappa, e0, p0, pc) - r(lam * math.log(p_f))
    return {"p_y": p_y, "q_y": 3 * (p_y - p0) if pc > p0 else 0, "p_f": p_f, "e_f": e_f}


def drained_cam_clay_by_normal_compression(M, lam, kappa, e0, p0, pc):
    e_c = r(e0 - kappa * math.log(pc / p0))
    intercept = r(r(e_c + lam * math.log(pc)) - (lam - kappa) * math.log(2))
    return {"e_f": intercept - lam * math.log(r(3 * p0 / (3 - M)))}


def stiffness(kappa, e0, p0, pc, **_):
    e_c = r(r(e0 + kappa * math.log(p0)) - kappa * math.log(pc))
    return {"e_c": e_c, "K_max": r(1 + e_c) * pc / kappa}


def drained_failure(c, phi, sigma3):
    flow, root = flow_value(phi)
    sigma1 = r(sigma3 * flow + 2 * c * root)
    return {"t_f": (sigma1 - sigma3) / 2, "sigma1_f": sigma1, "q_f": sigma1 - sigma3}


def loading_modes(c, phi, sigma0, mode):
    flow, root = flow_value(phi)
    raised = mode.endswith("up")
    varied = r(sigma0 * flow + 2 * c * root if raised else (sigma0 - 2 * c * root) / flow)
    axial, radial = (varied, sigma0) if mode.startswith("axial") else (sigma0, varied)
    return {"t_f": (axial - radial) / 2, "s_f": (axial + radial) / 2}


def three_dimensions(c, phi, **stresses):
    flow, root = flow_value(phi)
    return {"sigma1_limit": min(stresses.values()) * flow + 2 * c * root}


def on_plane(sigma1, sigma3, theta):
    return {
        "sigma_n": sigma1 * r(cos(theta) ** 2) + sigma3 * r(sin(theta) ** 2),
        "tau": (sigma1 - sigma3) * sin(theta) * cos(theta),
    }


def shear_box(K0, sigma_v, phi):
    sigma_h = r(K0 * sigma_v)
    s, t0 = r((sigma_v + sigma_h) / 2), r((sigma_v - sigma_h) / 2)
    t_f = r(s * sin(phi))
    return {"t0": t0, "s0": s, "t_f": t_f, "tau_f": math.sqrt(r(t_f**2) - r(t0**2))}


def cu_test(sigma3, u_f, deviator, **_):
    ratio = r((sigma3 - u_f + deviator) / (sigma3 - u_f))
    return {"phi": 2 * (r(math.degrees(math.atan(math.sqrt(ratio)))) - 45)}


def uu_test(phi, deviator, sigma3, **_):
    minor = r(deviator / (flow_value(phi)[0] - 1))
    return {"s_f": minor + deviator / 2, "u_f": sigma3 - minor}


def undrained_strength(c, phi, s0, t0, A_f):
    lean = 1 - 2 * A_f
    t_f = r((c * cos(phi) + (s0 - lean * t0) * sin(phi)) / r(1 - lean * sin(phi)))
    s_f = r((t_f - c * cos(phi)) / sin(phi))
    return {"t_f": t_f, "s_f": s_f, "du_f": s0 + t_f - t0 - s_f}


def angled_path(sigma0, alpha, beta):
    t_f = r(sigma0 * sin(alpha) * sin(beta) / sin(beta - alpha))  # the sine rule
    du_f = sigma0 + t_f - r(t_f / r(math.tan(math.radians(alpha))))
    return {"t_f": t_f, "du_f": du_f, "A_f": du_f / (2 * t_f)}


def embankment(z, z_w, gamma, gamma_sat, gamma_w, K0, A_f, **fill):
    u0 = r(gamma_w * (z - z_w))
    vertical = r(gamma * z_w + gamma_sat * (z - z_w))
    horizontal = r(r(K0 * r(vertical - u0)) + u0)
    rise = r(fill["influence"] * fill["gamma_fill"] * fill["height"])
    side = r(fill["lateral_ratio"] * rise)
    du = r(side + A_f * (rise - side))
    final_v, final_h = r(vertical + rise), r(horizontal + side)
    return {
        "t0": (vertical - horizontal) / 2,
        "s0_eff": (vertical + horizontal) / 2 - u0,
        "t_final": (final_v - final_h) / 2,
        "s_final_eff": (final_v + final_h) / 2 - u0 - du,
    }


def sampled(z, z_w, gamma, gamma_w, K0, c, phi, A_f, **_):
    vertical = r(r(gamma * z) - r(gamma_w * (z - z_w)))
    horizontal = r(K0 * vertical)
    mean = r((vertical + 2 * horizontal) / 3)
    c_u = (c * cos(phi) + mean * sin(phi)) / r(1 - (1 - 2 * A_f) * sin(phi))
    return {"sigma_v_eff": vertical, "sigma_h_eff": horizontal, "u_i": -mean, "c_u": c_u}


ROUTES = [
    ("mcc-undrained-loc", undrained_cam_clay),
    ("mcc-undrained-hoc", undrained_cam_clay),
    ("mcc-drained-loc", drained_cam_clay),
    ("mcc-drained-hoc", drained_cam_clay),
    ("mcc-drained-loc", drained_cam_clay_by_normal_compression),
    ("mcc-drained-hoc", drained_cam_clay_by_normal_compression),
    ("mcc-stiffness", stiffness),
    ("drained-failure", drained_failure),
    ("drained-loading-modes", loading_modes),
    ("mohr-coulomb-3d", three_dimensions),
    ("stresses-on-plane", on_plane),
    ("k0-path", shear_box),
    ("cu-test", cu_test),
    ("uu-test", uu_test),
    ("undrained-strength", undrained_strength),
    ("esp-slope-strength", angled_path),
    ("embankment", embankment),
    ("sampled-soft-clay", sampled),
    ("sampled-stiff-clay", sampled),
]


@pytest.mark.parametrize(("template_id", "route"), ROUTES)
def test_three_figure_working_by_another_route_is_correct(template_id, route):
    for seed in range(100):
        variant = bank.get(template_id).variant(seed)
        typed = {part: r(value) for part, value in route(**variant.givens).items()}
        marks = variant.mark(typed)
        assert [part for part in typed if marks[part].status != "correct"] == [], seed
