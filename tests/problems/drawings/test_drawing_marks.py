"""Marks and feedback. The expected shapes are worked by hand in shapes.py."""

import json
import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from problems import bank
from problems.marking import Rules
from problems.template import Template
from tests.problems.drawings.shapes import MORE_PATHS, SHAPES

VARIANT = Template(SHAPES + MORE_PATHS).variant(seed=1)
RIGHT = {
    "circle": [[100, 0], [300, 0]],
    "line": [[0, 0], [300, 150]],
    "path": [[100, 0], [200, 100]],
    "point": [[66.7, -33.3]],
    "extension": [[100, 0], [66.7, -33.3]],
    "stages": [[0, 0], [100, 0], [200, 100]],
    "softening": [[100, 0], [250, 150], [200, 100]],
}


def mark(part, points, **earlier):
    return VARIANT.mark({part: json.dumps(points), **earlier})[part]


@pytest.fixture(scope="module")
def lecture():
    """By hand, t = (10 cos 22° + 100 sin 22°)/(1 − sin 22°) = 74.7, so σ′1 = 249.4."""
    return bank.get("drained-failure").variant(seed=7, givens={"c": 10, "phi": 22, "sigma3": 100})


@pytest.mark.parametrize(
    ("part", "points"),
    [
        *RIGHT.items(),
        ("circle", [[300, 0], [100, 0]]),
        ("line", [[900, 450], [-20, -10]]),
        ("path", [[100, 0], [130, 31], [160, 58], [200, 100]]),
        ("path", [[100, 0], [100, 0], [200, 100]]),
        ("path", [[100, 0], [203, 103], [200, 100]]),
        ("softening", [[100, 0], [150, 50], [250, 150], [200, 100]]),
    ],
)
def test_any_way_of_drawing_the_right_shape_is_correct(part, points):
    assert mark(part, points).status == "correct"


@pytest.mark.parametrize("part", ["circle", "path", "point", "extension", "stages", "softening"])
def test_the_tolerance_includes_its_boundary_and_no_more(part):
    *rest, (x, y) = VARIANT.answers[part]
    reach = VARIANT.axes[part].tolerance
    for sign in (1, -1):
        assert mark(part, [*rest, [x + sign * reach, y]]).status == "correct"
    assert mark(part, [*rest, [x - 1.02 * reach, y]]).status == "wrong"


def test_a_line_may_be_off_by_the_tolerance_at_right_angles_to_itself():
    lift = VARIANT.axes["line"].tolerance * math.hypot(1, 0.5)
    assert mark("line", [[0, lift], [100, 50 + lift]]).status == "correct"
    assert mark("line", [[0, 1.02 * lift], [100, 50 + 1.02 * lift]]).status == "wrong"


@settings(derandomize=True, deadline=None)
@given(st.lists(st.floats(0, math.tau), min_size=5, max_size=5))
def test_a_path_is_right_when_each_of_its_points_is_within_the_tolerance(angles):
    miss = 0.99 * VARIANT.axes["softening"].tolerance
    route = [[100, 0], [150, 50], [200, 100], [250, 150], [200, 100]]
    shaky = [
        [x + miss * math.cos(angle), y + miss * math.sin(angle)]
        for (x, y), angle in zip(route, angles, strict=True)
    ]
    assert mark("softening", shaky).status == "correct"


