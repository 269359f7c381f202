"""Queries whose SQL is built once.

Django spends several times longer building a small query than the database spends on it, and on
deadline night that is most of the cost of an answer. This leans on the compiler's internals, so it
is kept to the few queries on that path, and a test compares it with the plain ORM.
"""

from collections.abc import Callable, Sequence
from functools import cache
from operator import itemgetter
from typing import Any, NamedTuple, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Model, QuerySet
from django.db.models.base import ModelState
from django.db.models.query import FlatValuesListIterable, ModelIterable, ValuesListIterable

Row = TypeVar("Row")
RowMaker = Callable[[Sequence[Any]], Any]

_FIRST_PLACEHOLDER = 2_147_480_000  # ids that stand in while the SQL is built
_LARGEST_ID = 2**63 - 1


class _Statement(NamedTuple):
    sql: str
    parameters: Sequence[Any]
    converters: list[tuple[int, Callable[..., Any], Any]]  # column, function, expression
    make_row: RowMaker


def prepared(build: Callable[..., QuerySet[Any, Row]]) -> Callable[..., list[Row]]:
    """Decorates a function that makes a queryset from ids alone, to return that queryset's rows."""

    @cache
    def statement(count: int) -> _Statement:
        return _compile(build(*range(_FIRST_PLACEHOLDER, _FIRST_PLACEHOLDER + count)))

    def rows(*ids: int) -> list[Row]:
        if max(ids) > _LARGEST_ID:  # from an address that someone made up
            return []
        sql, template, converters, make_row = statement(len(ids))
        real = dict(enumerate(ids, start=_FIRST_PLACEHOLDER))
        connection = connections[DEFAULT_DB_ALIAS]
        with connection.cursor() as cursor:
            cursor.execute(sql, [real.get(p, p) if isinstance(p, int) else p for p in template])
            fetched = [list(row) for row in cursor.fetchall()]
        for row in fetched:
            for column, convert, expression in converters:
                row[column] = convert(row[column], expression, connection)
        return [make_row(row) for row in fetched]

    return rows


def _compile(queryset: Any) -> _Statement:
    compiler = queryset.query.get_compiler(DEFAULT_DB_ALIAS)
    sql, parameters = compiler.as_sql()
    columns = [column for column, *_ in compiler.select]
    converters = [
        (position, convert, expression)
        for position, (functions, expression) in compiler.get_converters(columns).items()
        for convert in functions
    ]
    if queryset._iterable_class is ModelIterable and not compiler.annotation_col_map:
        return _Statement(sql, parameters, converters, _model_maker(compiler.klass_info, columns))
    plain: dict[type, RowMaker] = {ValuesListIterable: tuple, FlatValuesListIterable: itemgetter(0)}
    if queryset._iterable_class not in plain:
        raise TypeError("A prepared query gives models without annotations, or a values_list.")
    return _Statement(sql, parameters, converters, plain[queryset._iterable_class])


def _model_maker(info: dict[str, Any], columns: list[Any]) -> RowMaker:
    """Makes a model and its `select_related` ones as unpickling does, without `__init__`."""
    model, positions = info["model"], info["select_fields"]
    names = [columns[position].target.attname for position in positions]
    own = slice(positions[0], positions[-1] + 1)
    key_at = positions[names.index(model._meta.pk.attname)]
    relations = [
        (_model_maker(related, columns), related["local_setter"], related["remote_setter"])
        for related in info.get("related_klass_infos", [])
    ]

    def make(row: Sequence[Any]) -> Model | None:
        if row[key_at] is None:  # an outer join found nothing
            return None
        made: Model = model.__new__(model)
        made.__dict__.update(zip(names, row[own], strict=True))
        made._state = ModelState()
        made._state.adding, made._state.db = False, DEFAULT_DB_ALIAS
        for make_related, attach, attach_back in relations:
            attach(made, related := make_related(row))
            if related is not None:
                attach_back(related, made)
        return made

    return make
