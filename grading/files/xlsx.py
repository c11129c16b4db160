"""xlsx and xlsm: the cells' values, and nothing of their looks but the number format."""

import re
from datetime import date
from functools import cache
from typing import NamedTuple

from grading.files import formulas, limits, moments, xlsx_parts
from grading.files.book import Book, Holds, Page, Raw
from grading.files.display import EPOCH, EPOCH_1904, Display, as_date, as_number, as_time
from grading.files.package import Attributes, Enough, Package, local
from grading.files.xlsx_parts import Runs, unescaped
from translations import UserError

_BLANK = Raw("")
_AREA = re.compile(r"([A-Z]{1,3})([0-9]{1,7}):([A-Z]{1,3})([0-9]{1,7})")
_YES = ("1", "true")
_AFTER_MERGED = ("conditionalFormatting", "dataValidations", "hyperlinks", "pageMargins", "extLst")


class _Shared(NamedTuple):
    strings: list[Raw]
    displays: dict[str, Display]
    epoch: date
    has_leap_1900: bool  # Excel's calendar has a 29 February in that year; the strict one has not


def read(package: Package) -> Book:
    top = dict(xlsx_parts.relations(package, "").values())
    main = top["officeDocument"]
    if main.startswith(("word/", "ppt/")):
        raise UserError(limits.DOCUMENT)
    if not main.endswith(".xml"):
        raise UserError(limits.OTHER_FORMAT)
    relations = xlsx_parts.relations(package, main)
    parts = dict(relations.values())
    sheets, settings = xlsx_parts.contents(package, main)
    epoch = EPOCH_1904 if settings.get("date1904") in _YES else EPOCH
    shared = _Shared(
        xlsx_parts.strings(package, parts.get("sharedStrings", "")),
        xlsx_parts.displays(package, parts.get("styles", ""), epoch),
        epoch,
        epoch == EPOCH and settings.get("dateCompatibility", "1") in _YES,
    )
    pages: list[Page] = []
    found: list[formulas.Formula] = []
    for sheet in sheets:
        # A chart has no cells, and an old sheet of macros may have no part at all.
        kind, part = relations.get(next((value for key, value in sheet.items() if key.endswith(":id")), ""), ("", ""))
        if kind == "worksheet" and part in package:
            room = limits.MAX_CELLS - sum(len(page.cells) for page in pages) - len(found)
            page = Page(unescaped(sheet["name"]).text, sheet.get("state", "visible") != "visible", {})
            reader = _SheetReader(page, len(pages), shared, room)
            package.parse(part, reader.start, reader.end, reader.pieces.append)
            pages.append(page)
            found += reader.formulas
    if not pages:
        raise UserError(limits.DAMAGED)
    if stale := formulas.stale(found, pages):
        names = {name["name"]: text for _, name, text in package.find(main, "definedName")}
        formulas.evaluate(stale, pages, names, are_all=len(stale) == len(found))
    properties = package.find(top.get("custom-properties", "docProps/custom.xml"), "property")
    return Book("xlsx", pages, {each.get("name", ""): unescaped(text).text for _, each, text in properties})


class _SheetReader:
    def __init__(self, page: Page, index: int, shared: _Shared, room: int) -> None:
        self.page, self.index, self.book, self.room = page, index, shared, room
        self.cells = page.cells
        self.is_past_cells = False
        self.formulas: list[formulas.Formula] = []
        self.pieces: list[str] = []
        self.row = self.column = 0
        self.cell: Attributes = {}
        self.value = ""
        self.runs = Runs()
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
            if self.row > 0 and _is_hidden(attributes, "ht"):
                self.page.hidden_rows.add(self.row)
        else:
            self.pieces.clear()
            if tag == "f":
                self.group = attributes.get("si")
            elif tag != "v":
                self.runs.start(tag, attributes)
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
            # Some writers give the value twice, and the cell's kind says which one counts.
            inline = self.runs.take() if self.runs.found else ""
            value = (inline or self.value) if self.cell.get("t") == "inlineStr" else (self.value or inline)
            if (value or self.formula is not None) and 0 < self.column <= limits.MAX_COLUMNS and self.row > 0:
                self._store(value)
            self.value, self.formula = "", None
        elif tag == "v":
            self.value = "".join(self.pieces)
            self.pieces.clear()
        elif tag == "t":
            self.runs.add(self.pieces)
        elif tag == "f":
            self.formula = "".join(self.pieces)
            self.pieces.clear()
        elif tag == "sheetData":
            self.is_past_cells = True

    def _store(self, value: str) -> None:
        place, kind = (self.row, self.column), self.cell.get("t", "n")
        display = self.book.displays.get(self.cell.get("s", "0"), as_number)
        if not value:
            raw = _BLANK
        elif kind == "n":
            raw = display(float(value))
        elif kind == "s":
            raw = self.book.strings[int(value)]
        elif kind == "d":
            raw = _moment(value.strip(), display, self.book)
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


def _moment(iso: str, display: Display, book: _Shared) -> Raw:
    if (days := moments.duration(iso)) is not None:
        return as_time(days)
    try:
        serial = moments.serial(iso, book.epoch)
    except ValueError:
        return unescaped(iso)
    if book.has_leap_1900 and 1 <= serial < 61:
        serial -= 1
    return shown if (shown := display(serial)).holds is Holds.TIME else as_date(serial, book.epoch)


def _other(kind: str, value: str) -> Raw:
    if kind == "e":
        return Raw(unescaped(value).text, Holds.ERROR)
    if kind == "b":
        return Raw("TRUE" if value == "1" else "FALSE")
    return unescaped(value)


@cache
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters)))
