from django.urls import include, path

from grader.gradebook import query_views, regrade_views, views

_in_course = [
    path("gradebook/", views.gradebook, name="gradebook"),
    path("gradebook.csv", views.gradebook_csv, name="gradebook-csv"),
    path("queries/", query_views.queries, name="queries"),
    path("queries/<int:query_id>/", query_views.reply, name="reply"),
]
_in_assignment = [
    path("students/<int:enrolment_id>/", views.student_work, name="student-work"),
    path("errors/", views.marking_errors, name="marking-errors"),
    path("errors/retry/", views.mark_again, name="mark-again"),
    path("regrades/<int:regrade_id>/", regrade_views.regrade, name="regrade"),
]
_of_problem = [
    path("students/<int:enrolment_id>/", views.student_problem, name="student-problem"),
    path("query/", query_views.ask, name="query-mark"),
]

urlpatterns = [
    path("courses/<int:course_id>/", include(_in_course)),
    path("assignments/<int:assignment_id>/", include(_in_assignment)),
    path("problems/<int:item_id>/", include(_of_problem)),
]
