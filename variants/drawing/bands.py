"""The bands under a profile, each with its heading on the left."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from translations import Words, _
from variants.drawing.shapes import Line, Offset, Shape, Text, off
from variants.drawing.styles import PLAIN, THIN, Ink
from variants.sheet.notation import show_number

LAYER = "BANDS"
PITCH = 3.1  # mm between upright figures that stand side by side
_GAP = 5  # between the headings and the profile


@dataclass(frozen=True)
class Strip:
    """Where a band lies on the sheet. Sizes are millimetres."""

    datum: float
    middle: float  # above the datum, so negative
    half: float
    zoom: float  # millimetres in a metre of chainage

    def at(self, chainage: float, up: float = 0, right: float = 0) -> Offset:
        return off((self.datum, chainage), self.middle + up, right)

    def divider(self, chainage: float, ink: Ink = Ink.BLACK) -> Line:
        return Line([self.at(chainage, -self.half), self.at(chainage, self.half)], THIN.inked(ink), layer=LAYER)


@dataclass(frozen=True)
class Band:
    heading: Words
    height: float
    content: Callable[[Strip], Iterable[Shape]]


def stack(
    bands: Iterable[Band], datum: float, span: tuple[float, float], scale: float, width: float
) -> Iterator[Shape]:
    """The bands hang from the datum line. `width` is that of their headings."""
    start, end = (datum, span[0]), (datum, span[1])
    top, left = 0.0, -width - _GAP
    yield Line([start, end], PLAIN, layer=LAYER)
    for band in bands:
        bottom = top - band.height
        corners = [(top, left), (top, -_GAP), (bottom, -_GAP), (bottom, left)]
        yield Line([off(start, *corner) for corner in corners], PLAIN, closed=True, layer=LAYER)
        yield Text(off(start, (top + bottom) / 2, left + 2), band.heading, "left", layer=LAYER)
        yield Line([off(start, bottom), off(end, bottom)], PLAIN, layer=LAYER)
        yield from band.content(Strip(datum, (top + bottom) / 2, band.height / 2, 1000 / scale))
        top = bottom


def spread(positions: Sequence[float], pitch: float = PITCH) -> list[float]:
    """The least shifts that part rising positions by `pitch`, with none pushed into the headings."""
    crowds: list[list[float]] = []
    for index, position in enumerate(positions):
        crowds.append([position - index * pitch])
        while len(crowds) > 1 and sum(crowds[-2]) / len(crowds[-2]) > sum(crowds[-1]) / len(crowds[-1]):
            crowds[-2:] = [crowds[-2] + crowds[-1]]
    return [max(sum(crowd) / len(crowd), positions[0] - pitch) - own for crowd in crowds for own in crowd]


def figures(heading: Words, chainages: Sequence[float], texts: Sequence[str], ink: Ink = Ink.BLACK) -> Band:
    """Upright text at each point. Where it has to stand aside, a short line leads to its point."""

    def content(strip: Strip) -> Iterator[Shape]:
        shifts = spread([chainage * strip.zoom for chainage in chainages])
        for chainage, text, shift in zip(chainages, texts, shifts, strict=True):
            tick = [strip.at(chainage, strip.half), strip.at(chainage, strip.half - 1.8, shift)]
            yield Line(tick, THIN.inked(ink), layer=LAYER)
            yield Text(strip.at(chainage, strip.half - 2.3, shift), text, "right", angle=90, ink=ink, layer=LAYER)

    return Band(heading, max(15, 4 + 1.9 * max(map(len, texts))), content)


def ground_heights(chainages: Sequence[float], texts: Sequence[str]) -> Band:
    return figures(_("Ground heights, m"), chainages, texts)


def design_heights(chainages: Sequence[float], texts: Sequence[str]) -> Band:
    return figures(_("Design heights, m"), chainages, texts, Ink.RED)


def distances(chainages: Sequence[float], unwritten: float | None = None) -> Band:
    """A distance for which there is no room, even upright, is left out; so is a whole picket, as `unwritten`."""

    def content(strip: Strip) -> Iterator[Shape]:
        yield from map(strip.divider, chainages)
        for start, end in pairwise(chainages):
            text, room = show_number(round(end - start, 2)), (end - start) * strip.zoom
            if end - start != unwritten and room > 1.9:
                upright = room < 1.7 * len(text) + 1
                size = min(2.5, 0.8 * room, 14 / len(text)) if upright else None
                yield Text(strip.at((start + end) / 2), text, angle=90 * upright, size=size, layer=LAYER)

    return Band(_("Distances, m"), 10, content)


def pickets(length: float) -> Band:
    def content(strip: Strip) -> Iterator[Shape]:
        # Every tenth picket has the sign of its kilometre in place of a number.
        numbers = (number for number in range(int(length // 100) + 1) if number % 10 or not number)
        return (Text(strip.at(100 * number), str(number), layer=LAYER) for number in numbers)

    return Band(_("Pickets"), 6, content)


def grades(breaks: Sequence[float], per_mille: Sequence[float]) -> Band:
    """The diagonal shows the sign; the grade stands over it and the length under it."""

    def content(strip: Strip) -> Iterator[Shape]:
        yield from (strip.divider(chainage, Ink.RED) for chainage in breaks)
        for (start, end), grade in zip(pairwise(breaks), per_mille, strict=True):
            sign = (grade > 0) - (grade < 0)
            middle, aside, rise = (start + end) / 2, sign * (end - start) / 4, sign * strip.half
            yield Line([strip.at(start, -rise), strip.at(end, rise)], PLAIN.inked(Ink.RED), layer=LAYER)
            yield Text(strip.at(middle - aside, 2.2), show_number(abs(grade)), ink=Ink.RED, layer=LAYER)
            yield Text(strip.at(middle + aside, -2.2), show_number(end - start), ink=Ink.RED, layer=LAYER)

    return Band(_("Grades, ‰, and lengths, m"), 10, content)
