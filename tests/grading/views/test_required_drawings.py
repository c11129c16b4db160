"""Requiring drawings, and the teacher's word on each."""

import io

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from PIL import Image
from pypdf import PdfReader

from grading.domain import attachments, drawing_marks, drawing_tasks, handouts, issuing, overrides
from grading.models import Attachment, DrawingMark, IssuedAssignment, User
from tests import factories
from tests.issuing import terms_page
from tests.pages import fields, submit, text
from tests.pictures import png


@pytest.fixture
def grading(school):
    """Two students, with two drawings required of each."""
    school.issued = factories.issue(school.group, "site-grading", drawings=["plan", "earthworks"])
    return school


def page_of(work, key="plan"):
    return reverse("required-drawing", args=[work.pk, key])


def decide(page, **changes):
    """Sends the teacher's form as the page showed it."""
    return page.client.post(page.request["PATH_INFO"] + "mark/", fields(page) | changes, follow=True)


def accept(school, key, mark=100):
    [brief] = [each for each in school.issued.required_drawings if each.key == key]
    drawing_marks.decide(school.work, brief, school.owner, accepted=True, mark=mark)
    school.work.refresh_from_db()


def test_drawings_are_offered_only_where_the_manual_asks_for_them(school, visit):
    client = visit(school.owner)
    assert "Required drawings" not in text(terms_page(client, school.group, "level-checks"))
    page = terms_page(client, school.group, "site-grading")
    assert fields(page)["drawings"] == []
    submit(page, issue="", drawings=["earthworks", "plan"], plotting_tolerance="0.8")
    issued = IssuedAssignment.objects.get()
    assert (issued.drawings, issued.plotting_tolerance, issued.extras) == (["plan", "earthworks"], 0.8, False)


def test_the_task_says_what_to_draw_only_if_it_is_required(school, visit):
    client, url = visit(school.student), reverse("task", args=[school.work.pk])
    assert "What to draw" not in text(client.get(url))
    assert client.get(page_of(school.work)).status_code == 404
    school.set_terms(drawings=["plan"], plotting_tolerance=0.8)
    page = text(client.get(url))
    for words in ("Scale: 1:1000", "contours every 1 m", "ground metres", "Write its number", "0.8 mm off"):
        assert words in page
    assert "A contour may be off by 33% of the interval." in page
    assert "must also accept these drawings: Topographic plan of the building site." in page


@pytest.mark.slow
def test_the_printed_task_and_the_workbook_say_it_too(school, visit, tasks_at_once):
    school.issued = factories.issue(factories.group_of(school.owner, 1), "route-survey")
    handouts.order(school.issued, "tasks")
    school.set_terms(drawings=["profile"])
    assert not handouts.current(school.issued)
    handouts.order(school.issued, "tasks")
    printed = PdfReader(io.BytesIO(handouts.current(school.issued).get().content))
    book = visit(school.student).get(reverse("workbook", args=[school.work.pk])).getvalue()
    cover = " ".join(str(cell.value) for cell in openpyxl.load_workbook(io.BytesIO(book)).worksheets[0]["B"])
    for words in (" ".join(page.extract_text() for page in printed.pages), cover):
        assert "1:5000 horizontal, 1:500 vertical. Paper: A3." in words
        assert "A datum that is a multiple of 5 m" in words


def test_right_calculations_pass_only_when_every_drawing_is_accepted(grading, visit):
    work, client = grading.work, visit(grading.student)
    report = factories.hand_in(work).get_absolute_url()
    assert (work.status, work.score) == ("fix", 100)
    accept(grading, "plan")
    assert work.status == "fix"
    assert "calculations are enough, but these drawings are not accepted: Earthworks chart." in text(client.get(report))
    assert "passes when its drawings are accepted" in text(client.get(page_of(work)))
    accept(grading, "earthworks")
    assert work.status == "passed"
    assert "This attempt passes." in text(client.get(report))
    decide(visit(grading.owner).get(page_of(work)), mend="", comment="Label the contours")
    work.refresh_from_db()
    assert work.status == "fix"


def test_no_drawing_makes_up_for_the_calculations_but_the_teachers_score_overrules_both(school, visit):
    school.set_terms(drawings=["plan"])
    page = text(visit(school.student).get(school.submission.get_absolute_url()))
    assert "not right yet" in page
    assert "These drawings are not accepted either: Topographic plan" in page
    accept(school, "plan")
    assert school.work.status == "fix"
    DrawingMark.objects.all().delete()
    overrides.set_score(school.work, school.owner, 95, "")
    school.work.refresh_from_db()
    assert school.work.status == "passed"


def test_the_drawings_share_their_weight_equally(grading):
    grading.set_terms(drawing_weight=20)
    factories.hand_in(grading.work)
    accept(grading, "plan", 80)
    assert grading.work.score == 88  # 0.8 × 100 + 0.2 × (80 + 0) / 2
    accept(grading, "earthworks", 50)
    assert (grading.work.score, grading.work.status) == (93, "passed")
    assert "“Earthworks chart” was accepted. Mark: 50." in map(str, grading.work.changes.all())


