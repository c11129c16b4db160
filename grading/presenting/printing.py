"""A student's task sheet or key as a PDF on A4, in the current language."""

import io
from collections.abc import Collection, Iterator, Sequence
from xml.sax.saxutils import escape

from pypdf import PdfWriter
from reportlab.lib import colors
from reportlab.lib.pagesizes import A4, landscape
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.pdfbase.pdfmetrics import registerFont, stringWidth
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import CondPageBreak, Flowable, Image, Paragraph, SimpleDocTemplate, Spacer, Table

from grading.presenting import sheets
from grading.presenting.sheets import Heading, Paint, ShownTable
from translations import Words, _, language
from variants import drawing
from variants.audit import audit
from variants.drawing.engine.lettering import FONT
from variants.problems import Problem
from variants.sheet.notation import subscripts
from variants.sheet.statements import WORKING, of_working

registerFont(TTFont("Plain", FONT))
registerFont(TTFont("Bold", FONT.with_stem(f"{FONT.stem}-Bold")))

_MARGIN = 15 * mm
_FIGURES = 8  # points, of all that is in a table
_SCHEME_BOX = (165 * mm, 130 * mm)
_SKETCH_BOX = (175 * mm, 260 * mm)
_TEXT = ParagraphStyle("text", fontName="Plain", fontSize=9, leading=12.5, spaceAfter=4)
_STEP = ParagraphStyle("step", _TEXT, leftIndent=20, bulletFontName="Plain", bulletFontSize=9)
_NOTE = ParagraphStyle("note", _TEXT, fontSize=8, leading=11, leftIndent=10, spaceAfter=2)
_CELL = ParagraphStyle("cell", fontName="Plain", fontSize=_FIGURES, leading=1.2 * _FIGURES)
_COLUMN = ParagraphStyle("column", _CELL, alignment=1)
_TITLE = ParagraphStyle("title", _TEXT, fontName="Bold", fontSize=13, leading=17)
_HEADING = ParagraphStyle("heading", _TEXT, fontName="Bold", spaceBefore=8)

_last_scheme: dict[str, bytes] = {}  # most students of a group have the same one, and it is slow to draw


def task(
    problem: Problem,
    title: Words,
    whose: Sequence[str],
    notes: Sequence[str],
    asked: Collection[str] | None,
    drawings: Sequence[tuple[Words, Sequence[tuple[str, Words]]]] = (),
) -> bytes:
    """It holds no computed value. Each of `drawings` is a heading, and paragraphs with their bullets."""
    story: list[Flowable] = [_typed(note) for note in notes if note]
    story += [Paragraph(_symbols(step), _STEP, bulletText=f"{number}.") for number, step in enumerate(problem.task, 1)]
    if asked is not None:
        cells = [cell for cell in problem.sheet.computed if cell.id in asked]
        titles = "; ".join(dict.fromkeys(str(cell.table.title) for cell in cells))
        story.append(_typed(_("Only the cells of your workbook are checked. They are in: {tables}.", tables=titles)))
    story += map(_typed, audit(problem).corrections)
    for heading, paragraphs in drawings:
        story += [CondPageBreak(35 * mm), _typed(heading, _HEADING)]
        story += [Paragraph(_symbols(text), _STEP, bulletText=bullet) for bullet, text in paragraphs]
    story += _scheme(problem)
    if sketch := drawing.field_sketch_png(problem):
        story.append(Image(io.BytesIO(sketch), *_SKETCH_BOX, kind="proportional", mask=None))
    for table in sheets.givens(problem.sheet):
        story += _table(table, A4[0])
    story.append(_typed(_("What to compute"), _HEADING))
    for table in sheets.blank(problem.sheet, asked):
        story += _asked(table)
    if working := of_working(problem.sheet, asked):
        story += [_typed(WORKING, _HEADING), *(Paragraph(_symbols(line), _NOTE) for line in working)]
    document = _document(story, A4, title, [*whose, str(problem.label)])
    if plan := drawing.plan_to_measure(problem):  # as a page of its own, which keeps its scale
        sheet = drawing.render(plan, "pdf", drawing.stamp(problem, *whose[:2]))
        return joined([(str(title), document), (str(plan.title), sheet)])
    return document


def key(problem: Problem, title: Words, whose: Sequence[str]) -> bytes:
    paper, found = landscape(A4), audit(problem)
    story: list[Flowable] = [_typed(text) for text in found.warnings + found.corrections]
    for table in sheets.key(problem.sheet):
        story += _table(table, paper[0])
    return _document(story, paper, title, [*whose, str(problem.label), str(_("Answer key"))])


def joined(documents: Sequence[tuple[str, bytes]]) -> bytes:
    """One after another, each with a bookmark of its name."""
    writer, file = PdfWriter(), io.BytesIO()
    for name, document in documents:
        writer.append(io.BytesIO(document), outline_item=name)
    writer.compress_identical_objects()
    writer.write(file)
    return file.getvalue()


