"""Setting, measuring and wrapping text with mathtext in it."""

import io
import re
import threading
from functools import lru_cache
from typing import Any

import matplotlib
from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.figure import Figure
from matplotlib.font_manager import findfont, get_font
from matplotlib.text import Text

from problems.budget import spend
from problems.figures.theme import TEXT_SIZE

# Set once, since rc_context is not thread-safe. A local matplotlibrc must not change a figure.
matplotlib.rcdefaults()
matplotlib.rcParams.update(
    {"svg.hashsalt": "geograder", "svg.fonttype": "path", "text.hinting": "no_hinting"}
)

# Matplotlib shares one mathtext parser between all threads.
LOCK = threading.RLock()

_SCRATCH = Figure(dpi=72)
_RULER = RendererSVG(1, 1, io.StringIO())
_GLYPHS = frozenset(get_font(findfont("DejaVu Sans")).get_charmap())
_WORD = re.compile(r"(?:\$[^$]*\$|\S)+")
# Mathtext sets the subscript of \sigma'_3 after the prime, where TeX sets it underneath.
_PRIMED_SUBSCRIPT = re.compile(
    r"'(_(?:\w|\{[^{}]*\}))(?![\^'])(?=[^$]*\$(?:[^$]*\$[^$]*\$)*[^$]*$)"
)
_RELATIONS = ("=", "<", ">", "≈", "≤", "≥", "+", "−", "×")


def typeset(text: str, size: float = TEXT_SIZE, **properties: Any) -> Text:
    """A text artist, centred on its position."""
    text = _PRIMED_SUBSCRIPT.sub(r"\1^{\\prime}", text)
    return Text(text=text, size=size, ha="center", va="center", linespacing=1.3, **properties)


def measure(text: str, size: float = TEXT_SIZE, bold: bool = False) -> tuple[float, float]:
    """Width and height in points. Raises ValueError for mathtext that cannot be set."""
    spend(500 + len(text) * (250 if "$" in text else 40), once_for=(text, size, bold))
    return _measure(text, size, bold)


@lru_cache(maxsize=4096)
def _measure(text: str, size: float, bold: bool) -> tuple[float, float]:
    if not text:
        return 0.0, 0.0
    artist = typeset(text, size, weight="bold" if bold else "normal")
    artist.set_figure(_SCRATCH)
    with LOCK:
        extent = artist.get_window_extent(_RULER)
    return float(extent.width), float(extent.height)


def unprintable(text: str) -> list[str]:
    """The characters that the font lacks, which would come out as empty boxes."""
    return [character for character in text if character != "\n" and ord(character) not in _GLYPHS]


def wrap(text: str, width: float, bold: bool = False) -> str:
    """Break lines to fit a width, keeping maths whole and "z = 5 m" together if it fits."""

    def fits(line: str) -> bool:
        return measure(line, TEXT_SIZE, bold)[0] <= width

    if fits(text):
        return text
    lines: list[str] = []
    for paragraph in text.split("\n"):
        line = ""
        for phrase in _phrases(paragraph):
            for piece in [phrase] if fits(phrase) else _loosened(phrase):
                if line and not fits(f"{line} {piece}"):
                    lines.append(line)
                    line = ""
                line = f"{line} {piece}".lstrip()
        lines.append(line)
    return "\n".join(lines)


def _phrases(paragraph: str) -> list[str]:
    phrases: list[str] = []
    previous = ""
    for word in _WORD.findall(paragraph):
        if phrases and (word in _RELATIONS or previous in _RELATIONS or previous[-1].isdigit()):
            phrases[-1] += f" {word}"
        else:
            phrases.append(word)
        previous = word
    return phrases


def _loosened(phrase: str) -> list[str]:
    """A phrase split after each relation, which still keeps a number with its unit."""
    pieces: list[list[str]] = [[]]
    for word in _WORD.findall(phrase):
        pieces[-1].append(word)
        if word in _RELATIONS:
            pieces.append([])
    return [" ".join(piece) for piece in pieces if piece]
