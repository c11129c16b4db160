"""What a workbook says about itself, out of sight: whose it is, and how its tables were printed.

Both stand on a hidden sheet, and the first also in a document property. Each is deflated JSON in
base32, which no spreadsheet takes for a number or a formula and no change of letter case harms.
"""

import base64
import json
import zlib
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, fields
from typing import Any

from openpyxl import Workbook
from openpyxl.packaging.custom import StringProperty

from variants.workbook.outline import Outline

FORMAT_VERSION = 1
NAME = "misclosure"  # of the hidden sheet; the properties are this and a number
_IDENTITY, _OUTLINES = "identity", "outlines"
_PIECE = 240  # Excel cuts a property at 255 characters
_LARGEST = 2_000_000  # bytes of JSON; a stamp comes from an upload, and may be forged


@dataclass(frozen=True)
class Identity:
    assignment: str
    fingerprint: str
    number: int | None = None
    token: str = ""  # the service's id of the issued variant
    student: str = ""
    version: int = FORMAT_VERSION
    solved: bool = False  # an answer key


def stamp(book: Workbook, identity: Identity, printed: Sequence[Outline]) -> None:
    whose = _pieces(_IDENTITY, asdict(identity))
    page = book.create_sheet(NAME)
    page.sheet_state = "hidden"
    for piece in whose + _pieces(_OUTLINES, list(map(asdict, printed))):
        page.append([piece])
    for index, piece in enumerate(whose, 1):
        book.custom_doc_props.append(StringProperty(f"{NAME}{index}", piece))  # type: ignore[attr-defined]


def is_piece(text: str) -> bool:
    return text[: len(NAME) + 1].lower() == f"{NAME}:"


def read_identity(texts: Iterable[str]) -> Identity | None:
    found = _known(Identity, _joined(_IDENTITY, texts))
    if found is None or not isinstance(found.number, int | None):
        return None
    return found if _are_texts([found.assignment, found.fingerprint, found.token, found.student], 1) else None


def read_outlines(texts: Iterable[str]) -> list[Outline]:
    data = _joined(_OUTLINES, texts)
    found = [_known(Outline, item) for item in data] if isinstance(data, list) else []
    return [outline for outline in found if outline and _is_whole(outline)]


def _pieces(kind: str, data: Any) -> list[str]:
    text = base64.b32encode(zlib.compress(json.dumps(data, separators=(",", ":")).encode())).decode()
    return [f"{NAME}:{kind}:{start:06}:{text[start : start + _PIECE]}" for start in range(0, len(text), _PIECE)]


def _joined(kind: str, texts: Iterable[str]) -> Any:
    prefix = f"{NAME}:{kind}:".upper()
    pieces = sorted({text for text in (text.strip().upper() for text in texts) if text.startswith(prefix)})
    try:
        packed = base64.b32decode("".join(piece.rpartition(":")[2] for piece in pieces))
        return json.loads(zlib.decompressobj().decompress(packed, _LARGEST))
    except (ValueError, zlib.error, RecursionError):
        return None


def _known(kind: Any, data: Any) -> Any:
    """Keys that a later release added are passed over."""
    try:
        return kind(**{field.name: data[field.name] for field in fields(kind) if field.name in data})
    except TypeError:
        return None


def _are_texts(data: Any, depth: int) -> bool:
    if not depth:
        return isinstance(data, str)
    return isinstance(data, list) and all(_are_texts(item, depth - 1) for item in data)


def _is_whole(outline: Outline) -> bool:
    return (
        _are_texts([[[outline.title], outline.headings, outline.labels], outline.ids, outline.singles], 3)
        and len(outline.ids) == len(outline.labels)
        and all(len(line) == len(outline.headings) - 1 for line in outline.ids)
        and all(len(single) == 4 for single in outline.singles)
    )
