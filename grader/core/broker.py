"""The embedded broker: a folder for each queue, and a file for each message.

kombu's own filesystem transport lets a worker read a half-written file, and lists every queue's
messages to find one. Here a file is renamed into place whole, and renamed again to claim it.
"""

import json
import os
import time
from collections import defaultdict, deque
from pathlib import Path
from queue import Empty
from typing import Any
from uuid import uuid4

from kombu.transport import virtual
from kombu.utils.json import dumps


class Channel(virtual.Channel):
    def __init__(self, connection: Any, **kwargs: Any) -> None:
        super().__init__(connection, **kwargs)
        self.root = Path(connection.client.transport_options["folder"])
        self.root.mkdir(parents=True, exist_ok=True)
        # A long queue is listed once and not for every message.
        self.listed: dict[str, deque[Path]] = defaultdict(deque)

    def _messages(self, queue: str) -> list[Path]:
        try:
            names = os.listdir(f"{self.root}/{queue}")  # noqa: PTH208 - it runs all day
        except FileNotFoundError:
            return []
        return [self.root / queue / name for name in sorted(names) if name.endswith(".json")]

    def _put(self, queue: str, message: Any, **kwargs: Any) -> None:
        folder = self.root / queue
        folder.mkdir(parents=True, exist_ok=True)
        draft = folder / f"{time.time_ns()}-{uuid4().hex}.draft"
        draft.write_text(dumps(message), encoding="utf-8")
        draft.rename(draft.with_suffix(".json"))

    def _get(self, queue: str, timeout: float | None = None) -> Any:
        waiting = self.listed[queue]
        if not waiting:
            waiting.extend(self._messages(queue))
        while waiting:
            path = waiting.popleft()
            try:
                claimed = path.rename(path.with_suffix(".claimed"))
                content = claimed.read_bytes()
                claimed.unlink()
                return json.loads(content)
            except (FileNotFoundError, ValueError):
                continue  # another worker took it, or a power cut emptied it
        raise Empty

    def _size(self, queue: str) -> int:
        return len(self._messages(queue))

    def _purge(self, queue: str) -> int:
        messages = self._messages(queue)
        for path in messages:
            path.unlink(missing_ok=True)
        return len(messages)


class Transport(virtual.Transport):
    Channel = Channel
    driver_type = driver_name = "folder"
    polling_interval = 0.02
