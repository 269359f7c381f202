"""The site's routes, and the trivial signed-in view that they are measured against."""

from django.http import HttpRequest, HttpResponse
from django.urls import include, path


def trivial(request: HttpRequest) -> HttpResponse:
    return HttpResponse(f"Hello, {request.user}")


# First, so that it does not pay for trying every other route.
urlpatterns = [path("trivial/", trivial), path("", include("grader.urls"))]
