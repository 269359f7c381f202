import pytest
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon

from problems.figures import layout_faults, render_svg
from problems.figures.kinds import draw

SAND = {"kind": "octahedral_plane", "phi": 30, "label": "State", "surface_label": "Mohr–Coulomb"}


# By hand: with c = 0 and φ = 30°, the soil fails when σ1/σ3 reaches 3.
@pytest.mark.parametrize(
    ("stresses", "inside"),
    [
        ([290, 100, 150], True),
        ([310, 100, 150], False),
        ([290, 290, 100], True),
        ([5, 900, 5], False),
    ],
)
def test_the_point_is_inside_the_hexagon_unless_the_soil_fails(stresses, inside):
    figure = draw(SAND | {"stresses": stresses})
    hexagon = figure.findobj(Polygon)[0].get_path()
    (point,) = (line for line in figure.findobj(Line2D) if line.get_marker() == "s")
    assert hexagon.contains_point(point.get_xydata()[0]) == inside
    assert layout_faults(SAND | {"stresses": stresses}) == []


def test_without_its_point_the_figure_does_not_betray_the_verdict():
    safe, failed = (
        {**SAND, "point": False, "stresses": s} for s in ([90, 100, 110], [10, 10, 280])
    )
    assert render_svg(safe) == render_svg(failed)
