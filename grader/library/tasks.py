"""Celery finds an app's tasks in this module."""

from grader.library.figures import draw_figure

__all__ = ["draw_figure"]
