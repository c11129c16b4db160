"""CSV and TSV, and a table pasted as text."""

import csv
import re
from collections.abc import Iterator
from io import StringIO
from itertools import islice

from grading.files import limits
from grading.files.book import Book, Cells, Holds, Page, Raw
from grading.files.decoding import decode
from translations import UserError

_SEPARATORS = "\t;|,"  # the comma last, for it is also the decimal mark
_SAMPLE_LINES = 200
_DECLARED = re.compile(r'"?sep=([^\s"]|\t)"?\n', re.IGNORECASE)
_ERROR = re.compile(r"#(DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!|ДЕЛ/0!|Н/Д|ИМЯ\?|ПУСТО!|ЧИСЛО!|ССЫЛКА!|ЗНАЧ!)|Err:\d+")


def read(data: bytes) -> Book:
    text = re.sub("\r{0,2}\n|\r", "\n", decode(data))
    declared = _DECLARED.match(text)
    lines = list(islice(StringIO(text[declared.end() :] if declared else text), limits.MAX_ROWS))
    cells: Cells = {}
    try:
        for row, fields in enumerate(_rows(lines, declared[1] if declared else _separator(lines)), 1):
            for column, field in enumerate(fields[: limits.MAX_COLUMNS], 1):
                if field and (raw := _raw(field)).text:
                    cells[row, column] = raw
            if len(cells) > limits.MAX_CELLS:
                raise UserError(limits.TOO_COMPLEX)
    except csv.Error as error:  # a field longer than any cell
        raise UserError(limits.OTHER_FORMAT) from error
    return Book("csv", [Page("", False, cells)])


def _separator(lines: list[str]) -> str:
    sample = list(islice((line[:2000] for line in lines if line.strip()), _SAMPLE_LINES))
    unquoted = re.sub(r'(?m)(?<![^\n\t;|,])"(?:[^"]|"")*+"(?![^\n\t;|,])', "x", "".join(sample)).split("\n")
    # A tab beside another separator is padding, unless it is all that the line has.
    split = {
        mark: sum(mark in re.sub("\t?([;|])\t?", r"\1", line).strip("\t") for line in unquoted) for mark in _SEPARATORS
    }
    return next(mark for mark in _SEPARATORS if split[mark] > max(split.values()) / 2 or not any(split.values()))


def _rows(lines: list[str], separator: str) -> Iterator[list[str]]:
    try:
        return iter(list(csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)))
    except csv.Error:  # a quote left open must not swallow the lines below it
        return (next(csv.reader([line], delimiter=separator, skipinitialspace=True)) for line in lines)


def _raw(field: str) -> Raw:
    raw = Raw.of(field)
    if raw.text.startswith('="') and raw.text.endswith('"'):  # how exports keep leading zeros
        return Raw.of(raw.text[2:-1])
    return Raw(raw.text, Holds.ERROR) if _ERROR.fullmatch(raw.text) else raw
