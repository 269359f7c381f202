"""Turns the many ways of typing a digit, sign or space into one."""

import re
import unicodedata

from problems.answers._errors import UnreadableAnswer

_LOOKALIKES = {
    "-": "−–—‒―‐‑﹣﹘➖˗⁃",
    "+": "➕",
    "x": "×✕✖⨯",
    "*": "∗⁎٭",
    "·": "⋅∙•・‧",
    "/": "÷∕➗",
    "^": "ˆ˄∧‸",
    "'": "′’‘ʹʼ´`٬",  # the last is the Arabic thousands mark, which groups as the Swiss one does
    '"': "″”“ʺ",
    "°": "º˚ᵒ∘◦",
    ",": "،、‚",
    ".": "。۔",
    ";": "؛",
    "%": "٪",
    ":": "∶",
    "=": "≈≃≅≐≒→⇒⟹",
    "~": "∼〜",
    "(": "[{",
    ")": "]}",
    "e": "ᴇ⏨",
    "pi": "π",
    # One space can group digits. A break between spreadsheet cells must not.
    "  ": "\t\n\r\v\f\x85\u2028\u2029",
    # Invisible, though Unicode does not class them as format characters.
    "": "\u034f\u115f\u1160\u3164\uffa0\u0640" + "".join(map(chr, range(0xFE00, 0xFE10))),
    " ": "\u2800",
}
_PLAIN = {ord(char): plain for plain, chars in _LOOKALIKES.items() for char in chars}
_PLAIN |= {0x2062: "*", 0x2064: " "}  # the invisible times and plus of pasted equations

_RAISED, _LOWERED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "₀₁₂₃₄₅₆₇₈₉₊₋"
_LEVEL = str.maketrans(_RAISED + _LOWERED, "0123456789+-" * 2)
_BUILT_FRACTION = re.compile(f"([{_RAISED[:10]}]+)[/⁄]([{_LOWERED[:10]}]+)")
# Phone keyboards have raised digits but no raised minus, hence 10-³.
_POWER = re.compile(rf"\^?([-¯]?[{_RAISED}]+)")
_SUBSCRIPT = re.compile(f"[{_LOWERED}]+")
_ASCII_TO_CHANGE = re.compile(r"[^ -Z^_a-z]")


def plain_text(typed: str) -> str:
    """ASCII digits and operators, with powers as `^(2)` and fractions such as ½ as ` 1⁄2 `."""
    text = typed
    if not text.isascii():
        text = "".join([char if char < "\x80" else _plain_character(char) for char in text])
        text = _BUILT_FRACTION.sub(lambda found: f" {found[1]}⁄{found[2]} ".translate(_LEVEL), text)
        text = _POWER.sub(lambda found: f"^({found[1].translate(_LEVEL).replace('¯', '-')})", text)
        text = _SUBSCRIPT.sub(lambda found: f"_{found[0].translate(_LEVEL)} ", text)
    if _ASCII_TO_CHANGE.search(text):
        text = text.translate(_PLAIN)
        if not text.isprintable():
            raise UnreadableAnswer("There is a hidden character here. Clear the box and retype it.")
    return text.replace("**", "^").replace("''", '"').strip()


def _plain_character(char: str) -> str:
    if ord(char) in _PLAIN:
        return _PLAIN[ord(char)]
    if char in _RAISED or char in _LOWERED or char == "¯":
        return char
    category = unicodedata.category(char)
    if category == "Nd":
        return str(unicodedata.decimal(char))
    if category == "Cf":
        return ""
    if category == "Zs":
        return " "
    folded = unicodedata.normalize("NFKC", char)
    if category == "No":  # ½ is a number; ② is a list marker, and must not become a digit
        return f" {folded} " if "⁄" in folded else char
    return folded.translate(_PLAIN)
