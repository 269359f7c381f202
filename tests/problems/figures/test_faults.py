"""The checker, on figures whose faults are put there by hand."""

import pytest

from problems.figures import layout_faults
from problems.figures.canvas import Canvas, compose
from problems.figures.faults import faults_of
from problems.figures.geometry import Box, array
from problems.figures.theme import STEEL, STYLES, THIN

CROSSED = ["'Label' is crossed by a line"]


@pytest.mark.parametrize(
    ("add", "faults"),
    [
        (lambda c: c.line([(0, 30), (300, 30)]), []),
        (lambda c: c.line([(0, 0), (200, 100)]), CROSSED),
        (lambda c: c.markers(array([(100, 50)]), STYLES["primary"]), CROSSED),
        (lambda c: c.markers(array([(10, 50), (200, 50)]), STYLES["primary"]), []),
        (lambda c: c.arrowhead((100, 50), (1, 0), STEEL), CROSSED),
        (lambda c: c.solid(Box(50, 20, 150, 80), STEEL, THIN), CROSSED),
        (lambda c: c.wash(Box(50, 20, 150, 80).outline(), STEEL), []),
        (lambda c: c.text((120, 55), "Other"), ["'Label' overlaps 'Other'"]),
        (lambda c: c.text((325, 50), "Other"), ["'Other' is cut off"]),
    ],
    ids=["clear", "line", "marker", "between", "head", "solid", "wash", "overlap", "cut"],
)
def test_each_kind_of_fault_is_found_and_no_other(add, faults):
    canvas = Canvas(0, 100)
    canvas.text((100, 50), "Label")
    add(canvas)
    assert faults_of(compose([[canvas]])) == faults


def test_a_plot_with_more_text_than_room_is_reported():
    crowd = [
        {"kind": "point", "x": n, "y": 1, "label": f"Consolidated undrained specimen {n}"}
        for n in range(24)
    ]
    faults = layout_faults({"kind": "plot", "aspect": 0.3, "layers": crowd})
    assert any("overlaps" in fault for fault in faults)
