"""From an empty course and a sign-in slip to a score of 100, in Chromium, against real processes."""

import openpyxl
import pytest
from playwright.sync_api import expect

from grading.reading import read_work
from tests import samples
from tests.browser import press
from tests.factories import SLIPPED
from tests.students import Student
from variants.sheet.notation import show

PROBLEM = samples.published("site-survey", 7)  # of Иванов Иван, whose record book ends in 07


def fill_in(blank, values):
    """Types the values into the downloaded file, as they would be written on paper."""
    book = openpyxl.load_workbook(blank)
    for key, entry in read_work(blank.read_bytes(), PROBLEM).entries.items():
        title, _, address = entry.address.rpartition("!")
        book[title.strip("'")][address] = show(values[key], PROBLEM.sheet[key].quantity)
    book.save(filled := blank.with_name("filled.xlsx"))
    return filled


def issue_to_a_new_group(teacher):
    """Returns what the student's slip says, and leaves the teacher on the group's results."""
    press(teacher, "New course")
    teacher.get_by_label("Course title").fill("Geodesy")
    press(teacher, "Create the course")
    press(teacher, "Import a list")
    teacher.get_by_label("Or paste the list").fill("Иванов Иван Иванович 2407")
    teacher.get_by_label("Group", exact=True).fill("ПГС-21")
    press(teacher, "Preview the import")
    press(teacher, "Save the list")
    press(teacher, "Sign-in slips")
    press(teacher, "Make slips to print")
    slip = [teacher.inner_text(part) for part in (".address", ".username", ".code")]
    press(teacher, "ПГС-21")
    press(teacher, "Issue an assignment")
    press(teacher, "Topographic survey of a building site")
    press(teacher, "Issue")
    expect(teacher.locator("tbody")).to_contain_text("Not handed in")
    return slip


def use_the_slip(student, address, name, code):
    student.goto(address)
    student.get_by_label("Sign-in name").fill(name)
    student.get_by_label("Code from the slip").fill(code)
    for field in student.locator("[type=password]").all():
        field.fill("azimuth of 84")
    press(student, "Set the password and sign in")
    expect(student.locator("h2")).to_have_text("To hand in")


def slip_mend_and_pass(student, folder):
    press(student, "Topographic survey of a building site")
    with student.expect_download() as download:
        press(student, "Download the workbook")
    download.value.save_as(blank := folder / "blank.xlsx")
    student.evaluate("window.neverReloaded = true")

    slipped = Student().work(PROBLEM.sheet, slips={SLIPPED: lambda value: -value})
    student.get_by_label("Your filled workbook").set_input_files(fill_in(blank, slipped))
    press(student, "Upload")
    expect(student.locator(".fixes > li")).to_have_count(1)
    expect(student.locator(".slip")).to_have_text("The sign is reversed")
    expect(student.locator("td.wrong")).to_have_id(f"cell-{SLIPPED}")
    expect(student.locator('[id="cell-open.x.6"]')).to_have_class("carried")
    expect(student.locator("td.missing, td.unreadable")).to_have_count(0)

    student.get_by_label("Your filled workbook").set_input_files(fill_in(blank, PROBLEM.sheet.values))
    press(student, "Upload")
    expect(student.locator("#outcome")).to_contain_text("Every cell is right")
    expect(student.locator("#result")).to_have_text("100")
    expect(student.locator("#offline")).to_be_hidden()
    assert student.evaluate("window.neverReloaded")


def go_the_whole_way(server, teacher, sign_in, folder):
    student = sign_in(server.url)
    use_the_slip(student, *issue_to_a_new_group(teacher))
    slip_mend_and_pass(student, folder)
    press(student, "Misclosure")
    expect(student.locator("h2")).to_have_text("Passed")
    teacher.reload()
    expect(teacher.locator("tbody tr")).to_contain_text("Passed")
    expect(teacher.locator("tbody strong")).to_have_text("100")


def test_the_whole_way_on_a_first_start_with_nothing_but_python(sign_in, deployment, tmp_path):
    server = deployment.serve("--demo")
    assert list(server.passwords) == ["admin", "teacher", "ivanov.i"]
    go_the_whole_way(server, sign_in(server.url, "teacher", server.passwords["teacher"]), sign_in, tmp_path)

    phone = sign_in(server.url, "ivanov.i", server.passwords["ivanov.i"], viewport={"width": 360, "height": 700})
    phone.locator(".cover").first.click()
    expect(phone.locator(".slip")).to_have_text("Sine and cosine are swapped")
    assert phone.locator("td.carried").count() > 3
    assert phone.evaluate("document.documentElement.scrollWidth") == 360


@pytest.mark.slow
def test_the_whole_way_with_a_celery_worker_on_redis_and_postgresql(
    sign_in, redis_server, postgres_url, deployment, tmp_path
):
    deployment.env |= {"DATABASE_URL": postgres_url, "REDIS_URL": redis_server.url}
    server, worker = deployment.serve(), deployment.worker()
    assert list(server.passwords) == ["admin"]
    go_the_whole_way(server, sign_in(server.url, "admin", server.passwords["admin"]), sign_in, tmp_path)
    assert "submission 2 checked" in worker.output
    assert "solve_variant" in worker.output.partition(" ready.")[2]
    assert "checked" not in server.output
