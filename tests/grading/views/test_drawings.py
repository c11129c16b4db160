import subprocess
import sys
import zipfile
from io import BytesIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from PIL import Image

from grading.domain import attachments
from grading.files import attached
from grading.models import Attachment, KeptDrawing, Student
from tests.pages import text
from tests.pictures import dxf, picture, png
from translations import UserError


@pytest.fixture
def rendered(monkeypatch):
    """Stands in for the engine, which has tests of its own, and lists what it was asked to draw."""
    calls = []

    def render(drawing, format, stamp):
        calls.append(drawing)
        return png() if format == "png" else f"{drawing.key}.{format} for {stamp.student}".encode()

    monkeypatch.setattr("variants.drawing.render", render)
    return calls


def attach(client, work, data, name="plan.png"):
    return client.post(reverse("attach", args=[work.pk]), {"file": SimpleUploadedFile(name, data)}, follow=True)


def test_the_task_page_and_the_workbook_show_the_scheme(school, visit, rendered):
    client, scheme = visit(school.student), reverse("scheme", args=[school.work.pk])
    assert f'<img src="{scheme}"' in client.get(reverse("task", args=[school.work.pk])).text
    book = zipfile.ZipFile(BytesIO(client.get(reverse("workbook", args=[school.work.pk])).getvalue()))
    assert book.read("xl/media/image1.png") == png()


def test_the_task_page_and_the_workbook_show_the_field_sketch(school, visit, rendered):
    client, sketch = visit(school.student), reverse("field-sketch", args=[school.work.pk])
    assert f'<img src="{sketch}"' in client.get(reverse("task", args=[school.work.pk])).text
    assert client.get(sketch).getvalue().startswith(b"field-sketch.svg")
    book = zipfile.ZipFile(BytesIO(client.get(reverse("workbook", args=[school.work.pk])).getvalue()))
    assert book.read("xl/media/image2.png") == png()


def test_a_field_sketch_that_fails_leaves_the_workbook_to_download(school, visit, rendered, monkeypatch):
    monkeypatch.setattr("variants.drawing.field_sketch", lambda problem: 1 / 0)
    book = zipfile.ZipFile(BytesIO(visit(school.student).get(reverse("workbook", args=[school.work.pk])).getvalue()))
    assert [name for name in book.namelist() if "media" in name] == ["xl/media/image1.png"]


def test_a_scheme_that_fails_leaves_the_task_readable(school, visit, monkeypatch):
    monkeypatch.setattr("variants.drawing.scheme", lambda problem: 1 / 0)
    assert "The givens" in text(visit(school.student).get(reverse("task", args=[school.work.pk])))


def test_a_drawing_is_made_once_for_each_language_and_again_when_it_would_differ(school, visit, rendered):
    url = reverse("drawing", args=[school.work.pk, "plan", "pdf"])
    for language in ("ru", "ru", "uk"):
        response = visit(school.owner, language).get(url)
    assert (response.getvalue().decode(), response["Content-Type"]) == ("plan.pdf for Иванов Иван", "application/pdf")
    assert len(rendered) == 2
    Student.objects.update(given_name="Ян")
    assert visit(school.owner, "ru").get(url).getvalue().decode() == "plan.pdf for Иванов Ян"
    assert KeptDrawing.objects.count() == 2


def test_reference_drawings_reach_a_student_only_once_revealed(school, visit, rendered):
    client, tab = visit(school.student), reverse("drawings", args=[school.work.pk])
    urls = [reverse("drawing", args=[school.work.pk, "plan", format]) for format in ("svg", "pdf", "dxf")]
    assert [(url in client.get(tab).text, client.get(url).status_code) for url in urls] == [(False, 404)] * 3
    school.set_terms(reveal="now")
    assert urls[0] in client.get(tab).text
    assert client.get(urls[2])["Content-Disposition"].endswith(".dxf")


def test_only_the_teacher_has_the_reference_under_the_sketch(school, visit, rendered):
    url = reverse("sketch", args=[school.submission.pk])
    school.set_terms(reveal="now")
    panel = reverse("sketch-panel", args=[school.submission.pk])
    assert url in visit(school.student).get(panel, headers={"hx-request": "true"}).text
    for user in (school.owner, school.student):
        visit(user).get(url)
    assert [bool(drawing.beneath) for drawing in rendered] == [True, False]


def test_an_upload_and_its_report_describe_no_drawing(school, visit, monkeypatch):
    monkeypatch.setattr("variants.drawing.lookup._offered", None)
    assert "Fix these first" in text(visit(school.student).get(school.submission.get_absolute_url()))


