"""Finding each label a clear place where it plainly names its own element.

Every label has a few thousand candidate places: around each of its anchors, close by or at the
end of a leader line. All are costed at once against a raster of the ink, and the cheapest wins.
Labels choose in turn; one that is left with a poor place chooses first in the next round.
"""

from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from problems.budget import share_spent, spend
from problems.figures.geometry import Array, Box, array, dotted, heading
from problems.figures.lettering import measure, wrap
from problems.figures.theme import INK

_DIRECTIONS = heading(np.arange(16) * 22.5)
_NEAR_GAPS = (4.0, 6.0, 8.0)
_LEADER_GAPS = ((15.0, 21.0, 28.0), (36.0, 46.0, 58.0), (74.0, 96.0, 130.0, 175.0))
_CLEARANCE = 2.2  # from the centre of a line
_WIDEST = 190.0
_ROUNDS = 3
_SHORTLIST = 200
_RETRY_UNTIL = 0.4  # of the figure's allowance of work; after that, the best so far stands

# Costs, on a scale where a point of distance is about 1.
_WRAPPED = 8.0
_LEADER = 20.0
_PER_POINT_OF_LEADER = 0.4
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
    margin: float = 7.0  # how much further than its own element a rival must be
    home: Box | None = None  # where it would rather stay
    centred: bool = False  # names a region: sits on an anchor inside its home, or has a leader
    target: Array | None = None  # the point that a leader must go to, if not an anchor

    @property
    def choices(self) -> int:
        return len(self.anchors) if self.target is None else 1


class Place(NamedTuple):
    cost: float
    text: str
    box: Box
    leader: Array | None


class _Raster:
    """Marked cells of the page, one point square, counted over any box in constant time."""

    def __init__(self, page: Box, points: Array) -> None:
        spend(page.width * page.height / 100 + len(points) / 20)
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


class _Scene(NamedTuple):
    """What one label has to fit round."""

    page: Box
    ink: _Raster
    rivals: _Raster
    taken: list[Box]


def place_labels(
    labels: list[Label], page: Box, ink: Array, taken: list[Box], elements: list[Element]
) -> list[Place]:
    """A place for each label, clear of the ink, the boxes already taken and the page's edges."""
    rivals = [_Raster(page, _rival_ink(label, elements)) for label in labels]
    bare = _Raster(page, ink)

    def attempt(order: list[int], aloof: set[int]) -> list[Place]:
        places: dict[int, Place] = {}
        boxes, drawn, raster = list(taken), ink, bare
        for index in order:
            scene = _Scene(page, raster, rivals[index], boxes)
            place = places[index] = _best_place(labels[index], scene, index in aloof)
            boxes.append(place.box)
            if place.leader is not None:
                drawn = np.vstack([drawn, dotted(place.leader)])
                raster = _Raster(page, drawn)
        return [places[index] for index in range(len(labels))]

    def best_of_rounds(aloof: set[int]) -> list[Place]:
        # Those with the least choice go first.
        order = sorted(range(len(labels)), key=lambda index: labels[index].choices)
        attempts: dict[tuple[int, ...], list[Place]] = {}
        while tuple(order) not in attempts and len(attempts) < _ROUNDS:
            places = attempts[tuple(order)] = attempt(order, aloof)
            poor = [index for index in order if places[index].cost > _POOR]
            poor.sort(key=lambda index: -places[index].cost)
            order = poor + [index for index in order if index not in poor]
            if share_spent() > _RETRY_UNTIL:
                break
        return min(attempts.values(), key=_total)

    best = best_of_rounds(set())
    # Labels that hug a cluster can wall the rest in. Then all that are close must stand back.
    stuck = [
        label.anchors.mean(axis=0)
        for label, place in zip(labels, best, strict=True)
        if place.cost >= _COLLISION
    ]
    if stuck and share_spent() <= _RETRY_UNTIL:
        close = {i for i, place in enumerate(best) if place.box.grown(30).holds(array(stuck)).any()}
        best = min(best, best_of_rounds(close), key=_total)
    return best


def _total(places: list[Place]) -> float:
    return sum(place.cost for place in places)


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


