"""A plot's frame: its ranges, its place on the page, and its axes."""

from dataclasses import dataclass

import numpy as np
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike

from problems.figures.canvas import Canvas
from problems.figures.geometry import Array, Box, array
from problems.figures.lettering import measure, wrap
from problems.figures.plot_spec import Line, Plot
from problems.figures.theme import GREY, INK, RULE, THIN, TICK_SIZE, WIDTH, Pen

_AXIS = Pen(INK, 0.9)
_RIGHT = WIDTH - 16
_FLATTEST, _TALLEST = 0.56, 1.05
Ticks = list[tuple[float, str]]


@dataclass(frozen=True)
class Frame:
    """Maps data to the page. With a log axis, `window` holds ln x."""

    plot: Plot
    window: Box
    box: Box

    def page(self, points: ArrayLike) -> Array:
        return self.page_of_window(_in_window(self.plot, array(points)))

    def page_of_window(self, points: ArrayLike) -> Array:
        shares = (array(points) - self.window[:2]) / (self.window.width, self.window.height)
        if self.plot.y_down:
            shares[..., 1] = 1 - shares[..., 1]
        return array(self.box[:2]) + shares * (self.box.width, self.box.height)


def _in_window(plot: Plot, points: Array) -> Array:
    return np.stack([np.log(points[..., 0]), points[..., 1]], axis=-1) if plot.log_x else points


def x_ends(plot: Plot, ends: tuple[float | None, float | None]) -> list[float | None]:
    """A range of x in the window's terms."""
    return [np.log(end) if plot.log_x and end is not None else end for end in ends]


def fit_frame(plot: Plot, content: Array) -> Frame:
    """The frame that shows these data points. NaN stands for a coordinate that is free."""
    xs, ys = (values[~np.isnan(values)] for values in _in_window(plot, content).T)
    left, right = _fit(xs, x_ends(plot, plot.x_range), plot.origin and not plot.log_x, 0.1)
    lines = [layer for layer in plot.layers if isinstance(layer, Line)]
    # A line has no extent of its own: show where it starts, or all of it if it stands alone.
    reach = [left] if len(set(ys)) > 1 else [left, right]
    starts = [
        line.intercept + line.slope * (x if end is None else end)
        for line in lines
        for x, end in zip(reach, x_ends(plot, line.x_range), strict=False)
        if left >= 0 or len(reach) > 1
    ]
    bottom, top = _fit(np.append(ys, starts), list(plot.y_range), plot.origin, 0.17)
    window, aspect = Box(left, bottom, right, top), plot.aspect
    if plot.is_equal:
        window = _reshaped(plot, window)
        aspect = window.height / window.width

    tallest = (WIDTH - 70) * _TALLEST
    margin = measure(_y_label(plot, aspect))[1] + _y_label_offset(plot, window) + 4
    width = min(_RIGHT - margin, tallest / aspect) if plot.is_equal else _RIGHT - margin
    margin += (_RIGHT - margin - width) / 2
    return Frame(plot, window, Box(margin, 0, margin + width, width * aspect))


def _fit(values: Array, ends: list[float | None], origin: bool, pad: float) -> tuple[float, float]:
    fixed_low, fixed_high = ends
    known = [*values, *(end for end in ends if end is not None), *([0.0] if origin else [])]
    low = min(known, default=0.0) if fixed_low is None else fixed_low
    high = max(known, default=0.0) if fixed_high is None else fixed_high
    span = high - low
    if span <= 1e-9 * max(1, abs(high)):
        span = max(abs(high), 1 / pad)
    # An axis that starts at zero starts exactly there, whatever the rounding in the data.
    if fixed_low is None:
        starts_at_zero = abs(low) < 1e-9 * span and fixed_high != 0
        low = 0.0 if starts_at_zero else low - pad * span
    if fixed_high is None:
        high += pad * span
    return float(low), float(high)


def _reshaped(plot: Plot, window: Box) -> Box:
    """Widen the free ends of a window whose equal scales would make a sliver of it."""
    left, bottom, right, top = window
    if window.height < _FLATTEST * window.width:
        bottom, top = _widened(bottom, top, plot.y_range, _FLATTEST * window.width)
    elif window.height > _TALLEST * window.width:
        left, right = _widened(left, right, plot.x_range, window.height / _TALLEST)
    return Box(left, bottom, right, top)


def _widened(
    low: float, high: float, ends: tuple[float | None, float | None], span: float
) -> tuple[float, float]:
    low_free, high_free = ends[0] is None and low != 0, ends[1] is None
    if not (low_free or high_free):
        # Both ends are fixed: give way only as far as the axis needs to be legible.
        return low, max(high, low + 0.4 * span)
    extra = (span - (high - low)) / (low_free + high_free)
    return low - extra * low_free, high + extra * high_free


def _numeral(value: float) -> str:
    return f"{value + 0.0:.10g}".replace("-", "−")


