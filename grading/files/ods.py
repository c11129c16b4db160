"""OpenDocument spreadsheets."""

import re
from collections.abc import Iterator
from datetime import date

from grading.files import formulas, limits, moments, raised
from grading.files.book import Book, Holds, Page, Raw
from grading.files.display import EPOCH, as_date, as_number, as_per_cent, as_time
from grading.files.package import Attributes, Package
from translations import UserError

_CELLS = ("table:table-cell", "table:covered-table-cell")
_ROW_END, _TABLE_END = b"</table:table-row>", b"</table:table>"
_GROUPS = ("table:table-row-group", "table:table-header-rows", "table:table-rows")
_SPACES = {"text:s": " ", "text:tab": " ", "text:line-break": "\n"}
_RAISED = re.compile(r"super|0*[1-9]")  # a position above the line, in per cent
_REFERENCE = re.compile(r"\[\$?('[^']*'|[^.\[\]']*)\.([$\w]+)(?::[^.\[\]]*\.([$\w]+))?\]")


def read(package: Package) -> Book:
    if "META-INF/manifest.xml" in package and package.find("META-INF/manifest.xml", "encryption-data"):
        raise UserError(limits.PASSWORD)
    reader = _Reader()
    package.parse(
        "content.xml", reader.start, reader.end, reader.text, _within_window(package.chunks("content.xml"), reader)
    )
    if stale := formulas.stale(reader.formulas, reader.pages):
        stale = [each._replace(text=_in_a1_style(each.text)) for each in stale]
        formulas.evaluate(stale, reader.pages, {}, are_all=len(stale) == len(reader.formulas))
    properties = package.find("meta.xml", "user-defined")
    return Book("ods", reader.pages, {each.get("meta:name", ""): text for _, each, text in properties})


class _Reader:
    def __init__(self) -> None:
        self.pages: list[Page] = []
        self.formulas: list[formulas.Formula] = []
        self.room = limits.MAX_CELLS
        self.style = ""
        self.hidden_styles: set[str] = set()
        self.raised_styles: set[str] = set()
        self.spans = [False]  # whether each open span of text is raised
        self.epoch = EPOCH
        self.rows = self.columns = range(1, 1)  # equal rows and cells are written once, with a count
        self.described = range(1, 1)  # the columns whose looks were given last
        self.cell: Attributes | None = None
        self.pieces: list[raised.Run] = []
        self.groups = 0  # how many groups of rows are open
        self.in_paragraph = False
        self.aside = 0  # the depth inside a comment or a drawing, whose text is not the cell's

    def start(self, tag: str, attributes: Attributes) -> None:
        if self.aside:
            self.aside += 1
        elif tag == "text:p":
            self.in_paragraph = True
        elif tag in _CELLS:
            self.cell = attributes
            self.pieces.clear()
            self.columns = _after(self.columns, attributes.get("table:number-columns-repeated"))
        elif tag == "table:table-row":
            self.rows, self.columns = _after(self.rows, attributes.get("table:number-rows-repeated")), range(1, 1)
            if _is_hidden(attributes):
                for rows, _columns in limits.in_window(self.rows, range(1, 2)):
                    self.pages[-1].hidden_rows.update(rows)
        elif tag in _SPACES:
            self.pieces.append((_SPACES[tag], False))
        elif tag == "text:span":
            self.spans.append(self.spans[-1] or attributes.get("text:style-name") in self.raised_styles)
        elif tag == "office:annotation" or tag.startswith("draw:"):
            self.aside = 1
        else:
            self._structure(tag, attributes)

    def text(self, text: str) -> None:
        if self.in_paragraph and not self.aside:
            self.pieces.append((text, self.spans[-1]))

    def end(self, tag: str) -> None:
        if self.aside:
            self.aside -= 1
        elif tag == "text:p":
            self.in_paragraph = False
            self.pieces.append(("\n", False))
        elif tag == "text:span":
            self.spans.pop()
        elif tag in _CELLS and self.cell is not None:
            if self.pieces or "office:value-type" in self.cell or "table:formula" in self.cell:
                self._store(self.cell)
            if "table:number-rows-spanned" in self.cell or "table:number-columns-spanned" in self.cell:
                self._merge(self.cell)
            self.cell = None
        elif tag in _GROUPS:
            self.groups -= 1

    def _structure(self, tag: str, attributes: Attributes) -> None:
        if tag == "table:table":
            hidden = attributes.get("table:style-name") in self.hidden_styles
            self.pages.append(Page(attributes.get("table:name", ""), hidden, {}))
            self.rows = self.described = range(1, 1)
            if len(self.pages) > limits.MAX_PAGES:
                raise UserError(limits.TOO_COMPLEX)
        elif tag == "table:table-column":
            self.described = _after(self.described, attributes.get("table:number-columns-repeated"))
            if _is_hidden(attributes):
                for _rows, columns in limits.in_window(range(1, 2), self.described):
                    self.pages[-1].hidden_columns.update(columns)
        elif tag in _GROUPS:
            self.groups += 1
        elif tag == "style:style":
            self.style = attributes.get("style:name", "")
        elif tag == "style:table-properties" and attributes.get("table:display") == "false":
            self.hidden_styles.add(self.style)
        elif tag == "style:text-properties" and _RAISED.match(attributes.get("style:text-position", "")):
            self.raised_styles.add(self.style)
        elif tag == "table:null-date":
            self.epoch = date.fromisoformat(attributes.get("table:date-value", EPOCH.isoformat())[:10])
        elif tag in ("office:text", "office:presentation", "office:drawing"):
            raise UserError(limits.DOCUMENT)

    def _merge(self, cell: Attributes) -> None:
        rows = _after(range(self.rows.start), cell.get("table:number-rows-spanned"))
        columns = _after(range(self.columns.start), cell.get("table:number-columns-spanned"))
        self.pages[-1].merged.extend(limits.in_window(rows, columns))

    def _store(self, cell: Attributes) -> None:
        rows = range(self.rows.start, min(self.rows.stop, limits.MAX_ROWS + 1))
        columns = range(self.columns.start, min(self.columns.stop, limits.MAX_COLUMNS + 1))
        raw = self._raw(cell, raised.joined(self.pieces))
        formula = cell.get("table:formula")
        if not (rows and columns and (raw.text or (formula and not self.pieces))):
            return
        self.room -= len(rows) * len(columns)
        if self.room < 0:
            raise UserError(limits.TOO_COMPLEX)
        cells = self.pages[-1].cells
        for row in rows:
            for column in columns:
                place = row, column
                if raw.text:
                    cells[place] = raw
                if formula:
                    display = as_time if raw.holds is Holds.TIME else as_number
                    self.formulas.append(formulas.Formula(len(self.pages) - 1, place, formula, place, display))

    def _raw(self, cell: Attributes, shown: str) -> Raw:
        kind = cell.get("office:value-type")
        if cell.get("calcext:value-type") == "error" or ("table:formula" in cell and re.match("#[A-Z]", shown)):
            return Raw(shown.strip(), Holds.ERROR)
        if kind in ("float", "currency"):
            return _number(float(cell["office:value"]), shown.strip())
        if kind == "percentage":
            return as_per_cent(float(cell["office:value"]))
        if kind == "time" and (days := moments.duration(cell["office:time-value"])) is not None:
            return as_time(days)
        if kind == "date":
            return as_date(moments.serial(cell["office:date-value"], self.epoch), self.epoch)
        return Raw.of(shown or cell.get("office:string-value"))


