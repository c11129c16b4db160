"""xlsx and xlsm: the cells' values, and nothing of their looks but the number format."""

import posixpath
import re
from datetime import date
from functools import cache

from grading.files import formulas, limits
from grading.files.book import Book, Holds, Page, Raw
from grading.files.display import EPOCH, EPOCH_1904, Display, as_date, as_number, display_for
from grading.files.package import Attributes, Enough, Package, local
from translations import UserError

_ESCAPED = re.compile("_x([0-9A-Fa-f]{4})_")
_BLANK = Raw("")
_AREA = re.compile(r"([A-Z]{1,3})([0-9]{1,7}):([A-Z]{1,3})([0-9]{1,7})")
_YES = ("1", "true")
_AFTER_MERGED = ("conditionalFormatting", "dataValidations", "hyperlinks", "pageMargins", "extLst")


def read(package: Package) -> Book:
    top = dict(_relations(package, "").values())
    main = top["officeDocument"]
    if main.startswith(("word/", "ppt/")):
        raise UserError(limits.DOCUMENT)
    if not main.endswith(".xml"):
        raise UserError(limits.OTHER_FORMAT)
    relations = _relations(package, main)
    parts = dict(relations.values())
    sheets, epoch = _contents(package, main)
    strings = _strings(package, parts.get("sharedStrings", ""))
    displays = _displays(package, parts.get("styles", ""), epoch)
    pages: list[Page] = []
    found: list[formulas.Formula] = []
    for sheet in sheets:
        kind, part = relations[next(value for key, value in sheet.items() if key.endswith(":id"))]
        if kind == "worksheet":
            room = limits.MAX_CELLS - sum(len(page.cells) for page in pages) - len(found)
            page = Page(_text(sheet["name"]).text, sheet.get("state", "visible") != "visible", {})
            reader = _SheetReader(page, len(pages), strings, displays, room)
            package.parse(part, reader.start, reader.end, reader.pieces.append)
            pages.append(page)
            found += reader.formulas
    if stale := formulas.stale(found, pages):
        names = {name["name"]: text for _, name, text in package.find(main, "definedName")}
        formulas.evaluate(stale, pages, names)
    properties = package.find(top.get("custom-properties", "docProps/custom.xml"), "property")
    return Book("xlsx", pages, {each.get("name", ""): _text(text).text for _, each, text in properties})


class _SheetReader:
    def __init__(self, page: Page, index: int, strings: list[Raw], displays: dict[str, Display], room: int) -> None:
        self.page, self.index, self.strings, self.displays, self.room = page, index, strings, displays, room
        self.cells = page.cells
        self.is_past_cells = False
        self.formulas: list[formulas.Formula] = []
        self.pieces: list[str] = []
        self.row = self.column = 0
        self.cell: Attributes = {}
        self.value: list[str] = []
        self.formula: str | None = None
        self.group: str | None = None
        self.shared: dict[str, tuple[str, tuple[int, int]]] = {}

    def start(self, tag: str, attributes: Attributes) -> None:
        if ":" in tag:
            tag = local(tag)
        if tag == "c":
            self.cell = attributes
            address = attributes.get("r")
            self.column = _column(address.rstrip("0123456789")) if address else self.column + 1
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 1)), 0
            if self.row > limits.MAX_ROWS:
                raise Enough
            if _is_hidden(attributes, "ht"):
                self.page.hidden_rows.add(self.row)
        else:
            self.pieces.clear()
            if tag == "f":
                self.group = attributes.get("si")
            elif tag != "v":
                self._layout(tag, attributes)

    def _layout(self, tag: str, attributes: Attributes) -> None:
        if tag == "col" and _is_hidden(attributes, "width"):
            first, last = int(attributes.get("min", 1)), int(attributes.get("max", 0))
            self.page.hidden_columns.update(range(max(first, 1), min(last, limits.MAX_COLUMNS) + 1))
        elif tag == "mergeCell" and (area := _AREA.fullmatch(attributes.get("ref", ""))):
            rows, columns = range(int(area[2]), int(area[4]) + 1), range(_column(area[1]), _column(area[3]) + 1)
            self.page.merged.extend(limits.in_window(rows, columns))
        elif self.is_past_cells and tag in _AFTER_MERGED:
            raise Enough

    def end(self, tag: str) -> None:
        if ":" in tag:
            tag = local(tag)
        if tag == "c":
            if (self.value or self.formula is not None) and self.column <= limits.MAX_COLUMNS and self.row > 0:
                self._store("".join(self.value))
            self.value.clear()
            self.formula = None
        elif tag in ("v", "t"):
            self.value += self.pieces
            self.pieces.clear()
        elif tag == "f":
            self.formula = "".join(self.pieces)
            self.pieces.clear()
        elif tag == "sheetData":
            self.is_past_cells = True

    def _store(self, value: str) -> None:
        place, kind = (self.row, self.column), self.cell.get("t", "n")
        display = self.displays.get(self.cell.get("s", "0"), as_number)
        if not value:
            raw = _BLANK
        elif kind == "n":
            raw = display(float(value))
        elif kind == "s":
            raw = self.strings[int(value)]
        else:
            raw = _other(kind, value)
        if raw.text:
            self.cells[place] = raw
        # A text result may be empty; any other formula with no value was never calculated.
        if self.formula is not None and (value or kind != "str"):
            source = self.formula, place
            if self.group is not None:
                source = self.shared.setdefault(self.group, source)
            self.formulas.append(formulas.Formula(self.index, place, *source, display))
        if len(self.cells) > self.room or len(self.formulas) > self.room:
            raise UserError(limits.TOO_COMPLEX)


