from collections.abc import Callable

from django.contrib.auth.decorators import login_not_required
from django.core.exceptions import DisallowedHost, RequestDataTooBig
from django.db import connection
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.views.decorators.http import require_safe

from grader.celery import app
from grader.core.models import Heartbeat
from grader.core.processes import WORKER_QUEUES


def _database_answers() -> bool:
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1")
    return True


def _broker_answers() -> bool:
    with app.connection_for_write() as broker:
        broker.ensure_connection(max_retries=0)
    return True


def _verdict(probe: Callable[[], bool]) -> str:
    try:
        return "ok" if probe() else "down"
    except Exception:  # whatever the driver raises, the answer is the same
        return "down"


@login_not_required
@require_safe
def health(request: HttpRequest) -> HttpResponse:
    verdicts = {
        "database": _verdict(_database_answers),
        "broker": _verdict(_broker_answers),
        "worker": _verdict(lambda: WORKER_QUEUES.keys() <= Heartbeat.living_roles()),
    }
    return JsonResponse(verdicts, status=200 if set(verdicts.values()) == {"ok"} else 503)


def _error_page(status: int, title: str, advice: str) -> HttpResponse:
    # No request is passed on: these pages must work when the database does not.
    page = render_to_string("error.html", {"title": title, "advice": advice, "request": None})
    return HttpResponse(page, status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, DisallowedHost):
        advice = "Whoever runs the site sets its address in GEOGRADER_URL."
        return _error_page(400, "This is not the site's address", advice)
    if isinstance(exception, RequestDataTooBig):
        advice = "The limit is 10 MB with a file, and otherwise 1 MB. Nothing was changed."
        return _error_page(400, "That is too large", advice)
    return _error_page(400, "That could not be read", "Nothing was changed.")


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return _error_page(403, "You cannot open this", "Your account does not have the role for it.")


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return _error_page(404, "Nothing here", "This page does not exist, or is not open to you.")


def server_error(request: HttpRequest) -> HttpResponse:
    advice = "What you sent was not saved. Go back and try again in a moment."
    return _error_page(500, "Something went wrong on our side", advice)


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    advice = "Nothing was changed. Go back, reload the page and try again. Cookies must be on."
    return _error_page(403, "That page had expired", advice)
