"""Templates' images, kept where a worker that has only a figure's spec can find them."""

from collections.abc import Mapping
from typing import Any

from grader.library.models import Picture
from problems import images


def store(image: images.Image) -> str:
    picture = Picture(digest=image.digest, content=image.content)
    Picture.objects.bulk_create([picture], ignore_conflicts=True)
    return image.digest


def contents_of(digests: Mapping[str, str]) -> dict[str, bytes]:
    pictures = Picture.objects.in_bulk(digests.values())
    return {name: bytes(pictures[digest].content) for name, digest in digests.items()}


def image_for(spec: Mapping[str, Any]) -> images.Image | None:
    """The image that a figure shows. The figure can be drawn for as long as this is held."""
    picture = Picture.objects.filter(pk=spec["image"]).first() if "image" in spec else None
    return images.load(bytes(picture.content)) if picture else None
