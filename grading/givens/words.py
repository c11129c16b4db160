"""The words by which a givens workbook is read back, in whichever language it was written."""

import re
import unicodedata
from collections.abc import Iterable
from itertools import product
from typing import TypeVar

from openpyxl.utils import get_column_letter

from grading.files import Page
from translations import FIRST_RELEASE, LANGUAGES, Words, _, speaking, worded_as_in

VARIANT = _("Variant number")
STAMP = "misclosure-givens:"  # followed by the assignment's name

Meaning = TypeVar("Meaning")


def folded(text: str) -> str:
    """The first line, without case, spaces and punctuation."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text.partition("\n")[0]).casefold())


def glossary(entries: Iterable[tuple[Words, Meaning]]) -> dict[str, Meaning]:
    found = {}
    for words, meaning in entries:
        for code, release in product(LANGUAGES, ("", FIRST_RELEASE)):
            with speaking(code), worded_as_in(release):
                found[folded(str(words))] = meaning
    return found


def address(page: Page, row: int, column: int) -> str:
    return f"{page.name}!{get_column_letter(column)}{row}" if page.name else f"{get_column_letter(column)}{row}"
