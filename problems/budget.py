"""Allowances of work. Work is counted, not timed, so a busy machine refuses nothing more."""

from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field


class Overspent(Exception):
    """Not a ValueError, so that nothing on the way up takes it for a bad value and goes on."""


@dataclass
class _Allowance:
    granted: float
    left: float
    paid_for: set[Hashable] = field(default_factory=set)


_current: ContextVar[_Allowance | None] = ContextVar("allowance", default=None)


@contextmanager
def allowance(work: float, refusal: Exception) -> Iterator[None]:
    """Raises `refusal` as soon as the code inside spends more than `work`."""
    token = _current.set(_Allowance(work, work))
    try:
        yield
    except Overspent:
        raise refusal from None
    finally:
        _current.reset(token)


def share_spent() -> float:
    """For work that is worth doing only while there is plenty left."""
    current = _current.get()
    return 1 - current.left / current.granted if current else 0.0


def spend(work: float, *, once_for: Hashable = None) -> None:
    """Cached work is paid `once_for` its key, so that the count is the same with a cold cache."""
    if (current := _current.get()) is None or once_for in current.paid_for:
        return
    if once_for is not None:
        current.paid_for.add(once_for)
    current.left -= work
    if not current.left >= 0:
        raise Overspent
