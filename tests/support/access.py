"""The vocabulary of tests/grader/access_rules/."""

from collections.abc import Callable
from typing import NamedTuple

# `student` owns the work in question. `outsider` teaches another course; `stranger` takes it.
INSTRUCTOR = frozenset({"instructor"})
STAFF = INSTRUCTOR | {"assistant"}
OWNER = frozenset({"student"})
STUDENTS = OWNER | {"classmate"}
MEMBERS = STAFF | STUDENTS
ADMINISTRATOR = frozenset({"administrator"})
TEACHERS = STAFF | ADMINISTRATOR | {"outsider"}
SIGNED_IN = MEMBERS | TEACHERS | {"stranger", "removed"}
EVERYONE = SIGNED_IN | {"anonymous"}


class Rule(NamedTuple):
    """Who may use a route. `arguments` makes its arguments from the test's `world`."""

    allowed: frozenset[str]
    arguments: Callable = lambda world: []
    data: dict | None = None  # a form to post, where an empty one would be refused
