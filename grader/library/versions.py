import hashlib
from functools import lru_cache

from grader.library.models import ProblemVersion
from problems import bank
from problems.template import Template


def freeze(template: Template) -> ProblemVersion:
    version, _ = ProblemVersion.objects.get_or_create(
        digest=hashlib.sha256(template.source.encode()).hexdigest(),
        defaults={"template_id": template.id, "title": template.title, "source": template.source},
    )
    return version


@lru_cache(maxsize=256)
def template_of(version_id: int) -> Template:
    return Template(ProblemVersion.objects.get(pk=version_id).source)


def newer_template(version_id: int) -> Template | None:
    """The problem as it is today, if that differs from this version."""
    frozen = template_of(version_id)
    latest = bank.get(frozen.id) if frozen.id in bank.ids() else frozen
    return latest if latest.source != frozen.source else None
