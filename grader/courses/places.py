"""Changes to a place in a course that reach into its work."""

from django.db import transaction
from django.dispatch import Signal

from grader.courses.models import Enrolment
from grader.gradebook.scores import refresh_grades
from grader.submissions.models import Draft

# Sent with `place` and `duplicate`, just before the duplicate is deleted.
place_absorbed = Signal()

_DETAILS = ("email", "username", "student_id", "lms_id", "section")


@transaction.atomic
def forget_previews(place: Enrolment) -> None:
    """For staff who become students: what they tried with the key at hand is no grade."""
    place.variants.filter(is_preview=True).delete()
    place.grades.update(points=None)
    for grade in place.grades.select_related("assignment"):
        refresh_grades(grade.assignment, place.pk)


def is_vacant(place: Enrolment) -> bool:
    """Whether it is only a line of a class list, with no account and no work."""
    has_work = place.overrides.exists() or Draft.objects.filter(variant__enrolment=place).exists()
    return place.user_id is None and not place.is_staff and not has_work


@transaction.atomic
def absorb(place: Enrolment, duplicate: Enrolment) -> None:
    """Folds a vacant place into that of the student who should have claimed it."""
    for detail in _DETAILS:
        setattr(place, detail, getattr(duplicate, detail) or getattr(place, detail))
    place.save()
    held = place.sittings.values("assignment")
    duplicate.sittings.exclude(assignment__in=held).update(enrolment=place)
    place_absorbed.send(Enrolment, place=place, duplicate=duplicate)
    duplicate.delete()
