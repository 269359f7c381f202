from django.urls import include, path

from grader.authoring import editor_views, views

_in_problem = [
    path("", editor_views.edit, name="edit-problem"),
    path("preview/", editor_views.preview, name="preview-problem"),
    path(
        "figures/<int:sketch_id>/<int:number>.svg", editor_views.sketch_figure, name="sketch-figure"
    ),
    path("images/", editor_views.change_images, name="problem-images"),
    path("tests/<int:publication_id>/", editor_views.publication_page, name="publication"),
    path("history/", views.history, name="problem-history"),
    path("versions/<int:number>/", views.version_page, name="problem-version"),
    path("kept/<int:kept_id>/", views.kept_text, name="kept-text"),
    path("download/", views.download, name="download-problem"),
]

urlpatterns = [
    path("courses/<int:course_id>/problems/", views.problem_list, name="course-problems"),
    path("courses/<int:course_id>/problems/new/", views.new_problem, name="new-problem"),
    path("courses/<int:course_id>/problems/<int:problem_id>/", include(_in_problem)),
]