def _linear_ticks(low: float, high: float, most: int) -> Ticks:
    values = array(MaxNLocator(most, steps=[1, 2, 5, 10]).tick_values(low, high))
    slack = 1e-9 * (high - low)
    values = np.where(abs(values) < slack, 0, values)
    values = values[(values >= low - slack) & (values <= high + slack)]
    numerals = [_numeral(value) for value in values]
    if not any("e" in numeral for numeral in numerals):
        places = max((len(numeral.partition(".")[2]) for numeral in numerals), default=0)
        numerals = [f"{value:.{places}f}".replace("-", "−") if value else "0" for value in values]
    return list(zip(values, numerals, strict=True))


def _y_ticks(plot: Plot, window: Box) -> Ticks:
    aspect = window.height / window.width if plot.is_equal else plot.aspect
    most = int(np.clip(11 * aspect, 2, 8))
    return _linear_ticks(window.bottom, window.top, most) if plot.ticks else []


def _x_ticks(frame: Frame) -> Ticks:
    low, high = frame.window.left, frame.window.right
    if not frame.plot.log_x:
        return _linear_ticks(low, high, max(2, int(frame.box.width / 32)))
    decades = range(int(np.floor(low / np.log(10))), int(np.ceil(high / np.log(10))) + 1)
    for multiples in ((1,), (1, 2, 5)):
        values = [multiple * 10.0**decade for decade in decades for multiple in multiples]
        values = [value for value in values if low - 1e-9 <= np.log(value) <= high + 1e-9]
        if len(values) >= 3:
            break
    else:
        values = [value for value, _ in _linear_ticks(np.exp(low), np.exp(high), 6)]
    return [(np.log(value), _numeral(value)) for value in values if value > 0]


def draw_axes(canvas: Canvas, frame: Frame) -> None:
    plot, box, window = frame.plot, frame.box, frame.window
    zero_x, zero_y = frame.page_of_window((0, 0))
    crosses_x = window.left < 0 < window.right and not plot.log_x
    crosses_y = window.bottom <= 0 <= window.top
    if plot.ticks:
        canvas.line([(box.left, box.top), box[:2], (box.right, box.bottom)], _AXIS)
        if crosses_x:
            canvas.line([(zero_x, box.bottom), (zero_x, box.top)], THIN)
        if crosses_y and zero_y > box.bottom:
            canvas.line([(box.left, zero_y), (box.right, zero_y)], THIN)
        _draw_ticks(canvas, frame)
        canvas.reserve(Box(0, 0, box.left - 6, box.top))
    else:
        # A sketch has arrows for axes, and they meet at the origin when it is in view.
        x, y = zero_x if crosses_x else box.left, zero_y if crosses_y else box.bottom
        tail, tip = (box.top, box.bottom - 4) if plot.y_down else (box.bottom, box.top + 4)
        canvas.arrow((box.left, y), (box.right + 6, y), _AXIS)
        canvas.arrow((x, tail), (x, tip), _AXIS)

    y_label = _y_label(plot, box.height / box.width)
    # A lone symbol is hard to read on its side, and on a sketch it belongs by the arrowhead.
    width, height = measure(y_label)
    is_symbol = width < height + 2
    level = tip + (6 if plot.y_down else -6) if is_symbol and not plot.ticks else box.centre[1]
    beside = (box.left - _y_label_offset(plot, window), level)
    canvas.text(beside, y_label, (-1, 0), upright=not is_symbol)
    x_label = wrap(plot.x_label, 2 * (WIDTH - 4 - box.centre[0]))
    if plot.ticks:
        canvas.text((box.centre[0], -22), x_label, (0, -1))
    else:
        ends = np.linspace((box.right - 2, y), (box.centre[0], y), 12)
        canvas.note(x_label, ends, (-0.3, -1))


def _y_label(plot: Plot, aspect: float) -> str:
    return wrap(plot.y_label, max(120, (WIDTH - 70) * min(aspect, _TALLEST)))


def _y_label_offset(plot: Plot, window: Box) -> float:
    """How far left of the frame the y label ends. Stacked plots mostly get the same."""
    widths = [measure(text, TICK_SIZE)[0] for _, text in _y_ticks(plot, window)]
    return max(24, *widths) + 11 if widths else 8


def _draw_ticks(canvas: Canvas, frame: Frame) -> None:
    box, grid = frame.box, []
    ticks = _x_ticks(frame)
    places = [frame.page_of_window((value, 0))[0] for value, _ in ticks]
    widest = max((measure(text, TICK_SIZE)[0] for _, text in ticks), default=0)
    stride = int((widest + 5) / min(np.diff(places), default=np.inf)) + 1
    for index, (x, (_, text)) in enumerate(zip(places, ticks, strict=True)):
        canvas.line([(x, 0), (x, -3.5)], _AXIS)
        grid.append([(x, 0), (x, box.top)])
        if index % stride == 0 and measure(text, TICK_SIZE)[0] / 2 < min(x, WIDTH - x) - 1:
            canvas.text((x, -7), text, (0, -1), colour=GREY, size=TICK_SIZE)
    for value, text in _y_ticks(frame.plot, frame.window):
        y = frame.page_of_window((0, value))[1]
        canvas.line([(box.left, y), (box.left - 3.5, y)], _AXIS)
        grid.append([(box.left, y), (box.right, y)])
        canvas.text((box.left - 6, y), text, (-1, 0), colour=GREY, size=TICK_SIZE)
    if frame.plot.grid:
        canvas.backdrop(grid, Pen(RULE, 0.7))
