"""The Mohr–Coulomb hexagon, seen down the hydrostatic axis."""

from typing import Literal

import numpy as np

import geocalc
from problems.figures.canvas import MARKER_RADIUS, Canvas
from problems.figures.fields import FigureError, NonNegative, Number, Spec, Text
from problems.figures.geometry import along, array, unit
from problems.figures.placement import Label
from problems.figures.theme import BLUE, HIDDEN, INK, RUST, STYLES, WIDTH, Pen

_RADIUS = 112.0


class OctahedralPlane(Spec):
    """The Mohr–Coulomb hexagon at the mean of three effective principal stresses."""

    kind: Literal["octahedral_plane"]
    title: Text = ""
    c: NonNegative = 0
    phi: NonNegative
    stresses: tuple[Number, Number, Number]
    point: bool = True
    label: Text = ""
    surface_label: Text = ""
    x_label: Text = r"$\sigma'_x$"
    y_label: Text = r"$\sigma'_y$"
    z_label: Text = r"$\sigma'_z$"


def draw_octahedral_plane(plane: OctahedralPlane) -> Canvas:
    mean = geocalc.octahedral_stresses(*plane.stresses).sigma
    corners = array(geocalc.mohr_coulomb_hexagon(plane.c, plane.phi, mean)).T
    state = array(geocalc.octahedral_point(*plane.stresses))
    size = np.hypot(*corners.T).max()
    if size < 1e-9:
        raise FigureError("c, phi and stresses give no strength, so there is no hexagon")
    # A hidden point must not set the scale, which would betray that it lies outside.
    scale = _RADIUS / max(size, np.hypot(*state) * plane.point)
    centre = array([WIDTH / 2, 0])
    hexagon = centre + scale * np.vstack([corners, corners[0]])

    canvas = Canvas(-170, 190)
    canvas.wash(hexagon, BLUE, 0.08)
    for name, stresses in zip(
        (plane.x_label, plane.y_label, plane.z_label), np.eye(3), strict=True
    ):
        way = unit(geocalc.octahedral_point(*stresses))
        tip = centre + (_RADIUS + 26) * way
        canvas.line([centre, centre - 1.05 * _RADIUS * way], HIDDEN)
        canvas.arrow(centre, tip, Pen(INK, 0.9))
        canvas.note(name, tip, way)
    canvas.line(hexagon, STYLES["primary"])
    fractions = np.linspace(0.02, 0.98, 49)
    sides = along(hexagon, fractions)
    canvas.label(
        Label(plane.surface_label, sides, 12 * abs(fractions - 0.9), BLUE, side=unit((1, 1)))
    )
    if plane.point:
        at = centre + scale * state
        canvas.line([centre, at], Pen(RUST, 1.1))
        canvas.markers(at[None], STYLES["secondary"])
        canvas.label(
            Label(plane.label, at[None], 0, RUST, side=unit(state), standoff=MARKER_RADIUS)
        )
    return canvas.finish(plane.title)
