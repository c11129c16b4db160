"""What a cell holds: its unit, the resolution it is rounded to, and how it is written."""

from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property

from computations import angles
from computations.rounding import round_to
from translations import Text

Value = float | str


class Kind(StrEnum):
    """The groups for which a teacher can widen the tolerance."""

    ANGLE = "angle"
    LENGTH = "length"
    HEIGHT = "height"
    AREA = "area"
    VOLUME = "volume"
    OTHER = "other"


class Notation(StrEnum):
    NUMBER = "number"
    ANGLE = "angle"  # 50°21′34″ or 79°29,5′
    SMALL_ANGLE = "small angle"  # +20″, −1′42″ or −0,4′; a bare number is in the last unit
    CHAINAGE = "chainage"  # ПК2+30,63
    RELATIVE = "relative"  # 1:2958, held as 2958
    QUADRANT = "quadrant"  # NE, SE, SW or NW
    CHOICE = "choice"  # a word from the quantity's `options`, held as its key
    TEXT = "text"  # a name among the givens


@dataclass(frozen=True)
class Quantity:
    kind: Kind
    unit: str  # every angle is held in degrees, however it is written
    resolution: float
    notation: Notation = Notation.NUMBER
    plus: bool = False  # a positive value is written with its sign
    circular: bool = False  # compared modulo 360°
    tolerance: float = 1  # in units of resolution; 0 for a choice, such as a count
    coarser: float = 0  # another resolution, which a student may choose for a whole table
    options: tuple[tuple[str, Text], ...] = ()  # of a choice: each key, and the word for it
    digits: int = 1  # before the decimal mark, made up with zeros

    def to(self, resolution: float) -> "Quantity":
        return replace(self, resolution=resolution)

    def within(self, units: float) -> "Quantity":
        return replace(self, tolerance=units)

    @property
    def signed(self) -> "Quantity":
        return replace(self, plus=True)

    @property
    def unsigned(self) -> "Quantity":
        return replace(self, plus=False)

    @property
    def azimuth(self) -> "Quantity":
        """A direction: 0° to 360°, or within ±180° if it is also signed."""
        return replace(self, circular=True)

    @property
    def small(self) -> "Quantity":
        return replace(self, notation=Notation.SMALL_ANGLE)

    @cached_property
    def is_angle(self) -> bool:
        return self.notation in (Notation.ANGLE, Notation.SMALL_ANGLE)

    @cached_property
    def is_numeric(self) -> bool:
        return self.notation not in (Notation.QUADRANT, Notation.CHOICE, Notation.TEXT)

    @property
    def has_seconds(self) -> bool:
        """Whether an angle is written down to seconds, not to minutes and their decimals."""
        return self.resolution < 2 * angles.SECOND

    def round(self, value: Value) -> Value:
        if isinstance(value, str):
            return value
        value = round_to(value, self.resolution)
        return round_to(self.wrap(value), self.resolution) if self.circular else value

    def wrap(self, value: float) -> float:
        """A direction brought into its range, as anyone does before going on from it."""
        if not self.circular:
            return value
        return angles.signed(value) if self.plus else value % 360

    def difference(self, value: float, other: float) -> float:
        return angles.signed(value - other) if self.circular else value - other


def choice(**options: Text) -> Quantity:
    """A conclusion or a choice. Every word must be short enough for a cell."""
    return Quantity(Kind.OTHER, "", 1, Notation.CHOICE, tolerance=0, options=tuple(options.items()))


SECONDS = Quantity(Kind.ANGLE, "°", angles.SECOND, Notation.ANGLE)
MINUTES = SECONDS.to(angles.MINUTE)
TENTH_MINUTES = SECONDS.to(angles.MINUTE / 10)

DECIMETRES = Quantity(Kind.LENGTH, "m", 0.1)
CENTIMETRES = DECIMETRES.to(0.01)
MILLIMETRES = DECIMETRES.to(0.001)
KILOMETRES = Quantity(Kind.LENGTH, "km", 0.1)
CHAINAGE = Quantity(Kind.LENGTH, "m", 0.01, Notation.CHAINAGE)
SMALL_LENGTH = Quantity(Kind.LENGTH, "mm", 0.1)

HEIGHT_CM = Quantity(Kind.HEIGHT, "m", 0.01)
HEIGHT_MM = HEIGHT_CM.to(0.001)
WHOLE_METRES = HEIGHT_CM.to(1).within(0)  # a datum or a contour: the next metre is another one
STAFF = Quantity(Kind.HEIGHT, "mm", 1)
READING = replace(STAFF, digits=4)  # a journal has 0934

SQUARE_METRES = Quantity(Kind.AREA, "m²", 1)
HECTARES = Quantity(Kind.AREA, "ha", 0.01)
CUBIC_METRES = Quantity(Kind.VOLUME, "m³", 0.1)

NUMBER = Quantity(Kind.OTHER, "", 1)
COUNT = NUMBER.within(0)
PER_CENT = Quantity(Kind.OTHER, "%", 0.1)
PER_MILLE = Quantity(Kind.OTHER, "‰", 0.1)
RELATIVE = Quantity(Kind.OTHER, "1:N", 1, Notation.RELATIVE)
QUADRANT = Quantity(Kind.OTHER, "", 1, Notation.QUADRANT, tolerance=0)
TEXT = Quantity(Kind.OTHER, "", 1, Notation.TEXT, tolerance=0)
