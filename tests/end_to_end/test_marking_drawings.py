"""Both ways of marking a drawing, in a browser."""

import io

import pytest
from django.urls import reverse
from PIL import Image
from playwright.sync_api import expect

from grading.domain import attachments
from tests import factories
from tests.browser import press
from tests.pictures import plan_in_cad

pytestmark = pytest.mark.slow


def in_cad(problem, moved=None):
    return {"name": "plan.dxf", "mimeType": "image/vnd.dxf", "buffer": plan_in_cad(problem, moved)}


def test_a_dxf_is_checked_mended_and_accepted(school, browse):
    school.set_terms(drawings=["plan"])
    factories.hand_in(school.work)
    student, problem = browse(school.student), school.work.variant.problem
    student.goto(school.work.get_absolute_url())
    press(student, "Drawings")
    student.set_input_files("[name=file]", in_cad(problem, moved="6"))
    press(student, "Attach")
    expect(student.locator(".faults li")).to_have_text(["Station 6. The point is not in its place."])
    student.set_input_files("[name=file]", in_cad(problem))
    press(student, "Attach")
    expect(student.locator("#findings")).to_contain_text("The program found no fault")

    teacher = browse(school.owner)
    teacher.goto(school.issued.get_absolute_url())
    teacher.locator(".notice a").click()
    expect(teacher.locator("[name=mark]")).to_have_value("100.0")
    teacher.fill("[name=mark]", "95")
    press(teacher, "Save and next")
    expect(teacher.locator("tbody tr").first).to_contain_text("Passed")
    school.work.refresh_from_db()
    assert school.work.mark_for_drawings == 95


def test_the_reference_is_laid_over_a_photo_which_is_returned_and_the_next_accepted(school, browse):
    school.set_terms(drawings=["plan"])
    first, second = school.issued.coursework.order_by("student__place")
    Image.new("L", (1000, 800), 255).save(photo := io.BytesIO(), "PNG")
    for work in (first, second):
        attachments.attach(work, "photo.png", photo.getvalue(), "plan")
    page = browse(school.owner, viewport={"width": 1366, "height": 1400})
    page.goto(reverse("required-drawing", args=[first.pk, "plan"]))
    expect(page.locator("#anchor")).to_be_visible()
    reference = page.request.get(reverse("drawing-tracing", args=[first.pk, "plan"])).json()
    left, top = reference["anchors"][0]["at"]

    def askew(x, y):
        x, y = x - left, y - top
        return [(100 + 2 * x + 0.2 * y) / (1 + y / 2000), (100 - 0.1 * x + 2 * y) / (1 + y / 2000)]

    sheet = page.locator(".stage > div")
    pixels = sheet.bounding_box()["width"] / 1000
    for anchor in reference["anchors"][:4]:
        x, y = askew(*anchor["at"])
        sheet.click(position={"x": x * pixels, "y": y * pixels})
    last = page.locator(".stage .lines").get_attribute("d").split()[-1]
    assert list(map(float, last.split(","))) == pytest.approx(askew(*reference["lines"][-1][-1]), abs=2)
    press(page, "Return for mending")  # held back by the browser, for want of a comment
    expect(page.locator("output")).to_have_text("4")
    page.fill("[name=comment]", "Label the grid")
    press(page, "Return for mending")

    # The second is marked by keyboard alone.
    page.wait_for_url(f"**/work/{second.pk}/drawing/plan/")
    expect(page.locator("#anchor")).to_be_visible()
    page.locator(".stage").focus()
    for key in ("Enter", "Shift+ArrowRight", "Shift+ArrowRight", "Enter"):
        page.keyboard.press(key)
    assert page.locator(".stage .lines").get_attribute("d")
    for _item in range(6):
        page.keyboard.press("Tab")
        page.keyboard.press("Space")
    expect(page.locator("[name=mark]")).to_have_value("75")
    page.locator("[name=mark]").press("Enter")
    page.wait_for_url(f"**{school.issued.get_absolute_url()}")
    marks = [work.drawing_marks.values_list("accepted", "mark", "comment").get() for work in (first, second)]
    assert marks == [(False, None, "Label the grid"), (True, 75, "")]
