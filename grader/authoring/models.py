import secrets

from django.db import models

from grader.courses.models import Course
from grader.library.models import ProblemVersion


def new_key() -> str:
    return secrets.token_hex(16)


class Problem(models.Model):
    """A problem that a course has written: one draft, and the versions published from it."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="problems")
    series = models.CharField(max_length=32, default=new_key, unique=True)  # of its versions
    family = models.CharField(max_length=32, default=new_key)  # shared with its copies
    title = models.CharField(max_length=120)
    draft = models.TextField()  # whatever was typed, valid or not
    images = models.JSONField(default=dict)  # {name: digest}
    revision = models.PositiveIntegerField(default=1)
    saved_by = models.CharField(max_length=150)
    saved_from = models.CharField(max_length=40, blank=True)  # which open editor
    saved_at = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ["title", "pk"]

    @property
    def versions(self) -> models.QuerySet[ProblemVersion]:
        """The latest first."""
        return ProblemVersion.objects.filter(series=self.series).order_by("-number")


class KeptText(models.Model):
    """A text that clashed with the draft, or that was the draft until something replaced it."""

    problem = models.ForeignKey(Problem, models.CASCADE, related_name="kept_texts")
    text = models.TextField()
    images = models.JSONField(default=dict)
    author = models.CharField(max_length=150)
    saved_from = models.CharField(max_length=40, blank=True)
    saved_at = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ["-pk"]


class State(models.TextChoices):
    RUNNING = "running"
    FAILED = "failed"
    PUBLISHED = "published"


class Publication(models.Model):
    """A self-test of one text, which becomes a version if it passes."""

    problem = models.ForeignKey(Problem, models.CASCADE, related_name="publications")
    source = models.TextField()  # emptied once the version holds it
    author = models.CharField(max_length=150)
    state = models.CharField(max_length=10, choices=State, default=State.RUNNING, db_index=True)
    version = models.OneToOneField(ProblemVersion, models.PROTECT, null=True, related_name="+")
    report = models.JSONField(default=dict)

    progress = models.JSONField(null=True)  # the self-test's own state
    done = models.PositiveSmallIntegerField(default=0)  # variants
    seconds = models.FloatField(default=0)  # of processor time
    turn = models.PositiveIntegerField(default=0)
    tries = models.PositiveSmallIntegerField(default=0)  # at this turn
    progressed_at = models.DateTimeField()


class Sketch(models.Model):
    """The figures that a preview showed, so that the browser can ask for them by an id."""

    problem = models.ForeignKey(Problem, models.CASCADE, related_name="+")
    digest = models.CharField(max_length=64)
    figures = models.JSONField()
    created_at = models.DateTimeField(auto_now_add=True, db_index=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["problem", "digest"], name="one_sketch")]
