"""What can go wrong with a template or with the givens passed to it."""


class TemplateError(ValueError):
    """A fault in a template. The message says where it is and why."""


class Misplaced(TemplateError):
    """A fault met while loading, with the keys that lead to it from the section being read."""

    def __init__(self, place: tuple[str | int, ...], reason: str) -> None:
        super().__init__(reason)
        self.place = place


class ImpossibleGivens(ValueError):
    """Givens that describe no real soil or test. The message names them."""
