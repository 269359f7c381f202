"""Reads a template's YAML, and checks that every name is used only where it may be."""

import keyword
import re
from collections.abc import Collection, Iterator
from typing import Any

import yaml
from pydantic import ValidationError

from problems._names import suggestion
from problems.errors import TemplateError
from problems.figure_spec import FigureSpec
from problems.formulas import Formula
from problems.schema import Document, Step
from problems.text import Text

MAX_LENGTH = 100_000
MAX_DEPTH = 20

Place = tuple[str | int, ...]
Reader = Formula | Text | FigureSpec | None


class _Loader(yaml.SafeLoader):
    """YAML without its traps: yes and no are words, and a key may not repeat."""

    yaml_implicit_resolvers = {
        first: [(tag, rule) for tag, rule in resolvers if not tag.endswith(("bool", "timestamp"))]
        for first, resolvers in yaml.SafeLoader.yaml_implicit_resolvers.items()
    }

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        seen = set()
        for key, _ in node.value:
            if str(key.value) in seen:
                raise TemplateError(f"line {key.start_mark.line + 1}: '{key.value}' appears twice")
            seen.add(str(key.value))
        return super().construct_mapping(node, deep)


_Loader.add_implicit_resolver("tag:yaml.org,2002:bool", re.compile("^(true|false)$"), list("tf"))


class _Misuse(Exception):
    def __init__(self, place: Place, reason: str) -> None:
        self.place, self.reason = place, reason


def load_document(source: str) -> Document:
    data = _read_yaml(source)
    try:
        document = Document.model_validate(data)
        _check_names(document)
    except ValidationError as error:
        first = error.errors()[0]
        reason = first["msg"].removeprefix("Value error, ")
        raise TemplateError(_located(source, first["loc"], reason)) from None
    except _Misuse as misuse:
        raise TemplateError(_located(source, misuse.place, misuse.reason)) from None
    return document


def _read_yaml(source: str) -> dict[str, Any]:
    if len(source) > MAX_LENGTH:
        raise TemplateError(f"a template may be at most {MAX_LENGTH:,} characters long")
    try:
        depth = 0
        for event in yaml.parse(source, _Loader):
            depth += isinstance(event, yaml.CollectionStartEvent)
            depth -= isinstance(event, yaml.CollectionEndEvent)
            if isinstance(event, yaml.AliasEvent) or depth > MAX_DEPTH:
                fault = "aliases (*name) are not allowed" if depth <= MAX_DEPTH else "it is nested too deeply"
                raise yaml.MarkedYAMLError(problem=fault, problem_mark=event.start_mark)  # type: ignore[arg-type]
        data = yaml.load(source, _Loader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise TemplateError(f"line {line}: cannot read the YAML: {error.problem}") from None
    except yaml.YAMLError as error:
        raise TemplateError(f"this is not valid YAML: {error}") from None
    if not isinstance(data, dict):
        raise TemplateError("a template is a YAML mapping with id, title, givens, question, steps")
    return data


def _located(source: str, place: Place, reason: str) -> str:
    node, line = yaml.compose(source, _Loader), 0
    for key in place:
        if isinstance(node, yaml.MappingNode):
            for name, child in node.value:
                if name.value == key:
                    node, line = child, name.start_mark.line
        elif isinstance(node, yaml.SequenceNode) and isinstance(key, int):
            node = node.value[key]
            line = node.start_mark.line
    where = ".".join(map(str, place))
    return f"line {line + 1}: {where}: {reason}" if where else reason


def _check_names(document: Document) -> None:
    givens, steps = document.givens, document.steps
    shown = [name for name, given in givens.items() if not given.hidden]
    worked = [*shown, *(name for name, step in steps.items() if not step.draw)]

    def demand(place: Place, reads: Collection[str], allowed: Collection[str]) -> None:
        for name in sorted(set(reads) - set(allowed)):
            if name in givens:
                reason = "is hidden from the student" if givens[name].hidden else "comes later"
            elif name not in steps:
                reason = f"is not defined.{suggestion(name, allowed)}"
            elif steps[name].draw:
                reason = "is a drawing, which nothing else can use"
            else:
                reason = "would give a step away" if allowed is shown else "comes later"
            raise _Misuse(place, f"'{name}' {reason}")

    for section, defined in (("givens", givens), ("steps", steps)):
        for name in defined:
            if name in ("pi", "table") or keyword.iskeyword(name):
                raise _Misuse((section, name), f"'{name}' is reserved; choose another name")
    for position, (name, given) in enumerate(givens.items()):
        demand(("givens", name), given.reads, list(givens)[:position])
    if not any(step.ask for step in steps.values()):
        raise _Misuse(("steps",), "at least one step needs an 'ask'")

    readers: list[tuple[Place, Reader, Collection[str]]] = [
        (("question",), document.question, shown),
        (("remark",), document.remark, worked),
        *((("figure",), figure, shown) for figure in document.figure),
        *((("solution_figure",), figure, worked) for figure in document.solution_figure),
        *((("require", n), rule, [*givens, *worked]) for n, rule in enumerate(document.require)),
        *((("possible", n), rule.check, shown) for n, rule in enumerate(document.possible)),
    ]
    earlier = list(shown)
    for name, step in steps.items():
        if name in givens:
            raise _Misuse(("steps", name), f"'{name}' is already a given")
        for inner, reader, names in _readers_in(step, shown, list(earlier), worked):
            readers.append((("steps", name, *inner), reader, names))
        if not step.draw:
            earlier.append(name)
    for place, reader, allowed in readers:
        demand(place, reader.reads if reader else (), allowed)


def _readers_in(
    step: Step, shown: list[str], earlier: list[str], worked: list[str]
) -> Iterator[tuple[Place, Reader, list[str]]]:
    """Whatever a student sees before the solution may read the shown givens alone."""
    yield ("ask",), step.ask, shown
    yield ("hint",), step.hint, shown
    yield ("value",), step.value, earlier
    yield ("working",), step.working, earlier
    yield ("title",), step.title, worked
    yield ("why",), step.why, worked
    for choice, text in (step.choices or {}).items():
        yield ("choices", choice), text, shown
    for position, mistake in enumerate(step.mistakes):
        yield ("mistakes", position), mistake.value, earlier
        yield ("mistakes", position), mistake.when, earlier
    if step.axes:
        yield ("axes", "failure_line"), step.axes.failure_line, earlier
        for position, guide in enumerate(step.axes.guides):
            yield ("axes", "guides", position), guide.value, shown
