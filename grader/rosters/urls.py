from django.urls import include, path

from grader.rosters import grade_views, views

_in_course = [
    path("people/import/", views.upload_roster, name="import-roster"),
    path("people/import/<int:upload_id>/", views.preview_roster, name="preview-roster"),
    path("grade-files/", grade_views.grade_files, name="grade-files"),
    path("grade-files/<slug:kind>/", grade_views.grade_file, name="grade-file"),
]

urlpatterns = [path("courses/<int:course_id>/", include(_in_course))]
