"""Malformed drawings are refused, with the reason, and cost no attempt."""

import json

import pytest

from grader.submissions.models import Submission
from problems.template import Template
from tests.problems.drawings.shapes import SHAPES
from tests.support.classroom import Classroom

VARIANT = Template(SHAPES).variant(seed=1)
REFUSED = [
    ("path", "[[100, 0], [200", "could not be read"),
    ("path", "null", "could not be read"),
    ("path", '{"x": 1}', "could not be read"),
    ("path", "[100, 0]", "could not be read"),
    ("path", "[[1, 2, 3], [4, 5, 6]]", "could not be read"),
    ("path", "[[true, 0], [1, null]]", "could not be read"),
    ("path", "[" * 999, "could not be read"),
    ("path", "[[100, 0], [NaN, 1]]", "could not be read"),
    ("path", "[[100, 0], [-Infinity, 1]]", "could not be read"),
    ("path", "[[100, 0], [1e999, 1]]", "could not be read"),
    ("path", f"[[100, 0], [{'9' * 400}, 1]]", "far outside"),
    ("path", "[[100, 0], [1e6, 1]]", "far outside"),
    ("path", '[[100, 0], [200, 100], [250, ""]]', "Finish typing"),
    ("path", '[[100, 0], ["200", 100]]', "Finish typing"),
    ("path", "[[100, 0]]", "a start and an end"),
    ("path", json.dumps([[n, n] for n in range(13)]), "up to 12 points"),
    ("path", json.dumps([[n, n] for n in range(5000)]), "too large"),
    ("path", "[[5, 5], [5, 5]]", "one place"),
    ("line", "[[0, 0]]", "two points"),
    ("circle", "[[100, 0], [300, 5]]", "on the horizontal axis"),
    ("point", "[[1, 1], [2, 2]]", "one point"),
]


@pytest.mark.parametrize(("part", "text", "words"), REFUSED, ids=lambda value: value[:30])
def test_the_refusal_names_the_cause(part, text, words):
    mark = VARIANT.mark({part: text})[part]
    assert (mark.status, mark.credit) == ("invalid", 0)
    assert words in mark.message


@pytest.mark.parametrize("text", ["", " ", "[]", []])
def test_an_empty_board_is_blank(text):
    assert VARIANT.mark({"path": text})["path"].status == "blank"


@pytest.mark.django_db
def test_a_refusal_costs_no_attempt():
    room = Classroom()
    issued = room.student.open(room.assign(SHAPES, attempts=1))
    for part, text, words in REFUSED:
        reply = room.student.submit(issued, sigma1=300, **{part: text})
        assert words in reply
        assert "No attempt was used" in reply
    assert not Submission.objects.exists()
    room.student.submit(issued, path="[[100, 0], [200, 100]]")
    assert Submission.objects.count() == 1
