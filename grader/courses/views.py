from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from grader import access
from grader.accounts import throttle
from grader.accounts.forms import NewAccountForm
from grader.accounts.models import User
from grader.accounts.views import start_session
from grader.assignments.actions import keep_clock_times
from grader.assignments.copying import copy_course
from grader.core.http import Refused, Request, posted, site_address
from grader.courses import actions, forms
from grader.courses.models import Course, Joining, new_join_code
from grader.gradebook.reports import student_rows
from grader.submissions.tasks import prepare_for_newcomer

JOIN_TRIES = 10


def home(request: Request) -> HttpResponse:
    places = request.user.enrolments.filter(is_active=True).select_related("course")
    return render(request, "courses/home.html", {"places": places.order_by("-course__created_at")})


def new_course(request: Request) -> HttpResponse:
    if not request.user.is_instructor:
        raise PermissionDenied
    form = forms.CourseForm(posted(request))
    if form.is_valid():
        me = actions.create_course(form.instance, request.user)
        return redirect("course", me.course_id)
    return render(request, "courses/new.html", {"form": form})


def course(request: Request, course_id: int) -> HttpResponse:
    me = access.membership(request, course_id, access.ANYONE)
    if not me.is_staff:
        context = {"me": me, "rows": student_rows(me, request.received_at)}
        return render(request, "courses/student_home.html", context)
    return render(
        request,
        "courses/staff_home.html",
        {
            "me": me,
            "assignments": me.course.assignments.all().with_counts(),
            "students": me.course.enrolments.all().students().count(),
            "join_link": site_address(request) + reverse("join", args=[me.course.join_code]),
        },
    )


def course_settings(request: Request, course_id: int) -> HttpResponse:
    me = access.membership(request, course_id, access.INSTRUCTORS)
    form = forms.CourseSettingsForm(posted(request), instance=Course.objects.get(pk=course_id))
    if form.is_valid():
        with transaction.atomic():
            form.save()
            if "time_zone" in form.changed_data and form.cleaned_data["keep_clock_times"]:
                keep_clock_times(form.instance, me.course.zone)
            if changed := [name for name in form.changed_data if name in form.Meta.fields]:
                me.record(f"Changed the course's {', '.join(changed).replace('_', ' ')}.")
        messages.success(request, "The settings are saved.")
        return redirect("course", course_id)
    return render(request, "courses/settings.html", {"me": me, "form": form})


@require_POST
def renew_join_link(request: Request, course_id: int) -> HttpResponse:
    me = access.membership(request, course_id, access.INSTRUCTORS)
    Course.objects.filter(pk=course_id).update(join_code=new_join_code())
    me.record("Replaced the join link.")
    messages.success(request, "The course has a new join link. The old one no longer works.")
    return redirect("course", course_id)


def copy(request: Request, course_id: int) -> HttpResponse:
    me = access.membership(request, course_id, access.INSTRUCTORS)
    if not request.user.is_instructor:
        raise PermissionDenied
    form = forms.CopyCourseForm(posted(request), initial={"title": me.course.title})
    if form.is_valid():
        copied = copy_course(me.course, request.user, **form.cleaned_data)
        messages.success(request, "Copied. Its assignments are drafts until you publish them.")
        return redirect("course", copied.pk)
    return render(request, "courses/copy.html", {"me": me, "form": form})


def history(request: Request, course_id: int) -> HttpResponse:
    me = access.membership(request, course_id, access.STAFF)
    entries = me.course.audit.select_related("actor").order_by("-pk")
    page = Paginator(entries, 100).get_page(request.GET.get("page"))
    return render(request, "courses/history.html", {"me": me, "page": page})


@login_not_required
def join(request: Request, code: str) -> HttpResponse:
    course = get_object_or_404(Course.objects.exclude(joining=Joining.NOBODY), join_code=code)
    is_signed_in = request.user.is_authenticated
    if is_signed_in and course.enrolments.filter(user=request.user, is_active=True).exists():
        return redirect("course", course.pk)
    account_form = None if is_signed_in else NewAccountForm(posted(request))
    form = forms.JoinForm(posted(request))
    if form.is_valid() and (account_form is None or account_form.is_valid()):
        user = account_form.unsaved_user() if account_form else request.user
        try:
            _enrol(course, user, form.cleaned_data["identifier"])
        except Refused as refusal:
            form.add_error("identifier", str(refusal))
        else:
            return start_session(request, user, reverse("course", args=[course.pk]))
    context = {"course": course, "form": form, "account_form": account_form}
    return render(request, "courses/join.html", context)


def _enrol(course: Course, user: User, identifier: str) -> None:
    if not throttle.take(f"join/{course.pk}/{user.username}", JOIN_TRIES):
        raise Refused("Too many tries. Wait 15 minutes, or ask your instructor for an invitation.")
    with transaction.atomic():
        if user.pk is None:
            if User.objects.filter(username=user.username).exists():  # a double click
                raise Refused("Your account has just been made. Sign in to go on.")
            user.save()
        prepare_for_newcomer(actions.join(course, user, identifier))
