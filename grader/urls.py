from django.urls import include, path

from grader.core import views

urlpatterns = [
    path("healthz", views.health, name="health"),
    path("", include("grader.submissions.urls")),  # the busiest are tried first
    path("", include("grader.accounts.urls")),
    path("", include("grader.courses.urls")),
    path("", include("grader.library.urls")),
    path("", include("grader.assignments.urls")),
    path("", include("grader.gradebook.urls")),
    path("", include("grader.rosters.urls")),
    path("", include("grader.insight.urls")),
    path("", include("grader.exports.urls")),
    path("", include("grader.authoring.urls")),
    path("", include("grader.lti.urls")),
]

handler400 = views.bad_request
handler403 = views.forbidden
handler404 = views.not_found
handler500 = views.server_error
