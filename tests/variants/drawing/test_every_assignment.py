import math
import re
from dataclasses import replace
from itertools import pairwise
from random import Random
from xml.etree import ElementTree

import pytest

from tests.drawn import Printed, cad, cad_points
from tests.samples import every_assignment, sample
from translations import speaking
from variants import catalogue, drawing, problems
from variants.drawing import Line, Mark
from variants.sheet.notation import show

JUNK = (1e300, -1e300, math.inf, math.nan, 0.0, -5e7, 1e-300, 360.0, "NE", "?", None)


def with_other_answers(problem):
    """The same givens, with a reference solution that is wrong throughout."""
    changed = replace(problem)
    for index, cell in enumerate(changed.sheet.computed):
        other = "SW" if cell.value == "NE" else "NE" if isinstance(cell.value, str) else cell.value * 1.1 + index + 7
        cell.value = changed.sheet.values[cell.id] = other
    return changed


def spoiled(problem, random):
    share = random.choice((0.03, 0.3, 1))
    return {c.id: random.choice(JUNK) if random.random() < share else c.value for c in problem.sheet.computed}


def texts(described):
    return [text.text for text in ElementTree.fromstring(drawing.render(described, "svg")).findall("{*}text")]


def three_variants(slug):
    assignment = catalogue.get(slug)
    return [*([problems.example(assignment)] if assignment.example is not None else []), *sample(slug, 1)]


@every_assignment
def test_drawings_have_keys_fit_for_file_names(slug):
    described = drawing.reference_drawings(sample(slug, 1)[0])
    keys = ["scheme", "sketch", "field-sketch", *(each.key for each in described)]
    assert len(set(keys)) == len(keys)
    assert all(re.fullmatch("[a-z0-9-]+", key) for key in keys)
    assert all(each.shapes for each in described)


@every_assignment
def test_the_scheme_gives_away_no_answer(slug):
    problem = sample(slug, 1)[0]
    scheme = drawing.scheme(problem)
    assert scheme == drawing.scheme(with_other_answers(problem))
    assert scheme.scale is None
    written = {cell: show(cell.value, cell.quantity.unsigned).lstrip("−") for cell in problem.sheet.cells.values()}
    answers = {text for cell, text in written.items() if not cell.given and len(re.findall("[1-9]", text)) > 2}
    answers -= {text for cell, text in written.items() if cell.given}
    assert not answers & set(re.findall(r"[\d.°′″]+", " ".join(texts(scheme))))


@every_assignment
def test_the_sketch_takes_junk_and_owes_nothing_to_the_reference(slug):
    problem, random = sample(slug, 1)[0], Random(slug)
    changed = with_other_answers(problem)
    for entered in ({}, problem.sheet.values, *(spoiled(problem, random) for _ in range(6))):
        assert drawing.sketch(problem, entered) == drawing.sketch(changed, entered)


@pytest.mark.slow
@every_assignment
def test_a_sketch_of_junk_renders(slug):
    problem, random = sample(slug, 1)[0], Random(slug)
    for _ in range(25):
        if sketch := drawing.sketch(problem, spoiled(problem, random), with_reference=True):
            picture = ElementTree.fromstring(drawing.render(sketch, "svg"))
            assert all(float(size) < 2000 for size in picture.get("viewBox").split())


@pytest.mark.slow
@every_assignment
@pytest.mark.parametrize("language", ["ru", "uk", "en"])
def test_no_labels_collide(slug, language):
    with speaking(language):
        for problem in three_variants(slug) + (sample(slug, 4) if language == "ru" else []):
            others = (
                drawing.scheme(problem),
                drawing.field_sketch(problem),
                drawing.sketch(problem, problem.sheet.values),
            )
            for described in filter(None, [*drawing.reference_drawings(problem), *others]):
                assert drawing.collisions(described) == [], f"{described.key}, {problem.label}"


@pytest.mark.slow
@every_assignment
def test_every_drawing_is_true_in_every_format(slug):
    for problem in three_variants(slug):
        for described in filter(
            None, [*drawing.reference_drawings(problem), drawing.scheme(problem), drawing.field_sketch(problem)]
        ):
            assert texts(described)
            assert drawing.render(described, "png").startswith(b"\x89PNG")

            points = cad_points(cad(drawing.render(described, "dxf")))
            for mark in described.shapes:
                if isinstance(mark, Mark) and isinstance(mark.at, tuple):
                    expected = (mark.at[1], mark.at[0] * described.stretch, mark.height)
                    assert min(math.dist(expected, point) for point in points) < 1e-4

            page = Printed(drawing.render(described, "pdf"))
            if described.scale:
                along, up = page.scales
                for start, end in _ground_segments(described)[:20]:
                    assert page.has_segment(complex((end[1] - start[1]) / along, (end[0] - start[0]) / up) * 1000)


def _ground_segments(described):
    lines = (shape.points for shape in described.shapes if isinstance(shape, Line) and not shape.pen.yields)
    segments = (pair for line in lines for pair in pairwise(line) if all(isinstance(end, tuple) for end in pair))
    return sorted((pair for pair in segments if pair[0] != pair[1]), key=lambda pair: -math.dist(*pair))
