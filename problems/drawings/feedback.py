"""Says what is off in a wrong drawing, without saying where the right one lies."""

import math

from problems.drawings import geometry
from problems.drawings.axes import Axes
from problems.formulas import Value


def describe(shape: str, drawn: Value, key: Value, failure_line: Value | None, axes: Axes) -> str:
    if shape == "circle":
        return _circle(drawn, key, failure_line, axes.tolerance)
    if shape == "line":
        return _line(drawn, key, axes)
    if shape == "path":
        return _path(drawn, key, failure_line, axes)
    return _point(drawn[0], key[0], failure_line, axes.tolerance)


def _overlap(circle: Value, envelope: Value) -> float:
    """Positive when the circle cuts the envelope, negative when it stays clear."""
    return geometry.length(circle) / 2 + geometry.offset(circle.mean(axis=0), envelope)


def _circle(drawn: Value, key: Value, envelope: Value | None, reach: float) -> str:
    left_is_off, right_is_off = abs(drawn[:, 0] - key[:, 0]) > reach
    if left_is_off and right_is_off:
        ends = "Check both principal stresses, and whether they are total or effective."
    elif left_is_off:
        ends = "Its left end is not at the minor principal stress."
    else:
        ends = "Its right end is not at the major principal stress."
    # Moving an end by the whole tolerance changes the overlap by only about a quarter of it.
    if envelope is not None and abs(_overlap(key, envelope)) <= reach / 5:
        if _overlap(drawn, envelope) > reach / 5:
            return f"Your circle cuts the envelope, and no stress can lie above that. {ends}"
        if _overlap(drawn, envelope) < -reach / 5:
            return f"Your circle does not reach the envelope, so the soil has not failed. {ends}"
    return f"Your circle is not the right one. {ends}"


def _line(drawn: Value, key: Value, axes: Axes) -> str:
    start, end = (geometry.offset(point, drawn) for point in geometry.visible_ends(key, axes))
    if abs(end - start) <= axes.tolerance:
        return "The slope is about right, but the line meets the vertical axis in the wrong place."
    tilt = "steep" if abs(geometry.slope(drawn)) > abs(geometry.slope(key)) else "flat"
    if abs(start) <= axes.tolerance:
        return f"The line starts in the right place, but it is too {tilt}."
    return f"The line is too {tilt}, and it meets the vertical axis in the wrong place."


def _path(drawn: Value, key: Value, failure_line: Value | None, axes: Axes) -> str:
    reach = axes.tolerance
    if geometry.gap("path", drawn[::-1], key, axes) <= reach:
        return "Your path runs the wrong way. Start from the state before loading."
    if math.dist(drawn[0], key[0]) > reach:
        return "Your path does not start from the state before loading."
    if geometry.follows_heading(drawn, 2 * key[0] - key, reach):
        return "The slope is right, but your path runs the wrong way. Which stress rises or falls?"
    on_course = geometry.follows_heading(drawn, key, reach)
    if on_course and len(key) > 2 and geometry.follows_heading(key, key, reach):
        return "The slope is right. Check how far the path goes, and whether it then turns back."
    lead = "The slope is right, but your path" if on_course else "Your path"
    if failure_line is not None and _crosses(drawn, key, failure_line, reach):
        tail = "" if on_course else " Check its slope too."
        return f"{lead} passes beyond the failure line, which the soil cannot do.{tail}"
    if on_course and len(key) == 2:
        is_short = geometry.length(drawn) < geometry.length(key)
        return f"{lead} {'stops too soon' if is_short else 'goes too far'}."
    if math.dist(drawn[-1], key[-1]) <= reach:
        return "Your path starts and ends in the right places, but takes the wrong route between."
    if len(key) > 2:
        return "Your path starts in the right place. Check the slope and the end of each stage."
    return "Your path starts in the right place, but its slope is not right."


def _point(drawn: Value, key: Value, failure_line: Value | None, reach: float) -> str:
    if failure_line is not None and _crosses([drawn], [key], failure_line, reach):
        return "Your point lies beyond the failure line, where the soil cannot be."
    across_is_off, up_is_off = abs(drawn - key) > reach
    if across_is_off == up_is_off:
        return "Your point is not in the right place. Check both coordinates."
    return f"Check your point's {'horizontal' if across_is_off else 'vertical'} coordinate."


def _crosses(drawn: Value, key: Value, failure_line: Value, reach: float) -> bool:
    """Whether the drawing goes past the failure line although the right one does not."""
    furthest_drawn, furthest_key = (
        max(geometry.beyond(point, failure_line) for point in points) for points in (drawn, key)
    )
    return furthest_key <= reach / 5 < furthest_drawn
