"""Tells an instructor when tolerances would pass a known mistake or fail honest rounding."""

from collections import Counter
from functools import lru_cache

from grader.assignments.models import Item
from grader.assignments.scheme import asked_parts, rules_for
from grader.library.versions import template_of
from problems.fairness import unfairness
from problems.template import Template
from problems.variant import Variant

SAMPLE = 60


@lru_cache(maxsize=64)
def _sample(template: Template) -> list[Variant]:
    return [template.variant(seed) for seed in range(SAMPLE)]


def warnings_for(item: Item) -> list[str]:
    rules = rules_for(item, ".")
    if rules.relative is None and not rules.tolerances:
        return []  # every variant is fair under the template's own tolerances
    asked = asked_parts(item)
    counts = Counter(
        (found.part, found.mistake.spec.say if found.mistake else "")
        for variant in _sample(template_of(item.version_id))
        for found in unfairness(variant, rules)
        if found.part in asked
    )
    title = template_of(item.version_id).title
    return [
        f"{title}, part {part}: in {count} of {SAMPLE} sample variants, "
        + (
            f"a known mistake would be marked correct (“{mistake}”)."
            if mistake
            else "working to three significant figures would miss the key."
        )
        for (part, mistake), count in counts.most_common()
    ]
