"""A teacher's path from an empty course to the exported gradebook, in Chromium."""

import csv

import openpyxl
import pytest
from playwright.sync_api import expect

from grading.models import Coursework
from tests import factories
from tests.browser import press

TITLE = "Topographic survey of a building site"
ROSTER = """Список студентов 2 курса
№;ФИО;Зачётная книжка;Группа;Электронная почта
1;Иванов Иван Иванович;0407;ПГС-21;ivanov@example.org
2;Петрова Анна Сергеевна;0418;ПГС-21;petrova@example.org
3;Сидоров Пётр Ильич;0429;ПГС-21;нет почты
4;Бондарь Ольга Ивановна;0440;ПГС-22;bondar@example.org
"""


def saved(page, button, folder):
    with page.expect_download() as download:
        press(page, button)
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def mailed_workbook(surname, slips=()):
    work = Coursework.objects.get(student__surname=surname)
    data = factories.filled_workbook(work, factories.solution(work.variant.problem.sheet, slips))
    return {"name": f"{work.pk}.xlsx", "mimeType": "application/octet-stream", "buffer": data}


@pytest.mark.slow
def test_from_an_empty_course_to_the_exported_gradebook(browse, tasks_at_once, tmp_path):
    page = browse(factories.teacher())
    press(page, "New course")
    page.get_by_label("Course title").fill("Geodesy")
    press(page, "Create the course")

    press(page, "Import a list")
    (roster := tmp_path / "list.csv").write_text(ROSTER, encoding="cp1251")
    page.get_by_label("File with the list").set_input_files(roster)
    press(page, "Preview the import")
    expect(page.locator("#problems")).to_contain_text("Line 5: “нет почты” is not an email address")
    page.get_by_label("Skip this group").last.check()
    press(page, "Save the list")
    expect(page.locator("h1")).to_have_text("ПГС-21")

    press(page, "Sign-in slips")
    press(page, "Make slips to print")
    expect(page.locator(".username")).to_have_text(["ivanov.i", "petrova.a", "sidorov.p"])

    for step in ("ПГС-21", "Issue an assignment", TITLE, "Issue", "Upload students' files"):
        press(page, step)
    files = [mailed_workbook("Иванов"), mailed_workbook("Петрова", [factories.SLIPPED])]
    page.get_by_label("Workbooks, or a zip of them").set_input_files(files)
    press(page, "Upload")
    expect(page.locator("tbody strong")).to_have_count(2)

    press(page, "Where students go wrong")
    expect(page.locator(".heat-3")).to_have_id(f"cell-{factories.SLIPPED}")
    for step in ("Петрова", "Score and log"):
        press(page, step)
    page.get_by_label("Score set by the teacher").fill("72.5")
    press(page, "Save")
    expect(page.get_by_role("alert")).to_have_text("Saved.")

    for step in ("Geodesy", "Gradebook"):
        press(page, step)
    expect(page.locator(".gradebook td strong")).to_have_text(["100", "72.5", "—"])
    expect(page.locator("#moodle .warn")).to_contain_text("Сидоров Пётр Ильич")
    sheet = openpyxl.load_workbook(saved(page, "Download as xlsx", tmp_path))["ПГС-21"]
    assert list(sheet.values)[3:] == [
        (1, "Иванов Иван Иванович", "0407", 1, 100, "Passed", 1),
        (2, "Петрова Анна Сергеевна", "0418", 0, 72.5, "To be corrected", 1),
        (3, "Сидоров Пётр Ильич", "0429", 0, None, "Not handed in", 0),
    ]
    lines = csv.DictReader(saved(page, "Download as CSV", tmp_path).read_text("utf-8-sig").splitlines())
    scores = {line["email"]: line[TITLE] for line in lines}
    assert scores == {"ivanov@example.org": "100", "petrova@example.org": "72.5"}
