"""A browser's requests at the least cost, since the load shares its cores with the site."""

import asyncio
import gzip
import re
from typing import NamedTuple
from urllib.parse import urlencode

CSRF = "a" * 32

_POLL = re.compile(r'hx-trigger="every (\d+)ms"')


class Reply(NamedTuple):
    status: int
    body: bytes

    @property
    def text(self) -> str:
        return self.body.decode()


class Visitor:
    """One signed-in person on one kept-alive connection to loopback."""

    def __init__(self, port: int, session: str) -> None:
        self.port = port
        self.headers = (
            f"Host: 127.0.0.1:{port}\r\nCookie: sessionid={session}; csrftoken={CSRF}\r\n"
            f"X-CSRFToken: {CSRF}\r\nHX-Request: true\r\nAccept-Encoding: gzip\r\n"
            "Content-Type: application/x-www-form-urlencoded\r\n"
        )
        self.streams: tuple[asyncio.StreamReader, asyncio.StreamWriter] | None = None

    async def request(self, path: str, form: dict[str, str] | None = None) -> Reply:
        if self.streams is None or self.streams[0].at_eof():
            self.streams = await asyncio.open_connection("127.0.0.1", self.port)
        reader, writer = self.streams
        method, body = ("GET", "") if form is None else ("POST", urlencode(form))
        head = f"{method} {path} HTTP/1.1\r\n{self.headers}Content-Length: {len(body)}\r\n\r\n"
        writer.write((head + body).encode())
        answer = (await reader.readuntil(b"\r\n\r\n")).lower()
        if length := re.search(rb"content-length: (\d+)", answer):
            content = await reader.readexactly(int(length[1]))
        else:
            content = b""
            while size := int(await reader.readline(), 16):
                content += (await reader.readexactly(size + 2))[:-2]
            await reader.readline()
        is_compressed = b"content-encoding: gzip" in answer
        reply = Reply(int(answer[9:12]), gzip.decompress(content) if is_compressed else content)
        if reply.status >= 400:
            raise RuntimeError(f"{method} {path} answered {reply.status}")
        return reply

    def close(self) -> None:
        if self.streams:
            self.streams[1].close()
            self.streams = None


class Student(Visitor):
    def __init__(self, port: int, session: str, variant: int, key: dict[str, float]) -> None:
        super().__init__(port, session)
        self.variant, self.key, self.attempts = variant, key, 0

    async def submit_and_see_marks(self) -> None:
        """Sends new answers, the last of them wrong, and polls as the page tells a browser to."""
        self.attempts += 1
        form = {f"answer-{part}": f"{value:.4g} kPa" for part, value in self.key.items()}
        form[list(form)[-1]] = str(1000 + self.attempts)
        page = (await self.request(f"/variants/{self.variant}/submit/", form)).text
        while pause := _POLL.search(page):
            await asyncio.sleep(int(pause[1]) / 1000)
            page = (await self.request(f"/variants/{self.variant}/status/")).text
        if "This attempt" not in page or f'data-marked-answer="{1000 + self.attempts}"' not in page:
            raise RuntimeError(f"variant {self.variant} shows no marks for its latest answers")
