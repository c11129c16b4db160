"""Values, units and symbols as the manuals print them, in the current language."""

import re
from functools import cache

from computations import angles
from computations.rounding import round_to
from translations import Words, _, in_context, language, speaking
from variants.sheet.quantities import Notation, Quantity, Value

QUADRANT_NAMES = {"NE": _("NE"), "SE": _("SE"), "SW": _("SW"), "NW": _("NW")}
PICKET = in_context("picket", "PK")

_UNIT_NAMES = {
    "mm": in_context("unit", "mm"),
    "m": in_context("unit", "m"),
    "km": in_context("unit", "km"),
    "ha": in_context("unit", "ha"),
    "div": in_context("unit", "div"),
    "squares": in_context("unit", "squares"),
}
_SUBSCRIPT = re.compile(r"_((?:[^\W_²³]|[.+](?=\w))+)")


def show(value: Value, quantity: Quantity) -> str:
    if isinstance(value, str):
        return str(worded(value, quantity))
    value = float(quantity.round(value))
    sign = "−" if value < 0 else "+" if quantity.plus and value > 0 else ""
    size, step = abs(value), quantity.resolution
    if quantity.is_angle:
        return sign + _angle(size, quantity)
    if quantity.notation is Notation.CHAINAGE:
        picket, rest = divmod(size, 100)
        return f"{sign}{PICKET}{picket:.0f}+{_fixed(rest, step, width=2)}"
    if quantity.notation is Notation.RELATIVE:
        return f"1:{sign}{size:.0f}"
    return sign + _fixed(size, step, quantity.digits)


def worded(value: Value, quantity: Quantity) -> Words:
    """Like `show`, for a message that is stored and read later in any language."""
    if quantity.notation is Notation.QUADRANT:
        return QUADRANT_NAMES[str(value)]
    if isinstance(value, str):
        return dict(quantity.options).get(value, value)
    with speaking("en"):
        text = show(value, quantity)
    whole, point, fraction = text.removeprefix("PK").partition(".")
    words = _("{whole}.{fraction}", whole=whole, fraction=fraction) if point else whole
    return _("PK{number}", number=words) if text.startswith("PK") else words


def show_options(quantity: Quantity) -> list[str]:
    """The words that a choice is made from."""
    return [str(word) for _key, word in quantity.options]


def show_number(number: float) -> str:
    """A plain number with as many decimals as it has."""
    return _localised(f"{number:.10g}").replace("-", "−")


def show_unit(quantity: Quantity) -> str:
    """The unit for a heading. A bare number typed under it is in this unit."""
    if quantity.notation is Notation.ANGLE:
        return "° ′ ″" if quantity.has_seconds else "° ′"
    if quantity.notation is Notation.SMALL_ANGLE:
        return "″" if quantity.has_seconds else "′"
    if quantity.notation is Notation.CHAINAGE:
        return f"{PICKET}+{_UNIT_NAMES['m']}"
    return re.sub("[a-z]+", lambda word: str(_UNIT_NAMES[word[0]]), quantity.unit)


def show_step(step: float, quantity: Quantity) -> str:
    """What a value is rounded to: 0.001, or for an angle 0.1′ or 1″."""
    return show(step, quantity.to(step).small.unsigned) if quantity.is_angle else _fixed(step, step)


def subscripts(symbols: str) -> list[tuple[str, bool]]:
    """Splits `f_β + 1` into runs of text, each with whether it is set as a subscript."""
    runs = enumerate(_SUBSCRIPT.split(symbols))
    return [(run, index % 2 == 1) for index, run in runs if run]


@cache
def decimals(step: float) -> int:
    return len(f"{step:.9f}".rstrip("0").partition(".")[2])


def _angle(size: float, quantity: Quantity) -> str:
    degrees, minutes, seconds = angles.split(size, quantity.resolution)
    small = quantity.notation is Notation.SMALL_ANGLE
    text = "" if small and not degrees else f"{degrees}°"
    if not quantity.has_seconds:
        step = quantity.resolution * 60
        return f"{text}{_fixed(minutes + seconds / 60, step, 2 if text else 1)}′"
    if text or minutes:
        text += f"{minutes:0{2 if text else 1}}′"
    return f"{text}{_fixed(seconds, quantity.resolution * 3600, 2 if text else 1)}″"


def _fixed(size: float, step: float, width: int = 1) -> str:
    places = decimals(step)
    return _localised(f"{round_to(size, step):0{width + places + bool(places)}.{places}f}")


def _localised(number: str) -> str:
    return number if language() == "en" else number.replace(".", ",")
