"""Figures drawn from specs: plain JSON data with a `kind`. See docs/figures.md for the fields."""

import io
from collections.abc import Mapping
from typing import Any

from problems.figures.faults import faults_of
from problems.figures.fields import FigureError
from problems.figures.kinds import draw
from problems.figures.lettering import LOCK

__all__ = ["FigureError", "layout_faults", "render_png", "render_svg"]


def render_svg(spec: Mapping[str, Any]) -> bytes:
    """The figure as SVG with its text as paths. Equal specs give equal bytes in any process."""
    return _render(
        spec, format="svg", metadata=dict.fromkeys(["Date", "Creator", "Format", "Type"])
    )


def render_png(spec: Mapping[str, Any]) -> bytes:
    """The figure as a PNG at 200 dots per inch."""
    return _render(spec, format="png", dpi=200, metadata={"Software": None})


def layout_faults(spec: Mapping[str, Any]) -> list[str]:
    """A line for each label that overlaps another, is crossed by a line or is cut off."""
    with LOCK:
        return faults_of(draw(spec))


def _render(spec: Mapping[str, Any], **options: Any) -> bytes:
    output = io.BytesIO()
    with LOCK:
        draw(spec).savefig(output, **options)
    return output.getvalue()
