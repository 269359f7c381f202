"""Labels of realistic figures, over wider ranges than any template draws from."""

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.lines import Line2D
from matplotlib.text import Text

from problems.figures import layout_faults
from problems.figures.kinds import draw
from problems.figures.theme import STYLES

seeded = settings(derandomize=True, deadline=None, max_examples=25, database=None)


def layer(kind, label="", **fields):
    return {"kind": kind, "label": label, **fields}


def mohr_circles(c, phi, sigma3, u):
    sin, cos = np.sin(np.radians(phi)), np.cos(np.radians(phi))
    t = (c * cos + sigma3 * sin) / (1 - sin)
    s = sigma3 + t
    layers = [
        layer("circle", "Effective", centre=s, radius=t, half=True),
        layer("circle", "Total", centre=s + u * sigma3, radius=t, half=True, style="secondary"),
        layer("line", "Failure envelope", intercept=c, slope=sin / cos),
        layer("angle", f"φ′ = {phi}°", at=[0, c], to=phi),
        layer("point", rf"$\sigma'_3$ = {sigma3}", x=sigma3, y=0),
        layer("point", rf"$\sigma'_1$ = {s + t:.1f}", x=s + t, y=0),
        layer("dimension", "$t_f$", **{"from": [s, 0], "to": [s - t * sin, t * cos]}),
    ]
    return {"kind": "plot", "x_label": "σ (kPa)", "y_label": "τ (kPa)", "layers": layers}


def stress_paths(phi, s0, k0, a_f, sign):
    slope, t0 = sign * np.sin(np.radians(phi)), s0 * (1 - k0) / (1 + k0)
    rise = (slope * s0 - t0) / (1 - slope * (1 - 2 * a_f))
    t, s, total = t0 + rise, s0 + (1 - 2 * a_f) * rise, s0 + rise
    layers = [
        layer("line", "$K_f$ line", slope=slope),
        layer("line", "$K_0$ line", slope=t0 / s0, style="guide"),
        layer("path", "Effective stress path", x=[s0, s], y=[t0, t]),
        layer("path", "Total stress path", x=[s0, total], y=[t0, t], style="secondary"),
        layer("dimension", f"Δu = {total - s:.1f} kPa", **{"from": [s, t], "to": [total, t]}),
        layer("point", "Start", x=s0, y=t0, style="guide"),
        layer("point", "Failure", x=s, y=t),
    ]
    return {"kind": "plot", "x_label": "s, s′", "y_label": "t", "equal": True, "layers": layers}


def concept_curves(plateaus, peaks):
    x = np.linspace(0, 20, 60)
    layers = [
        layer(
            "curve",
            name,
            x=x.tolist(),
            y=(plateau * (1 - np.exp(-x / 3)) + peak * x / 3 * np.exp(1 - x / 3)).tolist(),
            style=style,
        )
        for name, style, plateau, peak in zip("ABCD", STYLES, plateaus, peaks, strict=False)
    ]
    return {"kind": "plot", "ticks": False, "x_label": "Strain", "layers": layers}


@seeded
@given(st.integers(0, 60), st.integers(10, 45), st.integers(5, 900), st.floats(-1.5, 2))
def test_mohr_circles_have_no_layout_faults(c, phi, sigma3, u):
    assert layout_faults(mohr_circles(c, phi, sigma3, u)) == []


@seeded
@given(
    st.integers(18, 38),
    st.integers(10, 900),
    st.floats(0.6, 1.6),
    st.floats(-0.1, 0.9),
    st.sampled_from([1, -1]),
)
def test_stress_paths_have_no_layout_faults(phi, s0, k0, a_f, sign):
    assert layout_faults(stress_paths(phi, s0, k0, a_f, sign)) == []


def gap(line, low, high):
    """The least distance from a drawn line to a box, by brute force."""
    vertices = line.get_xydata()
    points = np.linspace(vertices[:-1], vertices[1:], 30).reshape(-1, 2)
    points = line.get_transform().transform(points)
    return np.hypot(*np.maximum(0, np.maximum(low - points, points - high)).T).min()


@seeded
@given(st.lists(st.floats(4, 6), min_size=4, max_size=4), st.permutations([0, 1.5, 3, 6]))
def test_a_letter_or_its_leader_is_nearest_to_its_own_curve(plateaus, peaks):
    spec = concept_curves(plateaus, peaks)
    figure = draw(spec)
    lines = figure.findobj(Line2D)
    curves = {line.get_color(): line for line in lines if line.get_linewidth() > 1.5}
    leaders = {line.get_color(): line for line in lines if line.get_linewidth() < 0.7}
    letters = [text for text in figure.findobj(Text) if text.get_text() in set("ABCD")]
    assert len(letters) == len(curves) == 4
    for letter in letters:
        colour = letter.get_color()
        if leader := leaders.get(colour):
            low = high = leader.get_transform().transform(leader.get_xydata())[0]
        else:
            low, high = letter.get_window_extent().get_points()
        gaps = {key: gap(curve, low, high) for key, curve in curves.items()}
        assert gaps.pop(colour) + 3 < min(gaps.values())
    assert layout_faults(spec) == []


def test_a_curve_hemmed_in_by_others_gets_a_leader():
    layers = [layer("hline", y=y) for y in (0.96, 1.04)] + [
        layer("hline", "A", y=1, style="primary")
    ]
    figure = draw({"kind": "plot", "ticks": False, "y_range": [0, 2], "layers": layers})
    blue = [line for line in figure.findobj(Line2D) if line.get_color() == STYLES["primary"].colour]
    curve, leader = (line.get_xydata() for line in blue)
    assert leader[0, 1] == curve[0, 1]
    assert abs(leader[1, 1] - curve[0, 1]) > 8


def test_six_names_for_one_point_in_a_corner_all_find_room():
    layers = [layer("point", f"Specimen {n}", x=1, y=1) for n in range(6)]
    assert layout_faults({"kind": "plot", "layers": layers}) == []
