"""Reads a template's YAML, and checks that every name is used only where it may be."""

import keyword
import re
from collections.abc import Collection, Iterator
from typing import Any

import yaml
from pydantic import ValidationError

from problems._names import suggestion
from problems.budget import allowance
from problems.errors import Misplaced, TemplateError
from problems.formulas import Formula
from problems.locating import Place, line_of
from problems.schema import Document, Step
from problems.text import UNSTORABLE, Text

MAX_LENGTH = 100_000
MAX_DEPTH = 20
MAX_ITEMS = 10_000
MAX_TEXT_VALUES = 5_000

Reader = Formula | Text | None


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

    def construct_object(self, node: yaml.Node, deep: bool = False) -> Any:
        try:
            built = super().construct_object(node, deep)
            if isinstance(built, int):
                float(built)
        except TemplateError:
            raise
        except (ValueError, OverflowError):
            raise TemplateError(
                f"line {node.start_mark.line + 1}: cannot read the number"
            ) from None
        return built


_Loader.add_implicit_resolver(
    "tag:yaml.org,2002:bool", re.compile("^(true|false|TRUE|FALSE)$"), list("tfTF")
)


_REASONS = {
    "missing": "this is required",
    "model_type": "expected keys and values, such as {value: 2 * x}",
    "dict_type": "expected names, each indented on a line of its own",
}
_ADVICE = {
    "mapping values": ". Check the indentation, and put quotes round text that holds ': '.",
    "'\\t'": ". Indent with spaces, not tabs.",
    "<block end>": ". Check that this line is indented like its neighbours.",
    "unhashable": ". Put quotes round text that starts with a brace.",
    "escape": ". Use single quotes round text that holds a backslash.",
    "expected ',' or": ". Close the bracket, and put quotes round text inside it.",
}
_ID_RULE = "use lower-case words joined by hyphens"
_NAME_RULE = "a name is a letter, then up to 39 letters, digits or underscores"


def load_document(source: str, images: Collection[str] = ()) -> Document:
    data = _read_yaml(source)
    try:
        reason = f"the texts may hold at most {MAX_TEXT_VALUES:,} values and operations in all"
        with allowance(MAX_TEXT_VALUES, TemplateError(reason)):
            document = Document.model_validate(data)
        _check_names(document)
        _check_images(document, images)
    except ValidationError as error:
        first = error.errors()[0]
        reason = _REASONS.get(first["type"], first["msg"].removeprefix("Value error, "))
        cause = first.get("ctx", {}).get("error")
        place = (*first["loc"], *(cause.place if isinstance(cause, Misplaced) else ()))
        if first["type"] == "string_pattern_mismatch":
            reason = _ID_RULE if place == ("id",) else _NAME_RULE
        raise TemplateError(_located(source, first["loc"], reason, place)) from None
    except Misplaced as misuse:
        raise TemplateError(_located(source, misuse.place, str(misuse), misuse.place)) from None
    return document


def _read_yaml(source: str) -> dict[str, Any]:
    if len(source) > MAX_LENGTH:
        raise TemplateError(f"a template may be at most {MAX_LENGTH:,} characters long")
    try:
        depth = items = 0
        for event in yaml.parse(source, _Loader):
            depth += isinstance(event, yaml.CollectionStartEvent)
            depth -= isinstance(event, yaml.CollectionEndEvent)
            items += isinstance(event, yaml.NodeEvent)
            if fault := _refusal(event, depth, items):
                raise yaml.MarkedYAMLError(problem=fault, problem_mark=event.start_mark)  # type: ignore[arg-type]
        data = yaml.load(source, _Loader)
    except yaml.MarkedYAMLError as error:
        raise TemplateError(_explained(error)) from None
    except yaml.reader.ReaderError as error:
        line = source.count("\n", 0, error.position) + 1
        raise TemplateError(f"line {line}: remove the invisible control character") from None
    except TemplateError:
        raise
    except (ValueError, OverflowError):  # PyYAML's own, on an escape beyond Unicode
        line = source.count("\n", 0, max(0, source.find("\\U"))) + 1
        raise TemplateError(f"line {line}: cannot read the YAML: no such character") from None
    if not isinstance(data, dict):
        raise TemplateError("a template is a YAML mapping with id, title, givens, question, steps")
    return data


def _refusal(event: yaml.Event, depth: int, items: int) -> str | None:
    if isinstance(event, yaml.AliasEvent):
        return "aliases (*name) are not allowed"
    if getattr(event, "tag", None):
        return "tags (!name) are not allowed"
    if isinstance(event, yaml.ScalarEvent) and UNSTORABLE.search(event.value):
        return "a backslash in double quotes makes a control character; use single quotes"
    if depth > MAX_DEPTH:
        return "it is nested too deeply"
    return f"it holds more than {MAX_ITEMS:,} keys and values" if items > MAX_ITEMS else None


def _explained(error: yaml.MarkedYAMLError) -> str:
    problem = error.problem or ""
    # A missing colon or quote is noticed only further on.
    began = error.context_mark if "scanning" in (error.context or "") else None
    mark = began or error.problem_mark
    advice = next((advice for sign, advice in _ADVICE.items() if sign in problem), "")
    return f"line {mark.line + 1 if mark else 1}: cannot read the YAML: {problem}{advice}"


def _located(source: str, where: Place, reason: str, place: Place) -> str:
    path = ".".join(str(key) for key in where if key != "[key]")
    return f"line {line_of(source, place)}: {path}{': ' if path else ''}{reason}"


def _check_images(document: Document, images: Collection[str]) -> None:
    for section in ("figure", "solution_figure"):
        for position, figure in enumerate(getattr(document, section)):
            if figure.image is not None and figure.image not in images:
                reason = f"there is no image '{figure.image}'.{suggestion(figure.image, images)}"
                raise Misplaced((section, position, "image"), reason)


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
            raise Misplaced(place, f"'{name}' {reason}")

    for section, defined in (("givens", givens), ("steps", steps)):
        for name in defined:
            if name in ("pi", "table") or keyword.iskeyword(name):
                raise Misplaced((section, name), f"'{name}' is reserved; choose another name")
    for position, (name, given) in enumerate(givens.items()):
        demand(("givens", name), given.reads, list(givens)[:position])
    if not any(step.ask for step in steps.values()):
        raise Misplaced(("steps",), "at least one step needs an 'ask'")

    readers: list[tuple[Place, Reader, Collection[str]]] = [
        (("question",), document.question, shown),
        (("remark",), document.remark, worked),
        *((("require", n), rule, [*givens, *worked]) for n, rule in enumerate(document.require)),
        *((("possible", n), rule.check, shown) for n, rule in enumerate(document.possible)),
    ]
    for section, visible in (("figure", shown), ("solution_figure", worked)):
        for position, figure in enumerate(getattr(document, section)):
            for inner, leaf in figure.leaves:
                readers.append(((section, position, *inner), leaf, visible))
    earlier = list(shown)
    for name, step in steps.items():
        if name in givens:
            raise Misplaced(("steps", name), f"'{name}' is already a given")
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
    for position, route in enumerate(step.also):
        yield ("also", position), route, earlier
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
