import pytest
from playwright.sync_api import expect

from grading.models import Submission
from tests.factories import receive

pytestmark = pytest.mark.slow


def test_a_huge_file_gets_its_message_beside_the_form(browse, school, tmp_path):
    (huge := tmp_path / "scan.xlsx").write_bytes(bytes(30 * 2**20))
    page = browse(school.student)
    page.goto(school.work.get_absolute_url())
    page.get_by_label("Your filled workbook").set_input_files(huge)
    page.get_by_role("button", name="Upload", exact=True).click()
    expect(page.locator("#page .notice.bad")).to_contain_text("more than 25 MB")
    expect(page.locator("#offline")).to_be_hidden()
    expect(page.get_by_label("Your filled workbook")).to_be_visible()


def test_a_teacher_has_a_failed_upload_checked_again_from_the_home_page(browse, school, monkeypatch):
    with monkeypatch.context() as lost:
        lost.setattr("grading.background.send", lambda *job: None)
        receive(school.work)
    Submission.objects.update(state="failed")
    page = browse(school.owner, viewport={"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    page.get_by_role("button", name="Check again").click()
    expect(page.locator("#outcome")).to_contain_text("Every cell is right")


@pytest.mark.parametrize("zone", ["Europe/Kyiv", "Asia/Novosibirsk"])
def test_a_new_course_starts_in_the_teachers_time_zone(browse, school, zone):
    page = browse(school.owner, timezone_id=zone)
    page.goto("/courses/new/")
    expect(page.get_by_label("Time zone")).to_have_value(zone)
