"""The .po files: one per area of the product, merged into one catalogue per language."""

import os
from collections.abc import Iterator
from pathlib import Path

from babel.messages.catalog import Catalog, Message
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po

from translations import FOLDER


def messages(code: str) -> Iterator[tuple[Path, Message]]:
    for path in sorted((FOLDER / code).glob("*.po")):
        with path.open("rb") as source:
            catalogue = read_po(source, locale=code)
        yield from ((path, message) for message in catalogue if message.id)


def compile_language(code: str, target: Path) -> None:
    merged = Catalog(locale=code, fuzzy=False)
    for _path, message in messages(code):
        merged.add(message.id, message.string, context=message.context)
    target.parent.mkdir(exist_ok=True)
    # Several processes may start at once, and none may see half a file.
    draft = target.with_name(f"{os.getpid()}.mo")
    with draft.open("wb") as output:
        write_mo(output, merged)
    draft.replace(target)
