"""Queries whose SQL is built once.

Django spends several times longer building a small query than the database spends on it, and on
deadline night that is most of the cost of an answer. This leans on the compiler's internals, so it
is kept to the few queries on that path, and a test compares it with the plain ORM.
"""

from collections.abc import Callable
from copy import copy
from functools import cache
from typing import Any, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import QuerySet

Row = TypeVar("Row")

_FIRST_PLACEHOLDER = 2_147_480_000  # ids that stand in while the SQL is built
_LARGEST_ID = 2**63 - 1


def prepared(build: Callable[..., QuerySet[Any, Row]]) -> Callable[..., list[Row]]:
    """Decorates a function that makes a queryset from ids alone, to return that queryset's rows."""

    @cache
    def compiled(count: int) -> tuple[Any, Any, str, Any]:
        queryset = build(*range(_FIRST_PLACEHOLDER, _FIRST_PLACEHOLDER + count))
        compiler = queryset.query.get_compiler(DEFAULT_DB_ALIAS)
        sql, parameters = compiler.as_sql()
        converters = compiler.get_converters([column for column, *_ in compiler.select])
        compiler.get_converters = lambda columns: converters
        return queryset, compiler, sql, parameters

    def rows(*ids: int) -> list[Row]:
        if max(ids) > _LARGEST_ID:  # from an address that someone made up
            return []
        original, original_compiler, sql, template = compiled(len(ids))
        real = dict(enumerate(ids, start=_FIRST_PLACEHOLDER))
        parameters = [real.get(p, p) if isinstance(p, int) else p for p in template]
        # Shallow copies, so that threads share nothing that changes.
        compiler, query = copy(original_compiler), copy(original.query)
        compiler.connection = connections[DEFAULT_DB_ALIAS]
        compiler.as_sql = lambda: (sql, parameters)
        query.get_compiler = lambda *args, **kwargs: compiler
        queryset = type(original)(original.model, query)
        queryset._iterable_class, queryset._fields = original._iterable_class, original._fields
        return list(queryset)

    return rows