@pytest.mark.parametrize(
    ("part", "points", "words"),
    [
        ("circle", [[100, 0], [360, 0]], "cuts the envelope.*right end"),
        ("circle", [[100, 0], [240, 0]], "does not reach the envelope.*right end"),
        ("circle", [[200, 0], [300, 0]], "does not reach the envelope.*left end"),
        ("circle", [[150, 0], [350, 0]], "size is right.*total or effective"),
        ("circle", [[0, 0], [400, 0]], "cuts the envelope.*radius is too large"),
        ("circle", [[150, 0], [250, 0]], "radius is too small"),
        ("circle", [[50, 0], [150, 0]], "not the right one.*Check both"),  # it does touch
        ("line", [[0, 0], [100, 58]], "starts in the right place.*too steep"),
        ("line", [[0, 0], [100, 40]], "starts in the right place.*too flat"),
        ("line", [[0, 40], [100, 90]], "slope is about right"),
        ("line", [[0, 60], [100, 80]], "too flat, and it meets the vertical axis"),
        ("line", [[0, 100], [200, 0]], "slopes the wrong way"),
        ("line", [[50, 0], [50, 90]], "is vertical"),
        ("path", [[200, 100], [100, 0]], "runs the wrong way"),
        ("path", [[150, 50], [100, 0]], "runs the wrong way"),
        ("path", [[100, 0], [70, -30]], "slope is right.*runs the wrong way"),
        ("path", [[100, 0], [240, 140]], "slope is right.*beyond the failure line"),
        ("path", [[100, 0], [100, 100]], "beyond the failure line.*slope too"),
        ("path", [[100, 0], [150, 50]], "stops too soon"),
        ("path", [[100, 0], [100, 45]], "too steep"),
        ("path", [[100, 0], [104, 0]], "too flat"),  # short, so never far from the right ray
        ("path", [[100, 0], [70, 30]], "leans the wrong way"),
        ("path", [[100, 0], [150, -50]], "should not go down"),
        ("path", [[100, 0], [200, 0], [200, 100]], "wrong route"),
        ("path", [[100, 0], [200, 100], [100, 0], [200, 100]], "wrong route"),
        ("path", [[100, 0], [200, 0], [200, 50]], "one straight line"),
        ("path", [[0, 0], [100, 100]], "slope is about right.*does not start"),
        ("path", [[0, 0], [200, 100]], "^Your path does not start"),
        ("path", [[0, 0], [100, 0], [200, 100]], "begins too early"),
        ("extension", [[100, 0], [40, -60]], "slope is right.*beyond the failure line"),
        ("extension", [[100, 0], [66.7, 33.3]], "should not go up"),
        ("stages", [[0, 0], [100, 0], [200, 40]], "each stage"),
        ("stages", [[0, 0], [200, 100]], "wrong route"),
        ("softening", [[100, 0], [250, 150]], "turns back"),  # this soil does pass the line
        ("softening", [[100, 0], [200, 100]], "turns back"),
        ("point", [[66.7, -45]], "beyond the failure line"),
        ("point", [[66.7, 33.3]], "vertical coordinate"),
        ("point", [[80, -33.3]], "horizontal coordinate"),
        ("point", [[80, 0]], "both coordinates"),
        ("point", [[-33.3, 66.7]], "swapped"),
    ],
)
def test_feedback_says_what_is_off(part, points, words):
    given_mark = mark(part, points)
    assert (given_mark.status, given_mark.credit) == ("wrong", 0)
    assert re.search(words, given_mark.message), given_mark.message
    assert not re.search(r"\d", given_mark.message)


def test_a_drawing_from_the_students_own_stress_is_carried_even_beyond_the_axes():
    assert VARIANT.axes["circle"].x_max < 900
    assert mark("circle", [[100, 0], [900, 0]], sigma1="900").status == "carried"
    assert mark("path", [[100, 0], [500, 400]], sigma1="900").status == "carried"
    assert mark("circle", [[100, 0], [900, 0]], sigma1="300").status == "wrong"
    assert mark("circle", RIGHT["circle"], sigma1="900").status == "correct"


def test_advice_is_about_the_shape_that_the_students_own_numbers_give():
    assert "runs the wrong way" in mark("path", [[250, 150], [100, 0]], sigma1="400").message
    assert "left end" in mark("circle", [[50, 0], [400, 0]], sigma1="400").message


def test_the_lectures_example(lecture):
    marks = lecture.mark(
        {
            "circle": [[100, 0], [249.4, 0]],
            "path_ts": [[100, 0], [174.7, 74.7]],
            "path_qp": [[100, 0], [149.8, 149.4]],
        }
    )
    assert [marks[part].status for part in ("circle", "path_ts", "path_qp")] == ["correct"] * 3


def test_a_carried_circle_earns_the_assignments_credit(lecture):
    answers = {"sigma1_f": "290", "circle": [[100, 0], [290, 0]]}
    circle = lecture.mark(answers, Rules(carried_credit=0.5))["circle"]
    assert (circle.status, circle.credit) == ("carried", 0.5)


@pytest.mark.parametrize("end", [[174.7, 74.7], [140, 40], [230, 130]])
def test_the_other_axes_slope_is_diagnosed_wherever_the_path_ends(lecture, end):
    path = lecture.mark({"path_qp": [[100, 0], end]})["path_qp"]
    assert (path.status, path.mistake) == ("mistake", "path_qp.1")
    assert "not t–s′ axes" in path.message


def test_a_circle_shows_a_mistake_made_in_a_step_left_blank(lecture):
    circle = lecture.mark({"circle": [[100, 0], [174.7, 0]]})["circle"]  # σ′3 plus one radius
    assert (circle.status, circle.mistake) == ("mistake", "sigma1_f.1")


@settings(derandomize=True, deadline=None, max_examples=300)
@given(
    st.sampled_from(sorted(RIGHT)),
    st.lists(
        st.tuples(*[st.sampled_from([0, 100, 1e-300]) | st.floats(-1e3, 1e3)] * 2),
        min_size=1,
        max_size=4,
    ),
)
def test_any_points_get_a_mark_with_a_sentence(part, points):
    assert mark(part, points).message.endswith((".", "?"))
