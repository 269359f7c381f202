"""A loaded template, which draws variants."""

from collections.abc import Iterator, Mapping
from random import Random
from typing import Any, Literal, NamedTuple

from problems.drawings.axes import choose_axes
from problems.errors import ImpossibleGivens, TemplateError
from problems.fairness import unfairness
from problems.formulas import Formula, FormulaError, Scope, Value, to_plain
from problems.givens import draw_givens, read_passed
from problems.graph import StepGraph, evaluate
from problems.loading import load_document
from problems.quantities import Notation, default_symbol
from problems.variant import Variant

MAX_DRAWS = 200


class Rejection(NamedTuple):
    """Why a draw was thrown away. `require` and `unfair` are routine; a `fault` is a bug."""

    kind: Literal["require", "unfair", "fault"]
    reason: str


class Template:
    """A problem, from the text of its YAML file. Raises TemplateError if that has a fault."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.document = document = load_document(source)
        self.id, self.title = document.id, document.title
        self.graph = StepGraph(document.steps)
        self.notation = {
            name: Notation(given.symbol or default_symbol(name), given.unit, True, given.label)
            for name, given in document.givens.items()
        } | {
            name: Notation(step.symbol or default_symbol(name), step.unit, False)
            for name, step in document.steps.items()
        }

    def __repr__(self) -> str:
        return f"<Template {self.id}>"

    def variant(self, seed: int = 0, givens: Mapping[str, Any] | None = None) -> Variant:
        """The variant for a seed. Any `givens` are used exactly as passed, fair or not."""
        if givens:
            return self._variant_with(seed, read_passed(self.document.givens, givens))
        for outcome in self.draws(seed):
            if isinstance(outcome, Variant):
                return outcome
            reason = outcome.reason
        raise TemplateError(
            f"{self.id}, seed {seed}: no usable variant in {MAX_DRAWS} draws. "
            f"The last was rejected because {reason}"
        )

    def draws(self, seed: int) -> Iterator[Variant | Rejection]:
        """Each draw for a seed in turn, up to the first that can be issued."""
        rng = self._rng(seed)
        for _ in range(MAX_DRAWS):
            try:
                outcome = self._screened(seed, draw_givens(self.document.givens, rng, {}))
            except (FormulaError, ImpossibleGivens) as error:
                outcome = Rejection("fault", str(error))
            yield outcome
            if isinstance(outcome, Variant):
                return

    def _rng(self, seed: int) -> Random:
        return Random(f"{self.id}/{seed}")

    def _screened(self, seed: int, drawn: dict[str, Value]) -> Variant | Rejection:
        # Requirements on the givens come first, since they may keep the steps from failing.
        early = [rule for rule in self.document.require if rule.reads <= drawn.keys()]
        if unmet := _first_unmet(early, drawn):
            return unmet
        variant = self._solve(seed, drawn)
        late = [rule for rule in self.document.require if rule not in early]
        if unmet := _first_unmet(late, drawn | variant.values):
            return unmet
        for name, step in self.graph.steps.items():
            value = variant.values[name]
            if step.bounds and isinstance(value, float):
                if not step.bounds[0] <= value <= step.bounds[1]:
                    return Rejection("fault", f"step '{name}': {value:g} is outside its bounds")
        if reason := next(unfairness(variant), None):
            return Rejection("unfair", reason.message)
        return variant

    def _variant_with(self, seed: int, passed: Scope) -> Variant:
        """Only the givens that were not passed are drawn, again if they clash with the rest."""
        rng, givens = self._rng(seed), self.document.givens
        all_passed = all(given.hidden or name in passed for name, given in givens.items())
        errors = []
        for _ in range(1 if all_passed else MAX_DRAWS):
            try:
                return self._solve(seed, draw_givens(givens, rng, passed))
            except ImpossibleGivens as error:
                errors.append(error)
            except FormulaError as error:
                errors.append(ImpossibleGivens(f"{error} ({_listed(passed, passed)})"))
        raise errors[0]

    def _solve(self, seed: int, drawn: Scope) -> Variant:
        givens = self.document.givens
        values = {name: drawn[name] for name, given in givens.items() if not given.hidden}
        for rule in self.document.possible:
            if not rule.check(values):
                raise ImpossibleGivens(f"{rule.say} ({_listed(rule.check.reads, values)})")
        axes = {}
        for name, step in self.graph.steps.items():
            try:
                values[name] = evaluate(step, step.value, values)
                if step.draw:
                    axes[name] = choose_axes(step, values[name], values, Random(f"{name}/{seed}"))
            except FormulaError as error:
                used = _listed(self.graph.sources[name] & givens.keys(), values)
                raise ImpossibleGivens(f"step '{name}': {error} ({used})") from error
        return Variant(self, seed, values, axes)


def _first_unmet(rules: list[Formula], scope: Scope) -> Rejection | None:
    unmet = next((rule for rule in rules if not rule(scope)), None)
    return Rejection("require", f"it needs {unmet.source}") if unmet else None


def _listed(names: frozenset[str] | Scope, scope: Scope) -> str:
    return ", ".join(
        f"{name} = {value:g}" if isinstance(value, float) else f"{name} = {to_plain(value)}"
        for name, value in scope.items()
        if name in names
    )
