"""Help with a misspelt name."""

from collections.abc import Iterable
from difflib import get_close_matches


def suggestion(name: str, known: Iterable[str]) -> str:
    """A sentence, with a leading space, that offers the nearest known name; or nothing."""
    words = list(known)
    nearest = [word for word in words if word != name and word.casefold() == name.casefold()]
    nearest = nearest or get_close_matches(name[:100], [word[:100] for word in words], n=1)
    return f" Did you mean '{nearest[0]}'?" if nearest else ""
