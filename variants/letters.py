"""Some manuals vary the task by the number of letters in the student's name."""

import unicodedata
from typing import NamedTuple

from translations import Text, _
from variants.sheet import Rule, Table, Term
from variants.sheet.quantities import COUNT, TEXT


class Count(NamedTuple):
    letters: Term
    characters: Term  # with hyphens and apostrophes, which is the usual slip


def count_letters(name: str) -> int:
    """Letters of any alphabet. Not `isalpha`, which takes the apostrophe ʼ for a letter."""
    categories = map(unicodedata.category, unicodedata.normalize("NFC", name))
    return sum(category in ("Lu", "Ll", "Lt", "Lo") for category in categories)


def counts(table: Table, surname_symbol: str, given_name_symbol: str) -> tuple[Count, Count]:
    """From the givens `surname` and `given_name`, or `surname_letters` and `given_name_letters`."""
    return (
        _count(table, "surname", surname_symbol, _("Surname"), _("Letters in the surname")),
        _count(table, "given_name", given_name_symbol, _("Given name"), _("Letters in the name")),
    )


def _count(table: Table, key: str, symbol: str, name_label: Text, count_label: Text) -> Count:
    if f"{table.key}.{key}" not in table.sheet.givens:
        stated = table.given(f"{key}_letters", COUNT, symbol, count_label)
        return Count(stated, stated)
    name = table.given(key, TEXT, "", name_label)
    characters = Rule(lambda text: len(unicodedata.normalize("NFC", text).replace(" ", "")), name)
    return Count(Rule(count_letters, name, formula=symbol), characters)
