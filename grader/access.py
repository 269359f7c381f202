"""Every protected object is fetched here. Outsiders get 404, so they learn nothing of it."""

from collections.abc import Collection
from typing import TypeVar

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404

from grader.assignments.models import Assignment, Item
from grader.core.http import Request
from grader.core.prepared import prepared
from grader.courses.models import Enrolment, Role
from grader.submissions.models import IssuedVariant

ANYONE = frozenset(Role)
STAFF = frozenset({Role.INSTRUCTOR, Role.ASSISTANT})
INSTRUCTORS = frozenset({Role.INSTRUCTOR})

Row = TypeVar("Row")


def membership(request: Request, course_id: int, roles: Collection[Role]) -> Enrolment:
    """The signed-in person's place in a course, with the course."""
    me = _found(_places(course_id, request.user.pk))
    if me.role not in roles:
        raise PermissionDenied
    return me


def assignment_for(
    request: Request, assignment_id: int, roles: Collection[Role]
) -> tuple[Enrolment, Assignment]:
    assignment = get_object_or_404(Assignment, pk=assignment_id)
    return _member_for(request, assignment, roles), assignment


def item_for(request: Request, item_id: int, roles: Collection[Role]) -> tuple[Enrolment, Item]:
    item = _found(_items(item_id))
    return _member_for(request, item.assignment, roles), item


def person_in(me: Enrolment, enrolment_id: int) -> Enrolment:
    person = get_object_or_404(Enrolment, pk=enrolment_id, course_id=me.course_id)
    person.course = me.course
    return person


def variant_for(
    request: Request, variant_id: int, *, or_staff: bool = False
) -> tuple[Enrolment, IssuedVariant]:
    """The signed-in person's own variant, or with `or_staff` any in a course that they teach."""
    issued = _found(_variants(variant_id))
    assignment, me = issued.item.assignment, issued.enrolment
    if not (me.user_id == request.user.pk and me.is_active):
        me = membership(request, assignment.course_id, ANYONE)
        if not (or_staff and me.is_staff):
            raise Http404
    return _admitted(me, assignment), issued


def require_teacher(request: Request) -> None:
    """The bank shows keys, so it is for instructors and assistants."""
    if not request.user.is_instructor:
        if not request.user.enrolments.filter(role__in=STAFF, is_active=True).exists():
            raise PermissionDenied


def require_administrator(request: Request) -> None:
    if not request.user.is_administrator:
        raise PermissionDenied


def _member_for(request: Request, assignment: Assignment, roles: Collection[Role]) -> Enrolment:
    return _admitted(membership(request, assignment.course_id, roles), assignment)


def _admitted(me: Enrolment, assignment: Assignment) -> Enrolment:
    if not (me.is_staff or assignment.is_published):
        raise Http404
    assignment.course = me.course
    return me


def _found(rows: list[Row]) -> Row:
    if not rows:
        raise Http404
    return rows[0]


@prepared
def _places(course_id: int, user_id: int) -> QuerySet[Enrolment]:
    places = Enrolment.objects.filter(course=course_id, user=user_id, is_active=True)
    return places.select_related("course")


@prepared
def _items(item_id: int) -> QuerySet[Item]:
    return Item.objects.filter(pk=item_id).select_related("assignment")


@prepared
def _variants(variant_id: int) -> QuerySet[IssuedVariant]:
    variants = IssuedVariant.objects.filter(pk=variant_id)
    return variants.select_related("item__assignment", "enrolment__course").defer("solution")
