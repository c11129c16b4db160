from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from tests.drawn import Printed


def draw(*arguments):
    output = StringIO()
    call_command("draw", *map(str, arguments), stdout=output)
    return output.getvalue()


def test_it_writes_the_drawings_and_the_scheme_in_three_formats(tmp_path):
    folder = tmp_path / "new" / "folder"
    name = ["--surname", "Селиванов", "--given-name", "Сергей"]
    listed = draw("site-survey", "--variant", 76, *name, "-o", folder, "--lang", "uk")
    files = {f"{key}.{format}" for key in ("plan", "scheme", "field-sketch") for format in ("svg", "pdf", "dxf")}
    assert {path.name for path in folder.iterdir()} == files
    assert all(file in listed for file in files)
    text = Printed((folder / "plan.pdf").read_bytes()).text
    assert all(words in text for words in ("Селиванов Сергей", "Варіант 76", "Система висот умовна"))


def test_one_format_can_be_chosen(tmp_path):
    draw("horizontal-survey", "--seed", "a", "-o", tmp_path, "--format", "svg")
    assert {path.name for path in tmp_path.iterdir()} == {"plan.svg", "scheme.svg", "field-sketch.svg"}


def test_a_file_in_place_of_the_folder_is_named_and_left_alone(tmp_path):
    taken = tmp_path / "plan"
    taken.write_text("mine")
    with pytest.raises(CommandError, match="plan cannot be opened"):
        draw("horizontal-survey", "--example", "-o", taken, "--lang", "en")
    assert taken.read_text() == "mine"


def test_an_assignment_without_drawings_says_so_and_still_gives_its_scheme(tmp_path):
    assert "no drawings of its own" in draw(
        "land-areas", "--example", "-o", tmp_path, "--format", "svg", "--lang", "en"
    )
    assert [path.name for path in tmp_path.iterdir()] == ["scheme.svg"]
