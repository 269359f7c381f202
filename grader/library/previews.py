"""The bank as instructors browse it."""

from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from problems import bank, presentation
from problems.template import Template
from problems.variant import Variant


class Preview(NamedTuple):
    variant: Variant
    question: presentation.Data
    solution: presentation.Data

    @property
    def template(self) -> Template:
        return self.variant.template

    @property
    def thumbnail(self) -> tuple[str, str] | None:
        """Which section holds the figure that stands for the problem, and its alt text."""
        for section, shown in (("question", self.question), ("solution", self.solution)):
            if shown["figures"]:
                return section, shown["figures"][0]["alt"]
        return None


@lru_cache(maxsize=256)
def preview(template: Template, seed: int) -> Preview:
    variant = template.variant(seed)
    return Preview(variant, presentation.question(variant), presentation.solution(variant))


def bank_by_topic() -> list[tuple[str, list[Preview]]]:
    previews = (preview(bank.get(template_id), 1) for template_id in bank.ids())
    by_topic = groupby(previews, key=lambda shown: shown.template.document.topic)
    return [(topic, list(group)) for topic, group in by_topic]
