"""One of a template's images, as a figure. It is always encoded afresh from its pixels."""

import base64
import io
from typing import Literal

import PIL.Image

from problems import images
from problems.figures.fields import FigureError, Spec
from problems.figures.theme import WIDTH

_PNG_WIDTH = round(WIDTH / 72 * 200)
_TALLEST = 1.3  # height over width; a taller image is centred, so that it fits a page


class Picture(Spec):
    """An uploaded photograph or scan. `image` is its name."""

    kind: Literal["image"]
    image: str


def page_of(picture: Picture) -> PIL.Image.Image:
    try:
        if picture.image.startswith("data:"):
            content = base64.b64decode(picture.image.partition(",")[2], validate=True)
            image = images.load(content)
        elif held := images.find(picture.image):
            image = held
        else:
            raise images.ImageError("is not one of a loaded template's images")
        pixels = image.pixels()
    except ValueError as error:
        raise FigureError(f"image: {error}") from None
    width = max(pixels.width, round(pixels.height / _TALLEST))
    page = PIL.Image.new("RGB", (width, pixels.height), "white")
    page.paste(pixels, ((width - pixels.width) // 2, 0))
    return page


def picture_svg(picture: Picture) -> bytes:
    page = page_of(picture)
    media_type, content = images.encoded(page)
    height = f"{WIDTH * page.height / page.width:.2f}"
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
        f'width="{WIDTH:g}pt" height="{height}pt" viewBox="0 0 {WIDTH:g} {height}">'
        f'<image width="{WIDTH:g}" height="{height}" '
        f'xlink:href="data:{media_type};base64,{base64.b64encode(content).decode()}"/></svg>'
    ).encode()


def picture_png(picture: Picture) -> bytes:
    page, output = page_of(picture), io.BytesIO()
    size = (_PNG_WIDTH, max(1, round(_PNG_WIDTH * page.height / page.width)))
    page.resize(size, PIL.Image.Resampling.LANCZOS).save(output, "PNG", dpi=(200, 200))
    return output.getvalue()
