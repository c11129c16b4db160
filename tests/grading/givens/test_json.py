import pytest

from grading.givens import pattern, read_givens
from tests.own_data import HEIGHTS, JOURNAL, SITE, TRIANGLE, own, read_json, said
from tests.samples import every_assignment
from translations import UserError
from variants import catalogue

GOOD = {"traverse": TRIANGLE, "height-line": HEIGHTS, "levelling-line": JOURNAL, "grid-earthworks": SITE}


@every_assignment
def test_flat_givens_read_back(slug):
    problem = pattern(catalogue.get(slug))
    assert own(slug, {"givens": problem.givens, "cells": {}}).fingerprint == problem.fingerprint


@pytest.mark.parametrize(
    ("slug", "change", "place", "words"),
    [
        ("traverse", {"points": ["a", "2"], "angles": {}, "lengths": {}}, "points", "From 3 to 200 points"),
        ("traverse", {"points": list(range(201)), "angles": {}, "lengths": {}}, "points", "found: 201"),
        ("traverse", {"points": ["a", "2", "a"]}, "points[2]", "“a” is already used in points[0]"),
        ("traverse", {"lengths": TRIANGLE["lengths"] | {"2-3": 0}}, "lengths.2-3", "greater than zero"),
        ("traverse", {"angles": {"a": 60, "3": 60}}, "angles.2", "“Measured angle, 2”. The value is missing"),
        ("traverse", {"angles": TRIANGLE["angles"] | {"2": "60°75′"}}, "angles.2", "more than 60"),
        ("traverse", {"angles": TRIANGLE["angles"] | {"4": 1}}, "angles.4", "no such point"),
        ("traverse", {"angles": [60, 60, 60]}, "angles", "curly brackets"),
        ("traverse", {"start": 500}, "start", "One number"),
        ("traverse", {"angles_on": "up"}, "angles_on", "right; left"),
        ("traverse", {"angles_are": "outer"}, "angles_are", "the angles are inner"),
        ("traverse", {"resolution": 0.03}, "resolution", "0.1; 0.01"),
        ("traverse", {"resolutoin": 0.01}, "resolutoin", "no such key"),
        ("traverse", {"closed": False, "lengths": {"a-2": 1, "2-3": 1}}, "end", "missing"),
        ("height-line", {"lengths": None}, "lengths.1-2", "missing"),
        ("levelling-line", {"fore_red": {"Рп1-1": 6823}}, "fore_red.1-Рп2", "“Fore, red, Рп2”"),
        ("levelling-line", {"intermediate": {"1-Рп2": {"1": 5}}}, "intermediate.1-Рп2.1", "already used"),
        ("levelling-line", {"intermediate": {"1-Рп2": {"p": 1.512}}}, "intermediate.1-Рп2.p", "millimetres"),
        ("grid-earthworks", {"heights": [[1, 2, 3], [1, 2, None]]}, "heights[0][2]", "Node a3 belongs to no whole"),
        ("grid-earthworks", {"heights": [[1, 2, 3], [1, 2]]}, "heights[1]", "every column"),
        ("grid-earthworks", {"heights": [[1, None, 3]] * 2}, "columns[1]", "no heights"),
        ("grid-earthworks", {"rows": list("abc"), "heights": [[1] * 3, [1, None, 1], [1] * 3]}, "heights[1][1]", "b2"),
        ("grid-earthworks", {"heights": [[1] * 201] * 2}, "heights", "found: 402"),
    ],
)
def test_bad_givens_are_refused_with_their_place(slug, change, place, words):
    found = read_json(slug, GOOD[slug] | change)
    assert found.variants == []
    assert found.faults[0].addresses == (place,)
    assert words in said(found.faults)[0]


def with_one_value_replaced(data, junk):
    for key, value in enumerate(data) if isinstance(data, list) else data.items():
        for inner in [junk, *(with_one_value_replaced(value, junk) if isinstance(value, list | dict) else ())]:
            changed = data.copy()
            changed[key] = inner
            yield changed


@pytest.mark.parametrize("slug", GOOD)
@pytest.mark.parametrize("depth", [1, pytest.param(None, marks=pytest.mark.slow)])
def test_a_wrong_type_anywhere_is_a_fault_or_harmless(slug, depth):
    for junk in ([[]], None, "?", True, {"a": {}}, float("nan"), 10**400, -1, 0, "", "\ud800", "_110000_")[:depth]:
        for data in (GOOD[slug], dict(own(slug, GOOD[slug]).givens)):
            for changed in with_one_value_replaced(data, junk):
                found = read_json(slug, changed)
                assert bool(found.faults) != bool(found.variants)
                assert all(fault.addresses for fault in found.faults), said(found.faults)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"open.distance.1-6": 0}, "greater than zero. See open.distance.1-6."),
        ({"open.distanse.1-6": 5}, "no such given. See open.distanse.1-6."),
        ({"open.distance.1-9": 5}, "no such given. See open.distance.1-9."),
        ({"tacheo.station.2": "9"}, "no value for 9. See tacheo.station.2."),
        ({"task.x0": [1]}, "See task.x0."),
    ],
)
def test_bad_flat_givens_of_a_built_in_assignment_are_refused(change, words):
    [message] = said(read_json("site-survey", pattern(catalogue.get("site-survey")).givens | change).faults)
    assert words in message


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b'{"points":\n [1,}', "line 2"),
        (b'{"a": 1, "a": 2}', "“a” twice"),
        (b"[1]", "curly"),
        (b'{"\xff": 1}', "UTF-8"),
    ],
)
def test_broken_json_is_refused(data, words):
    with pytest.raises(UserError) as error:
        read_givens(data, catalogue.get("traverse"))
    assert words in str(error.value.text)