def _document(story: list[Flowable], paper: tuple[float, float], title: Words, whose: Sequence[str]) -> bytes:
    line = " · ".join(whose)

    def footer(canvas: Canvas, document: SimpleDocTemplate) -> None:
        """So that a pile of printed pages can be sorted."""
        canvas.setFont("Plain", _FIGURES)
        canvas.drawString(_MARGIN, _MARGIN * 0.6, f"{line} · {document.page}")

    file = io.BytesIO()
    margins = dict.fromkeys(("leftMargin", "rightMargin", "topMargin", "bottomMargin"), _MARGIN)
    document = SimpleDocTemplate(file, pagesize=paper, initialFontName="Plain", **margins)
    document.build([_typed(title, _TITLE), _typed(line, _HEADING), *story], footer, footer)
    return file.getvalue()


def _scheme(problem: Problem) -> list[Flowable]:
    if (scheme := drawing.scheme(problem)) is None:
        return []
    look = repr((scheme, language()))
    if (png := _last_scheme.get(look)) is None:
        _last_scheme.clear()
        png = _last_scheme[look] = drawing.render(scheme, "png")
    # Without a mask, equal pictures are stored once when a group's sheets are joined.
    return [Image(io.BytesIO(png), *_SCHEME_BOX, kind="proportional", mask=None)]


def _table(table: ShownTable, page_width: float) -> Iterator[Flowable]:
    room = page_width - 2 * _MARGIN - 12  # the frame has a padding of its own
    yield CondPageBreak(35 * mm)
    yield Paragraph(_symbols(f"{table.number}. {table.title}"), _HEADING)
    if table.rows:
        body = [[str(row.label), *(box.text if box else "" for box in row.boxes)] for row in table.rows]
        headings = [str(table.row_heading), *(f"{each.label}\n{_symbol(each)}" for each in table.headings)]
        yield from _in_parts(body, headings, room)
    if table.singles:
        yield _singles([[str(each.label), _symbol(each), box.text] for each, box in table.singles], room)
    yield from (Paragraph(_symbols(note), _NOTE) for note in table.notes)


def _asked(table: ShownTable) -> Iterator[Flowable]:
    """A table's blank cells in a paragraph, since the forms of a whole group would take a ream."""

    def is_asked(box: Paint | None) -> bool:
        return box is not None and box.style == "answer"

    columns = [each for i, each in enumerate(table.headings) if any(is_asked(row.boxes[i]) for row in table.rows)]
    if headings := columns + [each for each, box in table.singles if is_asked(box)]:
        listed = "; ".join(f"{each.label} ({_symbol(each)})" for each in headings)
        yield Paragraph(_symbols(f"{table.number}. {table.title}. {listed}."), _TEXT)
        yield from (Paragraph(_symbols(note), _NOTE) for note in table.notes)


def _in_parts(body: list[list[str]], headings: Sequence[str], room: float) -> Iterator[Flowable]:
    """Columns as wide as their figures or their heading's longest word. Those that do not fit go on below."""
    columns = zip(zip(*body, strict=True), headings, strict=True)
    widths = [min(_width([*texts, *heading.split()]), room / 2) for texts, heading in columns]
    parts = [[0]]
    for index, wide in enumerate(widths[1:], 1):
        if sum(widths[each] for each in parts[-1]) + wide > room:
            parts.append([0])
        parts[-1].append(index)
    for part in parts:
        head = [Paragraph(_symbols(headings[i]).replace("\n", "<br/>"), _COLUMN) for i in part]
        rows = [[_typed(row[0], _CELL), *(row[i] for i in part[1:])] for row in body]
        yield _grid([head, *rows], [widths[i] for i in part], headed=True)
        yield Spacer(0, 4)


def _singles(body: list[list[str]], room: float) -> Table:
    """Only here are there symbols in the body. An underscore elsewhere is part of a point's name."""
    label, symbol, value = (min(_width(column), room * 0.7) for column in zip(*body, strict=True))
    symbol, value = min(symbol, room / 3), min(value, room / 3)
    rows = [[_typed(name, _CELL), Paragraph(_symbols(signs), _CELL), text] for name, signs, text in body]
    return _grid(rows, [min(label, room - symbol - value), symbol, value], headed=False)


def _width(texts: Sequence[str]) -> float:
    return max((stringWidth(text, "Plain", _FIGURES) for text in texts), default=0) + 6


def _grid(rows: Sequence[Sequence[Flowable | str]], widths: list[float], *, headed: bool) -> Table:
    everywhere = [
        ("FONT", "Plain", _FIGURES), ("GRID", 0.3, colors.grey), ("VALIGN", "MIDDLE"), ("ALIGN", "RIGHT"),
        ("LEFTPADDING", 2), ("RIGHTPADDING", 2), ("TOPPADDING", 1.5), ("BOTTOMPADDING", 1.5),
    ]  # fmt: skip
    style: list[tuple] = [(name, (0, 0), (-1, -1), *values) for name, *values in everywhere]
    return Table(rows, widths, style=style, repeatRows=int(headed), hAlign="LEFT")


def _symbol(heading: Heading) -> str:
    return ", ".join(filter(None, (str(heading.symbol), heading.unit)))


def _symbols(text: Words) -> str:
    return "".join(f"<sub rise='2'>{escape(run)}</sub>" if low else escape(run) for run, low in subscripts(str(text)))


def _typed(text: Words, style: ParagraphStyle = _TEXT) -> Paragraph:
    """As it stands: a paragraph would take angle brackets for markup."""
    return Paragraph(escape(str(text)).replace("\n", "<br/>"), style)
