import io
import re
import zipfile

import pypdf
import pytest
from django.urls import reverse

from grading.domain import handouts, issuing, overdue
from grading.models import Handout, HandoutPart
from grading.reading import identify
from tests import factories
from variants import catalogue
from variants.sheet.notation import show


@pytest.fixture
def client(school, visit):
    return visit(school.owner)


def prepared(client, issued, kind):
    client.post(reverse("handouts", args=[issued.pk]), {"kind": kind})
    return client.get(reverse("handout", args=[issued.pk, kind])).getvalue()


def text_by_student(pdf):
    reader = pypdf.PdfReader(io.BytesIO(pdf))
    starts = [reader.get_destination_page_number(mark) for mark in reader.outline]
    spans = zip(starts, [*starts[1:], None], strict=True)
    return ["\n".join(page.extract_text() for page in reader.pages[start:end]) for start, end in spans]


def figures(cells):
    return {text for cell in cells if re.fullmatch(r"\d{3,}\.\d[1-9]", text := show(cell.value, cell.quantity))}


def test_task_sheets_hold_each_students_givens_and_keys_their_answers(school, client, tasks_at_once):
    school.group.students.filter(place=2).update(surname="<b>Ґудзь & Їжак")
    school.set_terms(instructions="Room <i>214")
    tasks, keys = (text_by_student(prepared(client, school.issued, kind)) for kind in ("tasks", "keys"))
    for work, task, key in zip(school.issued.coursework.order_by("student__place"), tasks, keys, strict=True):
        sheet = work.variant.problem.sheet
        givens = figures(cell for cell in sheet.cells.values() if cell.given)
        answers = figures(sheet.computed) - givens
        assert len(answers) > 20
        assert f"{work.student} · G-1 · Variant {work.variant.number}" in task
        assert "Room <i>214" in task
        assert set(re.findall(r"\d+\.\d+", task)) & (givens | answers) == givens
        assert set(re.findall(r"\d+\.\d+", key)) >= answers


@pytest.mark.slow
@pytest.mark.parametrize("slug", catalogue.slugs())
def test_every_assignment_prints(school, visit, tasks_at_once, slug):
    issued = factories.issue(factories.group_of(school.owner, 1), slug, source="simulated", asked="results")
    for kind in handouts.PRINTED:
        [text] = text_by_student(prepared(visit(school.owner, "uk"), issued, kind))
        assert "Індивідуальний варіант" in text


@pytest.mark.parametrize("kind", ["solved", pytest.param("workbooks", marks=pytest.mark.slow)])
def test_the_archive_holds_each_students_own_workbook(school, client, tasks_at_once, kind):
    issued = factories.issue(school.group, "crane-rails")
    school.group.students.filter(place=2).update(surname="../Петров")
    archive = zipfile.ZipFile(io.BytesIO(prepared(client, issued, kind)))
    assert archive.namelist() == ["01 Иванов Иван.xlsx", "02 Петров Иван.xlsx"]
    tokens = [work.token for work in issued.coursework.order_by("student__place")]
    assert [identify(archive.read(name)).token for name in archive.namelist()] == tokens


def test_the_work_goes_in_turns_shows_its_progress_and_is_kept_until_a_variant_changes(school, client, monkeypatch):
    monkeypatch.setattr(handouts, "TURN_SECONDS", 0)
    issued = factories.issue(school.group, "crane-rails")
    page, file = reverse("handouts", args=[issued.pk]), reverse("handout", args=[issued.pk, "keys"])
    for _click in range(2):
        client.post(page, {"kind": "keys"})
    handout = Handout.objects.get()
    for done in range(3):
        assert f"{done} of 2" in client.get(page).text
        assert client.get(file).url == page
        assert handout in overdue.UNDONE[handouts.MAKE_HANDOUT]()
        handouts.make(handout.pk)
    handouts.make(handout.pk)
    assert file in client.get(page).text
    assert len(text_by_student(client.get(file).getvalue())) == 2
    assert not HandoutPart.objects.exists()

    issuing.give_variant(issued.coursework.first(), 9, school.owner)
    assert file not in client.get(page).text
    assert client.get(file).url == page


def test_a_failure_is_shown_and_can_be_tried_again(school, client, tasks_at_once, monkeypatch):
    issued = factories.issue(school.group, "crane-rails")
    with monkeypatch.context() as broken:
        broken.setattr("grading.presenting.printing.key", None)
        page = client.post(reverse("handouts", args=[issued.pk]), {"kind": "keys"}, follow=True)
    assert "went wrong on our side" in page.text
    assert not handouts.unfinished()
    assert prepared(client, issued, "keys").startswith(b"%PDF")
