"""Drawings made on the template, and labelled as the task page tells."""

import io

import ezdxf
import pytest
from django.urls import reverse

from grading import drafts
from grading.domain import attachments
from grading.models import DrawingCheck
from tests import factories
from variants import catalogue, drawing, problems
from variants.briefs import briefs
from variants.drawing import Contour
from variants.drawing.sites import Kind
from variants.fieldwork import chainage

pytestmark = pytest.mark.slow


def profile(template, problem):
    """In millimetres, at 1:2000 and 1:200."""
    document, sheet = ezdxf.read(io.StringIO(template.decode())), problem.sheet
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


def plan(template, problem):
    """In millimetres, at 1:1000. The site stands for the field sketch, and the contours are the reference's."""
    document, site = ezdxf.read(io.StringIO(template.decode())), drawing.site(problem)
    space, ((south, west), (north, east)) = document.modelspace(), site.frame

    def at(point, right=0, up=0):
        return 100 + point[1] - west + right, 60 + point[0] - south + up

    def write(words, place):
        space.add_text(words, height=2).set_placement(place)

    for x in range(round(south), round(north) + 1, 100):
        space.add_line(at((x, west)), at((x, east)))
        write(str(x), at((x, east), 2))
    for y in range(round(west), round(east) + 1, 100):
        space.add_line(at((south, y)), at((north, y)))
        write(str(y), at((north, y), -2, 2))
    for point in site.points:
        space.add_circle(at(point.at), 0.75 if point.station else 0.5)
        write(point.name, at(point.at, 1.5, 0.5))
        if point.height is not None:
            places = 2 if point.station or "water level" in point.remarks else 1
            write(f"{point.height:.{places}f}", at(point.at, 1.5, -2.5))
    for feature in site.all(Kind.BANK, Kind.ROAD, Kind.FENCE):
        space.add_lwpolyline(map(at, feature.points))
    for frontage in site.frontages:
        space.add_lwpolyline(map(at, frontage.outline), close=True)
    for contour in (each for each in drawing.reference_drawings(problem)[0].shapes if isinstance(each, Contour)):
        space.add_lwpolyline(map(at, contour.points))
        write(f"{contour.height:g}", at(contour.points[len(contour.points) // 2], -2, -1))
    document.write(file := io.StringIO())
    return file.getvalue().encode()


@pytest.mark.parametrize(("slug", "draw"), [("route-levelling", profile), ("site-survey", plan)])
def test_a_drawing_made_as_the_task_tells_has_no_finding(school, visit, tasks_at_once, slug, draw):
    key = draw.__name__
    school.issued = factories.issue(factories.group_of(school.owner, 1), slug, drawings=[key])
    template = visit(school.student).get(reverse("drawing-template", args=[school.work.pk, key])).getvalue()
    attachments.attach(school.work, "drawing.dxf", draw(template, school.work.variant.problem), key)
    check = DrawingCheck.objects.get()
    assert (check.refusal, drafts.DrawingMarks.from_json(check.marks).findings, check.score) == (None, [], 100)


@pytest.mark.parametrize("slug", [slug for slug in catalogue.slugs() if briefs(slug)])
def test_whatever_can_be_required_can_be_marked(slug):
    assert {brief.key for brief in briefs(slug)} <= set(drafts.markable(problems.simulated(catalogue.get(slug), 1)))
