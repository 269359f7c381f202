"""The rule for matching answers, on cases made by hand and on a small simulated class."""

import pytest

from benchmarks.coincidences import Work, noted_pairs, simulate
from problems import bank

PROBLEMS = [
    "drained-failure",
    "unconfined-compression",
    "vane-torque",
    "stresses-on-plane",
    "cu-test",
    "mcc-undrained-loc",
]


def key_of(variant):
    parts = variant.template.graph.parts
    return {p: f"{key:.3g}" for p, key in variant.answers.items() if parts[p].kind == "number"}


def pairs_when(typed, *givens):
    """Student 0 types this, in a class that has these variants of the triaxial problem."""
    variants = [triaxial(*each) for each in givens]
    attempts = [typed, *map(key_of, variants[1:])]
    return noted_pairs([[Work.marked(n, v, [attempts[n]]) for n, v in enumerate(variants)]])


def triaxial(c, phi, sigma3):
    return bank.get("drained-failure").variant(givens={"c": c, "phi": phi, "sigma3": sigma3})


def test_a_whole_problem_in_a_classmates_numbers_is_noted():
    typed = key_of(triaxial(20, 30, 250))
    assert pairs_when(typed, (10, 22, 100), (15, 25, 300), (20, 30, 250)) == {(0, 2)}


def test_misreading_one_given_into_a_classmates_is_not_noted():
    assert not pairs_when(key_of(triaxial(10, 22, 160)), (10, 22, 100), (10, 22, 160))


def test_one_match_and_what_follows_from_it_is_not_noted():
    # The classmate's t is 160, and the rest follows from it with σ′₃ = 100, which both have.
    typed = {"t_f": "160", "sigma1_f": "420", "s_f": "260", "q_f": "320", "p_f": "207"}
    assert triaxial(34.64, 30, 100).answers["t_f"] == pytest.approx(160, abs=0.01)
    assert not pairs_when(typed, (10, 22, 100), (34.64, 30, 100))


def test_numbers_that_many_classmates_share_point_to_nobody():
    typed = key_of(triaxial(20, 30, 250))
    assert not pairs_when(typed, (10, 22, 100), *[(20, 30, 250)] * 40)


def test_a_class_of_one_or_none_has_no_notes():
    assert not pairs_when(key_of(triaxial(20, 30, 250)), (10, 22, 100))
    assert not noted_pairs([])


def test_a_careless_class_gets_no_note_and_its_copiers_do():
    templates = [bank.get(template_id) for template_id in PROBLEMS]
    tally = simulate(templates, size=100, cohorts=1, assignments=5, seed=7, carelessness=2)
    assert tally.false_notes == 0
    assert tally.caught[6] == tally.copiers[6] == 10
    assert tally.caught[3] >= 8
