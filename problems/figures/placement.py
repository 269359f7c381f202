"""Finding each label a clear place where it plainly names its own element.

Every label has a few thousand candidate places: around each of its anchors, close by or at the
end of a leader line. All are costed at once against a raster of the ink, and the cheapest wins.
Labels choose in turn; one that is left with a poor place chooses first in the next round.
"""

from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from problems.figures.geometry import Array, Box, array, dotted, heading
from problems.figures.lettering import measure, wrap
from problems.figures.theme import INK

_DIRECTIONS = heading(np.arange(16) * 22.5)
_NEAR_GAPS = (4.0, 6.0, 8.0)
_LEADER_GAPS = (15.0, 21.0, 29.0, 40.0, 54.0, 72.0, 96.0, 130.0, 175.0)
_CLEARANCE = 2.2  # from the centre of a line
_RIVAL_MARGIN = 7.0  # how much further than its own element a rival must be
_WIDEST = 190.0
_ROUNDS = 6
_SHORTLIST = 400

# Costs, on a scale where a point of distance is about 1.
_WRAPPED = 8.0
_LEADER = 20.0
_AWAY_FROM_HOME = 14.0
_POOR = 60.0
_AMBIGUOUS = 150.0
_COLLISION = 10_000.0


@dataclass(frozen=True, eq=False)
class Element:
    """Something that a label can name. It could be mistaken for others of its family."""

    family: Literal["line", "point"]
    ink: Array


@dataclass(frozen=True, eq=False)
class Label:
    text: str
    anchors: Array  # the points that it may stand beside or point at
    reluctance: Array | float = 0.0  # the cost of using each anchor
    colour: str = INK
    element: Element | None = None
    side: Array = field(default_factory=lambda: array([0, 1]))  # the direction it prefers
    standoff: float = 0.0  # the radius of the thing at the anchor
    home: Box | None = None  # where it would rather stay
    centred: bool = False  # names a region: sits on an anchor inside its home, or has a leader
    target: Array | None = None  # the point that a leader must go to, if not an anchor


class Place(NamedTuple):
    cost: float
    text: str
    box: Box
    leader: Array | None


class _Raster:
    """Marked cells of the page, one point square, counted over any box in constant time."""

    def __init__(self, page: Box, points: Array) -> None:
        self._origin = array(page[:2])
        self._shape = np.array([int(page.width) + 1, int(page.height) + 1])
        cells = np.zeros(self._shape + 1, dtype=np.int32)
        x, y = (points[page.holds(points)] - self._origin).astype(int).T
        cells[x + 1, y + 1] = 1
        self._sums = cells.cumsum(axis=0, dtype=np.int32).cumsum(axis=1, dtype=np.int32)

    def count(self, centres: Array, reach: Array | float) -> NDArray[np.int32]:
        low = np.clip(centres - reach - self._origin, 0, self._shape).astype(int)
        high = np.clip(centres + reach - self._origin + 1, 0, self._shape).astype(int)
        (x0, y0), (x1, y1) = np.moveaxis(low, -1, 0), np.moveaxis(high, -1, 0)
        return self._sums[x1, y1] - self._sums[x0, y1] - self._sums[x1, y0] + self._sums[x0, y0]


def place_labels(
    labels: list[Label], page: Box, ink: Array, taken: list[Box], elements: list[Element]
) -> list[Place]:
    """A place for each label, clear of the ink, the boxes already taken and the page's edges."""
    rivals = [_Raster(page, _rival_ink(label, elements)) for label in labels]
    bare = _Raster(page, ink)

    def attempt(order: list[int]) -> list[Place]:
        places: dict[int, Place] = {}
        boxes, drawn, raster = list(taken), ink, bare
        for index in order:
            place = _best_place(labels[index], page, raster, rivals[index], boxes)
            places[index] = place
            boxes.append(place.box)
            if place.leader is not None:
                drawn = np.vstack([drawn, dotted(place.leader)])
                raster = _Raster(page, drawn)
        return [places[index] for index in range(len(labels))]

    # Those with the least choice go first.
    order = sorted(range(len(labels)), key=lambda index: len(labels[index].anchors))
    attempts: dict[tuple[int, ...], list[Place]] = {}
    while tuple(order) not in attempts and len(attempts) < _ROUNDS:
        places = attempts[tuple(order)] = attempt(order)
        poor = sorted((i for i in order if places[i].cost > _POOR), key=lambda i: -places[i].cost)
        order = poor + [index for index in order if index not in poor]
    return min(attempts.values(), key=lambda places: sum(place.cost for place in places))


def _rival_ink(label: Label, elements: list[Element]) -> Array:
    own = label.element
    rivals = [np.empty((0, 2))]
    for other in elements:
        if own is None or other is own or other.family != own.family:
            continue
        # Two names for one point are both right wherever they stand.
        same_point = own.family == "point" and np.abs(other.ink - own.ink[0]).max() < 2
        if not same_point:
            rivals.append(other.ink)
    return np.vstack(rivals)


