"""Django's SQLite backend, with writers that wait their turn.

SQLite's own writers retry after ever longer sleeps, so under load the lock stands idle while the
marking worker sleeps through one newcomer after another. A file lock wakes a waiter at once.
"""

import fcntl
from pathlib import Path
from typing import IO

from django.db.backends.sqlite3 import base


class DatabaseWrapper(base.DatabaseWrapper):
    _turn: IO[bytes] | None = None

    def _start_transaction_under_autocommit(self) -> None:
        if not self.is_in_memory_db():
            try:
                self._turn = Path(f"{self.settings_dict['NAME']}-turn").open("ab")  # noqa: SIM115
                fcntl.flock(self._turn, fcntl.LOCK_EX)
            except OSError:
                self._end_turn()  # only the order suffers: SQLite's own lock keeps the data safe
        try:
            super()._start_transaction_under_autocommit()  # type: ignore[misc]
        except BaseException:
            self._end_turn()
            raise

    def _end_turn(self) -> None:
        if self._turn:
            self._turn.close()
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
