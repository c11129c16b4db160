"""The set-ups of the problems. The manual asks for no drawing."""

from collections.abc import Iterator

from computations.plane import Point
from translations import _
from variants.drawing import (
    HAIR,
    PLAIN,
    THICK,
    THIN,
    Dimension,
    Drawing,
    Ink,
    Label,
    Line,
    Mark,
    Shape,
    Text,
    off,
    setups,
)
from variants.drawing.setups import Station
from variants.sheet import Sheet

_ROW = 58
_SIZE = 2.8


def drawings(sheet: Sheet) -> list[Drawing]:
    return []


def scheme(sheet: Sheet) -> Drawing:
    corners = [(-_ROW * row, left) for row in range(3) for left in (0, setups.WIDTH - setups.STATION_WIDTH)]
    forward, middle, first, second, curvature, third_class = map(Station, corners)
    shapes = [
        *_forward(forward),
        *_middle(middle),
        *_peg(first, 1, 10, 60),
        *_peg(second, 2, 60, 10),
        *_curvature(curvature),
        *_class_three(third_class, sheet),
    ]
    notes = [_("The readings b of the fore staff stand in the same columns of the table as the readings a.")]
    return Drawing("scheme", _("Set-ups of the level"), shapes, box=(setups.WIDTH, 250), notes=notes)


def _forward(station: Station) -> Iterator[Shape]:
    yield from station.scene(_("Forward levelling"), level_at=10)
    yield from station.point(10, "A", "i")
    yield from station.staff(60, "B", "b")
    yield from station.rise("h")
    yield station.span(10, 60, "d")


def _middle(station: Station) -> Iterator[Shape]:
    yield from station.scene(_("Levelling from the middle"), level_at=29)
    for along, name in ((10, "A"), (44, "C"), (60, "B")):
        yield from station.staff(along, name, name.lower())
    yield from station.rise("h")
    yield station.span(10, 29, "d_a")
    yield station.span(29, 60, "d_b")


def _peg(station: Station, number: int, near: float, far: float) -> Iterator[Shape]:
    """The line of sight is tilted, and meets the staff x above the level line."""
    aim, outward = off(station.sight(far), 4), 1 if far < near else -1
    yield from station.scene(_("Two-peg test, station {number}", number=number), level_at=near)
    yield from station.point(near, str(number), f"i_{number}")
    yield from station.staff(far, str(3 - number))
    yield Line([station.sight(near), aim], THIN.inked(Ink.RED))
    yield Dimension(station.ground(far), aim, f"b_{number}", 5 * outward, size=_SIZE)
    yield Text(off(station.sight(far), 1.8, 1.2 * outward), "x", "left" if outward > 0 else "right", ink=Ink.RED)
    yield station.span(10, 60, "d")


def _curvature(station: Station) -> Iterator[Shape]:
    def falling(start: float, drop: float) -> list[Point]:
        return [station.at(start - drop * ((along - 10) / 50) ** 2, along) for along in range(10, 61, 2)]

    ground, surface, ray = falling(8, 11), falling(26, 14), falling(26, 5)
    yield Text(station.at(34, 0), _("Curvature and refraction"), "left", "bottom", size=3)
    yield Line([station.at(8, 0), *ground], setups.SOIL)
    yield from setups.level(ground[0], station.sight(10))
    yield Line([ground[-1], station.at(30, 60)], THICK)
    yield Line([station.sight(10), station.sight(60)], setups.SIGHT)
    yield Line(ray, THIN.inked(Ink.RED))
    yield Line(surface, PLAIN.inked(Ink.GREY))
    yield Text(station.at(15, 49), _("level surface"), "right", "top", size=2.4)
    yield Dimension(ray[-1], station.sight(60), "r", -5, size=_SIZE)
    yield Dimension(surface[-1], ray[-1], "f", -5, size=_SIZE)
    yield Dimension(surface[-1], station.sight(60), "k", -11, size=_SIZE)
    yield station.span(10, 60, "d")


def _class_three(station: Station, sheet: Sheet) -> Iterator[Shape]:
    yield from station.scene(_("A station of class III levelling"))
    for along, staff, letter, towards in ((10, "back", "a", 270), (60, "fore", "b", 90)):
        yield Line([station.ground(along), station.at(32, along)], THICK)
        yield Mark(station.ground(along), diameter=1.2)
        yield Text(
            station.at(-2, along), sheet[f"station.black.{staff}"].table.row_label(staff), valign="top", size=2.6
        )
        for key, up in (("far_hair", 4), ("black", 0), ("near_hair", -4)):
            hair = off(station.sight(along), up)
            if up:
                yield Line([station.sight(35), hair], HAIR)
            symbol = letter + str(sheet[f"station.{key}.{staff}"].symbol)[1:]
            yield Label(hair, symbol, towards=towards, spread=0, size=_SIZE)
    yield station.span(10, 35, "d")
    yield station.span(35, 60, "d")