def _best_place(label: Label, page: Box, ink: _Raster, rivals: _Raster, taken: list[Box]) -> Place:
    text = wrap(label.text, min(_WIDEST, page.width - 8))
    best = _cheapest(label, text, page, ink, rivals, taken)
    for share in (0.7, 0.45):
        if best.cost < _LEADER:
            break
        narrower = wrap(label.text, max(42, share * measure(text)[0]))
        if narrower != text:
            place = _cheapest(label, narrower, page, ink, rivals, taken)
            extra = _WRAPPED * (narrower.count("\n") - text.count("\n"))
            if place.cost + extra < best.cost:
                best = place._replace(cost=place.cost + extra)
    return best


class _Candidates(NamedTuple):
    anchors: Array
    directions: Array
    gaps: Array
    centres: Array
    costs: Array


def _candidates(
    label: Label, half: Array, gaps: tuple[float, ...], directions: Array
) -> _Candidates:
    """Every combination of anchor, direction and gap, costed by the label's own preferences."""
    which, way, step = np.indices((len(label.anchors), len(directions), len(gaps))).reshape(3, -1)
    anchors, ways, spaces = label.anchors[which], directions[way], array(gaps)[step]
    # The box touches the end of the gap with the side or corner that faces the anchor.
    centres = (
        anchors + ways * (spaces + label.standoff)[:, None] + np.clip(ways * 1.5, -1, 1) * half
    )
    costs = np.broadcast_to(label.reluctance, len(label.anchors))[which]
    costs = costs + 2.5 * (1 - ways @ label.side) + 0.6 * (way % 2) + 0.3 * (way % 4 > 0)
    return _Candidates(anchors, ways, spaces, centres, costs)


def _cheapest(
    label: Label, text: str, page: Box, ink: _Raster, rivals: _Raster, taken: list[Box]
) -> Place:
    half = array(measure(text)) / 2

    def strays(centres: Array, box: Box) -> NDArray[np.bool_]:
        return ~(box.holds(centres - half) & box.holds(centres + half))

    def obstruction(centres: Array) -> Array:
        touched = ink.count(centres, half + _CLEARANCE)
        hits = (touched > 0) + _overlaps(centres, half + array([3.5, 1.5]), taken)
        crowding = np.minimum(ink.count(centres, half + 5), 30) / 15
        return _COLLISION * (hits + 4 * strays(centres, page.grown(-2))) + touched + crowding

    if label.centred:
        near = _candidates(label, half, (0.0,), np.zeros((1, 2)))
    else:
        near = _candidates(label, half, _NEAR_GAPS, _DIRECTIONS)
    costs = near.costs + near.gaps + obstruction(near.centres)
    costs += _AMBIGUOUS * (
        rivals.count(near.centres, half + (near.gaps + label.standoff + _RIVAL_MARGIN)[:, None]) > 0
    )
    if label.home:
        costs += strays(near.centres, label.home) * (
            _AMBIGUOUS if label.centred else _AWAY_FROM_HOME
        )
    choice = _first_cheapest(costs)
    beside = Place(costs[choice], text, Box.around(near.centres[choice], *2 * half), None)
    if beside.cost < _LEADER:
        return beside

    if label.target is not None:
        label = replace(label, anchors=label.target[None], reluctance=0.0)
    far = _candidates(label, half, _LEADER_GAPS, _DIRECTIONS)
    costs = far.costs + _LEADER + 0.3 * far.gaps + obstruction(far.centres)
    # A leader must land where its element runs alone.
    for reach, cost in ((1.5, _AMBIGUOUS / 2), (3.5, 20), (7, 6)):
        costs += cost * (rivals.count(far.anchors, reach) > 0)
    costs += 8 * (rivals.count(far.centres, half + 6) > 0)
    if label.home:
        costs += strays(far.centres, label.home) * _AWAY_FROM_HOME / 2
    short = np.argsort(costs.round(6), kind="stable")[:_SHORTLIST]
    starts = far.anchors[short] + far.directions[short] * label.standoff
    spans = far.directions[short] * (far.gaps[short, None] - 2.5)
    tracks = starts[:, None] + spans[:, None] * np.linspace(0, 1, 48)[:, None]
    crossed = (ink.count(tracks[:, 5:], 1.0) > 0).mean(axis=1) * far.gaps[short]
    blocked = _overlaps(tracks, array([2, 2]), taken).any(axis=1)
    costs = costs[short] + 3 * crossed + _COLLISION * blocked
    choice = _first_cheapest(costs)
    box = Box.around(far.centres[short[choice]], *2 * half)
    led = Place(costs[choice], text, box, tracks[choice, [0, -1]])
    return led if led.cost < beside.cost else beside


def _first_cheapest(costs: Array) -> int:
    # Rounding stops the last bit of a sum from deciding between equals.
    return int(np.argmin(costs.round(6)))


def _overlaps(centres: Array, half: Array, boxes: list[Box]) -> NDArray[np.int64]:
    """How many of the boxes overlap a box of this half size at each centre."""
    x, y = centres[..., 0].copy(), centres[..., 1].copy()
    count = np.zeros(x.shape, dtype=np.int64)
    for left, bottom, right, top in boxes:
        across = (x > left - half[0]) & (x < right + half[0])
        count += across & (y > bottom - half[1]) & (y < top + half[1])
    return count
