"""A triaxial or unconfined specimen between its platens."""

from typing import Literal, Self

import numpy as np
from pydantic import model_validator

from problems.figures.canvas import Canvas
from problems.figures.fields import NonNegative, Positive, Spec, Text
from problems.figures.geometry import Box, array
from problems.figures.marks import fill_soil, mark_size, mark_support
from problems.figures.theme import BLUE, HIDDEN, LOAD, OUTLINE, STEEL, WATER, WIDTH, Pen

_PLATEN = 11.0
_DRAIN = Pen(WATER, 1.2)


class Specimen(Spec):
    """A triaxial or unconfined cylinder between its platens."""

    kind: Literal["specimen"] = "specimen"
    title: Text = ""
    style: Literal["clay", "sand"] = "clay"
    diameter: Positive = 38
    length: Positive = 76
    shortening: NonNegative = 0
    drained: bool | None = None
    axial_reversed: bool = False
    radial_reversed: bool = False
    axial_label: Text = ""
    radial_label: Text = ""
    pore_label: Text = ""
    diameter_label: Text = ""
    length_label: Text = ""
    shortening_label: Text = ""

    @model_validator(mode="after")
    def _keeps_some_length(self) -> Self:
        if self.shortening >= self.length:
            raise ValueError("shortening must be less than length")
        if self.shortening_label and not self.shortening:
            raise ValueError("shortening_label needs a shortening")
        return self


class Specimens(Spec):
    """Two specimens, to compare."""

    kind: Literal["specimens"]
    left: Specimen
    right: Specimen


def draw_specimens(pair: Specimens) -> list[list[Canvas]]:
    """Rows of panels: side by side, unless dimensions need the width."""
    both = (pair.left, pair.right)
    if any(specimen.length_label or specimen.shortening for specimen in both):
        return [[draw_specimen(specimen)] for specimen in both]
    left, right = (draw_specimen(specimen, narrow=True) for specimen in both)
    # Without a rule, the left one's radial stress could be read as the right one's.
    bottom, top = right.span()
    right.line([(0, bottom + 6), (0, top - 6)], Pen(STEEL, 0.8))
    return [[left, right]]


def draw_specimen(specimen: Specimen, narrow: bool = False) -> Canvas:
    length = 108.0 if narrow else 132.0
    stoutness = 0.5 if narrow else np.clip(specimen.diameter / specimen.length, 0.3, 0.7)
    radius = length * float(stoutness) / 2
    axis = 54.0 if narrow else WIDTH / 2
    strain = min(specimen.shortening / specimen.length, 0.4)
    top = length * (1 - strain)
    canvas = Canvas(-100, length + 130, WIDTH / 2 if narrow else WIDTH)

    # The platens grip the ends, so the volume lost in shortening goes into a parabolic bulge.
    heights = np.linspace(0, top, 25)
    reach = radius * (1 + 3 * strain / (1 - strain) * heights / top * (1 - heights / top))
    right_side = np.column_stack([axis + reach, heights])
    outline = np.vstack([right_side, np.column_stack([axis - reach, heights])[::-1]])
    fill_soil(canvas, outline, specimen.style)
    canvas.line(outline, OUTLINE)
    original = Box(axis - radius, 0, axis + radius, length)
    if strain:
        canvas.line(original.outline()[1:], HIDDEN)
    canvas.solid(Box(original.left - 3, top, original.right + 3, top + _PLATEN), STEEL, OUTLINE)
    base = Box(original.left - 3, -_PLATEN - 3, original.right + 3, 0)
    canvas.solid(base, STEEL, OUTLINE)
    mark_support(canvas, base.left - 8, base.right + 8, base.bottom)

    shaft = array([(axis, max(top + _PLATEN, length) + 30), (axis, top + _PLATEN + 1)])
    tail, tip = shaft[::-1] if specimen.axial_reversed else shaft
    canvas.arrow(tail, tip, Pen(BLUE, 2.2))
    canvas.note(specimen.axial_label, shaft[0], (0, 1), BLUE)
    widest = float(reach.max())
    if specimen.radial_label:
        arrow = 17 if narrow else 24
        for index in (2, 7, 12, 17, 22):
            for side in (-1, 1):
                x = axis + side * (reach[index] + array([arrow + 2, 2]))
                shaft = np.column_stack([x, [heights[index]] * 2])
                tail, tip = shaft[::-1] if specimen.radial_reversed else shaft
                canvas.arrow(tail, tip, LOAD)
        widest += arrow + 2
        canvas.note(specimen.radial_label, (axis + widest, top / 2), (1, 0), BLUE)
    body = Box(original.left, 0, original.right, top)
    canvas.region_label(specimen.pore_label, body, body.centre, WATER)
    if specimen.drained is not None:
        _draw_drain(canvas, base, specimen.drained)

    clear = widest - radius + 14
    left, right = original.left, original.right
    mark_size(canvas, [(left, 0), (left, length)], (-clear, 0), specimen.length_label)
    mark_size(canvas, [(right, top), (right, length)], (clear, 0), specimen.shortening_label)
    under = base.bottom - 5
    mark_size(canvas, [(left, under), (right, under)], (0, -12), specimen.diameter_label)
    return canvas.finish(specimen.title, over=axis)


def _draw_drain(canvas: Canvas, base: Box, is_open: bool) -> None:
    valve = array([base.right + 26, base.centre[1]])
    canvas.line([(base.centre[0], 0), (base.centre[0], valve[1]), (valve[0] - 6, valve[1])], _DRAIN)
    bow_tie = valve + array([(-6, -4), (6, 4), (6, -4), (-6, 4), (-6, -4)])
    canvas.line(bow_tie, _DRAIN)
    if is_open:
        canvas.arrow(valve + array([6, 0]), valve + array([24, 0]), _DRAIN)
    else:
        canvas.wash(bow_tie, WATER)
        canvas.line([valve + array([6, 0]), valve + array([14, 0])], _DRAIN)
    canvas.note("Open" if is_open else "Shut", valve + array([4, -4]), (0, -1), WATER)
