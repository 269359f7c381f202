"""The lines that differ between two texts."""

from collections.abc import Iterator, Mapping
from difflib import SequenceMatcher
from typing import Literal, NamedTuple

from problems import images

_CONTEXT = 2
_MOST_MATCHED = 1500  # lines; matching can take time in proportion to their square, or worse


class Line(NamedTuple):
    change: Literal["same", "removed", "added"]
    number: int
    text: str


def lines_of(text: str, pictures: Mapping[str, str]) -> list[str]:
    """A text's lines, and one for each image so that a change of image shows too."""
    return [*text.splitlines(), *(f"image {n} ({pictures[n][:8]})" for n in sorted(pictures))]


def lines_of_source(source: str) -> list[str]:
    text, found = images.split(source)
    return lines_of(text, {name: image.digest for name, image in found.items()})


def hunks(old: list[str], new: list[str]) -> list[list[Line]]:
    if old == new:
        return []
    if max(len(old), len(new)) > _MOST_MATCHED:
        return [list(_lines(old, new, ("replace", 0, len(old), 0, len(new))))]
    groups = SequenceMatcher(None, old, new).get_grouped_opcodes(_CONTEXT)
    return [[line for opcode in group for line in _lines(old, new, opcode)] for group in groups]


def _lines(
    old: list[str], new: list[str], opcode: tuple[str, int, int, int, int]
) -> Iterator[Line]:
    tag, old_start, old_end, new_start, new_end = opcode
    if tag != "equal":
        yield from (Line("removed", n + 1, old[n]) for n in range(old_start, old_end))
    for n in range(new_start, new_end):
        yield Line("same" if tag == "equal" else "added", n + 1, new[n])
