import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from io import BytesIO
from random import Random
from xml.etree import ElementTree

import pytest
from PIL import Image

from tests.drawn import Printed, cad, cad_points
from translations import _, speaking
from variants.drawing import (
    DASHED,
    DESIGN,
    Angle,
    Area,
    Drawing,
    Line,
    Mark,
    Stamp,
    Text,
    Tint,
    collisions,
    off,
    render,
    verbatim,
)

A, B, C = (6_100_000.0, 7_400_000.0), (6_100_060.0, 7_400_000.0), (6_100_000.0, 7_400_080.0)
WORDS = "Пункт Їґє 12°30′15″"
TRIANGLE = Drawing(
    "plan",
    "План",
    [
        Area([A, B, C], Tint.CUT),
        Line([A, B], DESIGN),
        Line([B, C], DASHED, layer="SIDES"),
        Mark(B, WORDS, height=151.2),
        Angle(A, B, C, "β_1"),
    ],
    scale=1000,
)


def svg_texts(drawing):
    return [text.text for text in ElementTree.fromstring(render(drawing, "svg")).findall("{*}text")]


def test_the_pdf_is_true_to_scale_with_north_up():
    page = Printed(render(TRIANGLE, "pdf"))
    assert page.size == (210, 297)
    assert page.has_segment(60j, within=0.01)
    assert page.has_segment(80 - 60j, within=0.01)


def test_the_title_block_names_the_work_in_the_current_language():
    with speaking("ru"):
        text = Printed(render(TRIANGLE, "pdf", Stamp("Съёмка", _("Variant {number}", number=7), "Лук’яненко Їва"))).text
    assert all(words in text for words in (WORDS, "Съёмка", "Вариант 7", "Лук’яненко Їва", "Масштаб 1:1000"))


def test_a_profile_has_two_scales_and_keeps_its_bands_in_millimetres():
    shapes = [Line([(150, 0), (154, 300)]), Line([off((150, 0), -10), off((150, 0), -25, -40)])]
    page = Printed(render(Drawing("profile", "", shapes, scale=2000, stretch=10), "pdf"))
    assert page.scales == (2000, 200)
    assert page.has_segment(150 + 20j)
    assert page.has_segment(-40 - 15j)


@pytest.mark.parametrize(
    ("papers", "size", "scale"), [(("A4", "A3", "A2"), (594, 420), 500), (("A4",), (297, 210), 1000)]
)
def test_what_does_not_fit_gets_larger_paper_or_else_a_smaller_round_scale(papers, size, scale):
    page = Printed(render(Drawing("plan", "", [Line([(0, 0), (50, 240)])], scale=500, papers=papers), "pdf"))
    assert (page.size, page.scales) == (size, (scale, scale))
    assert page.has_segment((240 + 50j) * 1000 / scale)
    assert all(0 < at.real < size[0] + 1 and 0 < at.imag < size[1] + 1 for path in page.paths[1:] for at in path)


def test_a_table_too_wide_for_any_paper_is_not_cut_off():
    shapes = [Line([(0, 0), (0, 50)]), Line([off((0, 0), -10), off((0, 0), -10, 400)])]
    page = Printed(render(Drawing("plan", "", shapes, scale=500, papers=["A4"]), "pdf"))
    assert page.size[0] > 400 and page.has_segment(100)


def test_the_dxf_is_in_ground_metres_with_x_to_the_east():
    space = cad(render(TRIANGLE, "dxf"))
    assert space.doc.units == 6
    assert cad_points(space, "POINTS") == [(7_400_000, 6_100_060, 151.2)]
    (side,) = space.query("LWPOLYLINE[layer=='SIDES']")
    assert list(side.vertices()) == [B[::-1], C[::-1]]
    assert side.dxf.linetype in space.doc.linetypes
    assert WORDS in [text.plain_text() for text in space.query("TEXT")]


def test_the_png_shows_the_tint_and_the_red_ink():
    colours = {colour[:3] for _count, colour in Image.open(BytesIO(render(TRIANGLE, "png"))).getcolors(100_000)}
    assert {(0xFD, 0xF1, 0xB8), (0xD0, 0x18, 0x18)} <= colours


def test_a_typed_name_stays_text_in_every_format():
    name = '</text><script>"$a_b$" & 5%%d^J'
    drawing = Drawing("plan", name + "\0", [Mark(A, verbatim(name + "\0\ud800"))])
    picture = ElementTree.fromstring(render(drawing, "svg"))
    assert name in svg_texts(drawing)
    assert {part.tag.partition("}")[2] for part in picture} <= {"title", "rect", "polygon", "polyline", "text"}
    assert not any("style" in part.attrib for part in picture.iter())
    assert Printed(render(drawing, "pdf", Stamp(student=name))).text.count(name) >= 2
    assert cad(render(drawing, "dxf")).query("TEXT[layer=='POINTS_TEXT']")[0].dxf.text.startswith(name[:20])


def test_a_subscript_is_set_apart():
    assert {"β", "1"} <= set(svg_texts(TRIANGLE))


def test_crowded_labels_make_way_for_each_other():
    random = Random(1)
    spots = random.sample([(x, y) for x in range(0, 60, 3) for y in range(0, 90, 3)], 40)
    crowd = Drawing("plan", "", [Mark(at, str(n), "151,2", diameter=1) for n, at in enumerate(spots)], scale=1000)
    assert collisions(crowd) == []
    assert svg_texts(crowd).count("151,2") == 40


def test_fixed_texts_collide_unless_they_may_slide():
    band = [Text((0, y), f"15{y}.20", angle=90) for y in (0, 1)]
    assert collisions(Drawing("profile", "", band, scale=1000)) == [("150.20", "151.20")]
    assert collisions(Drawing("profile", "", [replace(text, slide=3) for text in band], scale=1000)) == []


def test_threads_get_the_same_files_each_in_its_own_language():
    def pdf(code):
        with speaking(code):
            return render(TRIANGLE, "pdf")

    with ThreadPoolExecutor(4) as pool:
        files = list(pool.map(pdf, ["ru", "en", "ru", "en"]))
    assert files[0] == files[2] != files[1] == files[3]


def test_solving_and_checking_load_no_graphics_library():
    program = """
import sys
import variants.drawing
from grading.checking import judge
from variants import catalogue, problems
for assignment in catalogue.everything():
    if assignment.example is not None:
        judge(problems.example(assignment).sheet, {})
print(sorted({"matplotlib", "contourpy", "ezdxf", "shapely"} & set(sys.modules)))
"""
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "[]\n"
