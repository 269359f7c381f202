"""Checking a drawn figure. It reads matplotlib's artists, and trusts nothing from placement."""

from itertools import combinations

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.text import Text
from matplotlib.transforms import Bbox

from problems.figures.canvas import WASH
from problems.figures.geometry import Box, array, clip

# Fine enough that rounding glyphs to pixels does not matter.
_PIXELS_PER_POINT = 3


def faults_of(figure: Figure) -> list[str]:
    figure.set_dpi(72 * _PIXELS_PER_POINT)
    renderer = FigureCanvasAgg(figure).get_renderer()
    labels = [
        (artist.get_text().replace("\n", " "), artist.get_window_extent(renderer))
        for artist in figure.artists
        if isinstance(artist, Text)
    ]
    faults = []
    for text, extent in labels:
        if not Box(*figure.bbox.extents).holds(extent.get_points()).all():
            faults.append(f"'{text}' is cut off")
        if any(_crosses(artist, extent) for artist in figure.artists):
            faults.append(f"'{text}' is crossed by a line")
    faults += [
        f"'{first}' overlaps '{second}'"
        for (first, one), (second, other) in combinations(labels, 2)
        if one.overlaps(other)
    ]
    return faults


def _crosses(artist: Artist, extent: Bbox) -> bool:
    if isinstance(artist, Line2D):
        points = artist.get_transform().transform(array(artist.get_xydata()))
        dots = artist.get_linestyle() == "None"
        thickness = artist.get_markersize() if dots else artist.get_linewidth()
        box = Box(*extent.extents).grown(thickness * _PIXELS_PER_POINT / 2)
        return bool(np.any(box.holds(points)) if dots else clip(points, box))
    if isinstance(artist, Patch) and artist.get_zorder() != WASH:
        return artist.get_path().transformed(artist.get_transform()).intersects_bbox(extent)
    return False
