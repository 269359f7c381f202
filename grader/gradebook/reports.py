"""The tables behind the gradebook and a student's own grades. No query count grows with a class."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from django.db.models import Avg, Count, F, OuterRef, Q, Subquery, Sum
from django.db.models.functions import Lower

from grader.assignments.models import Assignment, Item, Sitting
from grader.assignments.terms import Terms, dealt_to, items_of, points_possible
from grader.core.spreadsheets import Cell
from grader.courses.models import Course, Enrolment, EnrolmentQuerySet
from grader.gradebook.models import Grade, Override, Query
from grader.gradebook.scores import problem_score
from grader.library.versions import template_of
from grader.submissions.models import Draft, State, Submission, trimmed
from grader.submissions.progress import Progress


class Column(NamedTuple):
    assignment: Assignment
    possible: float


def columns_of(course: Course, *, with_practice: bool = False) -> list[Column]:
    assignments = course.assignments.all()
    assignments = assignments.published() if with_practice else assignments.graded()
    items = defaultdict(list)
    for item in Item.objects.filter(assignment__course=course).select_related("pool"):
        items[item.assignment_id].append(item)
    return [Column(assignment, points_possible(items[assignment.pk])) for assignment in assignments]


def sorted_students(course: Course, search: str, sort: str) -> EnrolmentQuerySet:
    """`sort` is name, id, total or an assignment's id, with a minus for descending."""
    students = course.enrolments.all().students().matching(search)
    key = sort.removeprefix("-")
    grades = Grade.objects.filter(enrolment=OuterRef("pk"))
    if key == "total":
        totals = grades.values("enrolment").annotate(total=Sum("points")).values("total")
        students = students.annotate(key=Subquery(totals))
    elif key.isascii() and key.isdigit() and len(key) < 16:
        students = students.annotate(
            key=Subquery(grades.filter(assignment=int(key)).values("points"))
        )
    else:
        students = students.annotate(key=F("student_id") if key == "id" else Lower("name"))
    order = (
        F("key").desc(nulls_last=True) if sort.startswith("-") else F("key").asc(nulls_first=True)
    )
    return students.order_by(order, "name", "pk")


@dataclass
class GradeRow:
    person: Enrolment
    points: list[float | None]

    @property
    def total(self) -> float | None:
        given = [points for points in self.points if points is not None]
        return sum(given) if given else None


def grade_rows(students: list[Enrolment], columns: list[Column]) -> list[GradeRow]:
    grades = Grade.objects.filter(assignment__in=[column.assignment for column in columns])
    if len(students) <= 500:  # beyond that, reading them all is quicker than listing them
        grades = grades.filter(enrolment__in=students)
    found = {
        (who, what): p for who, what, p in grades.values_list("enrolment", "assignment", "points")
    }
    return [
        GradeRow(person, [found.get((person.pk, column.assignment.pk)) for column in columns])
        for person in students
    ]


def gradebook_table(course: Course) -> list[list[Cell]]:
    columns = columns_of(course)
    table: list[list[Cell]] = [
        [
            *("Name", "Student number", "Username", "E-mail"),
            *(f"{column.assignment.title} (out of {column.possible:g})" for column in columns),
            f"Total (out of {sum(column.possible for column in columns):g})",
        ]
    ]
    for row in grade_rows(list(sorted_students(course, "", "name")), columns):
        person = row.person
        scores = (
            None if points is None else round(points, 2) for points in (*row.points, row.total)
        )
        table.append([person.name, person.student_id, person.username, person.email, *scores])
    return table


def assignment_counts(assignment: Assignment) -> dict[str, float | None]:
    students = assignment.course.enrolments.all().students()
    by_students = Q(variant__item__assignment=assignment, variant__enrolment__in=students)
    counts: dict[str, float | None] = Submission.objects.filter(by_students).aggregate(
        submitters=Count("variant__enrolment", distinct=True),
        pending=Count("pk", filter=Q(state=State.PENDING)),
        failed=Count("pk", filter=~Q(error="")),
    )
    counts |= assignment.grades.filter(enrolment__in=students).aggregate(mean=Avg("points"))
    return counts | {"students": students.count()}


class StudentRow(NamedTuple):
    terms: Terms
    possible: float
    points: float | None  # None too while marks are hidden
    has_submitted: bool


def student_rows(me: Enrolment, now: datetime) -> list[StudentRow]:
    sittings = {sitting.assignment_id: sitting for sitting in me.sittings.all()}
    grades = dict(me.grades.values_list("assignment", "points"))
    submissions = Submission.objects.filter(variant__enrolment=me).order_by()
    submitted = set(submissions.values_list("variant__item__assignment", flat=True).distinct())
    rows = []
    for assignment, possible in columns_of(me.course, with_practice=True):
        terms = Terms(assignment, sittings.get(assignment.pk) or Sitting(), now)
        points = grades.get(assignment.pk) if terms.shows_marks else None
        rows.append(StudentRow(terms, possible, points, assignment.pk in submitted))
    return rows


@dataclass
class ProblemRow:
    progress: Progress
    overrides: list[Override]
    queries: list[Query]
    has_unsent_draft: bool

    @property
    def item(self) -> Item:
        return self.progress.item

    @property
    def title(self) -> str:
        return template_of(self.item.version_id).title

    @property
    def override(self) -> Override | None:
        return next((last for last in self.overrides[-1:] if last.points is not None), None)

    @property
    def score(self) -> float | None:
        if self.override:
            return self.override.points
        return problem_score(self.progress.terms, self.item, self.progress.submissions)


def problem_rows(terms: Terms, person: Enrolment) -> list[ProblemRow]:
    assignment = terms.assignment
    items = items_of(assignment)
    theirs = {"variant__item__assignment": assignment, "variant__enrolment": person}
    submissions = list(Submission.objects.filter(**theirs).annotate(item_id=F("variant__item")))
    drafts = list(Draft.objects.filter(**theirs).annotate(item_id=F("variant__item")))
    overrides = list(person.overrides.filter(item__assignment=assignment).select_related("author"))
    queries = list(person.queries.filter(item__assignment=assignment).select_related("replier"))
    rows = []
    for item in items if person.is_staff else dealt_to(items, person.pk):
        own = [submission for submission in submissions if submission.item_id == item.pk]
        sent = [trimmed(submission.answers) for submission in own]
        rows.append(
            ProblemRow(
                Progress(terms, item, list(own)),
                [override for override in overrides if override.item_id == item.pk],
                [query for query in queries if query.item_id == item.pk],
                any(trimmed(d.answers) not in ({}, *sent) for d in drafts if d.item_id == item.pk),
            )
        )
    return rows
