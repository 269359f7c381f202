"""Where a plot puts things. Expected values are elementary geometry."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.lines import Line2D
from matplotlib.text import Text

from problems.figures import layout_faults, render_svg
from problems.figures.geometry import Box, array, clip, smoothed
from problems.figures.kinds import draw
from problems.figures.lettering import wrap
from problems.figures.theme import STYLES

seeded = settings(derandomize=True, deadline=None, max_examples=40, database=None)


def drawn(*layers, **fields):
    return draw({"kind": "plot", "layers": list(layers), **fields})


def traces(figure, style="primary"):
    lines = figure.findobj(Line2D)
    return [line.get_xydata() for line in lines if line.get_color() == STYLES[style].colour]


def texts(figure):
    return {text.get_text(): text.get_position() for text in figure.findobj(Text)}


@pytest.mark.parametrize("ranges", [{}, {"x_range": [0, 900]}, {"y_range": [-50, 700]}])
def test_a_circle_is_round_whatever_the_ranges(ranges):
    (circle,) = traces(drawn({"kind": "circle", "centre": 100, "radius": 40}, **ranges))
    width, height = np.ptp(circle, axis=0)
    assert width == pytest.approx(height, rel=1e-3)


def test_a_curve_meets_the_ticks_of_its_values():
    figure = drawn({"kind": "curve", "x": [200, 600], "y": [-10, 30]})
    (curve,), at = traces(figure), texts(figure)
    assert curve == pytest.approx(
        array([(at["200"][0], at["−10"][1]), (at["600"][0], at["30"][1])])
    )


def test_decades_are_evenly_spaced_on_a_log_axis():
    figure = drawn({"kind": "curve", "x": [10, 100, 1000], "y": [3, 2, 1]}, log_x=True)
    (curve,), at = traces(figure), texts(figure)
    assert curve[:, 0] == pytest.approx([at[tick][0] for tick in ("10", "100", "1000")])
    assert curve[1] == pytest.approx((curve[0] + curve[2]) / 2)


def test_an_angle_ends_on_its_line_when_the_scales_differ():
    figure = drawn(
        {"kind": "line", "slope": 1},
        {"kind": "angle", "at": [0, 0], "to": 45, "style": "primary"},
        x_range=[0, 100],
        y_range=[0, 300],
    )
    sweep, leg = traces(figure)
    run, rise = sweep[-1] - leg[0]
    assert rise / run == pytest.approx(0.7 / 3)  # the default aspect over the ratio of the ranges


def test_y_down_turns_the_plot_over():
    (curve,) = traces(drawn({"kind": "curve", "x": [0, 1], "y": [0, 1]}, y_down=True))
    assert curve[1, 1] < curve[0, 1]


def test_a_sketch_shows_no_numbers():
    figure = drawn({"kind": "point", "x": 5, "y": 7, "label": "A"}, ticks=False, x_label="x")
    assert set(texts(figure)) == {"A", "x"}


def test_no_two_styles_differ_in_colour_alone():
    assert len({(pen.dashes, pen.width) for pen in STYLES.values()}) == len(STYLES)
    assert len({(pen.marker, pen.hollow) for pen in STYLES.values()}) == len(STYLES)


def test_clipping_splits_a_line_that_leaves_and_returns():
    out, back = clip(array([(0, 0), (2, 2), (4, 0)]), Box(0, 0, 4, 1))
    assert (out.tolist(), back.tolist()) == ([[0, 0], [1, 1]], [[3, 1], [4, 0]])


@seeded
@given(st.lists(st.floats(-100, 100), min_size=3, max_size=8))
def test_smoothing_stays_between_each_pair_of_points(heights):
    x, y = smoothed(np.column_stack([np.arange(len(heights)) ** 2, heights])).T
    for index in range(len(heights) - 1):
        between = y[(x >= index**2 - 1e-9) & (x <= (index + 1) ** 2 + 1e-9)]
        ends = sorted(heights[index : index + 2])
        assert [between.min(), between.max()] == pytest.approx(ends, abs=1e-6)


def test_wrapping_keeps_maths_whole_and_a_number_with_its_unit():
    assert wrap("Load $a + b$ = 300 kPa", 50) == "Load\n$a + b$ =\n300 kPa"


numbers = st.sampled_from([0, 1, -1, 1e-300, 1e-7, 0.3, 250, 1e9, -1e9])
pairs, triples = (st.lists(numbers, min_size=size, max_size=size) for size in (2, 3))
ranges = st.sampled_from([[None, None], [0, None], [None, 0], [-1, 1], [1e6, None], [5, 1e9]])
FIELDS = {
    "path": {"x": triples, "y": triples, "smooth": st.booleans()},
    "polygon": {"x": triples, "y": triples},
    "point": {"x": numbers, "y": numbers},
    "text": {"x": numbers, "y": numbers},
    "line": {"slope": numbers, "intercept": numbers, "x_range": ranges},
    "vline": {"x": numbers},
    "circle": {"centre": pairs, "radius": numbers.map(abs)},
    "dimension": {"from": pairs, "to": pairs},
    "angle": {"at": pairs, "to": st.sampled_from([0, 30, -90, 360])},
    "band": {"x_range": ranges, "y_range": ranges},
}
any_layer = st.one_of(
    st.fixed_dictionaries({"kind": st.just(kind), "label": st.just("A"), **fields})
    for kind, fields in FIELDS.items()
)


@pytest.mark.filterwarnings("error")
@settings(seeded, max_examples=80)
@given(st.lists(any_layer, max_size=3), ranges, ranges, st.booleans(), st.booleans())
def test_degenerate_numbers_still_give_a_tidy_figure(layers, x_range, y_range, ticks, origin):
    spec = {"kind": "plot", "layers": layers, "x_range": x_range, "y_range": y_range}
    spec |= {"ticks": ticks, "origin": origin, "x_label": "x", "y_label": "y"}
    assert b"nan" not in render_svg(spec)
    assert layout_faults(spec) == []
