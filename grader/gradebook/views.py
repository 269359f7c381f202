"""The gradebook, and each student's work behind it."""

from collections import defaultdict

from django.contrib import messages
from django.core.paginator import Paginator
from django.db import transaction
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.text import slugify
from django.views.decorators.http import require_POST

from grader import access
from grader.assignments.terms import Terms, dealt_to, items_of
from grader.celery import Queue, enqueue
from grader.core.http import Request, posted
from grader.core.jinja import counted, points
from grader.core.spreadsheets import csv_download
from grader.gradebook import reports
from grader.gradebook.forms import OverrideForm
from grader.gradebook.models import Override
from grader.gradebook.scores import refresh_grades
from grader.submissions.issuing import update_key
from grader.submissions.marking import mark_submission
from grader.submissions.models import Marking, State, Submission

PAGE_SIZE = 100


def gradebook(request: Request, course_id: int) -> HttpResponse:
    me = access.membership(request, course_id, access.STAFF)
    search, sort = request.GET.get("q", ""), request.GET.get("sort", "name")
    students = reports.sorted_students(me.course, search, sort)
    page = Paginator(students, PAGE_SIZE).get_page(request.GET.get("page"))
    columns = reports.columns_of(me.course)
    unmarked = Submission.objects.filter(variant__enrolment__course=me.course)
    return render(
        request,
        "gradebook/gradebook.html",
        {
            "me": me,
            "columns": columns,
            "rows": reports.grade_rows(list(page), columns),
            "page": page,
            "sort": sort,
            "unmarked": unmarked.filter(state__in=[State.PENDING, State.FAILED]).count(),
        },
    )


def gradebook_csv(request: Request, course_id: int) -> HttpResponse:
    me = access.membership(request, course_id, access.STAFF)
    filename = f"{slugify(me.course.title) or 'course'}-grades.csv"
    return csv_download(reports.gradebook_table(me.course), filename)


def student_work(request: Request, assignment_id: int, enrolment_id: int) -> HttpResponse:
    me, assignment = access.assignment_for(request, assignment_id, access.STAFF)
    person = access.person_in(me, enrolment_id)
    terms = Terms.of(assignment, person, request.received_at)
    rows = reports.problem_rows(terms, person)
    context = {"me": me, "assignment": assignment, "person": person, "terms": terms, "rows": rows}
    return render(request, "gradebook/student_work.html", context)


def student_problem(request: Request, item_id: int, enrolment_id: int) -> HttpResponse:
    me, item = access.item_for(request, item_id, access.STAFF)
    person = access.person_in(me, enrolment_id)
    if person.is_staff or item not in dealt_to(items_of(item.assignment), person.pk):
        raise Http404
    form = OverrideForm(posted(request), instance=Override(item=item, enrolment=person, author=me))
    if form.is_valid():
        with transaction.atomic():
            person.lock()
            override = form.save()
            refresh_grades(item.assignment, person.pk)
            score = "withdrawn" if override.points is None else f"{points(override.points)} points"
            where = f"{item.assignment.title}, {item.version.title}"
            me.record(f"Override for {person.name} in {where}: {score}. {override.comment}")
        messages.success(request, "The override is saved.")
        return redirect("student-problem", item_id, enrolment_id)
    terms = Terms.of(item.assignment, person, request.received_at)
    variants = list(
        person.variants.filter(item=item).select_related("draft").order_by("-round")[:20]
    )
    for issued in variants:
        update_key(issued, item)
    markings = defaultdict(list)
    for marking in Marking.objects.filter(submission__variant__in=variants):
        markings[marking.submission_id].append(marking)
    return render(
        request,
        "gradebook/student_problem.html",
        {
            "me": me,
            "assignment": item.assignment,
            "person": person,
            "row": next(row for row in reports.problem_rows(terms, person) if row.item == item),
            "variants": variants,
            "markings": markings,
            "form": form,
        },
    )


def marking_errors(request: Request, assignment_id: int) -> HttpResponse:
    me, assignment = access.assignment_for(request, assignment_id, access.STAFF)
    failed = Submission.objects.filter(variant__item__assignment=assignment).exclude(error="")
    listed = failed.select_related("variant__enrolment", "variant__version")
    page = Paginator(listed, PAGE_SIZE).get_page(request.GET.get("page"))
    context = {"me": me, "assignment": assignment, "page": page}
    return render(request, "gradebook/marking_errors.html", context)


@require_POST
@transaction.atomic
def mark_again(request: Request, assignment_id: int) -> HttpResponse:
    _, assignment = access.assignment_for(request, assignment_id, access.STAFF)
    failed = Submission.objects.filter(variant__item__assignment=assignment).exclude(error="")
    submission_ids = list(failed.values_list("pk", flat=True))
    failed.update(state=State.PENDING, error="", enqueued_at=timezone.now())
    for submission_id in submission_ids:
        enqueue(mark_submission, submission_id, queue=Queue.MARKING)
    messages.success(request, f"Marking {counted(len(submission_ids), 'submission')} again.")
    return redirect("assignment", assignment_id)
