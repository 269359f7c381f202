"""The site's routes, and the trivial signed-in view that they are measured against."""

from django.http import HttpRequest, HttpResponse
from django.urls import include, path


def trivial(request: HttpRequest) -> HttpResponse:
    return HttpResponse(f"Hello, {request.user}")


urlpatterns = [path("", include("grader.urls")), path("trivial/", trivial)]
