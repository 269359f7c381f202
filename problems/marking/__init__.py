"""Marks a variant from its step graph: against the key, followed through, then diagnosed."""

from problems.marking.marker import judges_for, mark_answers, unreadable_parts
from problems.marking.rules import Mark, Rules, Tolerance

__all__ = ["Mark", "Rules", "Tolerance", "judges_for", "mark_answers", "unreadable_parts"]
