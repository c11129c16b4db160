"""Reads one variant from JSON: a general assignment's own, or the flat givens that `solve --json` prints."""

import json
from typing import Any

from grading.givens.drafts import NO_SUCH_GIVEN, Draft, from_ids, from_notes
from translations import UserError, _
from variants.assignment import Assignment
from variants.fieldbook import Fault, Noted


def is_json(data: bytes) -> bool:
    return data.lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n")[:1] in (b"{", b"[")


def read_json(data: bytes, assignment: Assignment) -> Draft:
    document = _parsed(data)
    if isinstance(document.get("givens"), dict):
        document = document["givens"]
    book = assignment.fieldbook
    if book is None:
        return from_ids(assignment, {key: Noted(value, key) for key, value in document.items()}, 1, "")
    if not document or not all("." in key for key in document):
        return from_notes(book, book.from_json(document), 1, "")
    draft = from_notes(book, book.from_givens(document), 1, "")
    if not draft.faults:
        draft.faults += [Fault(key, NO_SUCH_GIVEN) for key in document if key not in draft.givens]
    return draft


def _parsed(data: bytes) -> dict[str, Any]:
    try:
        document = json.loads(data, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        text = _("The JSON is broken at line {line}, character {column}.", line=error.lineno, column=error.colno)
        raise UserError(text) from error
    except (ValueError, RecursionError) as error:
        raise UserError(_("The file cannot be read as JSON. Save it in UTF-8.")) from error
    if not isinstance(document, dict):
        raise UserError(_("Names with their values, in curly brackets, are needed here."))
    return document


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise UserError(_("The JSON has the key “{key}” twice.", key=key[:60]))
        found[key] = value
    return found
