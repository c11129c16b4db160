"""The parts of an xlsx that serve all its sheets: the list of them, the shared texts and the number formats."""

import posixpath
import re
from datetime import date

from grading.files import limits, raised
from grading.files.book import Raw
from grading.files.display import Display, display_for
from grading.files.package import Attributes, Enough, Package, local
from translations import UserError

_ESCAPED = re.compile("_x([0-9A-Fa-f]{4})_")


class Runs:
    """The pieces of one text, each in a font of its own."""

    def __init__(self) -> None:
        self.found: list[raised.Run] = []
        self.is_raised = False

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "vertAlign":
            self.is_raised = attributes.get("val") == "superscript"

    def add(self, pieces: list[str]) -> None:
        self.found.append(("".join(pieces), self.is_raised))
        self.is_raised = False
        pieces.clear()

    def take(self) -> str:
        found, self.found, self.is_raised = self.found, [], False
        return found[0][0] if len(found) == 1 else raised.joined(found)


def unescaped(stored: str) -> Raw:
    return Raw.of(_ESCAPED.sub(lambda code: chr(int(code[1], 16)), stored) if "_x" in stored else stored)


def relations(package: Package, part: str) -> dict[str, tuple[str, str]]:
    """The kind and the path of the parts that `part` refers to, by id."""
    folder, name = posixpath.split(part)
    return {
        link["Id"]: (
            posixpath.basename(link["Type"]),
            posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/"),
        )
        for _, link, _ in package.find(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
    }


def contents(package: Package, part: str) -> tuple[list[Attributes], Attributes]:
    """The sheets, and the workbook's settings."""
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
    return sheets, settings


def strings(package: Package, part: str) -> list[Raw]:
    found: list[Raw] = []
    pieces: list[str] = []
    runs = Runs()

    def start(tag: str, attributes: Attributes) -> None:
        pieces.clear()
        runs.start(local(tag), attributes)

    def end(tag: str) -> None:
        tag = local(tag)
        if tag == "t":
            runs.add(pieces)
        elif tag == "si":
            found.append(unescaped(runs.take()))

    if part in package:
        package.parse(part, start, end, pieces.append)
    return found


def displays(package: Package, part: str, epoch: date) -> dict[str, Display]:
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
