"""Gettext for code that must not depend on Django.

A `Text` is translated when it is printed, not when it is made, so a report stored by a worker
reads in the language of whoever opens it. Django loads the same compiled catalogue.
"""

import gettext
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

LANGUAGES = ("ru", "uk", "en")
FIRST_RELEASE = "1.0"
FOLDER = Path(__file__).parent
_CONTEXT_MARK = "\x04"  # gettext's own separator between a context and its message

_language = ContextVar("language", default="en")
_release = ContextVar("release", default="")


@dataclass(frozen=True)
class Text:
    """A message and the values of its `{placeholders}`."""

    message: str
    arguments: tuple[tuple[str, "Words | int"], ...] = ()

    def __str__(self) -> str:
        catalogue = _catalogue(language())
        words = catalogue.gettext(self.message).rpartition(_CONTEXT_MARK)[2]
        if release := _release.get():
            key = release + _CONTEXT_MARK + self.message.rpartition(_CONTEXT_MARK)[2]
            words = former if (former := catalogue.gettext(key)) != key else words
        return words.format_map(dict(self.arguments)) if self.arguments else words

    def to_json(self) -> dict[str, Any]:
        arguments = {k: v.to_json() if isinstance(v, Text) else v for k, v in self.arguments}
        return {"message": self.message, "arguments": arguments}

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Text":
        arguments = {k: cls.from_json(v) if isinstance(v, dict) else v for k, v in data["arguments"].items()}
        return cls(data["message"], tuple(sorted(arguments.items())))


Words = Text | str


class UserError(Exception):
    """Bad input, with a message for the person who gave it."""

    def __init__(self, text: Text) -> None:
        super().__init__(text)
        self.text = text


def _(message: str, /, **arguments: Words | int) -> Text:
    return Text(message, tuple(sorted(arguments.items())))


def in_context(context: str, message: str) -> Text:
    """For an English word that has different translations in different places."""
    return Text(context + _CONTEXT_MARK + message)


def language() -> str:
    return _language.get()


@contextmanager
def speaking(code: str) -> Iterator[None]:
    token = _language.set(code)
    try:
        yield
    finally:
        _language.reset(token)


@contextmanager
def worded_as_in(release: str) -> Iterator[None]:
    """For reading what a release printed. `retired.po` has its wording, with the release as the context."""
    token = _release.set(release)
    try:
        yield
    finally:
        _release.reset(token)


@cache
def compiled_folder() -> Path:
    """The locale folder. A checkout compiles its .po files here; a wheel ships them compiled."""
    for code in LANGUAGES:
        compiled = FOLDER / code / "LC_MESSAGES" / "django.mo"
        built = compiled.stat().st_mtime if compiled.exists() else 0
        if any(source.stat().st_mtime > built for source in (FOLDER / code).glob("*.po")):
            from translations.catalogues import compile_language

            compile_language(code, compiled)
    return FOLDER


@cache
def _catalogue(code: str) -> gettext.NullTranslations:
    return gettext.translation("django", compiled_folder(), [code], fallback=True)
