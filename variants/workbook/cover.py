"""The first sheet: whose work it is, what to compute, and how to type it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from io import BytesIO

from openpyxl.drawing.image import Image
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.worksheet import Worksheet

from translations import Words, _
from variants.audit import correction
from variants.problems import Problem
from variants.sheet.notation import QUADRANT_NAMES
from variants.sheet.quantities import Notation
from variants.sheet.statements import WORKING
from variants.workbook.pen import ANSWER, GIVEN, PLAIN, QUIET, TITLE, Look, Pen, line_count

_WIDTHS = {"A": 13, "B": 74}
_MARGIN = replace(QUIET, size=10, across="right", down="top")
_SCHEME_SIZE = (620, 520)  # pixels
_SKETCH_WIDTH = 660
_NOTATIONS: list[tuple[Notation, Words, Words]] = [
    (Notation.ANGLE, "50 21 34", _("An angle: with spaces or as 50°21′34″. Decimal minutes: 79 29.5.")),
    (Notation.QUADRANT, QUADRANT_NAMES["NE"], _("A quadrant: NE, SE, SW or NW.")),
    (Notation.CHOICE, "▾", _("A conclusion or a choice: a word from the cell's list, in this form only.")),
    (Notation.RELATIVE, "1:2500", _("A relative value: 1:2500 or 1/2500.")),
    (Notation.CHAINAGE, _("PK2+30.63"), _("A chainage: the picket, a plus and the metres.")),
]


@dataclass(frozen=True)
class Point:
    """A paragraph, with a number or a sample cell in the margin."""

    margin: Words
    text: Words
    look: Look = _MARGIN


@dataclass(frozen=True)
class Section:
    title: Words
    points: Sequence[Point]


def write_cover(
    page: Worksheet,
    problem: Problem,
    student: str,
    group: str,
    scheme: bytes | None,
    opening: Sequence[Section],
    field_sketch: bytes | None = None,
    working: Sequence[str] = (),
    closing: Sequence[Section] = (),
) -> None:
    page.title = str(_("Task"))
    pen = Pen(page)
    for letter, width in _WIDTHS.items():
        page.column_dimensions[letter].width = width
    title = str(problem.assignment.title)
    pen.put(1, 1, title, replace(TITLE, size=14, wrap=True))
    pen.merge(1, 1, 2)
    pen.fit(1, line_count(title, 60), 20)
    pen.put(2, 1, str(problem.label), TITLE)
    row = 3
    for name, value in ((_("Student"), student), (_("Group"), group)):
        if value:
            pen.put(row, 1, str(name), replace(QUIET, size=10))
            pen.put(row, 2, value)
            row += 1
    for section in [*opening, *_sections(problem, working), *closing]:
        row = _write_section(pen, row + 1, section) if section.points else row
    if scheme:
        row = _place_scheme(page, row + 1, scheme)
    if field_sketch:
        row = _place_field_sketch(page, row + 1, field_sketch)
    page.print_area = f"A1:B{row}"
    pen.print_on_a4(landscape=False)


def _sections(problem: Problem, working: Sequence[str]) -> list[Section]:
    steps = [Point(f"{number}.", step) for number, step in enumerate(problem.task, 1)]
    mended = [Point("•", correction(problem, erratum)) for erratum in problem.errata]
    sample = replace(ANSWER, across="center")
    typing = [
        Point("", _("Fill in the shaded cells on the next sheets. You may insert rows, columns and sheets."), sample),
        Point("", _("White cells hold the givens. “Table 2” in a cell means your own result from that table."), GIVEN),
        Point(_("−12.35"), _("A number: with a comma or a point, in the heading's unit. Formulas work too."), sample),
        Point("+20", _("A correction: with its sign, in the heading's unit."), sample),
    ]
    used = {cell.quantity.notation for cell in problem.sheet.computed}
    typing += [Point(typed, text, sample) for notation, typed, text in _NOTATIONS if notation in used]
    return [
        Section(_("What to compute"), steps),
        Section(WORKING, [Point("•", line) for line in working]),
        Section(_("Misprints mended in your variant"), mended),
        Section(_("How to fill it in"), typing),
    ]


def _write_section(pen: Pen, row: int, section: Section) -> int:
    pen.put(row, 1, str(section.title), replace(TITLE, size=11))
    for point in section.points:
        row += 1
        pen.put(row, 1, str(point.margin), point.look)
        pen.symbols(row, 2, str(point.text), replace(PLAIN, wrap=True, down=point.look.down, indent=1))
        pen.fit(row, line_count(str(point.text), _WIDTHS["B"] + 2))
    return row + 1


def _place_field_sketch(page: Worksheet, row: int, sketch: bytes) -> int:
    """On a page of its own, over two rows: no row may be so tall."""
    picture = Image(BytesIO(sketch))
    picture.width, picture.height = _SKETCH_WIDTH, round(picture.height * _SKETCH_WIDTH / picture.width)
    page.add_image(picture, f"A{row}")
    page.row_breaks.append(Break(row - 1))
    for each in (row, row + 1):
        page.row_dimensions[each].height = picture.height * 0.75 / 2 + 3
    return row + 1


def _place_scheme(page: Worksheet, row: int, scheme: bytes) -> int:
    picture = Image(BytesIO(scheme))
    scale = min(_SCHEME_SIZE[0] / picture.width, _SCHEME_SIZE[1] / picture.height)
    picture.width, picture.height = round(picture.width * scale), round(picture.height * scale)
    page.add_image(picture, f"B{row}")
    page.row_dimensions[row].height = picture.height * 0.75 + 6  # one row, so that no page break cuts it
    return row