def _best_place(label: Label, scene: _Scene, aloof: bool) -> Place:
    """Try the label's own shape and narrower ones, going further out only while that can pay."""
    full = wrap(label.text, min(_WIDEST, scene.page.width - 8))
    best = Place(np.inf, full, scene.page, None)
    for gaps in _LEADER_GAPS[1:] if aloof else (None, *_LEADER_GAPS):
        least = _LEADER + _PER_POINT_OF_LEADER * gaps[0] if gaps else _NEAR_GAPS[-1]
        tried: set[str] = set()
        for share in (1, 0.7, 0.45):
            if best.cost <= least + _WRAPPED * bool(tried):
                break
            text = wrap(label.text, max(42, share * measure(full)[0])) if tried else full
            if text not in tried:
                tried.add(text)
                place = _led(label, text, scene, gaps) if gaps else _beside(label, text, scene)
                cost = place.cost + _WRAPPED * (text.count("\n") - full.count("\n"))
                if cost < best.cost:
                    best = place._replace(cost=cost)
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


def _beside(label: Label, text: str, scene: _Scene) -> Place:
    half = array(measure(text)) / 2
    if label.centred:
        near = _candidates(label, half, (0.0,), np.zeros((1, 2)))
    else:
        near = _candidates(label, half, _NEAR_GAPS, _DIRECTIONS)
    costs = near.costs + near.gaps + _obstruction(near.centres, half, scene)
    reach = half + (near.gaps + label.standoff + label.margin)[:, None]
    costs += _AMBIGUOUS * (scene.rivals.count(near.centres, reach) > 0)
    if label.home:
        penalty = _AMBIGUOUS if label.centred else _AWAY_FROM_HOME
        costs += penalty * _strays(near.centres, half, label.home)
    choice = _first_cheapest(costs)
    return Place(costs[choice], text, Box.around(near.centres[choice], *2 * half), None)


def _led(label: Label, text: str, scene: _Scene, gaps: tuple[float, ...]) -> Place:
    half = array(measure(text)) / 2
    if label.target is not None:
        label = replace(label, anchors=label.target[None], reluctance=0.0)
    far = _candidates(label, half, gaps, _DIRECTIONS)
    costs = far.costs + _LEADER + _PER_POINT_OF_LEADER * far.gaps
    # A level or upright leader would look like part of the plot.
    costs += 0.15 * far.gaps * (abs(far.directions).max(axis=1) > 0.99)
    costs += _obstruction(far.centres, half, scene)
    # A leader must land where its element runs alone.
    for reach, cost in ((1.5, _AMBIGUOUS / 2), (3.5, 20), (7, 6)):
        costs += cost * (scene.rivals.count(far.anchors, reach) > 0)
    costs += 8 * (scene.rivals.count(far.centres, half + 6) > 0)
    if label.home:
        costs += _AWAY_FROM_HOME / 2 * _strays(far.centres, half, label.home)

    short = np.argsort(costs.round(6), kind="stable")[:_SHORTLIST]
    starts = far.anchors[short] + far.directions[short] * label.standoff
    spans = far.directions[short] * (far.gaps[short, None] - 2.5)
    tracks = starts[:, None] + spans[:, None] * np.linspace(0, 1, int(gaps[-1] / 2))[:, None]
    crossed = (scene.ink.count(tracks[:, 2:], 1.0) > 0).mean(axis=1) * far.gaps[short]
    blocked = _overlaps(tracks, array([2, 2]), scene.taken).any(axis=1)
    costs = costs[short] + 2 * crossed + _COLLISION * blocked
    choice = _first_cheapest(costs)
    box = Box.around(far.centres[short[choice]], *2 * half)
    return Place(costs[choice], text, box, tracks[choice, [0, -1]])


def _obstruction(centres: Array, half: Array, scene: _Scene) -> Array:
    touched = scene.ink.count(centres, half + _CLEARANCE)
    hits = (touched > 0) + _overlaps(centres, half + array([3.5, 1.5]), scene.taken)
    hits += 4 * _strays(centres, half, scene.page.grown(-3))
    crowding = np.minimum(scene.ink.count(centres, half + 5), 30) / 15
    return _COLLISION * hits + touched + crowding


def _strays(centres: Array, half: Array, box: Box) -> NDArray[np.bool_]:
    return ~(box.holds(centres - half) & box.holds(centres + half))


def _first_cheapest(costs: Array) -> int:
    # Rounding stops the last bit of a sum from deciding between equals.
    return int(np.argmin(costs.round(6)))


def _overlaps(centres: Array, half: Array, boxes: list[Box]) -> NDArray[np.int64]:
    """How many of the boxes overlap a box of this half size at each centre."""
    spend(500 + centres.size * (15 + len(boxes)) / 150)
    x, y = centres[..., 0].copy(), centres[..., 1].copy()
    count = np.zeros(x.shape, dtype=np.int64)
    for left, bottom, right, top in boxes:
        across = (x > left - half[0]) & (x < right + half[0])
        count += across & (y > bottom - half[1]) & (y < top + half[1])
    return count
