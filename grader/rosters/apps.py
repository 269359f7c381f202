from django.apps import AppConfig


class RostersConfig(AppConfig):
    name = "grader.rosters"

    def ready(self) -> None:
        from grader.courses.places import place_absorbed
        from grader.rosters.importing import pass_on_listing

        place_absorbed.connect(pass_on_listing)
