"""One spelling for the many signs that look alike, and the plain number that every notation is made of."""

import re

from translations import Text, _

_ALIKE = {
    "-": "−–—‒―‑‐﹣－˗\uf02d",  # \uf0… are the signs of the Symbol font, as Word pastes them
    "+": "＋±",
    "°": "º˚⁰ᵒᴼ∘◦○ₒ゜ﾟ⸰\u030a\u0366\uf0b0",
    "'": "′’‘`´ʹʼ‛¢΄ʹˊˈ‵ꞌ＇᾽᾿\u0301\uf0a2",
    '"': "″”“„‟ʺ˝«»¨ˮ‶〃〞＂\uf0b2",
    "/": "⁄∕÷",
    ":": "∶",
    "=": "＝",
    ".": "．",
    ",": "，‚",
}
_PLAIN = str.maketrans({sign: plain for plain, signs in _ALIKE.items() for sign in signs})
BLANKS = "- \xa0" + _ALIKE["-"]  # a dash alone says that there is nothing to write
STRAY_END = re.compile(r"""(?<=[^.,;]) ?[,;]$|(?<=[\d°'"])\.$""")  # as after an item of a list, or a sentence
_SIGN = re.compile(r"(\+/?-|[+-]?) ?(.*)")
_DECIMAL = re.compile(
    r"(?:(?:\d{1,3}(?:[ ']\d{3})+|\d+)(?:[.,] ?(?:\d{3}(?: \d{3})*(?: \d{1,2})?|\d*))?|[.,]\d+)(?:[eе][+-]?\d+)?"
)
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")

_ONE_VALUE = re.compile(r"""[+-]? ?\d[\d .,°'"]*(?:[^\W\d]|[%‰])*\.?""")

LEFT_AS_TEXT = _(
    "This is a formula left as text, so it has no value. Type its result, or format the cell as General and enter "
    "the formula again."
)


class Unreadable(Exception):
    def __init__(self, why: Text) -> None:
        self.why = why


def plain(text: str) -> str:
    """Lower case, single spaces, and the keyboard's sign for each of its look-alikes."""
    return " ".join(text.translate(_PLAIN).lower().split()).replace("''", '"')


def is_formula(typed: str) -> bool:
    """An equals sign may stand before one plain value, as in `= −0,12`, and working may end in its result."""
    if not typed.lstrip("'{ ").startswith(("=", "＝")):
        return False
    return not _ONE_VALUE.fullmatch(plain(typed[:1000]).rpartition("=")[2].strip())


def split_sign(text: str) -> tuple[int, str]:
    found = _SIGN.fullmatch(text)
    assert found  # any line matches
    return -1 if found[1] == "-" else 1, found[2]


def decimal(text: str) -> float | None:
    """An unsigned number with either decimal mark and any grouping. A lone comma or point is decimal."""
    if _DECIMAL.fullmatch(text):
        return float(text.replace(",", ".").replace(" ", "").replace("'", "").replace("е", "e"))
    return grouped(text)


def grouped(text: str) -> float | None:
    """A number whose thousands are parted by commas or points: 1,234.5 or 1.234,5."""
    found = _GROUPED.fullmatch(text)
    return float(text.replace(found[1], "").replace(",", ".")) if found else None


def places(number: float) -> int:
    """How many decimals it has, not counting a float's noise."""
    return len(f"{number:.10f}".rstrip("0").partition(".")[2])
