"""The numbered variants, against the figures that their methods state."""

import pytest

from computations.angles import dms
from tests.samples import published
from translations import Text, speaking
from variants import catalogue, problems
from variants.assignment import Name
from variants.audit import audit, audit_manual

WITH_MANUALS = [slug for slug in catalogue.slugs() if catalogue.get(slug).manual]
CELLS = {
    "site-survey": 256,
    "horizontal-survey": 408,
    "route-survey": 304,
    "site-grading": 199,
    "building-setout": 73,
    "tacheometric-survey": 555,
    "land-areas": 132,
    "level-checks": 55,
    "route-levelling": 128,
    "levelling-network": 199,
}
CHECK_VALUES = {
    ("level-checks", 7): {
        "forward.instrument": 1498,
        "forward.reading": 1173,
        "peg.reading.1": 936,
        "peg.reading.2": 2004,
        "station.far_hair.back": 1615,
        "station.near_hair.fore": 767,
        "station.red.fore": 5699,
    },
    ("route-levelling", 7): {
        "journal.back_black.4": 2618,
        "journal.back_red.4": 7305,
        "journal.fore_black.4": 1180,
        "journal.fore_red.4": 5872,
        "reverse.h.4": -1439,
        "journal.side.l25": 2466,
        "journal.height.pk0": 154.522,
        "curve.angle.1": dms(214, 49),
        "curve.radius.1": 225,
        "curve.vertex.1": 257.95,
    },
    ("levelling-network", 7): {
        "squares.back_black.1": 1108,
        "squares.fore_black.1": 1744,
        "squares.side.b3": 1622,
        "cross.check.c1-c2": 1302,
        "benchmark.height.rp1": 158.921,
        "lines.length.j1-j2": 6.2,
        "lines.forward.j1-j2": 2504,
        "lines.back.j1-j2": -2510,
        "network.height.j1": 160.995,
        "network.height.j2": 163.496,
        "network.height.j3": 156.772,
        "network.unit_error": 2.0,
    },
    ("crane-rails", 3): {"rail.y1.1": 0.7, "rail.y2.1": -0.3},
    ("site-grading", 0): {"level.term.1": 394.517, "level.term.2": 1980.762, "level.term.4": 2409.648},
    ("building-setout", 14): {"inverse.dy.3-b2": -0.02},
    ("land-areas", 19): {"sections.f_area": 0},
}
HALF_SETS_APART = {
    (2, "closed", "1"),
    *((7, "closed", "1"), (7, "closed", "3"), (7, "diagonal", "2")),
    *((8, "closed", "2"), (8, "closed", "5")),
    *((12, "closed", "1"), (12, "closed", "5"), (12, "diagonal", "2")),
    (14, "diagonal", "2"),
    *((18, "closed", "4"), (18, "diagonal", "7")),
    (19, "closed", "5"),
    (24, "closed", "2"),
}


def over_variants(slug, cell_id):
    return [published(slug, number).sheet[cell_id].number for number in catalogue.get(slug).manual.numbers]


@pytest.mark.parametrize("slug", [slug for slug in WITH_MANUALS if slug != "tacheometric-survey"])
def test_every_variant_solves_whole_and_meets_its_limits(slug):
    audits = audit_manual(catalogue.get(slug))
    assert [str(warning) for found in audits for warning in found.warnings] == []
    if slug in CELLS:
        assert {len(found.problem.sheet.computed) for found in audits} == {CELLS[slug]}


@pytest.mark.parametrize(("slug", "number"), CHECK_VALUES)
def test_a_variant_has_the_check_values_of_its_method(slug, number):
    values = published(slug, number).sheet.values
    assert {key: values[key] for key in CHECK_VALUES[slug, number]} == pytest.approx(CHECK_VALUES[slug, number])


def test_the_site_survey_starts_from_the_number_and_the_name():
    values = problems.published(catalogue.get("site-survey"), 76, Name("Селиванов", "Сергей")).sheet.values
    assert values["start.azimuth.85-84"] == pytest.approx(dms(76, 24, 36))
    assert values["start.height.84"] == 176.176


def test_only_sixteen_graded_sites_meet_the_manuals_three_per_cent():
    imbalances = over_variants("site-grading", "earth.imbalance")
    within = [number for number, imbalance in enumerate(imbalances) if imbalance <= 3]
    assert within == [1, 8, 9, 14, 15, 18, 19, 22, 32, 36, 46, 56, 57, 70, 80, 94]


def test_the_level_is_in_order_in_eight_variants():
    errors = enumerate(over_variants("level-checks", "peg.x"), start=1)
    assert [number for number, x in errors if abs(x) <= 4] == [7, 8, 14, 15, 16, 22, 23, 30]


@pytest.mark.parametrize(("slug", "largest"), [("sloped-grading", 3.2), ("least-squares-grading", 3.4)])
def test_the_largest_imbalance_of_a_sloping_site(slug, largest):
    assert max(map(abs, over_variants(slug, "earth.imbalance"))) == pytest.approx(largest, abs=0.05)


def test_the_mended_tacheometric_journals_give_the_known_warnings_and_no_others():
    audits = audit_manual(catalogue.get("tacheometric-survey"))
    found = {(a.problem.number, breach.cell.id, breach.marginal) for a in audits for breach in a.broken}
    half_sets = {(n, f"{table}_journal.angle_diff.{point}", False) for n, table, point in HALF_SETS_APART}
    assert found == half_sets | {(1, "trig.h_diff.5-6", True), (9, "trig.h_diff.3-4", True)}
    assert [a.problem.number for a in audits if a.corrections] == [1, 7, 11, 13, 17, 20, 23]
    assert {len(a.problem.sheet.computed) for a in audits} == {555}


@pytest.mark.parametrize(
    ("number", "control"),
    [
        (1, "closed_journal.angle_diff.2"),
        (7, "closed_journal.length_diff.2-3"),
        (11, "closed_journal.angle_diff.2"),
        (13, "closed_journal.angle_diff.1"),
        (20, "trig.mo.5-6"),
    ],
)
def test_the_field_controls_alone_flag_a_misprint(number, control):
    assignment = catalogue.get("tacheometric-survey")
    as_printed, mended = (audit(problems.published(assignment, number, mended=flag)) for flag in (False, True))
    assert control in [breach.cell.id for breach in as_printed.broken]
    assert control not in [breach.cell.id for breach in mended.broken]


def test_a_correction_tells_which_figure_differs_from_the_manual():
    [correction] = audit(published("tacheometric-survey", 17)).corrections
    assert "“Stadia distance, 31” is 117.6; the manual misprints it as 17.6" in str(correction)


def test_a_warning_stored_in_one_language_reads_in_another():
    [warning] = audit(published("tacheometric-survey", 2)).warnings
    with speaking("ru"):
        text = str(Text.from_json(warning.to_json()))
    assert text == "Журнал замкнутого хода: «Расхождение полуприёмов, 1» — −1,5′ при допуске 1,0′."
