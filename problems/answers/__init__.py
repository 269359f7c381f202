"""Reads what a student types in a number box, or says why it cannot."""

from problems.answers._errors import UnreadableAnswer
from problems.answers._reader import Reading, read_answer, read_number

__all__ = ["Reading", "UnreadableAnswer", "read_answer", "read_number"]
