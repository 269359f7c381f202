import pytest

from problems import bank
from problems.revising import is_reworded
from problems.template import Template


@pytest.mark.parametrize(
    ("old", "new", "is_seen_in_the_question"),
    [
        ('value: "point(pc, 0)", label', 'value: "point(pc / 2, 0)", label', True),
        ("question: |\n", "question: |\n  Read carefully.\n", True),
        ("Your line has the slope", "That line has the slope", False),
    ],
    ids=["a drawing's guide", "the question", "feedback"],
)
def test_a_version_is_reworded_when_students_are_shown_something_else(
    old, new, is_seen_in_the_question
):
    template = bank.get("mcc-drained-loc")
    assert old in template.source
    changed = Template(template.source.replace(old, new))
    assert is_reworded(template, changed) == is_seen_in_the_question
