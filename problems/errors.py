"""What can go wrong with a template or with the givens passed to it."""


class TemplateError(ValueError):
    """A fault in a template. The message says where it is and why."""


class ImpossibleGivens(ValueError):
    """Givens that describe no real soil or test. The message names them."""
