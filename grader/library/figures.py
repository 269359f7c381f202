"""Figures are drawn in workers and served from the database. No request imports matplotlib."""

import gzip
import hashlib
import json
import logging
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse, HttpResponseNotModified

from grader.celery import Queue, app, enqueue
from grader.library.models import Figure
from grader.library.pictures import image_for

logger = logging.getLogger(__name__)


def digest_of(spec: dict[str, Any]) -> str:
    return hashlib.sha256(json.dumps(spec, sort_keys=True).encode()).hexdigest()


def order(figures: list[dict[str, Any]], queue: Queue) -> None:
    """Has a worker draw whichever of these figures are not drawn yet."""
    wanted = [Figure(digest=digest_of(figure["spec"]), spec=figure["spec"]) for figure in figures]
    for figure in Figure.objects.bulk_create(wanted, ignore_conflicts=True):
        enqueue(draw_figure, figure.digest, queue=queue)


@app.task
def draw_figure(digest: str) -> None:
    from problems.figures import FigureError, render_svg

    undrawn = Figure.objects.filter(pk=digest, svg_gzip=None, error="")
    if figure := undrawn.first():
        _held = image_for(figure.spec)
        try:
            svg = render_svg(figure.spec)
        except FigureError as error:  # the editor shows this to the author
            undrawn.update(error=str(error))
        except Exception as error:  # one bad figure must not be tried for ever
            logger.exception("Could not draw figure %s", digest)
            undrawn.update(error=str(error) or repr(error))
        else:
            undrawn.update(svg_gzip=gzip.compress(svg))


def respond(request: HttpRequest, figures: list[dict[str, Any]], number: int) -> HttpResponse:
    """One of the figures that the caller may show, or 202 while a worker draws it."""
    if number >= len(figures):
        raise Http404
    digest = digest_of(figures[number]["spec"])
    stored = Figure.objects.filter(pk=digest).values_list("svg_gzip", "error").first()
    if stored and stored[1]:
        return HttpResponse("This figure could not be drawn.", "text/plain", status=422)
    if stored is None:
        order([figures[number]], Queue.FIGURES)
    elif stored[0] is None:
        enqueue(draw_figure, digest, queue=Queue.FIGURES)
    if stored is None or stored[0] is None:
        return HttpResponse("The figure is being drawn.", "text/plain", status=202)
    compressed = bytes(stored[0])
    headers = {
        "ETag": f'W/"{hashlib.sha256(compressed).hexdigest()[:16]}"',
        "Cache-Control": "private, no-cache",  # kept, but access is checked at each use
        "Vary": "Accept-Encoding",
        # Opened by itself, an SVG is a page of this site. Nothing in one is meant to run.
        "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; img-src data:",
    }
    if request.headers.get("If-None-Match") == headers["ETag"]:
        return HttpResponseNotModified(headers=headers)
    if "gzip" in request.headers.get("Accept-Encoding", ""):
        headers["Content-Encoding"] = "gzip"
        return HttpResponse(compressed, "image/svg+xml", headers=headers)
    return HttpResponse(gzip.decompress(compressed), "image/svg+xml", headers=headers)
