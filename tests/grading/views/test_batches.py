from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils import timezone

from grading.domain import batches
from grading.domain.enrolment import enrol
from grading.files import archives
from grading.models import BatchFile, Student, Submission
from tests.books import book_of, rows_of
from tests.factories import as_csv, filled_workbook, group_of, issue, solution
from tests.grading.files.test_archives import zipped
from tests.pages import text

NAMES = [("Петрова", "Анна"), ("Сидоров", "Пётр"), ("Шевченко", "Тарас"), ("Шевченко", "Ольга")]


@pytest.fixture
def works(school):
    group = group_of(school.owner, size=0)
    enrol(group, [Student(surname=s, given_name=g, record_book=f"241{n}") for n, (s, g) in enumerate(NAMES)])
    return list(issue(group, "level-checks").coursework.order_by("student__place"))


@pytest.fixture
def send(school, visit, works, tasks_at_once):
    def send(files, **data):
        data["files"] = [SimpleUploadedFile(name, content) for name, content in files.items()]
        return visit(school.owner).post(reverse("batch", args=[works[0].issued_id]), data, follow=True)

    return send


def workbook(work):
    return filled_workbook(work, solution(work.variant.problem.sheet))


def listed(work):
    return as_csv(solution(work.variant.problem.sheet))


def test_each_file_finds_its_student_by_stamp_givens_or_name_and_the_rest_are_listed(works, send):
    unstamped = book_of(*rows_of(workbook(works[1])).values())
    in_archive = {"Книга1.xlsx": unstamped, "Шевченко Тарас_7_assignsubmission_file_/1.csv": listed(works[2])}
    loose = {"a.xlsx": workbook(works[0]), "Shevchenko.csv": listed(works[3]), "scan.pdf": b"%PDF-1.4"}
    page = text(send(loose | {"почта.zip": zipped(in_archive, "cp866")}))
    assert [work.submissions.get().report.score for work in works[:3]] == [100, 100, 100]
    assert "Петрова Анна 100 a.xlsx By the workbook's hidden stamp." in page
    assert "Сидоров Пётр 100 Книга1.xlsx By the givens in it." in page
    assert "Shevchenko.csvIt may belong to any of these: Шевченко Ольга, Шевченко Тарас." in page
    assert "scan.pdfThis is a PDF" in page
    assert str(works[2].changes.get()) == "“1.csv” was uploaded for the student."


def test_an_unplaced_file_is_assigned_by_hand(school, visit, works, send):
    send({"work.csv": listed(works[3])})
    url = reverse("assign-file", args=[works[3].issued_id, BatchFile.objects.get().pk])
    for not_of_this_group in (school.work.pk, "x"):
        assert "Choose a student" in text(visit(school.owner).post(url, {"work": not_of_this_group}, follow=True))
    visit(school.owner).post(url, {"work": works[3].pk})
    assert Submission.objects.get(coursework=works[3], uploaded_by=school.owner).report.score == 100


def test_a_copy_of_anothers_workbook_spends_nobodys_attempt(school, visit, works, send):
    assert "points to Сидоров Пётр, but the content to Петрова Анна" in text(send({"Сидоров.xlsx": workbook(works[0])}))
    url = reverse("assign-file", args=[works[0].issued_id, BatchFile.objects.get().pk])
    assert "issued to another student" in text(visit(school.owner).post(url, {"work": works[1].pk}, follow=True))
    assert not Submission.objects.exists()


def test_a_workbook_of_the_teachers_other_group_says_where_it_belongs(school, works, send):
    other = issue(school.group, "level-checks").coursework.first()
    assert "It was issued to Иванов Иван of G-1" in text(send({"1.xlsx": workbook(other)}))


def test_lateness_goes_by_the_time_given_and_a_file_sent_twice_counts_once(works, send):
    issued, files = works[0].issued, {"Петрова.csv": listed(works[0])}
    issued.deadline = timezone.now() - timedelta(days=1)
    issued.save()
    assert "has not come yet" in text(send(files, received_at="2099-01-01T10:00"))
    send(files, received_at="2020-01-01T10:00")
    assert "had been handed in already" in text(send(files))
    batches.place(BatchFile.objects.get().pk)  # a task may run twice
    works[0].refresh_from_db()
    assert (works[0].attempts_used, works[0].late) == (1, False)


def test_too_many_or_too_large_files_store_nothing(send, monkeypatch):
    assert "more than 200 files" in text(send({"all.zip": zipped({f"{n}.csv": b"1" for n in range(201)})}))
    monkeypatch.setattr(archives, "MOST_BYTES", 5000)
    assert "come to more than" in text(send({"all.zip": zipped({"1.csv": b"1" * 3000, "2.csv": b"2" * 3000})}))
    assert not BatchFile.objects.exists()


def test_the_page_shows_progress_until_every_file_is_checked(school, visit, works):
    batches.store(works[0].issued, [("Петрова.csv", listed(works[0])), ("scan.pdf", b"%PDF-")], school.owner)
    client, url = visit(school.owner), reverse("batch", args=[works[0].issued_id])
    assert "Checking: 0 of 2" in text(client.get(url))
    for file in batches.waiting():
        batches.place(file.pk)
    assert "Checking: 1 of 2" in text(client.get(url, headers={"hx-request": "true"}))
