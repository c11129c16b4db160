import json
import re
from io import StringIO

import ezdxf
import pytest
from django.core.management import CommandError, call_command
from ezdxf.math import Vec2

from grading.drafts import DrawingMarks, limits, mark_drawing, markable, template
from grading.drafts.judging import NOT_FOUND
from grading.drafts.labels import names_in, values_in
from grading.drafts.reading import read
from tests.drafter import draft_of, drawn, findings, marked, problem_of, written
from translations import UserError, speaking
from variants.drafts import with_entries


def saved(document):
    document.write(file := StringIO())
    return file.getvalue().encode()


def refusal(call, *arguments):
    with pytest.raises(UserError) as caught:
        call(*arguments)
    return caught.value.text


def by_hand(problem, document=None):
    """Straight from the sheet's coordinates, in ground metres."""
    document, sheet = document or ezdxf.new(), problem.sheet
    places = {"1": (sheet["start.y"].number, sheet["start.x"].number)}
    places |= {name: (sheet[f"traverse.y.{name}"].number, sheet[f"traverse.x.{name}"].number) for name in "23456"}
    document.modelspace().add_lwpolyline(places.values(), close=True)
    for name, (y, x) in places.items():
        document.modelspace().add_circle((y, x), 1)
        document.modelspace().add_text(name, height=3).set_placement((y + 3, x + 3))
    return document, places


@pytest.mark.parametrize(("text", "name"), [
    ("ст.6", "6"), ("Ст 6", "6"), ("т6", "6"), ("№12", "12"), ("12/138,5", "12"), ("VI", "6"),
    ("ПЗ84", "84"), ("А/1", "a1"), ("A-1", "a1"), ("р1", "p1"), ("ст. а", "a"),
])  # fmt: skip
def test_a_name_is_read_through_its_prefix_and_its_alphabet(text, name):
    assert name in names_in(text)


@pytest.mark.parametrize(("text", "number"), [
    ("12/138,5", 138.5), ("−0.35", -0.35), ("H=138.52 м", 138.52), ("x = 6 065 123,4", 6065123.4),
    ("β=47°30′36″", 47.51), ("47°30,6'", 47.51), ("47 30 36", 47.51), ("47d30'36\"", 47.51), ("47°30'36''", 47.51),
    ("7-1 d 45.60", 45.6), ("47° 125.30", 125.3),
])  # fmt: skip
def test_a_value_is_read_as_people_write_it(text, number):
    assert pytest.approx(number) in [value.number for value in values_in(text)]


def test_labels_on_a_layout_count_for_the_model_seen_through_its_viewport():
    document, places = by_hand(problem_of("traverse"))
    for text in document.modelspace().query("TEXT"):
        text.destroy()
    layout, (east, north) = document.layout("Layout1"), places["1"]
    layout.add_viewport((200, 150), (400, 300), (east, north), 600)
    for name, (y, x) in places.items():
        layout.add_text(name).set_placement((202 + (y - east) / 2, 152 + (x - north) / 2))
    assert findings(marked(saved(document), draft_of("traverse", "plan"))) == [("grid", "Coordinate grid", "missing")]


def test_dimensions_and_leaders_are_read_as_their_text():
    document = ezdxf.new()
    space = document.modelspace()
    space.add_aligned_dim((0, 0), (30, 40), 5, text="<> м", override={"dimlfac": 1}).render()
    leader = space.add_multileader_mtext()
    leader.set_content("ст.6")
    leader.build(Vec2(9, 9))
    assert [caption.text for caption in read(saved(document))[0].captions] == ["50 м", "ст.6"]


def test_what_is_on_a_frozen_layer_is_not_drawn():
    document = ezdxf.new()
    document.layers.add("OLD").freeze()
    document.modelspace().add_circle((0, 0), 1, {"layer": "OLD"})
    assert read(saved(document))[0].signs == []


def test_a_block_bomb_and_a_block_inside_itself_are_refused():
    document = ezdxf.new()
    document.blocks.new("b0").add_line((0, 0), (1, 1))
    for depth in range(1, 10):
        block = document.blocks.new(f"b{depth}")
        for _copy in range(30):
            block.add_blockref(f"b{depth - 1}", (0, 0))
    insert = document.modelspace().add_blockref("b9", (0, 0))
    assert refusal(read, saved(document)) == limits.TOO_COMPLEX
    insert.dxf.name = "b0"
    insert.grid((30000, 30000), (1, 1))
    assert refusal(read, saved(document)) == limits.TOO_COMPLEX
    insert.grid()
    document.blocks["b0"].add_blockref("b0", (0, 0))
    assert refusal(read, saved(document)) == limits.TOO_COMPLEX


