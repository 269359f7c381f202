"""Times reading an answer with its unit against pint. Exits 1 above a quarter of pint's time.

Run from the project's root: python -m benchmarks.reading
"""

import math
import random
import statistics
import sys
import time
from collections.abc import Callable

import pint

from problems.answers import read_number

TARGET = 0.25
ROUNDS = 15
ANSWERS_A_ROUND = 200

# Only spellings that pint reads too: the text around the number, and the unit of the box.
FORMS = [
    ("{} kPa", "kPa"),
    ("{} MPa", "kPa"),
    ("{} kN/m^2", "kPa"),
    ("{} kN/m²", "kPa"),
    ("{} psi", "kPa"),
    ("{} kgf/cm^2", "kPa"),
    ("{}e3 Pa", "kPa"),
    ("{} kN/m^3", "kN/m^3"),
    ("{} cm", "m"),
    ("{} deg", "deg"),
    ("{} rad", "deg"),
    ("{} kN*m", "N*m"),
    ("{}/2 kPa", "kPa"),
    ("{}*10^3 N/m^2", "kPa"),
]

Reader = Callable[[str, str], float]


def seconds_each(read: Reader, answers: list[str], unit: str) -> float:
    start = time.process_time()
    for answer in answers:
        read(answer, unit)
    return (time.process_time() - start) / len(answers)


def compare(form: str, unit: str, read_with_pint: Reader) -> tuple[float, float]:
    """Median times for the two readers, which take turns on fresh numbers."""
    numbers = random.Random(form)
    ours, theirs = [], []
    for _ in range(ROUNDS):
        answers = [form.format(f"{numbers.uniform(1, 999):.2f}") for _ in range(ANSWERS_A_ROUND)]
        if not math.isclose(read_number(answers[0], unit), read_with_pint(answers[0], unit)):
            sys.exit(f"The readers disagree about {answers[0]}.")
        ours.append(seconds_each(read_number, answers, unit))
        theirs.append(seconds_each(read_with_pint, answers, unit))
    return statistics.median(ours), statistics.median(theirs)


def main() -> int:
    registry: pint.UnitRegistry = pint.UnitRegistry()
    boxes = {unit: registry.Unit(unit) for _, unit in FORMS}

    def read_with_pint(answer: str, unit: str) -> float:
        return float(registry.Quantity(answer).m_as(boxes[unit]))

    print(f"{'Answer':<20}{'ours, µs':>10}{'pint, µs':>10}{'ratio':>8}")
    ratios = []
    for form, unit in FORMS:
        ours, theirs = compare(form, unit, read_with_pint)
        ratios.append(ours / theirs)
        print(f"{form.format(74.7):<20}{ours * 1e6:>10.1f}{theirs * 1e6:>10.1f}{ratios[-1]:>8.3f}")
    print(f"Median ratio {statistics.median(ratios):.3f}, worst {max(ratios):.3f}.")
    print(f"The target is at most {TARGET} for every form.")
    return int(max(ratios) > TARGET)


if __name__ == "__main__":
    sys.exit(main())
