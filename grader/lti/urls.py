from django.urls import include, path

from grader.lti import course_views, launch_views, login_views, platform_views

_for_the_lms = [
    path("keys/", login_views.keys, name="lti-keys"),
    path("login/", login_views.login, name="lti-login"),
    path("launch/", login_views.receive_token, name="lti-launch"),
    # The login's cookies are sent only to addresses under its own.
    path("login/check/<slug:state>/", login_views.check_cookies, name="lti-check-cookies"),
    path("login/enter/<slug:ticket>/", login_views.enter, name="lti-enter"),
    path("launches/<int:launch_id>/", launch_views.arrive, name="lti-arrive"),
    path("launches/<int:launch_id>/course/", launch_views.link_course, name="lti-link-course"),
    path("register/<slug:token>/", platform_views.register, name="lti-register"),
]
_for_administrators = [
    path("", platform_views.platforms, name="lms-platforms"),
    path("new/", platform_views.platform, name="new-lms-platform"),
    path("<int:platform_id>/", platform_views.platform, name="lms-platform"),
    path("<int:platform_id>/remove/", platform_views.remove_platform, name="remove-lms-platform"),
]
_in_course = [
    path("", course_views.overview, name="lms"),
    path("leavers/", course_views.remove_leavers, name="remove-lms-leavers"),
    path("courses/<int:context_id>/", course_views.change_context, name="change-lms-course"),
    path("activities/<int:link_id>/", course_views.activity, name="lms-activity"),
]

urlpatterns = [
    path("lti/", include(_for_the_lms)),
    path("lms/", include(_for_administrators)),
    path("courses/<int:course_id>/lms/", include(_in_course)),
]
