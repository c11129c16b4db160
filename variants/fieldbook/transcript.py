"""Copies a variant's notes into givens, and collects everything that is wrong with them."""

import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from computations.angles import SECOND
from computations.rounding import round_to
from translations import Text, UserError, Words, _
from variants.fieldbook.fields import Fault, Field, Noted, Notes, Row
from variants.fieldbook.names import row_id
from variants.fieldbook.settings import fitted
from variants.sheet import Givens, Quantity, Value
from variants.sheet.notation import show, show_number, worded

LONGEST_NAME = 30
NO_VALUE = _("The value is missing.")
_FINEST = {"°": SECOND / 10, "mm": 0.1}
_FINEST_OTHER = 0.0001

# Gives None for a blank, and raises UserError for what is no value of the field.
Reader = Callable[[Any, Field], Value | None]


@dataclass(frozen=True)
class FieldBook:
    settings: Sequence[Field]
    columns: Sequence[Field]
    row_heading: Words
    advice: Text  # how to fill in the table
    transcribe: Callable[["Transcript"], None]  # takes the rows; the settings are taken already
    from_json: Callable[[Mapping[str, Any]], Notes]
    from_givens: Callable[[Givens], Notes]
    is_grid: bool = False  # the teacher names the columns too, and all hold the one field

    def givens(self, data: Mapping[str, Any]) -> Givens:
        """From the assignment's JSON with numbers for all values, as a simulation writes it."""
        transcript = Transcript(self, self.from_json(data), lambda raw, field: raw)
        if transcript.faults:
            raise UserError(transcript.faults[0].text)
        return transcript.givens


class Transcript:
    def __init__(self, book: FieldBook, notes: Notes, read: Reader) -> None:
        self.notes, self.read = notes, read
        self.givens: dict[str, Value] = {}
        self.places: dict[str, str] = {}
        self.settings: dict[str, Value] = {}
        self.faults = list(notes.faults)
        self.roundings: dict[str, Text] = {}  # a warning for each given that is not kept as it was typed
        for field in book.settings:
            if field.when(self.settings):
                value = self._take(field, self.setting(field), field.id, field.label, field.optional)
                if value is not None:
                    self.settings[field.key] = value
        book.transcribe(self)

    def fault(self, place: str, text: Text) -> None:
        self.faults.append(Fault(place, text))

    def setting(self, field: Field) -> Noted:
        return self.notes.settings.get(field.key, Noted(None, self.notes.place))

    def has(self, field: Field, row: Row) -> bool:
        return field.key in row.cells and row.cells[field.key].raw is not None

    def take(self, field: Field, row: Row, to: str, of: Words, *, key: str = "") -> None:
        """The row's value becomes the field's cell in the row `to`. A fault says what it is `of`."""
        noted = row.cells.get(key or field.key, Noted(None, row.name.place))
        self._take(field, noted, f"{field.id}.{to}", _("{label}, {row}", label=field.label, row=of), False)

    def refuse(self, fields: Iterable[Field], row: Row, why: Text) -> None:
        for field in fields:
            if self.has(field, row):
                self.fault(row.cells[field.key].place, why)

    def names(self, noted: Iterable[Noted]) -> list[str]:
        """Tidied, and each different from those before it."""
        names: list[str] = []
        seen: dict[str, str] = {}
        for raw, place in noted:
            name = tidied(raw)
            if not name or not name.isprintable():
                self.fault(place, _("The name is missing, or is not text."))
            elif len(name) > LONGEST_NAME:
                self.fault(place, _("A name may have at most {most} characters.", most=LONGEST_NAME))
            elif name in seen:
                self.fault(place, _("The name “{name}” is already used in {place}.", name=name, place=seen[name]))
            seen.setdefault(name, place)
            names.append(name)
        return names

    def points(self, least: int, most: int, rows: Sequence[Row] | None = None) -> list[str] | None:
        """The row ids of the points, unless their number or their names leave nothing to go on."""
        rows = self.notes.rows if rows is None else rows
        before = len(self.faults)
        if not least <= len(rows) <= most:
            text = _(
                "From {least} to {most} points are needed; found: {count}.", least=least, most=most, count=len(rows)
            )
            self.fault(self.notes.place, text)
            return None
        names = self.names(row.name for row in rows)
        return list(map(row_id, names)) if len(self.faults) == before else None

    def _take(self, field: Field, noted: Noted, cell_id: str, what: Words, optional: bool) -> Value | None:
        try:
            typed = None if noted.raw is None else self.read(noted.raw, field)
            value = field.default if typed is None else _checked(typed, field)
            if value is None and not optional:
                raise UserError(NO_VALUE)
        except UserError as error:
            self.fault(noted.place, about(what, error.text))
            return None
        if value is not None:
            self.givens[cell_id], self.places[cell_id] = value, noted.place
        if isinstance(typed, float) and isinstance(value, float) and abs(value - typed) > _noise(field):
            self.roundings[cell_id] = rounded_to(what, value, fitted(field.quantity, [value]))
        return value


def rounded_to(what: Words, value: Value, quantity: Quantity) -> Text:
    why = _("It has more digits than a form can print, so students get {value}.", value=worded(value, quantity))
    return about(what, why)


def about(what: Words, why: Text) -> Text:
    return _("“{what}”. {why}", what=what, why=why)


def tidied(name: Any) -> str:
    """Empty for what cannot be a name."""
    is_name = isinstance(name, str | int | float) and not isinstance(name, bool)
    return " ".join(unicodedata.normalize("NFC", str(name)).split()) if is_name else ""


def _noise(field: Field) -> float:
    """What a float, or an angle in degrees to six places, is off by without anyone's meaning it."""
    return SECOND / 500 if field.quantity.is_angle else 1e-7


def _checked(value: Value, field: Field) -> Value:
    if isinstance(value, bool):
        return list(field.choices)[not value]
    if isinstance(value, str):
        return value
    quantity = field.quantity
    number = round_to(value, _FINEST.get(quantity.unit, _FINEST_OTHER))
    if quantity.is_angle and abs((quarter := round_to(value, SECOND / 4)) - value) < _noise(field) < abs(
        quarter - number
    ):
        number = quarter  # as a mean of four readings may end
    if quantity.unit == "mm" and abs(number - value) > 1e-6:
        raise UserError(_("This must be in millimetres, with one decimal at most."))
    if field.among and number not in field.among:
        raise UserError(_("Choose from: {choices}.", choices="; ".join(map(show_number, field.among))))
    low, high = field.bounds
    if number <= 0 < low:
        raise UserError(_("It must be greater than zero."))
    if not low <= number <= high:
        least, most = (show(bound, fitted(quantity, [bound])) for bound in field.bounds)
        raise UserError(_("It must be from {least} to {most}.", least=least, most=most))
    return number
