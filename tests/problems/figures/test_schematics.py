"""Schematics with every label filled in, over wider ranges than any template draws from."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon
from matplotlib.text import Text

from problems.figures import layout_faults
from problems.figures.kinds import draw
from problems.figures.theme import BLUE, INK, WATER

seeded = settings(derandomize=True, deadline=None, max_examples=20, database=None)


def ground(water, element, crust, height):
    spec = {
        "kind": "soil_profile",
        "layers": [
            {"thickness": crust, "style": "sand", "label": "Sand\nγ = 17.5 kN/m³"},
            {"thickness": 25, "label": "Soft clay\n$\\gamma_{sat}$ = 18.5 kN/m³\n$K_0$ = 0.62"},
        ],
        "water_depth": water,
        "water_label": "Water table",
        "water_depth_label": f"$z_w$ = {water:.1f} m",
        "element_depth": element,
        "element_depth_label": f"z = {element:.1f} m",
        "element_label": "Sample",
        "vertical_label": r"$\sigma'_v$",
        "horizontal_label": r"$\sigma'_h$",
    }
    fill = {"height_label": f"H = {height:.1f} m", "fill_label": "Fill, γ = 20.5 kN/m³"}
    return spec | {"kind": "embankment", "height": height, **fill} if height else spec


def specimen(length, strain, drained):
    return {
        "title": "Consolidated undrained",
        "length": length,
        "shortening": strain * length,
        "drained": drained,
        "axial_label": r"$\sigma_a$ = 1250 kPa",
        "radial_label": r"$\Delta\sigma_r$ = −150 kPa",
        "pore_label": "u = 125 kPa",
        "diameter_label": "d = 38 mm",
        "length_label": "L = 76 mm" * (strain > 0),
        "shortening_label": "ΔL = 10.5 mm" * (strain > 0),
    }


def vane(height, top_shears):
    sizes = {"diameter": 50, "height": height, "sheared": True, "top_shears": top_shears}
    labels = {"diameter_label": "d = 50 mm", "height_label": f"h = {height:.1f} mm"}
    labels |= {"torque_label": "T = 48.6 N·m", "side_label": "Side", "end_label": "End"}
    return {"kind": "vane", **sizes, **labels}


def element(theta):
    labels = {"major_label": "σ₁ = 1250 kPa", "minor_label": "σ₃ = 1100 kPa", "shear_label": "τ"}
    labels |= {"theta_label": f"θ = {theta}°", "normal_label": r"$\sigma_n$"}
    return {"kind": "stress_element", "theta": theta, **labels}


@seeded
@given(st.floats(0, 25), st.floats(0.2, 25), st.floats(0.1, 9), st.sampled_from([0, 0.5, 12]))
def test_ground_has_no_layout_faults(water, depth, crust, height):
    assert layout_faults(ground(water, depth, crust, height)) == []


@pytest.mark.parametrize("length", [20, 76, 200])
@pytest.mark.parametrize("strain", [0, 0.01, 0.3])
def test_specimens_have_no_layout_faults(length, strain):
    pair = {"left": specimen(length, strain, True), "right": specimen(length, strain, False)}
    assert layout_faults({"kind": "specimens", **pair}) == []


@pytest.mark.parametrize("height", [25, 100, 250])
@pytest.mark.parametrize("top_shears", [True, False])
def test_vane_has_no_layout_faults(height, top_shears):
    assert layout_faults(vane(height, top_shears)) == []


@pytest.mark.parametrize("theta", [0, 4, 20, 45, 70, 86, 90])
def test_plane_is_at_theta_to_the_horizontal_and_its_labels_are_clear(theta):
    lines = draw(element(theta)).findobj(Line2D)
    (plane,) = (line for line in lines if (line.get_color(), line.get_linewidth()) == (INK, 1.6))
    run, rise = np.diff(plane.get_xydata(), axis=0)[0]
    assert np.degrees(np.arctan2(rise, run)) == pytest.approx(theta)
    assert layout_faults(element(theta)) == []


@pytest.mark.parametrize(("water", "above"), [(4.9, True), (5.1, False)])
def test_water_table_is_plainly_on_the_right_side_of_the_element(water, above):
    spec = {"kind": "soil_profile", "layers": [{"thickness": 20}], "water_depth": water}
    figure = draw(spec | {"element_depth": 5, "element_label": "X"})
    table = next(line for line in figure.findobj(Line2D) if line.get_color() == WATER)
    (label,) = figure.findobj(Text)
    assert (table.get_ydata()[0] - label.get_position()[1]) * (1 if above else -1) > 15


@pytest.mark.parametrize("unloading", [False, True])
def test_axial_arrow_points_away_when_reversed(unloading):
    figure = draw({"kind": "specimen", "axial_reversed": unloading})
    (shaft,) = (line for line in figure.findobj(Line2D) if line.get_color() == BLUE)
    tail, tip = shaft.get_ydata()
    assert (tip > tail) == unloading


def test_a_bulged_specimen_keeps_its_volume():
    def volume(shortening):
        body = draw({"kind": "specimen", "shortening": shortening}).findobj(Polygon)[0]
        x, y = body.get_xy().T
        axis = (x.min() + x.max()) / 2
        return np.trapezoid((x[x > axis][:-1] - axis) ** 2, y[x > axis][:-1])

    assert volume(11) == pytest.approx(volume(0), rel=0.02)
