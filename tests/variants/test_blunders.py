from dataclasses import replace
from random import Random

import pytest

from tests.own_data import JOURNAL, own
from tests.samples import example
from translations import Text, speaking
from variants.assignments.traverse.simulated import survey
from variants.audit import audit


def spoiled(problem, changes):
    return audit(
        replace(problem, givens={**problem.givens, **{k: problem.givens[k] + by for k, by in changes.items()}})
    )


def suspects(finding):
    return [cell.id for cell in finding.givens]


@pytest.mark.parametrize("closed", [True, False])
@pytest.mark.parametrize("hand", ["left", "right"])
def test_a_wrong_angle_is_found_at_any_point(closed, hand):
    problem = own("traverse", survey(Random(1), 7, closed, hand))
    assert audit(problem).blunder is None
    for index, key in enumerate(key for key in problem.givens if key.startswith("traverse.angle.")):
        assert suspects(spoiled(problem, {key: (1, -10, 0.5)[index % 3]}).blunder) == [key]


@pytest.mark.parametrize("closed", [True, False])
def test_a_wrong_length_is_among_the_suspects_with_its_size(closed):
    problem = own("traverse", survey(Random(2), 5, closed, "right"))
    for key in (key for key in problem.givens if key.startswith("traverse.distance.")):
        found = spoiled(problem, {key: -20}).blunder
        assert suspects(found)[0] == key
        assert any(f"off by about −{metres}." in str(found.text) for metres in (19, 20))


def test_a_wrong_angle_is_found_among_200():
    problem = own("traverse", survey(Random(3), 200, True, "right"))
    assert suspects(spoiled(problem, {"traverse.angle.123": 10}).blunder)[0] == "traverse.angle.123"


@pytest.mark.parametrize(
    ("slug", "changes", "words"),
    [
        ("site-survey", {"open.angle.6": 1}, "the angle at point 6,"),
        ("site-survey", {"open.distance.6-7": 10}, "the length of 6–7 "),
        ("horizontal-survey", {"closed.angle.3": -2}, "the angle at point 3,"),
        ("horizontal-survey", {"closed.angle.83": 1}, "the angle at point 83,"),
        ("tacheometric-survey", {"sights.hz_left.4-3": 1, "sights.hz_right.4-3": 1}, "the angle at point 4,"),
    ],
)
def test_blunders_are_found_in_built_in_assignments(slug, changes, words):
    found = spoiled(example(slug), changes)
    assert words in str(found.warnings[-1])
    assert set(changes) <= set(suspects(found.blunder))


def test_two_wrong_angles_are_not_blamed_on_a_third():
    problem = own("traverse", survey(Random(1), 7, True, "right"))
    found = spoiled(problem, {"traverse.angle.2": 3, "traverse.angle.5": 3}).blunder
    assert (suspects(found), "no single wrong angle" in str(found.text)) == ([], True)


def test_a_wrong_staff_reading_is_traced_to_its_staff():
    findings = spoiled(own("levelling-line", JOURNAL), {"journal.fore_red.st2": 100}).findings
    assert len(findings) == 3  # the station, the heel and the misclosure
    assert [sorted(suspects(finding)) for finding in findings[:2]] == [
        ["journal.fore_black.st2", "journal.fore_red.st2"]
    ] * 2


def test_a_stored_finding_reads_in_the_language_of_its_reader():
    stored = spoiled(example("site-survey"), {"open.distance.6-7": 10}).blunder.text.to_json()
    with speaking("ru"):
        assert "длина стороны 6–7 (примерно на +10," in str(Text.from_json(stored)).replace("+9,", "+10,")