def test_requiring_a_drawing_later_takes_no_pass_away_unasked(school, visit):
    work, client, url = school.work, visit(school.owner), reverse("terms", args=[school.issued.pk])
    school.set_terms(drawing_weight=20)
    factories.hand_in(work)
    overrides.mark_drawing(work, school.owner, 70, "")
    asked = submit(client.get(url), drawings=["plan"])
    work.refresh_from_db()
    assert (work.status, IssuedAssignment.objects.get().drawings) == ("passed", [])
    submit(asked, confirmed=asked.context["shown"])
    work.refresh_from_db()
    assert (work.status, work.score) == ("fix", 94)
    assert "Required drawings: “—” was changed to “Topographic plan of the building site”." in map(
        str, school.issued.changes.all()
    )
    asked = submit(client.get(url), drawings=[])
    submit(asked, confirmed=asked.context["shown"])
    work.refresh_from_db()
    assert work.status == "passed"


def test_a_student_says_which_drawing_a_file_is(grading, visit):
    client, url = visit(grading.student), reverse("attach", args=[grading.work.pk])
    for drawing in ("plan", "earthworks", "", "profile"):  # one sheet may hold several drawings
        page = client.post(url, {"file": SimpleUploadedFile("sheet.png", png()), "drawing": drawing}, follow=True)
    assert "This drawing is not asked for" in text(page)
    assert [file.drawing for file in Attachment.objects.all()] == ["plan", "earthworks", ""]
    assert "Height plan of the site Waits for the teacher" in text(page)


def test_save_and_next_goes_through_the_group_and_the_checklist_proposes_the_mark(grading, visit):
    first, second = grading.issued.coursework.order_by("student__place")
    for work, key in ((first, "plan"), (second, "earthworks"), (second, "plan")):
        attachments.attach(work, "sheet.png", png(), key)
    client, visited = visit(grading.owner), []
    assert page_of(first) in client.get(grading.issued.get_absolute_url()).text
    page = client.get(page_of(second))
    for _drawing in range(3):
        page = decide(page, ticked=[0, 1, 3, 3])
        visited.append(page.request["PATH_INFO"])
    assert visited == [page_of(second, "earthworks"), page_of(first), grading.issued.get_absolute_url()]
    assert list(DrawingMark.objects.values_list("mark", "ticked", "accepted")) == [(75, [0, 1, 3], True)] * 3
    assert not issuing.may_withdraw(grading.issued)


def test_a_drawing_is_accepted_only_with_a_mark_and_returned_only_with_a_comment(grading, visit):
    attachments.attach(grading.work, "sheet.png", png(), "plan")
    page = visit(grading.owner).get(page_of(grading.work))
    assert "Give a mark" in text(decide(page))
    assert "Tell the student what to mend" in text(decide(page, mend=""))
    assert "less than or equal to 100" in text(decide(page, mark=101))
    assert not DrawingMark.objects.exists()
    decide(page, mend="", comment="<b>Label</b> the grid")
    seen = text(visit(grading.student).get(page_of(grading.work)))
    assert "Returned for mending" in seen
    assert "<b>Label</b> the grid" in seen
    assert not attachments.awaiting_a_mark(grading.issued)
    attachments.attach(grading.work, "sheet.png", png("red"), "plan")
    assert attachments.unmarked(grading.issued) == [(grading.work, "plan")]


def test_a_file_attached_while_the_page_is_open_is_not_recorded_as_marked(grading, visit):
    attachments.attach(grading.work, "old.png", png(), "plan")
    page = visit(grading.owner).get(page_of(grading.work))
    attachments.attach(grading.work, "new.png", png("red"), "plan")
    assert "Another file came while you were marking" in text(decide(page, mark=80))
    assert [file.marked for file in Attachment.objects.all()] == [True, False]


def test_nor_is_it_where_no_drawing_is_required(school, visit):
    page = visit(school.owner).get(reverse("drawings", args=[school.issued.coursework.get(student__place=1).pk]))
    attachments.attach(school.work, "new.png", png())
    decide(page, mark=80)
    school.work.refresh_from_db()
    assert (school.work.drawing_mark, Attachment.objects.get().marked) == (80, False)


@pytest.mark.slow
def test_any_page_of_a_pdf_can_be_shown(grading, visit):
    sheets, data = [Image.new("L", (40, 30), shade) for shade in (255, 0)], io.BytesIO()
    sheets[0].save(data, "PDF", save_all=True, append_images=sheets[1:])
    file, client = attachments.attach(grading.work, "all.pdf", data.getvalue(), "plan"), visit(grading.owner)
    for asked, shade in (("2", 0), ("1", 255), ("3", 255), ("junk", 255)):
        source = client.get(page_of(grading.work), {"page": asked}).context["picture"]
        assert Image.open(io.BytesIO(client.get(source).content)).convert("L").getpixel((9, 9)) == shade
    attachments.remove(file, grading.owner)
    assert not grading.work.kept_drawings.exists()


def test_the_admin_takes_only_drawings_that_the_manual_has(school, visit):
    client = visit(User.objects.create_superuser("admin"))
    page = client.get(reverse("admin:grading_issuedassignment_change", args=[school.issued.pk]))
    assert 'Give a list of some of these: ["plan"].' in text(submit(page, drawings='["profile"]'))


def test_only_the_cad_help_of_a_plan_speaks_of_north(school):
    for slug, key, is_plan in (("route-survey", "profile", False), ("site-grading", "plan", True)):
        work = factories.issue(school.group, slug, drawings=[key]).coursework.first()
        [task] = drawing_tasks.tasks(work)
        assert task.in_cad
        assert any("north" in str(rule) for rule in task.in_cad) == is_plan
