"""A profile drawn on the template as the task page tells, with nothing else but the student's own sheet."""

import io

import ezdxf
import pytest
from django.urls import reverse

from grading import drafts
from grading.domain import attachments
from grading.models import DrawingCheck
from tests import factories
from variants import catalogue, problems
from variants.briefs import briefs
from variants.fieldwork import chainage

pytestmark = pytest.mark.slow


def profile(template, sheet):
    """In millimetres, at 1:2000 and 1:200."""
    document = ezdxf.read(io.StringIO(template.decode()))
    space, columns = document.modelspace(), sheet["profile.working.pk0"].table.columns
    points = sorted(columns["working"], key=chainage)

    def at(point, height):
        return 60 + chainage(point) / 2, 110 + 5 * (height - sheet["profile.datum"].number)

    def write(words, x, y, angle=0):
        space.add_text(words, height=2.5, rotation=angle).set_placement((x, y))

    ground = {point: sheet[f"journal.height.{point}"].number for point in points}
    design = {point: sheet[f"profile.design.{point}"].number for point in points}
    for heights, band in ((ground, 65), (design, 80)):
        space.add_lwpolyline([at(*each) for each in heights.items()])
        for point, height in heights.items():
            write(f"{height:.2f}", at(point, height)[0] + 1, band, 90)
    for point in points:
        x, y = at(point, design[point])
        space.add_line((x, 110), at(point, ground[point]))
        working = sheet[f"profile.working.{point}"].number
        write(f"{abs(working):.2f}", x - 3, y + (3 if working > 0 else -5))
        if "+" not in point:
            write(point.removeprefix("pk"), x - 1, 50)
    for side in ("pk0-pk3", "pk3-pk5"):
        start, end = map(chainage, side.split("-"))
        middle = 60 + (start + end) / 4
        write(f"{end - start:g}", middle, 95)
        write(f"{sheet[f'profile.grade.{side}'].number:g}", middle, 100)
    document.write(file := io.StringIO())
    return file.getvalue().encode()


def test_a_profile_drawn_as_the_task_tells_has_no_finding(school, visit, tasks_at_once):
    school.issued = factories.issue(factories.group_of(school.owner, 1), "route-levelling", drawings=["profile"])
    template = visit(school.student).get(reverse("drawing-template", args=[school.work.pk, "profile"])).getvalue()
    attachments.attach(school.work, "profile.dxf", profile(template, school.work.variant.problem.sheet), "profile")
    check = DrawingCheck.objects.get()
    assert (check.refusal, drafts.DrawingMarks.from_json(check.marks).findings, check.score) == (None, [], 100)


@pytest.mark.parametrize("slug", [slug for slug in catalogue.slugs() if briefs(slug)])
def test_whatever_can_be_required_can_be_marked(slug):
    assert {brief.key for brief in briefs(slug)} <= set(drafts.markable(problems.simulated(catalogue.get(slug), 1)))
