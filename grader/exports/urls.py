from django.urls import include, path

from grader.exports import views

_routes = [
    path("", views.new, name="export"),
    path("<int:export_id>/", views.status, name="export-status"),
    path("<int:export_id>/delete/", views.delete, name="delete-export"),
    path("<int:export_id>/files/<slug:output>/", views.download, name="download-export"),
]

urlpatterns = [path("assignments/<int:assignment_id>/exports/", include(_routes))]