@pytest.mark.slow
def test_the_pages_and_tasks_load_no_drawing_library():
    script = (
        "import django, sys; django.setup(); import grading.urls, grading.tasks;"
        "print({'contourpy', 'ezdxf', 'matplotlib', 'pypdfium2', 'shapely'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"


def test_files_are_told_by_their_content():
    files = [picture("PDF"), png(), picture("JPEG"), b"999\r\nCAD\r\n  0\r\nSECTION\r\n  0\r\nENDSEC\r\n  0\r\nEOF\r\n"]
    assert list(map(attached.format_of, files)) == ["pdf", "png", "jpg", "dxf"]


REFUSED = {
    "empty": b"",
    "Only PDF": b'<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>',
    "damaged": png()[:-20],
    "not copied to the end": b"%PDF-1.7\n1 0 obj",
    "DWG": b"AC1032\0\0",
    "larger than 10 MB": b"%PDF-" + bytes(attached.MAX_BYTES),
}


@pytest.mark.parametrize("reason", REFUSED)
def test_any_other_file_is_refused_with_its_reason(reason):
    with pytest.raises(UserError) as refusal:
        attached.format_of(REFUSED[reason])
    assert reason in str(refusal.value.text)


def test_an_attached_file_is_named_by_its_content_and_cannot_run_in_the_page(school, visit):
    data = png() + b"<script>alert(1)</script>"
    attach(visit(school.student), school.work, data, "<b>plan.html")
    file, teacher = Attachment.objects.get(), visit(school.owner)
    assert "&lt;b&gt;plan.png" in teacher.get(reverse("drawings", args=[school.work.pk])).text
    download = teacher.get(file.get_absolute_url())
    assert (download.getvalue(), download["Content-Disposition"]) == (data, 'attachment; filename="b plan.png"')
    shown = teacher.get(reverse("attachment-picture", args=[school.work.pk, file.pk]))
    assert (shown["Content-Type"], shown["X-Content-Type-Options"]) == ("image/png", "nosniff")
    assert shown["Content-Security-Policy"].startswith("sandbox; default-src 'none'")
    not_theirs = reverse("attachment", args=[school.issued.coursework.get(student__place=2).pk, file.pk])
    assert visit(school.classmate).get(not_theirs).status_code == 404


def test_attaching_is_bounded_and_closes_with_the_work_but_not_with_its_attempts(school, visit):
    client, work = visit(school.student), school.submission.coursework
    school.set_terms(attempts=1)
    for shade in range(attachments.MOST_FILES):
        attachments.attach(work, "plan.png", png((shade, 0, 0)))
    assert "attached already" in text(attach(client, work, png("black")))
    assert "No more than 8 files" in text(attach(client, work, png()))
    Attachment.objects.all().delete()
    school.set_terms(reveal="now")
    attach(client, work, png())
    assert not Attachment.objects.exists()


def test_attaching_again_and_again_is_slowed_down(school, visit, monkeypatch):
    monkeypatch.setattr("grading.domain.uploads.MOST_UPLOADS", 1)
    attachments.attach(school.work, "plan.png", png())
    assert "Too many uploads" in text(attach(visit(school.student), school.work, png("red")))


def test_the_mark_for_the_drawing_joins_the_score_by_its_weight(school, visit):
    school.set_terms(drawing_weight=25)
    on_sheet, work, student = school.submission.report.score, school.work, visit(school.student)
    file = attachments.attach(work, "plan.png", png())
    assert "Drawings to mark: Иванов Иван" in text(visit(school.owner).get(school.issued.get_absolute_url()))
    visit(school.owner).post(reverse("mark-drawing", args=[work.pk]), {"mark": 80, "comment": "Label the grid"})
    work.refresh_from_db()
    assert work.score == pytest.approx(0.75 * on_sheet + 20, abs=0.0051)
    assert "The drawing was marked 80." in map(str, work.changes.all())
    assert not attachments.awaiting_a_mark(school.issued)

    page = text(student.post(reverse("remove-attachment", args=[work.pk, file.pk]), follow=True))
    assert "only your teacher can remove it" in page
    assert "Label the grid" in page
    corrected = attachments.attach(work, "plan.png", png("red"))
    assert list(attachments.awaiting_a_mark(school.issued)) == [work]
    student.post(reverse("remove-attachment", args=[work.pk, corrected.pk]))
    assert list(Attachment.objects.all()) == [file]


def shown(school, visit, data):
    file = attachments.attach(school.work, "plan", data)
    return visit(school.owner).get(reverse("attachment-picture", args=[school.work.pk, file.pk])).content


def test_a_pdf_is_shown_as_a_picture_of_its_first_page(school, visit):
    page = Image.open(BytesIO(shown(school, visit, picture("PDF", "black"))))
    assert (page.size, page.convert("L").getpixel((900, 600))) == ((1800, 1350), 0)


@pytest.mark.slow
def test_a_dxf_is_drawn_and_a_file_that_cannot_be_says_so(school, visit):
    assert b"<path" in shown(school, visit, dxf())
    assert b"cannot be shown here" in shown(school, visit, b"%PDF-1.7 nothing %%EOF")
