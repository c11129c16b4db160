"""What blank cells may stand for, on a levelling line of 24 stations whose heights are worked out here."""

from itertools import accumulate
from random import Random

import pytest

from grading.checking import Policy, Verdict
from tests.own_data import own
from tests.samples import example
from tests.students import Student, grade, ids_marked, not_right

POINTS = [f"p{number}" for number in range(25)]
STATIONS = [f"p{number}-p{number + 1}" for number in range(24)]
BACK, FORE = (Random(staff).sample(range(600, 2600), 24) for staff in ("back", "fore"))
RISES = [back - fore for back, fore in zip(BACK, FORE, strict=True)]
MISCLOSURE = -14  # mm


@pytest.fixture(scope="module")
def sheet():
    readings = {
        "back_black": dict(zip(STATIONS, BACK, strict=True)),
        "fore_black": dict(zip(STATIONS, FORE, strict=True)),
    }
    end = round(150 + (sum(RISES) - MISCLOSURE) / 1000, 3)
    return own("levelling-line", {"points": POINTS, "closed": False, "start": 150, "end": end, **readings}).sheet


def heights(corrections):
    rises = accumulate(rise + correction for rise, correction in zip(RISES, corrections, strict=True))
    return {f"journal.height.{point}": 150 + rise / 1000 for point, rise in zip(POINTS[1:-1], rises, strict=False)}


def results_only(sheet, corrections):
    values = heights(corrections)
    return grade(sheet, values, Policy(asked=values))


@pytest.mark.parametrize(
    "corrections", [[1] * 14 + [0] * 10, [0] * 10 + [1] * 14, [14 / 24] * 24, [1, 0] * 10 + [1] * 4]
)
def test_the_leftovers_may_go_to_any_stations(sheet, corrections):
    assert not_right(results_only(sheet, corrections)) == {}


@pytest.mark.parametrize(
    ("corrections", "first_wrong"),
    [
        ([-1] * 14 + [0] * 10, "p2"),  # the sign of the misclosure
        ([1] * 24, "p16"),  # every share rounded up
        ([0] * 24, "p12"),  # not adjusted: the last 12 stations cannot make up 14 mm
        ([2] * 7 + [0] * 17, "p2"),
    ],
)
def test_a_drift_is_one_wrong_cell_as_soon_as_it_is_two_units_beyond_honest_work(sheet, corrections, first_wrong):
    judgement = results_only(sheet, corrections)
    assert ids_marked(judgement, Verdict.WRONG) == [f"journal.height.{first_wrong}"]
    assert judgement.spoiled[f"journal.height.{first_wrong}"] >= 7


def test_a_difference_of_whole_readings_has_no_play(sheet):
    """The share is 0.58 mm, so the adjusted difference may be 0 or 1 mm more, and one unit is the tolerance."""
    key = next(cell.id for cell in sheet.computed if cell.column == "h_adj")
    verdicts = [grade(sheet, {key: RISES[0] + more}).marks[key].verdict for more in range(-2, 4)]
    assert verdicts == ["wrong", "right", "right", "right", "right", "wrong"]


def test_leaving_the_controls_blank_does_not_hide_corrections_that_fail_to_add_up(sheet):
    work = Student().work(sheet, slips={cell.id: lambda _share: 1 for cell in sheet.computed if cell.share})
    judgement = grade(sheet, {key: value for key, value in work.items() if not sheet[key].control})
    assert ids_marked(judgement, Verdict.WRONG) == ["journal.height.p16"]


def test_coordinates_from_corrections_of_the_wrong_sign_are_found_with_only_results():
    sheet = example("site-survey").sheet
    work = Student().work(sheet, slips={c.id: lambda share: -share for c in sheet.computed if c.column == "dx_corr"})
    judgement = grade(sheet, work, Policy(asked={cell.id for cell in sheet.computed if cell.result}))
    assert {sheet[key].column for key in ids_marked(judgement, Verdict.WRONG)} == {"x"}
