import re

from django.urls import reverse

from grading.presenting.heat import heat_map
from tests import factories, own_data, students
from tests.factories import SLIPPED
from variants import catalogue, problems

LATER = "open.x.7"


def hand_in_with_a_lost_sign(work):
    values = students.Student().work(work.variant.problem.sheet, slips={SLIPPED: lambda value: -value})
    factories.hand_in(work, factories.as_csv(values))


def test_each_student_counts_once_at_their_first_wrong_cell_even_after_mending_it(school, visit):
    issued = factories.issue(factories.group_of(school.owner, size=5))
    mended, repeated, later, flawless, _idle = issued.coursework.order_by("pk")
    for work in (mended, repeated, repeated):
        hand_in_with_a_lost_sign(work)
    factories.hand_in(later, slips=[LATER, "open.y.7"])
    for work in (mended, flawless):
        factories.hand_in(work)

    page = visit(school.owner).get(reverse("heat-map", args=[issued.pk]))
    assert "with checked work: 4. Went wrong in some attempt: 3." in page.text
    hot = re.findall(r'class="heat-\d" id="cell-([^"]+)"[^>]*>(\d+)<span[^>]*>(●+)', page.text)
    assert sorted(hot) == [(SLIPPED, "2", "●●●"), (LATER, "1", "●●")]
    assert [len(who) for _step, who in page.context["steps"]] == [2, 1]
    name, count = page.context["named"][0]
    assert (str(name), count) == ("The sign is reversed", 2)


def test_with_nothing_checked_the_page_says_so(school, visit):
    assert "No work has been checked" in visit(school.owner).get(reverse("heat-map", args=[school.issued.pk])).text


def test_a_cell_that_only_some_variants_have_is_drawn_once():
    one, other = (
        problems.simulated(catalogue.get("traverse"), 1).sheet,
        own_data.own("traverse", own_data.TRIANGLE).sheet,
    )
    shared = next(cell.id for cell in one.computed if cell.id in other.cells)
    own = next(cell.id for cell in other.computed if cell.id not in one.cells)
    found = heat_map([one, other], {shared: 2, own: 1})

    def counts(tables):
        boxes = [box for table in tables for row in table.rows for box in row.boxes if box]
        return [(box.anchor, box.text) for box in boxes + [b for t in tables for _h, b in t.singles] if box.sign]

    assert (counts(found.hot), counts(found.elsewhere)) == ([(f"cell-{shared}", "2")], [(f"cell-{own}", "1")])
