"""Each of our own parsers as a function of bytes, which fails unless it gets a sound result or a `UserError`."""

import json
import math
from contextlib import suppress
from unittest.mock import patch

from grading.files import Holds, Raw, limits, open_book
from grading.files.display import as_date, as_number, as_per_cent, as_time
from grading.givens.values import read_given
from grading.roster import read_roster
from grading.values import read_value, split_bearing, split_correction
from tests.grading.files.books import zipped
from translations import UserError
from variants.sheet import quantities

APART = b"\f"  # between the parts of a package, or the cells of a value: no XML may hold it
XLSX_PARTS = (
    "xl/worksheets/sheet1.xml",
    "xl/sharedStrings.xml",
    "xl/styles.xml",
    "xl/workbook.xml",
    "xl/_rels/workbook.xml.rels",
    "_rels/.rels",
    "docProps/custom.xml",
)
ODS_PARTS = ("content.xml", "meta.xml", "META-INF/manifest.xml")
QUANTITIES = [each for each in vars(quantities).values() if isinstance(each, quantities.Quantity)]
QUANTITIES += [quantities.SECONDS.small, quantities.TENTH_MINUTES.small, quantities.SECONDS.azimuth]
_DISPLAYS = {"N": as_number, "D": as_date, "T": as_time, "P": as_per_cent}


def xlsx(data):
    return _book(_packed(data, XLSX_PARTS))


def ods(data):
    return _book(_packed(data, ODS_PARTS))


def csv(data):
    return _book(data)


def value(data):
    """The first byte chooses the quantity, and the second the options."""
    kind, options = data.ljust(2)[:2]
    quantity = QUANTITIES[kind % len(QUANTITIES)]
    cells = [_cell(piece.decode(errors="replace")) for piece in data[2:].split(APART)[:5]]
    entry = read_value(cells, quantity, bare_degrees=bool(options & 1), correction=bool(options & 2))
    assert not (entry.readings and entry.problem)
    for reading in entry.readings:
        assert isinstance(reading.value, str) != quantity.is_numeric
        if quantity.is_numeric:
            assert math.isfinite(reading.value) or (quantity is quantities.RELATIVE and reading.value == math.inf)
    if any(cell.text.startswith("=") and "(" in cell.text.rpartition("=")[2] for cell in cells):
        assert not entry.readings
    _storable(entry.typed, str(entry.problem))
    for pair in split_bearing(cells[0]), split_correction(cells[0]):
        assert pair is None or all(pair)
    with suppress(UserError):
        read_given(cells[0], quantity)
    return entry


def roster(data):
    try:
        found = read_roster(data)
    except UserError as error:
        return _storable(str(error.text))
    for field in ("record_book", "email", "username", "id_number"):
        values = [getattr(student, field) for student in found.students if getattr(student, field)]
        assert len(values) == len(set(values))
    for student in found.students:
        texts = [text for text in vars(student).values() if isinstance(text, str)]
        assert student.surname and student.given_name and max(map(len, texts)) <= 100
        _storable(*texts)
    _storable(*(str(problem.text) for problem in found.problems))
    return found


TARGETS = {target.__name__: target for target in (xlsx, ods, csv, value, roster)}


def _packed(data, names):
    """Zipping the input lets a mutation past the checksums and into the XML. A whole zip goes as it is."""
    return data if data.startswith(b"PK") else zipped(dict(zip(names, data.split(APART), strict=False)))


def _book(data):
    try:
        with patch("grading.files.contained.run", _in_place_of_the_child):
            book = open_book(data)
    except UserError as error:
        return _storable(str(error.text))
    assert len(book.pages) <= limits.MAX_PAGES
    assert 0 < sum(len(page.cells) for page in book.pages) <= limits.MAX_CELLS
    for page in book.pages:
        rows, columns = ({place[axis] for place in page.cells} for axis in (0, 1))
        assert all(1 <= row <= limits.MAX_ROWS for row in rows | page.hidden_rows)
        assert all(1 <= column <= limits.MAX_COLUMNS for column in columns | page.hidden_columns)
        _storable(page.name, *book.properties.values())
        for raw in set(page.cells.values()):
            assert raw.text and isinstance(raw.number, float)
            _storable(raw.text)
            read_value(raw, quantities.SECONDS)
    return book


def _in_place_of_the_child(module, function, *arguments):
    """xlrd and IronCalc are not ours, and a process for each input would cost a thousand inputs."""
    if function == "read":
        raise UserError(limits.DAMAGED)
    return [[None, each.display(0.0), each.display(1.5), Raw("")][len(each.text) % 4] for each in arguments[0]]


def _cell(text):
    """`N12.5` is that number, `D…` a date, `T…` a time, `P…` a percentage and `#…` an error."""
    with suppress(KeyError, ValueError):
        return _DISPLAYS[text[:1]](float(text[1:]))
    raw = Raw.of(text)
    return raw._replace(holds=Holds.ERROR) if text.startswith("#") else raw


def _storable(*texts):
    """PostgreSQL takes neither a NUL nor half of a surrogate pair."""
    assert b"\\u0000" not in json.dumps([text.replace("\\", "") for text in texts], ensure_ascii=False).encode()
