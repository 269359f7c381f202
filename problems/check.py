"""A template's self-test: draws many variants and takes each through the real marking path."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from html import unescape
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from problems import presentation
from problems.fairness import first_change, rounded_working
from problems.formulas import Value, to_plain
from problems.latex_lint import latex_faults
from problems.marking import Rules, judges_for
from problems.marking.judge import Judge
from problems.marking.number import NumberJudge
from problems.quantities import round_significant
from problems.template import MAX_DRAWS, Template
from problems.variant import Variant

FIGURE_SAMPLE = 3
MAX_FAULTS = 10


class Fault(NamedTuple):
    template: str
    seed: int
    message: str

    def __str__(self) -> str:
        return f"{self.template}, seed {self.seed}: {self.message}"


class Spread(NamedTuple):
    summary: str
    shared: float  # how often the previous variant's answer would be accepted


@dataclass
class Report:
    template: str
    variants: int = 0
    distinct: int = 0
    redraws: Counter[str] = field(default_factory=Counter)  # by reason
    rounding_failures: int = 0
    passing_mistakes: int = 0
    spreads: dict[str, Spread] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)

    @property
    def redraw_rate(self) -> float:
        """The share of all draws that were thrown away."""
        return self.redraws.total() / max(1, self.redraws.total() + self.variants)


def check_template(
    template: Template,
    variants: int,
    *,
    figures: int = FIGURE_SAMPLE,
    on_variant: Callable[[], object] = lambda: None,
) -> Report:
    """Checks seeds 0 to `variants` − 1, and renders the figures of the first few."""
    report, drawn = Report(template.id), []
    for seed in range(variants):
        messages = []
        for outcome in template.draws(seed):
            if isinstance(outcome, Variant):
                drawn.append(outcome)
                messages += _faults_of(outcome, report, with_figures=seed < figures)
                break
            report.redraws[outcome.reason] += 1
            if outcome.kind == "fault":
                messages.append(outcome.reason)
        else:
            messages.append(f"no usable variant in {MAX_DRAWS} draws")
        distinct = list(dict.fromkeys(messages))[:MAX_FAULTS]
        report.faults += [Fault(template.id, seed, message) for message in distinct]
        on_variant()
        if len(report.faults) >= MAX_FAULTS:
            break
    report.variants = len(drawn)
    report.distinct = len({repr(variant.givens) for variant in drawn})
    if drawn:
        report.spreads = _spreads(drawn)
    return report


def _faults_of(variant: Variant, report: Report, *, with_figures: bool) -> list[str]:
    try:
        rounding, passing = list(_rounding_faults(variant)), list(_mistake_faults(variant))
        report.rounding_failures += bool(rounding)
        report.passing_mistakes += bool(passing)
        return [
            *_key_faults(variant),
            *rounding,
            *passing,
            *_display_faults(variant, with_figures=with_figures),
        ]
    except ValueError as error:  # formulas, text and figures all raise a kind of ValueError
        return [str(error)]


def _typed(value: Value) -> str:
    return str(to_plain(value))


def _key_faults(variant: Variant) -> Iterator[str]:
    for name, value in variant.givens.items():
        numbers = [] if isinstance(value, str) else np.ravel(value).tolist()
        if any(isinstance(n, float) and n != round_significant(n, 7) for n in numbers):
            yield f"given '{name}': {value} has too many digits to show; add 'round'"
    for name, step in variant.template.graph.steps.items():
        if step.working and not _agree(shown := step.working(variant.values), variant.values[name]):
            yield f"step '{name}': its working gives {shown}, not {variant.values[name]}"
    for part, mark in variant.mark({p: _typed(v) for p, v in variant.answers.items()}).items():
        if mark.credit != 1:
            yield f"step '{part}': the key is marked {mark.status}"
    for part, judge in judges_for(variant, Rules()).items():
        if variant.mark({part: _typed(_wrong_answer(variant, part, judge))})[part].credit:
            yield f"step '{part}': a wrong answer earns credit"


def _agree(shown: Value, key: Value) -> bool:
    if isinstance(key, float):
        return isinstance(shown, float) and math.isclose(shown, key, rel_tol=1e-7, abs_tol=1e-7)
    return np.shape(shown) == np.shape(key) and np.allclose(shown, key, rtol=1e-7, atol=1e-7)


def _wrong_answer(variant: Variant, part: str, judge: Judge) -> Value:
    if isinstance(judge, NumberJudge):
        return judge.key + 1.1 * judge.tolerance.around(judge.key) + 1e-9
    if judge.step.choices:
        return next(choice for choice in judge.step.choices if choice != judge.key)
    shift = 4 * variant.axes[part].tolerance
    return judge.key + np.array([0, shift] if judge.step.draw == "line" else [shift, 0])


def _rounding_faults(variant: Variant) -> Iterator[str]:
    rounded = rounded_working(variant)
    for part, mark in variant.mark({p: _typed(rounded[p]) for p in variant.answers}).items():
        if mark.status != "correct":
            yield f"step '{part}': working to three significant figures is marked {mark.status}"


def _mistake_faults(variant: Variant) -> Iterator[str]:
    for mistake in variant.template.graph.mistakes:
        if change := first_change(variant, mistake):
            part, value = change
            if variant.mark({part: _typed(value)})[part].credit:
                yield f"step '{part}': mistake {mistake.id} earns credit"
        elif not mistake.spec.when or mistake.spec.when(variant.values):
            try:
                mistake.spec.value(variant.values)
            except ValueError as error:
                # A mistake may lead to impossible physics, but it may not be badly written.
                if isinstance(error.__cause__, TypeError) or "no result named" in str(error):
                    yield f"step '{mistake.step}': mistake {mistake.id}: {error}"


def _display_faults(variant: Variant, *, with_figures: bool) -> Iterator[str]:
    question, solution = presentation.question(variant), presentation.solution(variant)
    sections = [
        ("the question", question["html"]),
        ("the remark", solution["remark_html"]),
        *((f"step '{item['name']}'", item) for item in (*question["parts"], *solution["steps"])),
    ]
    for place, section in sections:
        yield from (f"{place}: {fault}" for fault in _maths_faults(section))
    if with_figures:
        from problems.figures import layout_faults, render_svg  # matplotlib is slow to import

        for figure in (*question["figures"], *solution["figures"]):
            render_svg(figure["spec"])
            for fault in layout_faults(figure["spec"]):
                yield f"the {figure['spec']['kind']} figure: {fault}"


_MATHS = re.compile(r'class="math">\\[(\[](.*?)\\[)\]]</', re.DOTALL)


def _maths_faults(section: Any, key: str = "html") -> Iterator[str]:
    if isinstance(section, dict):
        for inner_key, item in section.items():
            yield from _maths_faults(item, inner_key)
    elif isinstance(section, list):
        for item in section:
            yield from _maths_faults(item, key)
    elif key in ("equation", "symbol"):
        yield from latex_faults(section)
    elif key.endswith("html"):
        for latex in _MATHS.findall(section):
            yield from latex_faults(unescape(latex))
        if re.search(r"\$|\\[a-z]{2}", _MATHS.sub("", section)):
            yield "some maths is not between a pair of $ signs"


def _spreads(variants: list[Variant]) -> dict[str, Spread]:
    judges = [judges_for(variant, Rules()) for variant in variants]
    spreads = {}
    for part, step in variants[0].template.graph.parts.items():
        keys = [variant.values[part] for variant in variants]
        if step.draw:  # a neighbour copies the picture, wherever it sits on their own axes
            widths = [variant.axes[part].x_max for variant in variants]
            copied = [
                key * mine / theirs
                for key, (theirs, mine) in zip(keys, pairwise(widths), strict=False)
            ]
            summary = f"a {step.draw}"
        elif step.choices:
            copied, counts = keys, Counter(keys).most_common()
            summary = ", ".join(f"{choice} {count / len(keys):.0%}" for choice, count in counts)
        else:
            copied, text = keys, variants[0].template.notation[part].text
            summary = f"{text(min(keys))} to {text(max(keys))}, median {text(np.median(keys))}"
        shared = sum(
            mine[part].matches(answer, mine[part].key)
            for answer, mine in zip(copied, judges[1:], strict=False)
        )
        spreads[part] = Spread(summary, shared / max(1, len(keys) - 1))
    return spreads