def test_too_many_entities_are_refused_before_they_are_parsed():
    data = b"0\nSECTION\n2\nENTITIES\n" + b"0\nPOINT\n" * 1_000_000 + b"0\nENDSEC\n0\nEOF\n"
    assert refusal(read, data) == limits.TOO_COMPLEX


@pytest.mark.parametrize("number", ["nan", "inf", "1e300"])
def test_an_impossible_coordinate_is_refused_with_its_layer(number):
    document = ezdxf.new()
    document.modelspace().add_line((0, 0), (123.25, 1), {"layer": "Забор"})
    assert "Забор" in str(refusal(read, saved(document).replace(b"123.25", number.encode())))


def test_a_drawing_of_something_else_is_not_judged():
    data = written(drawn(draft_of("site-grading", "plan"), 1))
    assert refusal(marked, data, draft_of("building-setout", "set-out")) == NOT_FOUND


def test_only_a_dxf_of_a_drawing_that_is_marked_is_taken():
    problem = problem_of("traverse")
    assert refusal(mark_drawing, b"%PDF-1.4 %%EOF", problem, "plan") == limits.NOT_DXF
    assert "Choose from: plan" in str(refusal(mark_drawing, b"", problem, "profile"))
    assert markable(problem_of("level-checks")) == []


def test_marks_are_stored_without_a_language_and_give_nothing_away():
    draft = draft_of("route-levelling", "cross-section")
    sheet = drawn(draft, 1, {("ground", "L16"): 3j})
    sheet.drop(sheet.find("height", "R10"))
    marks = marked(written(sheet), draft)
    stored = json.dumps(marks.to_json())
    assert DrawingMarks.from_json(json.loads(stored)) == marks
    assert [check.place is None for check in marks.findings] == [False, True]
    assert not any(re.search(r"\d", str(check.message)) for check in marks.checks)
    with speaking("uk"):
        assert str(marks.findings[0].message) == "Точку нанесено не на своєму місці."


def test_the_template_is_the_same_whatever_the_answers():
    def shown(seed):
        document = ezdxf.read(StringIO(template(problem_of("site-survey", seed), "plan").decode()))
        frames = [list(each.vertices()) for each in document.modelspace().query("LWPOLYLINE")]
        return frames, {layer.dxf.name for layer in document.layers}, len(document.modelspace())

    assert shown("1") == shown("2")
    assert {"FRAME", "GRID", "STATIONS", "PICKETS", "CONTOURS"} <= shown("1")[1]


def command(*arguments):
    call_command(*map(str, arguments), "--lang", "en", stdout=(output := StringIO()))
    return output.getvalue()


@pytest.mark.slow
def test_the_command_marks_a_drawing_made_on_the_template_and_carries_from_a_workbook(tmp_path):
    problem, variant = problem_of("traverse"), ["traverse", "--seed", "1"]
    command("draw", *variant, "-o", tmp_path, "--format", "svg", "--templates")
    own = with_entries(problem.sheet, {"traverse.x.6": problem.sheet["traverse.x.6"].number + 5})
    document, _places = by_hand(type("Own", (), {"sheet": own}), ezdxf.readfile(tmp_path / "plan-template.dxf"))
    document.modelspace().add_text("<script>", height=3).set_placement(_places["2"])
    document.saveas(file := tmp_path / "mine.dxf")
    (sheet := tmp_path / "sheet.csv").write_text(
        "".join(f"{c.id},{own.values[c.id]}\n" for c in problem.sheet.computed if "traverse.x" in c.id)
    )

    def station(*flags):
        checks = json.loads(command("markdrawing", *variant, file, "--drawing", "plan", "--json", *flags))["checks"]
        return {check["name"]: check["verdict"] for check in checks if check["kind"] == "station"}

    assert station("--picture", tmp_path / "found.svg") == dict.fromkeys("12345", "right") | {"6": "wrong"}
    assert station("--workbook", sheet)["6"] == "carried"
    picture = (tmp_path / "found.svg").read_text()
    assert "&lt;script&gt;" in picture
    assert picture.count('r="20"') == 1
    file.write_bytes(file.read_bytes()[:5000])
    with pytest.raises(CommandError, match="damaged"):
        command("markdrawing", *variant, file)
