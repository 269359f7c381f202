"""Django's SQLite backend, with writers that wait their turn.

SQLite's own writers retry after ever longer sleeps, so under load the lock stands idle while the
marking worker sleeps through one newcomer after another. A file lock wakes a waiter at once.
"""

import fcntl
import os
from typing import Any

from django.db.backends.sqlite3 import base


class _Cursor(base.SQLiteCursorWrapper):
    def convert_query(self, query: str, *, param_names: Any = None) -> str:
        if param_names is None and "%%" not in query:  # far quicker than Django's pattern
            return query.replace("%s", "?")
        return super().convert_query(query, param_names=param_names)


class DatabaseWrapper(base.DatabaseWrapper):
    _turn: int | None = None

    def create_cursor(self, name: str | None = None) -> Any:
        return self.connection.cursor(factory=_Cursor)

    def _start_transaction_under_autocommit(self) -> None:
        if not self.is_in_memory_db():
            try:
                self._turn = os.open(f"{self.settings_dict['NAME']}-turn", os.O_CREAT, 0o666)
                fcntl.flock(self._turn, fcntl.LOCK_EX)
            except OSError:
                self._end_turn()  # only the order suffers: SQLite's own lock keeps the data safe
        try:
            super()._start_transaction_under_autocommit()  # type: ignore[misc]
        except BaseException:
            self._end_turn()
            raise

    def _end_turn(self) -> None:
        if self._turn is not None:
            os.close(self._turn)
            self._turn = None

    def _commit(self) -> None:
        try:
            super()._commit()  # type: ignore[misc]
        finally:
            self._end_turn()

    def _rollback(self) -> None:
        try:
            super()._rollback()  # type: ignore[misc]
        finally:
            self._end_turn()

    def _close(self) -> None:
        try:
            super()._close()  # type: ignore[misc]
        finally:
            self._end_turn()
