"""Sizes, colours and the named styles."""

from dataclasses import dataclass
from typing import Literal

WIDTH = 331.0  # 4.6 in, so that a point is about a pixel on a phone
TEXT_SIZE = 10.5
TICK_SIZE = 10.0

INK = "#1f2933"
GREY = "#5f6b76"
RULE = "#e1e6eb"
STEEL = "#c5ced6"
WHITE = "#ffffff"
BLUE = "#1d4e89"
RUST = "#ad4a0b"
GREEN = "#0b7a64"
PURPLE = "#8a4a8f"
WATER = "#14689f"


@dataclass(frozen=True)
class Pen:
    colour: str = INK
    width: float = 1.0
    dashes: tuple[float, ...] = ()  # in line widths
    marker: str = "o"
    hollow: bool = False


StyleName = Literal["primary", "secondary", "tertiary", "quaternary", "envelope", "guide"]
STYLES: dict[StyleName, Pen] = {
    "primary": Pen(BLUE, 2.0),
    "secondary": Pen(RUST, 1.8, (3.2, 1.6), "s"),
    "tertiary": Pen(GREEN, 1.8, (5, 1.4, 1, 1.4), "^"),
    "quaternary": Pen(PURPLE, 2.0, (1, 1.2), "D"),
    "envelope": Pen(INK, 1.1, (), "X"),
    "guide": Pen(GREY, 0.9, (4, 3), "o", hollow=True),
}

OUTLINE = Pen(INK, 1.2)
THIN = Pen(GREY, 0.8)
HIDDEN = Pen(GREY, 0.8, (4, 3))
LOAD = Pen(BLUE, 1.5)
RESPONSE = Pen(RUST, 1.6)
SLIP = Pen(RUST, 1.6, (3.2, 1.6))

SoilName = Literal["clay", "sand", "fill", "rock"]
# The colour of each soil, and of the marks that texture it.
SOILS: dict[SoilName, tuple[str, str]] = {
    "clay": ("#f1e8db", "#c9b89c"),
    "sand": ("#fcf5d9", "#bfa75e"),
    "fill": ("#e6eadb", "#9ca684"),
    "rock": ("#dcdfe3", "#a3abb4"),
}
