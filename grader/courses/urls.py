from django.urls import include, path

from grader.courses import people_views, views

_in_course = [
    path("", views.course, name="course"),
    path("settings/", views.course_settings, name="course-settings"),
    path("join-link/", views.renew_join_link, name="renew-join-link"),
    path("copy/", views.copy, name="copy-course"),
    path("history/", views.history, name="course-history"),
    path("people/", people_views.people, name="people"),
    path("people/add/", people_views.add_person, name="add-person"),
    path("people/invite/", people_views.email_invitations, name="email-invitations"),
    path("people/<int:enrolment_id>/", people_views.person, name="person"),
    path("people/<int:enrolment_id>/link/", people_views.hand_over_link, name="hand-over-link"),
    path("people/<int:enrolment_id>/place/", people_views.change_place, name="change-place"),
]

urlpatterns = [
    path("", views.home, name="home"),
    path("join/<slug:code>/", views.join, name="join"),
    path("courses/new/", views.new_course, name="new-course"),
    path("courses/<int:course_id>/", include(_in_course)),
]
