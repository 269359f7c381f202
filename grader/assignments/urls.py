from django.urls import include, path

from grader.assignments import problem_views, views

_in_assignment = [
    path("", views.overview, name="assignment"),
    path("settings/", views.assignment_settings, name="assignment-settings"),
    path("state/", views.change_state, name="change-assignment"),
    path("copy/", views.copy, name="copy-assignment"),
    path("students/<int:enrolment_id>/extension/", views.extension, name="extension"),
    path("problems/", problem_views.pick_problems, name="pick-problems"),
    path("pools/", problem_views.make_pool, name="make-pool"),
    path("marking/", problem_views.marking, name="marking"),
]

urlpatterns = [
    path("courses/<int:course_id>/assignments/new/", views.new_assignment, name="new-assignment"),
    path("assignments/<int:assignment_id>/", include(_in_assignment)),
    path("problems/<int:item_id>/change/", problem_views.change_item, name="change-item"),
    path("problems/<int:item_id>/parts/", problem_views.parts, name="item-parts"),
]
