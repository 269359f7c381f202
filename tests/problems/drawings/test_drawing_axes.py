"""Every drawing in the bank fits its axes, and the axes do not point at it."""

from functools import cache

import numpy as np
import pytest

from problems import bank
from problems.drawings import geometry
from problems.template import Template
from tests.problems.drawings.shapes import MORE_PATHS, SHAPES

DRAWINGS = [
    (template_id, part, step.draw)
    for template_id in bank.ids()
    for part, step in bank.get(template_id).graph.parts.items()
    if step.draw
]


@cache
def variants(template_id):
    return [bank.get(template_id).variant(seed=seed) for seed in range(150)]


def boards(template_id, part):
    return [(variant.values[part], variant.axes[part]) for variant in variants(template_id)]


@pytest.mark.parametrize(("template_id", "part", "shape"), DRAWINGS)
def test_the_key_is_on_the_axes_and_snapping_cannot_spoil_it(template_id, part, shape):
    for key, axes in boards(template_id, part):
        points = np.array(geometry.visible_ends(key, axes)) if shape == "line" else key
        slack = axes.snap if shape == "line" else 1e-9
        assert (points >= [-slack, axes.y_min - axes.tolerance / 2]).all()
        assert (points <= [axes.x_max + slack, axes.y_max + slack]).all()
        assert axes.snap < axes.tolerance / 3


# Both axes share one scale, so a line's place on the board is its slope, whatever their range.
@pytest.mark.parametrize(("template_id", "part", "shape"), [d for d in DRAWINGS if d[2] != "line"])
def test_drawing_by_the_look_of_the_axes_mostly_fails(template_id, part, shape):
    """A cheat learns the best place on the board from 50 solved variants, then tries 100 more."""
    solved, unseen = (every := boards(template_id, part))[:50], every[50:]

    def success(picture, targets):
        return np.mean(
            [
                geometry.gap(shape, picture * axes.x_max, key, axes) <= axes.tolerance
                for key, axes in targets
            ]
        )

    best = max((key / axes.x_max for key, axes in solved), key=lambda p: success(p, solved))
    print(f"{template_id} {part}: {success(best, unseen):.0%}")
    assert success(best, unseen) < 1 / 3


def test_one_answer_comes_with_many_axes():
    template = bank.get("drained-failure")
    givens = {"c": 10, "phi": 22, "sigma3": 100}  # σ′1 = 249.4, times 1.1 to 1.7 and rounded up
    ends = {template.variant(seed, givens).axes["circle"].x_max for seed in range(60)}
    assert ends == {300, 350, 400, 500}


def test_a_key_below_the_axis_gets_room_without_asking():
    axes = Template(SHAPES + MORE_PATHS).variant(seed=1).axes
    assert axes["extension"].y_min < -100 / 3
    assert axes["path"].y_min == 0
