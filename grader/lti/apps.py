from django.apps import AppConfig


class LtiConfig(AppConfig):
    name = "grader.lti"

    def ready(self) -> None:
        from grader.courses.places import place_absorbed
        from grader.gradebook.scores import grades_refreshed
        from grader.lti.passback import on_grades_refreshed
        from grader.lti.places import pass_on_members

        grades_refreshed.connect(on_grades_refreshed)
        place_absorbed.connect(pass_on_members)
