"""Celery's consumer, for workers that run each task on the event loop's own thread."""

from collections.abc import Callable
from typing import Any

from celery.worker import consumer


class Consumer(consumer.Consumer):
    """Acknowledges a message at once.

    Celery leaves that to the loop's next turn, and may first sleep for up to 10 s. RabbitMQ sends
    nothing more until it has heard, so a queue with work in it would stand still.
    """

    def call_soon(self, p: Callable[..., Any], *args: Any, **kwargs: Any) -> None:
        p(*args, **kwargs)

    call_soon_ack = call_soon  # the name that newer versions of Celery use
