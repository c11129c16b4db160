"""Bytes to text, in the encodings that Russian and Ukrainian computers write."""

import codecs
import re

from grading.files import limits
from translations import UserError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1251", "cp866", "koi8-u", "mac-cyrillic", "cp1252")
_SAMPLE = 64 * 1024
_CONTROLS = re.compile("[\x00-\x08\x0e-\x19\x1b-\x1f]")
_COMMON = re.compile("[оеаинтсрвлкіОЕАИНТСРВЛКІ]")
_EXPECTED = re.compile(r"(?<=\d)°|\b(?:СВ|ЮВ|ЮЗ|СЗ|ПК)|(?<=[a-zA-Z])[À-ÿ]")
# A capital inside a word, Cyrillic run into Latin, or a sign that no table has.
_ODD = re.compile(
    r"[а-яіїєґё](?=[А-ЯІЇЄҐЁ])(?!Сх|Зх)|(?<=[a-zA-Z])[А-я]|[А-я](?=[a-zA-Z])|(?<=\d)ш(?=\d)|[À-ÿ](?=[À-ÿ])"
    r"|[^\x00-\x7fА-яіїєґёІЇЄҐЁÀ-ÿ\xa0°±№‰’”“«»–—]"
)


def decode(data: bytes) -> str:
    text = _decoded(data).rstrip("\x00\x1a")
    if len(_CONTROLS.findall(text[:_SAMPLE])) > len(text[:_SAMPLE]) / 100:
        raise UserError(limits.OTHER_FORMAT)
    return text


def _decoded(data: bytes) -> str:
    sample = data[:_SAMPLE]
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            try:
                return data.decode(encoding)
            except UnicodeDecodeError as error:
                raise UserError(limits.DAMAGED) from error
    # In UTF-16 every second byte of Latin and Cyrillic text is 0 or 4.
    for high_bytes, encoding in ((sample[1::2], "utf-16-le"), (sample[::2], "utf-16-be")):
        if high_bytes.count(0) + high_bytes.count(4) > len(high_bytes) * 0.6:
            return data.decode(encoding, errors="replace")
    try:
        return data.decode()
    except UnicodeDecodeError as error:
        if error.reason == "unexpected end of data" and not data[: error.start].isascii():
            raise UserError(limits.DAMAGED) from error
    # Text in a code page is hardly ever valid UTF-8, so a few bad bytes are strays. They show as �.
    mended = sample.decode(errors="replace")
    if len(re.findall("[^\x00-\x7f]", mended)) > 4 * mended.count("\ufffd"):
        return data.decode(errors="replace")
    likeness = {encoding: _likeness(sample.decode(encoding, errors="replace")) for encoding in _CODE_PAGES}
    likeness["cp1251"] += 2  # by far the commonest, so a letter or two do not outvote it
    return data.decode(max(likeness, key=likeness.__getitem__), errors="replace")


def _likeness(text: str) -> int:
    return len(_COMMON.findall(text)) + 2 * len(_EXPECTED.findall(text)) - 3 * len(_ODD.findall(text))
