"""The field types that specs are made of, and the error for a bad one."""

import re
from itertools import accumulate
from typing import Annotated

from pydantic import AfterValidator, BaseModel, ConfigDict, Field

from problems.figures.lettering import measure, unprintable

_DEEPEST = 4  # mathtext's parser can take several times longer for each level


class FigureError(ValueError):
    """A spec that cannot be drawn. The message names the field."""


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)


def _nesting(text: str) -> int:
    brackets = re.findall(r"\\left|\\right|\\.|[{}]", text)
    steps = ((b in ("{", r"\left")) - (b in ("}", r"\right")) for b in brackets)
    return max(accumulate(steps, lambda depth, step: max(0, depth + step), initial=0))


def _settable(text: str) -> str:
    text = text.strip()
    if any(line.replace(r"\$", "").count("$") % 2 for line in text.split("\n")):
        raise ValueError(r"a $ is not closed on its line (write \$ for a dollar sign)")
    if text.count("\n") > 5:
        raise ValueError("has more than 6 lines")
    if _nesting(text) > _DEEPEST:
        raise ValueError("the maths is nested too deeply")
    if missing := unprintable(text):
        raise ValueError(f"the font has no character {missing[0]!r}")
    try:
        width, height = measure(text)
    except ValueError as error:
        reason = str(error).strip().splitlines()[-1].split("Exception: ")[-1]
        raise ValueError(f"cannot typeset the maths in '{text}': {reason}") from error
    except RecursionError as error:
        raise ValueError("the maths is nested too deeply") from error
    except RuntimeError as error:  # the font cannot be scaled that far
        raise ValueError("is too large to fit in a figure") from error
    if not (width < 2500 and height < 200):
        raise ValueError("is too large to fit in a figure")
    return text


def _no_negative_zero(value: float) -> float:
    # -0.0 equals 0.0, so it must give the same bytes.
    return value + 0.0


Text = Annotated[str, Field(max_length=200), AfterValidator(_settable)]
Number = Annotated[
    float,
    Field(strict=True, allow_inf_nan=False, ge=-1e9, le=1e9),
    AfterValidator(_no_negative_zero),
]
Positive = Annotated[float, Field(strict=True, allow_inf_nan=False, gt=0, le=1e9)]
NonNegative = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=0, le=1e9)]
Pair = tuple[Number, Number]
