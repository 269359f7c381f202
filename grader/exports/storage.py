"""An export's files in the database, in chunks, so that no download holds one whole in memory."""

from collections.abc import Iterator

from django.db import transaction
from django.db.models import Sum
from django.db.models.functions import Length

from grader.exports.models import Chunk

CHUNK_BYTES = 1024 * 1024


class DatabaseStore:
    def __init__(self, export_id: int) -> None:
        self.export_id = export_id
        self.chunks = Chunk.objects.filter(export_id=export_id).order_by("position")

    def __contains__(self, name: str) -> bool:
        return self.chunks.filter(name=name).exists()

    def __getitem__(self, name: str) -> bytes:
        if chunks := list(self.chunks.filter(name=name).values_list("content", flat=True)):
            return b"".join(chunks)
        raise KeyError(name)

    @transaction.atomic
    def __setitem__(self, name: str, content: bytes) -> None:
        """The first writer wins whole, should two workers be handed the same turn."""
        for position, start in enumerate(range(0, len(content), CHUNK_BYTES)):
            _, is_new = Chunk.objects.defer("content").get_or_create(
                export_id=self.export_id,
                name=name,
                position=position,
                defaults={"content": content[start : start + CHUNK_BYTES]},
            )
            if not is_new:
                return

    def size(self, name: str) -> int:
        return self.chunks.filter(name=name).aggregate(size=Sum(Length("content")))["size"] or 0

    def stream(self, name: str) -> Iterator[bytes]:
        for pk in list(self.chunks.filter(name=name).values_list("pk", flat=True)):
            yield bytes(self.chunks.values_list("content", flat=True).get(pk=pk))
