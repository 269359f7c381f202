"""Marks stored submissions. Marking one twice changes nothing."""

import logging
from dataclasses import asdict, replace
from typing import Any, NamedTuple

from django.db import InterfaceError, OperationalError, transaction
from django.db.models import QuerySet

from grader.assignments.models import Item
from grader.assignments.scheme import asked_parts, rules_for
from grader.celery import app
from grader.core.prepared import prepared
from grader.gradebook.scores import refresh_grades
from grader.submissions.issuing import update_key
from grader.submissions.models import Marking, State, Submission
from problems.variant import Variant

logger = logging.getLogger(__name__)


class Outcome(NamedTuple):
    parts: dict[str, dict[str, Any]]
    fraction: float


def assess(submission: Submission, variant: Variant, item: Item) -> Outcome:
    # Figures and units were demanded on receipt. A rule made since must not void an answer.
    rules = replace(rules_for(item, submission.decimal), significant_figures=0, require_units=False)
    asked = asked_parts(item)
    marks = variant.mark(submission.answers, rules)
    earned = sum(step.points * marks[part].credit for part, step in asked.items())
    return Outcome(
        {part: asdict(marks[part]) for part in asked},
        earned / sum(step.points for step in asked.values()),
    )


@prepared
def _pending(submission_id: int) -> QuerySet[Submission]:
    pending = Submission.objects.filter(pk=submission_id, state=State.PENDING).order_by()
    related = pending.select_related("variant__item__assignment__course", "variant__enrolment")
    return related.defer("variant__question", "variant__solution")


@app.task
def mark_submission(submission_id: int) -> None:
    for submission in _pending(submission_id):
        mark(submission, submission.variant.item)


def mark(submission: Submission, item: Item, *, never_lower: bool = False) -> None:
    """Adds the submission's marks under the item's present scheme, unless it has them."""
    issued, revision = submission.variant, item.assignment.revision
    outdated = Submission.objects.filter(pk=submission.pk, revision__lt=revision)
    try:
        update_key(issued, item)
        outcome = assess(submission, issued.load(), item)
    except (OperationalError, InterfaceError):
        raise  # the database is away, not the answer at fault: the sweeper will ring again
    except Exception as error:
        logger.exception("Could not mark submission %s", submission.pk)
        outdated.update(error=f"{type(error).__name__}: {error}")
        outdated.filter(state=State.PENDING).update(state=State.FAILED)
        return
    marking = Marking(submission=submission, revision=revision, version_id=item.version_id)
    marking.parts, marking.fraction = outcome
    with transaction.atomic():
        issued.enrolment.lock()
        before = submission.markings.last() if never_lower else None
        if before and before.fraction > marking.fraction:
            marking.parts, marking.fraction = before.parts, before.fraction
            marking.version_id, marking.is_kept = before.version_id, True
        # The conditional update decides between workers that were handed the same submission.
        if outdated.update(
            state=State.MARKED, revision=revision, fraction=marking.fraction, error=""
        ):
            marking.save()
            refresh_grades(item.assignment, issued.enrolment)
