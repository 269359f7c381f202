"""Writes whose SQL is built once, for the rows that each answer or class list brings.

SQLite has one writer at a time, so the time that the ORM takes to build a statement inside a
transaction is time that the whole site waits. Like `bulk_create`, these skip `Model.save`.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Field, Model

Names = tuple[str, ...]


def insert(row: Model) -> None:
    """Stores a new row, and gives it its id."""
    connection = connections[DEFAULT_DB_ALIAS]
    sql, fields = _insertion(type(row))
    can_return = connection.features.can_return_columns_from_insert
    with connection.cursor() as cursor:
        cursor.execute(f"{sql} RETURNING id" if can_return else sql, _values(row, fields))
        row.pk = cursor.fetchone()[0] if can_return else cursor.lastrowid
    row._state.adding, row._state.db = False, DEFAULT_DB_ALIAS


def upsert(rows: Sequence[Model], unique: Names) -> None:
    """Stores rows of one model, each in place of any with the same `unique` fields."""
    _store(rows, unique)


def insert_many(rows: Sequence[Model]) -> None:
    """Stores new rows of one model in one statement, without learning their ids."""
    _store(rows, ())


def _store(rows: Sequence[Model], unique: Names) -> None:
    if not rows:
        return
    sql, fields = _insertion(type(rows[0]), unique)
    with connections[DEFAULT_DB_ALIAS].cursor() as cursor:
        if len(rows) == 1:  # PostgreSQL's driver takes longer to set up for many
            cursor.execute(sql, _values(rows[0], fields))
        else:
            cursor.executemany(sql, [_values(row, fields) for row in rows])


@cache
def _insertion(model: type[Model], unique: Names = ()) -> tuple[str, list[Field[Any, Any]]]:
    quote = connections[DEFAULT_DB_ALIAS].ops.quote_name
    fields = [field for field in model._meta.concrete_fields if field is not model._meta.auto_field]
    columns = {field.name: quote(str(field.column)) for field in fields}
    sql = (
        f"INSERT INTO {quote(model._meta.db_table)} ({', '.join(columns.values())}) "
        f"VALUES ({', '.join(['%s'] * len(fields))})"
    )
    if unique:
        key = [columns.pop(name) for name in unique]
        changes = ", ".join(f"{column} = excluded.{column}" for column in columns.values())
        sql += f" ON CONFLICT ({', '.join(key)}) DO UPDATE SET {changes}"
    return sql, fields


def _values(row: Model, fields: list[Field[Any, Any]]) -> list[Any]:
    connection = connections[DEFAULT_DB_ALIAS]
    return [field.get_db_prep_save(field.pre_save(row, True), connection) for field in fields]
