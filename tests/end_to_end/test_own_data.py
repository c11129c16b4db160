import pytest
from playwright.sync_api import expect

from grading.models import VariantSet
from tests.browser import press
from tests.issuing import a_degree_more, numbers, retyped
from variants import catalogue

TRAVERSE = catalogue.get("traverse")


@pytest.mark.slow
def test_a_teacher_uploads_a_table_with_a_blunder_sees_it_pointed_out_mends_it_and_issues_it(school, browse, tmp_path):
    page, table = browse(school.owner), tmp_path / "Summer practice.xlsx"
    page.goto(school.group.get_absolute_url())
    press(page, "Issue an assignment")
    press(page, str(TRAVERSE.title))
    press(page, "Own data")
    with page.expect_download() as download:
        press(page, "Download the pattern")
    measured = download.value.path().read_bytes()

    def upload(data):
        table.write_bytes(data)
        page.get_by_label("Your table of variants").set_input_files(table)
        press(page, "Check and keep")

    mistyped, address = retyped(measured, TRAVERSE, "traverse.angle.2", a_degree_more)
    upload(mistyped)
    blunder = page.locator("#remarks li", has_text="likely blunder is the angle at point 2")
    expect(blunder).to_contain_text("sheet “{}”, cell {}".format(*address.split("!")))
    assert not VariantSet.objects.exists()

    upload(measured)
    expect(page.get_by_label("The set “Summer practice”, shifted for each student")).to_be_checked()
    page.get_by_label("The set “Summer practice”", exact=True).check()
    expect(page.locator("#review")).to_contain_text("The same variant as")
    page.get_by_label("shifted for each student").check()
    expect(page.locator("#review")).to_contain_text("all differ, and meet every limit")
    press(page, "Issue")
    expect(page.locator("tbody tr")).to_have_count(2)
    assert numbers(school.group.issued.get()) == [1, 2]
    expect(page.locator("#students progress")).to_have_count(0)  # the background work is done
