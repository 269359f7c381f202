"""A figure as a template describes it, which becomes plain data once a variant fills it in."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from problems.errors import TemplateError
from problems.formulas import Formula, Scope, to_plain
from problems.quantities import Notation
from problems.text import Text

_TEXT_KEYS = {"kind", "style", "label", "title", "alt", "caption"}


class Figure(NamedTuple):
    spec: dict[str, Any]  # what `problems.figures` renders
    alt: str
    caption: str


class FigureSpec:
    def __init__(self, description: Any) -> None:
        if not isinstance(description, dict) or not {"kind", "alt"} <= description.keys():
            raise TemplateError("a figure needs a 'kind', and 'alt' text that describes it")
        self._tree = _parse(description, is_text=False)
        self.reads = frozenset(name for leaf in _leaves(self._tree) for name in leaf.reads)

    def fill(self, scope: Scope, notation: Mapping[str, Notation]) -> Figure | None:
        """The figure for one variant, unless its `when` rules it out."""
        if not _applies(self._tree, scope):
            return None
        spec = _fill(self._tree, scope, notation)
        alt, caption = " ".join(spec.pop("alt").split()), spec.pop("caption", "")
        return Figure(spec, alt, caption)


def _parse(node: Any, *, is_text: bool) -> Any:
    if isinstance(node, dict):
        return {
            key: _parse(value, is_text=key in _TEXT_KEYS or str(key).endswith("_label"))
            for key, value in node.items()
        }
    if isinstance(node, list):
        return [_parse(item, is_text=is_text) for item in node]
    if is_text and node is not None:
        return Text(str(node))
    return Formula(node) if isinstance(node, str) else node


def _leaves(node: Any) -> Iterator[Text | Formula]:
    if isinstance(node, Text | Formula):
        yield node
    elif isinstance(node, dict | list):
        for child in node.values() if isinstance(node, dict) else node:
            yield from _leaves(child)


def _applies(node: Any, scope: Scope) -> bool:
    condition = node.get("when", True) if isinstance(node, dict) else True
    return bool(condition(scope) if isinstance(condition, Formula) else condition)


def _fill(node: Any, scope: Scope, notation: Mapping[str, Notation]) -> Any:
    if isinstance(node, dict):
        return {key: _fill(value, scope, notation) for key, value in node.items() if key != "when"}
    if isinstance(node, list):
        return [_fill(item, scope, notation) for item in node if _applies(item, scope)]
    if isinstance(node, Text):
        return node.plain(scope, notation)
    return to_plain(node(scope)) if isinstance(node, Formula) else node