def _is_hidden(attributes: Attributes, size: str) -> bool:
    return attributes.get("hidden") in _YES or attributes.get(size) in ("0", "0.0")


def _other(kind: str, value: str) -> Raw:
    if kind == "e":
        return Raw(_text(value).text, Holds.ERROR)
    if kind == "b":
        return Raw("TRUE" if value == "1" else "FALSE")
    if kind == "d" and re.match(r"\d{4}-", value):
        return as_date((date.fromisoformat(value[:10]) - EPOCH).days)
    return _text(value)


def _text(stored: str) -> Raw:
    return Raw.of(_ESCAPED.sub(lambda code: chr(int(code[1], 16)), stored) if "_x" in stored else stored)


@cache
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters)))


def _relations(package: Package, part: str) -> dict[str, tuple[str, str]]:
    """The kind and the path of the parts that `part` refers to, by id."""
    folder, name = posixpath.split(part)
    return {
        link["Id"]: (
            posixpath.basename(link["Type"]),
            posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/"),
        )
        for _, link, _ in package.find(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
    }


def _contents(package: Package, part: str) -> tuple[list[Attributes], date]:
    sheets: list[Attributes] = []
    settings: Attributes = {}

    def start(tag: str, attributes: Attributes) -> None:
        tag = local(tag)
        if tag == "sheet":
            sheets.append(attributes)
            if len(sheets) > limits.MAX_PAGES:
                raise UserError(limits.TOO_COMPLEX)
        elif tag == "workbookPr":
            settings.update(attributes)
        elif tag == "definedNames" and sheets:
            raise Enough

    package.parse(part, start)
    return sheets, EPOCH_1904 if settings.get("date1904") in _YES else EPOCH


def _strings(package: Package, part: str) -> list[Raw]:
    strings: list[Raw] = []
    pieces: list[str] = []
    runs: list[str] = []

    def end(tag: str) -> None:
        tag = local(tag)
        if tag == "t":
            runs.extend(pieces)
            pieces.clear()
        elif tag == "si":
            strings.append(_text("".join(runs)))
            runs.clear()

    if part in package:
        package.parse(part, lambda tag, attributes: pieces.clear(), end, pieces.append)
    return strings


def _displays(package: Package, part: str, epoch: date) -> dict[str, Display]:
    """How each cell style shows a number."""
    codes: dict[str, str] = {}
    styles: list[str] = []

    def start(tag: str, attributes: Attributes) -> None:
        tag = local(tag)
        if tag == "xf":
            styles.append(attributes.get("numFmtId", "0"))
        elif tag == "numFmt":
            codes[attributes["numFmtId"]] = attributes.get("formatCode", "")
        elif tag == "cellXfs":
            styles.clear()  # those so far were named styles
        elif tag == "dxfs":
            raise Enough

    if part in package:
        package.parse(part, start)
    return {str(index): display_for(int(key), codes.get(key), epoch) for index, key in enumerate(styles[:65536])}
