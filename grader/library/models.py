from django.db import models


class ProblemVersion(models.Model):
    """A template's text, frozen. Nothing ever changes a row of this table."""

    digest = models.CharField(max_length=64, unique=True)
    template_id = models.CharField(max_length=60)
    title = models.CharField(max_length=120)
    source = models.TextField()
    created_at = models.DateTimeField(auto_now_add=True)
    # A course's problem has a series of its own, whatever its id. Built-in ones have none.
    series = models.CharField(max_length=32, null=True, db_index=True)
    number = models.PositiveIntegerField(default=0)


class Picture(models.Model):
    """An uploaded image, under the hash of its content."""

    digest = models.CharField(max_length=64, primary_key=True)
    content = models.BinaryField()


class Figure(models.Model):
    """A figure, under the hash of its content. The hash never appears in a page or an address."""

    digest = models.CharField(max_length=64, primary_key=True)
    spec = models.JSONField()
    svg_gzip = models.BinaryField(null=True)
    error = models.TextField(blank=True)
