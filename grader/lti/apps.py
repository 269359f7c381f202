from django.apps import AppConfig


class LtiConfig(AppConfig):
    name = "grader.lti"

    def ready(self) -> None:
        from grader.gradebook.scores import grades_refreshed
        from grader.lti.passback import on_grades_refreshed

        grades_refreshed.connect(on_grades_refreshed)
