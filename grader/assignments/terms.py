"""How an assignment's dates and limits apply to one person at one moment."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

from django.db.models import QuerySet

from grader.assignments.models import Assignment, Item, MarksShown, Sitting, SolutionsShown
from grader.core.prepared import prepared
from grader.courses.models import Enrolment

# Work due at 23:59 is on time until the clock shows 00:00.
LAST_MINUTE = timedelta(minutes=1)


def days_later(moment: datetime | None, days: int, zone: ZoneInfo) -> datetime | None:
    """The same time on the clock, even where the clocks change in between."""
    if moment is None or not days:
        return moment
    return (moment.astimezone(zone) + timedelta(days=days)).astimezone(UTC)


@dataclass(frozen=True)
class Terms:
    assignment: Assignment
    sitting: Sitting
    now: datetime
    is_preview: bool = False  # staff, for whom nothing is closed, hidden or counted

    @classmethod
    def of(cls, assignment: Assignment, person: Enrolment, now: datetime) -> "Terms":
        found = _sittings(assignment.pk, person.pk)
        sitting = found[0] if found else Sitting(assignment=assignment, enrolment=person)
        return cls(assignment, sitting, now, person.is_staff)

    def _extended(self, moment: datetime | None) -> datetime | None:
        moment = days_later(moment, self.sitting.extra_days, self.assignment.course.zone)
        # Extra time would be of no use in an exam whose slot is as long as its limit.
        minutes = self.sitting.extra_minutes if self.assignment.time_limit else 0
        return moment and moment + timedelta(minutes=minutes)

    @property
    def is_ungraded(self) -> bool:
        return self.is_preview or self.assignment.is_practice

    @property
    def due_at(self) -> datetime | None:
        return self._extended(self.assignment.due_at)

    @property
    def closes_at(self) -> datetime | None:
        return self._extended(self.assignment.closes_at or self.assignment.due_at)

    @property
    def minutes(self) -> int | None:
        limit = self.assignment.time_limit
        return limit + self.sitting.extra_minutes if limit else None

    @property
    def attempts(self) -> int | None:
        limit = self.assignment.attempts
        return limit + self.sitting.extra_attempts if limit and not self.is_ungraded else None

    @property
    def ends_at(self) -> datetime | None:
        """When a timed sitting that has started ends."""
        if not (self.minutes and self.sitting.started_at) or self.is_preview:
            return None
        ends_at = self.sitting.started_at + timedelta(minutes=self.minutes)
        return min(ends_at, self.closes_at or ends_at)

    @property
    def collect_at(self) -> datetime | None:
        """When drafts are handed in. Starting promised that, even if the limit is then lifted."""
        return self.ends_at or self.closes_at

    @property
    def has_opened(self) -> bool:
        opens_at = self.assignment.opens_at
        return self.is_preview or opens_at is None or self.now >= opens_at

    @property
    def is_closed(self) -> bool:
        if self.is_preview:
            return False
        if self.closes_at and self.now >= self.closes_at + LAST_MINUTE:
            return True
        # Releasing the solutions ends the assignment, but does not take back an extension.
        until = self.closes_at or self._extended(self.assignment.solutions_released_at)
        has_more_days = self.sitting.extra_days and until and self.now < until + LAST_MINUTE
        has_more_minutes = self.sitting.extra_minutes and self.ends_at and self.now <= self.ends_at
        return self.assignment.solutions_released and not (has_more_days or has_more_minutes)

    @property
    def is_unstarted(self) -> bool:
        return bool(self.minutes) and not self.is_preview and self.sitting.started_at is None

    @property
    def awaits_start(self) -> bool:
        return self.is_unstarted and not self.is_closed

    @property
    def shows_questions(self) -> bool:
        if self.is_unstarted:  # someone who missed an exam may yet be allowed to sit it
            return self.shows_all_solutions
        return self.has_opened

    @property
    def accepts_answers(self) -> bool:
        is_out_of_time = self.ends_at is not None and self.now > self.ends_at
        return self.shows_questions and not (self.is_closed or is_out_of_time)

    @property
    def shows_all_solutions(self) -> bool:
        is_held = self.assignment.solutions_shown == SolutionsShown.ON_RELEASE
        return self.is_closed and (self.assignment.solutions_released or not is_held)

    @property
    def shows_marks(self) -> bool:
        shown = self.assignment.marks_shown
        has_own_end = bool(self.minutes or self.sitting.extra_days)
        is_still_sitting = has_own_end and (self.awaits_start or self.accepts_answers)
        return (
            self.is_ungraded
            or shown == MarksShown.AT_ONCE
            or (shown == MarksShown.AT_CLOSE and self.is_closed)
            or (self.assignment.marks_released and not is_still_sitting)
            or self.shows_all_solutions
        )

    def days_late(self, received_at: datetime) -> int:
        """Days begun since the due time, by the course's clock."""
        if self.due_at is None or received_at < self.due_at + LAST_MINUTE or self.is_ungraded:
            return 0
        zone = self.assignment.course.zone
        lateness = received_at.astimezone(zone) - self.due_at.astimezone(zone)
        return max(1, (lateness - LAST_MINUTE) // timedelta(days=1) + 1)


def items_of(assignment: Assignment) -> list[Item]:
    items = _items(assignment.pk)
    for item in items:
        item.assignment = assignment
    return items


def dealt_to(items: list[Item], enrolment_id: int) -> list[Item]:
    """The problems that one student gets: the same every time, with no row to store."""
    pools = defaultdict(list)
    for item in items:
        if item.pool:
            pools[item.pool].append(item)
    passed_over = set()
    for pool, members in pools.items():
        members.sort(key=lambda item: hashlib.sha256(f"{item.pk}/{enrolment_id}".encode()).digest())
        passed_over.update(members[pool.pick :])
    return [item for item in items if item not in passed_over]


def points_possible(items: Iterable[Item]) -> float:
    # A pool's problems are worth the same, so every student's total is any student's.
    return sum(item.points for item in dealt_to(list(items), 0))


@prepared
def _sittings(assignment_id: int, enrolment_id: int) -> QuerySet[Sitting]:
    return Sitting.objects.filter(assignment=assignment_id, enrolment=enrolment_id)


@prepared
def _items(assignment_id: int) -> QuerySet[Item]:
    return Item.objects.filter(assignment=assignment_id).select_related("pool")
