"""Extra tables in the service: from the checkbox to the report."""

import io

import pytest
from django.urls import reverse
from pypdf import PdfReader

from grading.domain import regrading, terms
from grading.models import Change, IssuedAssignment
from grading.presenting import printing
from tests.factories import filled_workbook, hand_in, issue, solution
from tests.grading.views.test_no_leak import contents, figures
from tests.issuing import terms_page
from tests.samples import published
from translations import UserError

TERMS = {"pass_mark": 90, "late_policy": "accept", "late_penalty": 20, "carried_credit": 50, "drawing_weight": 0}
TERMS |= {"asked": "all", "reveal": "hidden"}


def first_work(school, slug="crane-rails", **options):
    return issue(school.group, slug, **options).coursework.get(student__place=1)


def test_the_checkbox_is_offered_only_where_there_are_extras_and_the_catalogue_lists_them(school, visit):
    client = visit(school.owner)
    assert 'name="extras"' in terms_page(client, school.group, "crane-rails").text
    assert 'name="extras"' not in terms_page(client, school.group, "traverse").text
    assert "The check of the circular level" in client.get(reverse("issue", args=[school.group.pk])).text
    preview = client.get(reverse("assignment-preview", args=[school.group.pk, "crane-rails"]))
    assert [table.number for table in preview.context["extra_tables"]] == [3, 4]


def test_extras_are_issued_worked_checked_and_reported(school, visit):
    teacher = visit(school.owner)
    teacher.post(reverse("issue-terms", args=[school.group.pk, "crane-rails"]), {**TERMS, "extras": "on", "issue": ""})
    work = school.group.issued.get(extras=True).coursework.get(student__place=1)
    student = visit(work.student.user)
    task = student.get(reverse("task", args=[work.pk])).text
    assert "judge the straightness" in task
    assert "within / over" in task

    sheet = work.problem.sheet
    attempt = hand_in(work, filled_workbook(work, solution(sheet, ["plan.gauge.4"])))
    assert (attempt.report.unmet_results, work.status) == (["plan.gauge.4"], "fix")
    assert "does not follow from the figures" in student.get(reverse("attempt", args=[attempt.pk])).text
    assert student.get(reverse("marked-workbook", args=[attempt.pk])).status_code == 200
    assert "The track in plan" in teacher.get(reverse("heat-map", args=[work.issued_id])).text
    assert teacher.get(reverse("similarity", args=[work.issued_id])).status_code == 200
    assert regrading.outdated(work.issued) == 0
    teacher.post(reverse("accept-cell", args=[work.pk]), {"accept": "plan.gauge.4"})
    work.refresh_from_db()
    assert (work.score, work.status) == (100, "passed")


def test_extras_can_be_switched_only_until_work_is_handed_in(school, visit):
    work, client = first_work(school), visit(school.owner)
    page = reverse("terms", args=[work.issued_id])
    client.post(page, {**TERMS, "extras": "on", "attempts": 10})
    assert any("“off” was changed to “on”" in str(line) for line in Change.objects.all())
    late = IssuedAssignment.objects.get(pk=work.issued_id)
    hand_in(late.coursework.get(pk=work.pk))

    assert "cannot be switched on or off" in client.get(page).text
    client.post(page, {**TERMS, "attempts": 5})
    assert list(IssuedAssignment.objects.filter(pk=late.pk).values_list("attempts", "extras")) == [(5, True)]
    late.extras = False
    with pytest.raises(UserError):
        terms.change(late, school.owner)


def test_an_extra_table_cannot_be_chosen_while_extras_are_off(school, visit):
    page, client = reverse("terms", args=[first_work(school).issued_id]), visit(school.owner)
    chosen = {**TERMS, "asked": "tables", "tables": ["heads"]}
    assert "Some of these are extra tables" in client.post(page, chosen).text
    assert client.post(page, {**chosen, "extras": "on"}).status_code == 302


def test_the_printed_task_ends_with_the_plan_to_measure():
    task = printing.task(published("land-areas", 13).with_extras, "Areas", ["Ivanov", "G-1"], [], None)
    *pages, plan = (page.extract_text() for page in PdfReader(io.BytesIO(task)).pages)
    assert "Control tracings of the sections" in " ".join(pages)
    assert "Grove" in plan
    assert "Reference solution" not in plan


def test_the_plan_to_measure_comes_with_the_task_and_no_page_tells_its_areas(school, visit):
    work = first_work(school, "land-areas", extras=True)
    client, plan = visit(work.student.user), reverse("plan-to-measure", args=[work.pk])
    assert plan in client.get(reverse("task", args=[work.pk])).text
    assert client.get(plan).getvalue().startswith(b"%PDF")
    assert client.get(reverse("plan-to-measure", args=[first_work(school, "land-areas").pk])).status_code == 404

    sheet = work.problem.sheet
    areas = {key: sheet[key] for key in ("parcels.area.1", "parcels.area.2", "parcels.area.3")}
    attempt = hand_in(work, filled_workbook(work, {key: 1.1 * cell.value for key, cell in areas.items()}))
    pages = [reverse(route, args=[work.pk]) for route in ("task", "workbook")]
    pages += [reverse(route, args=[attempt.pk]) for route in ("attempt", "marked-workbook")]
    seen = set().union(*(figures(contents(client.get(page, follow=True))) for page in pages))
    assert seen.isdisjoint(cell.text for cell in areas.values())
