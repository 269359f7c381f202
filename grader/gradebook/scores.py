"""From marked submissions to points: penalties, best or last, overrides and totals."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Protocol

from django.db import transaction
from django.dispatch import Signal
from django.utils import timezone

from grader.assignments.models import Assignment, Item, Scoring, Sitting
from grader.assignments.terms import Terms
from grader.courses.models import Enrolment
from grader.gradebook.models import Grade, Override
from grader.submissions.models import State, Submission

# Sent inside the transaction, with `assignment` and `person` (None for the whole class).
grades_refreshed = Signal()


class Marked(Protocol):
    @property
    def state(self) -> str: ...
    @property
    def fraction(self) -> float | None: ...
    @property
    def received_at(self) -> datetime: ...


@dataclass(slots=True)
class Attempt:
    """As much of a submission as scoring needs. A class has tens of thousands."""

    pk: int
    state: str
    fraction: float | None
    received_at: datetime


def problem_score(terms: Terms, item: Item, submissions: Sequence[Marked]) -> float | None:
    """The points that these submissions earn, oldest first; None until one is marked."""
    assignment, scores = terms.assignment, []
    attempts = [submission for submission in submissions if submission.state != State.FAILED]
    for earlier, attempt in enumerate(attempts):
        if attempt.fraction is not None:
            for_retries = 0 if terms.is_ungraded else assignment.attempt_penalty * earlier
            for_lateness = assignment.late_penalty * terms.days_late(attempt.received_at)
            kept = max(0, 100 - for_retries) * max(0, 100 - for_lateness) / 10_000
            scores.append(item.points * attempt.fraction * kept)
    if not scores:
        return None
    return max(scores) if assignment.scoring == Scoring.BEST else scores[-1]


@dataclass
class Record:
    """One student's work on one assignment. Both mappings are by item id."""

    terms: Terms
    attempts: dict[int, list[Attempt]] = field(default_factory=lambda: defaultdict(list))
    overrides: dict[int, float | None] = field(default_factory=dict)

    def score(self, item: Item) -> float | None:
        if (points := self.overrides.get(item.pk)) is not None:
            return points
        return problem_score(self.terms, item, self.attempts.get(item.pk, []))

    def total(self, items: Iterable[Item]) -> float | None:
        scores = [score for item in items if (score := self.score(item)) is not None]
        return round(sum(scores), 6) if scores else None


def records_of(assignment: Assignment, people: Sequence[int] | None = None) -> dict[int, Record]:
    """By enrolment id, in three queries: for these people, or for all who have done anything."""
    sittings = Sitting.objects.filter(assignment=assignment)
    submissions = Submission.objects.filter(variant__item__assignment=assignment)
    overrides = Override.objects.filter(item__assignment=assignment)
    if people is not None:
        sittings = sittings.filter(enrolment__in=people)
        submissions = submissions.filter(variant__enrolment__in=people)
        overrides = overrides.filter(enrolment__in=people)
    now, ordinary = timezone.now(), Sitting()
    records: dict[int, Record] = defaultdict(lambda: Record(Terms(assignment, ordinary, now)))
    for sitting in sittings:
        records[sitting.enrolment_id] = Record(Terms(assignment, sitting, now))
    columns = ("variant__enrolment", "variant__item", "pk", "state", "fraction", "received_at")
    for person, item_id, *attempt in submissions.values_list(*columns):
        records[person].attempts[item_id].append(Attempt(*attempt))
    for person, item_id, points in overrides.values_list("enrolment", "item", "points"):
        records[person].overrides[item_id] = points
    return records


@transaction.atomic(savepoint=False)
def refresh_grades(assignment: Assignment, person: Enrolment | None = None) -> None:
    """Derives the stored grades afresh: for one person, whom the caller has locked, or for all."""
    if assignment.is_practice or not assignment.is_published:
        return
    if person is None:
        everyone = Enrolment.objects.filter(course_id=assignment.course_id).order_by("pk")
        list(everyone.select_for_update(no_key=True).values_list("pk"))
    # Read under the lock: the caller's copy may be older than a change of dates or points.
    items = list(Item.objects.filter(assignment=assignment).select_related("assignment__course"))
    records = records_of(items[0].assignment, [person.pk] if person else None)
    Grade.objects.bulk_create(
        [
            Grade(assignment=assignment, enrolment_id=pk, points=r.total(items))
            for pk, r in records.items()
        ],
        update_conflicts=True,
        unique_fields=["assignment", "enrolment"],
        update_fields=["points"],
    )
    grades_refreshed.send(Grade, assignment=assignment, person=person)
