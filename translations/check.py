"""`python -m translations.check [PATH...]` lists what is untranslated, stale or mistranslated."""

import io
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from babel.messages.extract import extract
from django.utils.translation.template import templatize

from translations import FOLDER
from translations.catalogues import messages

SOURCES = [FOLDER.parent / name for name in ("config", "grading", "templates", "variants")]
_KEYWORDS: dict = {
    **dict.fromkeys(("_", "gettext", "gettext_lazy", "gettext_noop")),
    **dict.fromkeys(("ngettext", "ngettext_lazy"), (1, 2)),
    **dict.fromkeys(("in_context", "pgettext", "pgettext_lazy"), ((1, "c"), 2)),
}
_RETIRED = "retired.po"  # what an earlier release stored in reports and logs, which are translated when shown
_PLACEHOLDER = re.compile(r"\{\w+\}|%\(\w+\)[sd]")

Key = tuple[str | None, str]


def _key(context: str | None, message: str | Sequence[str]) -> Key:
    return context, message if isinstance(message, str) else message[0]


def used_messages(roots: Iterable[Path]) -> dict[Key, str]:
    """Every message in the code and templates under `roots`, with one place that uses it."""
    used = {}
    for path in (found for root in roots for found in [root, *root.rglob("*")]):
        if path.suffix not in (".py", ".html", ".txt") or "migrations" in path.parts:
            continue
        code = path.read_text(encoding="utf-8")
        if path.suffix != ".py":
            code = "\n".join(line.strip() for line in templatize(code).split("\n"))
        for line, message, _notes, context in extract("python", io.BytesIO(code.encode()), _KEYWORDS):
            used[_key(context, message)] = f"{path}:{line}"
    return used


def problems(roots: Sequence[Path] = ()) -> Iterator[str]:
    """With `roots`, only the messages used under them."""
    used = used_messages(roots or SOURCES)
    for code in ("ru", "uk"):
        seen: set[Key] = set()
        for path, message in messages(code):
            key = _key(message.context, message.id)
            where = f"{code}/{path.name}"
            forms = message.string if isinstance(message.string, tuple | list) else [message.string]
            wanted = set(_PLACEHOLDER.findall(str(message.id)))
            if key not in used:
                if not roots and path.name != _RETIRED:
                    yield f"{where}: no longer used: {key[1]!r}"
            elif key in seen:
                yield f"{where}: translated twice: {key[1]!r}"
            elif not all(form and set(_PLACEHOLDER.findall(str(form))) == wanted for form in forms):
                yield f"{where}: empty, or its placeholders differ: {key[1]!r}"
            seen.add(key)
        yield from (f"{used[key]}: no {code}: {key[1]!r}" for key in used if key not in seen)


if __name__ == "__main__":
    found = list(problems([Path(argument) for argument in sys.argv[1:]]))
    print("\n".join(found) or "Every message is translated.")
    sys.exit(bool(found))