def _within_window(chunks: Iterator[bytes], reader: _Reader) -> Iterator[bytes]:
    """All sheets are in one part, so the rows below the window are cut out rather than stopped at."""
    for chunk in chunks:
        if reader.rows.start > limits.MAX_ROWS and _TABLE_END not in chunk:
            kept, row_end, rest = chunk.partition(_ROW_END)
            if row_end:
                yield kept + row_end
                if reader.rows.start <= limits.MAX_ROWS or reader.groups:  # a new sheet, or a tag that must close
                    yield rest
                    continue
                while _TABLE_END not in rest:
                    rest = rest[-len(_TABLE_END) :] + (next(chunks, None) or _TABLE_END)
                chunk = rest[rest.index(_TABLE_END) :]
        yield chunk


def _number(number: float, shown: str) -> Raw:
    """The format is not read, but the text shows the two that matter: leading zeros and 0°00′00″."""
    if shown.startswith("0") and shown.isdecimal() and float(shown) == number:
        return Raw(shown, Holds.NUMBER, number)
    if re.search(r"\d ?[°º˚] ?\d", shown):
        return Raw(shown)
    return as_number(number)


def _is_hidden(attributes: Attributes) -> bool:
    return attributes.get("table:visibility") in ("collapse", "filter")


def _after(previous: range, repeated: str | None) -> range:
    return range(previous.stop, previous.stop + (max(int(repeated), 1) if repeated else 1))


def _in_a1_style(formula: str) -> str:
    """`of:=ROUND([$Data.A1];2)` as `ROUND(Data!A1,2)`."""

    def reference(found: re.Match[str]) -> str:
        page, first, last = found.groups()
        return (f"{page}!" if page else "") + first + (f":{last}" if last else "")

    runs = formula[: formulas.LONGEST].partition("=")[2].split('"')
    runs[::2] = [_REFERENCE.sub(reference, run).replace(";", ",") for run in runs[::2]]
    return '"'.join(runs)
