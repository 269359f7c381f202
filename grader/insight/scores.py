"""How the scores are spread."""

import statistics
from collections import defaultdict
from typing import NamedTuple

from grader.assignments.terms import dealt_to, points_possible
from grader.insight.work import ClassWork


class Band(NamedTuple):
    low: int  # per cent
    students: int


class Distribution(NamedTuple):
    students: int
    mean: float
    quartiles: list[float]
    bands: list[Band]


def distribution_of(work: ClassWork) -> Distribution | None:
    shares = _practice_shares(work) if work.assignment.is_practice else _grade_shares(work)
    if not shares:
        return None
    counts = [0] * 10
    for share in shares:
        counts[min(9, int(round(10 * share, 6)))] += 1  # the top band includes full marks
    quartiles = statistics.quantiles(shares, method="inclusive") if shares[1:] else shares * 3
    bands = [Band(10 * tenth, count) for tenth, count in enumerate(counts)]
    return Distribution(len(shares), statistics.fmean(shares), quartiles, bands)


def _grade_shares(work: ClassWork) -> list[float]:
    possible = points_possible(work.items)
    return [
        points / possible
        for student, points in work.assignment.grades.values_list("enrolment", "points")
        if possible and points is not None and student in work.students
    ]


def _practice_shares(work: ClassWork) -> list[float]:
    """Practice has no grades, so each problem counts equally, at its best attempt."""
    shares: dict[int, float] = defaultdict(float)
    dealt = len(dealt_to(work.items, 0))
    for problem in work.problems:
        for student, attempts in problem.attempts.items():
            shares[student] += max(attempt.fraction for attempt in attempts) / dealt
    return list(shares.values())
