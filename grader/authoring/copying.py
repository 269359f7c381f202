"""Copies of a problem in other courses. A copy has its own versions from then on."""

from django.db import transaction

from grader.authoring.models import Problem, State, new_key
from grader.courses.models import Course
from grader.library.models import ProblemVersion
from grader.library.versions import freeze_copy


@transaction.atomic
def copy_problem(original: Problem, course: Course) -> Problem:
    copy = Problem.objects.get(pk=original.pk)
    copy.pk, copy.course, copy.series, copy.saved_from = None, course, new_key(), ""
    copy.save()
    for publication in original.publications.filter(state=State.PUBLISHED).order_by("pk"):
        assert publication.version
        publication.version = freeze_copy(publication.version, copy.series)
        publication.pk, publication.problem = None, copy
        publication.save()
    return copy


def version_for(course: Course, version: ProblemVersion) -> ProblemVersion:
    """The same text as a version that `course` may use: the bank's, or one of its own."""
    if version.series is None:
        return version
    original = Problem.objects.get(series=version.series)
    if original.course_id == course.pk:
        return version
    relatives = course.problems.filter(family=original.family).values("series")
    same = ProblemVersion.objects.filter(series__in=relatives, source=version.source)
    return same.last() or copy_problem(original, course).versions.get(number=version.number)
