"""A direct shear box part-way through a test."""

from typing import Literal

from problems.figures.canvas import Canvas
from problems.figures.fields import Spec, Text
from problems.figures.geometry import Box
from problems.figures.marks import fill_soil, mark_support
from problems.figures.theme import BLUE, OUTLINE, RUST, SLIP, STEEL, Pen, SoilName

_WALL, _SLIDE, _GAP = 13.0, 8.0, 1.5
_FORCE = Pen(BLUE, 2.2)


class ShearBox(Spec):
    """A direct shear box."""

    kind: Literal["shear_box"]
    title: Text = ""
    style: SoilName = "sand"
    label: Text = ""
    normal_label: Text = ""
    shear_label: Text = ""
    plane_label: Text = ""


def draw_shear_box(box: ShearBox) -> Canvas:
    canvas = Canvas(-120, 170)
    lower = Box(92, -32, 228, 0)
    upper = Box(lower.left + _SLIDE, 0, lower.right + _SLIDE, 32)
    for half, bottom, top in ((lower, lower.bottom, -_GAP), (upper, _GAP, upper.top + 8)):
        fill_soil(canvas, half.outline(), box.style)
        canvas.solid(Box(half.left - _WALL, bottom, half.left, top), STEEL, OUTLINE)
        canvas.solid(Box(half.right, bottom, half.right + _WALL, top), STEEL, OUTLINE)
    base = Box(lower.left - _WALL, lower.bottom - 11, lower.right + _WALL, lower.bottom)
    cap = Box(upper.left + 2.5, upper.top, upper.right - 2.5, upper.top + 14)
    canvas.solid(base, STEEL, OUTLINE)
    canvas.solid(cap, STEEL, OUTLINE)
    mark_support(canvas, base.left - 10, base.right + 10, base.bottom)

    above = (cap.centre[0], cap.top + 32)
    canvas.arrow(above, (cap.centre[0], cap.top + 1), _FORCE)
    canvas.note(box.normal_label, above, (0, 1), BLUE)
    pushed, held = upper.left - _WALL - 1, base.right + 1
    canvas.arrow((pushed - 40, 14), (pushed, 14), _FORCE)
    canvas.arrow((held + 40, -24), (held, -24), _FORCE)
    canvas.note(box.shear_label, [(pushed - x, 17) for x in (22, 30, 38, 44)], (0, 1), BLUE)
    canvas.line([(lower.left - 24, 0), (upper.right + 30, 0)], SLIP)
    canvas.note(box.plane_label, [(upper.right + x, 0) for x in (30, 24)], (1, 0.4), RUST)
    canvas.region_label(box.label, upper, upper.centre)
    return canvas.finish(box.title)
