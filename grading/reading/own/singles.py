"""Values that stand alone: sums under their columns, and anything with a name beside it, over it or in its cell."""

import math
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from grading.reading.own.chains import sightings
from grading.reading.own.figures import Figures
from grading.reading.own.footers import under_its_column
from grading.reading.own.frames import Frames
from grading.reading.own.headings import LIKE, likeness_to
from grading.reading.own.lanes import Lane, Spot, lanes_at, with_signs
from grading.reading.own.ledger import EXACT, RESEMBLES, Ledger, Read, bits
from grading.reading.own.names import Named, named_values
from grading.reading.own.runs import Run
from grading.reading.own.strands import Strand
from grading.reading.own.terms import Terms

_SURE = 0.8  # the likeness of a name that places a value whatever it is
_MOST_NAMESAKES = 12
_MOST_LEFT_OVER, _AROUND = 24, 250  # numbers within so many units of a value
_LEAST_LEFT_OVER = 10  # units; a smaller value always needs a name or a place
_BEYOND_CHANCE, _BEYOND_THE_REST = 5, 4  # bits over what the whole file, or what is left of it, gives by chance


class Offer(NamedTuple):
    """A value of the file for a cell of the sheet."""

    strand: Strand
    read: Read
    called: tuple[Terms, ...]
    like: float  # of its name, or of its place under a column
    nearness: float  # to the rest of its table

    @property
    def merit(self) -> float:
        lane = self.read.lane
        plainness = 0.01 * (lane.unit is None) + 0.002 * lane.width + 0.001 * lane.signed
        return self.like + 0.3 * self.read.grade + min(self.read.grade, 0.05) + 0.2 * self.nearness + plainness

    @property
    def evidence(self) -> float:
        """In bits."""
        return bits(self.read.cell, self.read.value) * self.read.grade + 10 * self.like + 3 * self.nearness

    def run(self, guessed: bool = False) -> Run:
        return Run(self.strand, [self.read], name=list(self.called), guessed=guessed)


class Singles:
    def __init__(self, figures: Figures, frames: Frames, ledger: Ledger) -> None:
        self.figures, self.frames, self.ledger = figures, frames, ledger
        self.names: dict[Spot, Named] = {}
        self._by_term: dict[str, list[Named]] = {}
        self._namesakes: dict[Strand, list[tuple[float, Named]]] = {}
        self._offered: dict[Strand, tuple[tuple, list[Offer]]] = {}
        for upright, _turned in figures.pages:
            for named in named_values(upright):
                self.names[Spot(upright.grid, named.row, named.column, named.piece)] = named
                for term in frozenset().union(*named.called):
                    self._by_term.setdefault(term, []).append(named)

    def agreeing(self, strands: Sequence[Strand], due: Collection[Strand], reserved: set[Spot]) -> Iterator[Run]:
        """Those that are `due`, the surest first. The caller keeps each before it asks for the next."""
        offers = [offer for strand in strands for offer in self._offers(strand)]
        offers = [offer for offer in offers if reserved.isdisjoint(offer.read.spots)]
        surest: dict[Strand, float] = {}
        wanted: dict[tuple, float] = {}
        for offer in offers:
            surest[offer.strand] = max(surest.get(offer.strand, 0), self._sureness(offer))
            wanted[offer.read.spots[0]] = max(wanted.get(offer.read.spots[0], 0), self._sureness(offer))
        for offer in sorted(offers, key=lambda offer: -offer.merit):
            read = offer.read
            is_free = read.cell not in self.ledger.reads and self.ledger.taken.isdisjoint(read.spots)
            # What stands under the cell's own name is its entry, even if the right value lies about elsewhere.
            is_outranked = max(surest[offer.strand], wanted[read.spots[0]]) > offer.like + offer.nearness / 5 + 0.3
            if is_free and read.agrees and not is_outranked and self._is_borne_out(offer):
                if offer.strand not in due:
                    reserved = {*reserved, *read.spots}
                elif reserved.isdisjoint(read.spots):
                    yield offer.run()

    def by_guess(self, strand: Strand, strands: Sequence[Strand]) -> Run | None:
        """A value that does not agree, by a name that is surely its own or by its line under its column."""
        offers = [offer for offer in self._offers(strand) if self._sureness(offer)]
        for offer in sorted(offers, key=lambda offer: -offer.merit):
            if offer.read.agrees:
                return None
            akin = (other for other in strands if other.table is strand.table or self._is_named(other, offer))
            rivals = (rival for other in akin if other is not strand for rival in self._offers(other))
            same = [rival for rival in rivals if not set(rival.read.spots).isdisjoint(offer.read.spots)]
            if all(rival.merit < offer.merit + 0.001 for rival in same):
                return offer.run(guessed=True)
        return None

    def left_over(self, strand: Strand) -> Run | None:
        """When all else is placed, few numbers of its size are left, and one that agrees exactly needs no name."""
        cell = strand.own[0]
        due = self.ledger.values[cell.id]
        if isinstance(due, str) or cell.given or abs(due) < _LEAST_LEFT_OVER * cell.quantity.resolution:
            return None
        usual = {None, *(run.lane.unit for run in self.frames.runs if run.strand.quantity.unit == cell.quantity.unit)}
        seen = self.figures.near(due, min(abs(due) / 2, _AROUND * cell.quantity.resolution), cell.quantity)
        places = (self.figures.lane(figure, unit) for figure, unit in seen if unit in usual)
        reads = [read for lane, row in places if (read := self.ledger.read(cell, lane, row))]
        if len(reads) > _MOST_LEFT_OVER:
            return None
        kin = self._kin(strand)
        offers = [self._offer(strand, read, 0, kin) for read in reads if read.grade >= EXACT]
        offers = [offer for offer in offers if not cell.control or any("control" in name for name in offer.called)]
        best = max(offers, key=lambda offer: offer.merit, default=None)
        is_telling = best and best.evidence >= math.log2(len({read.value for read in reads})) + _BEYOND_THE_REST
        return best.run() if best and is_telling else None

    def _kin(self, strand: Strand) -> list[Run]:
        return [run for run in self.frames.runs if run.strand.table.key == strand.table.key]

    def _is_named(self, strand: Strand, offer: Offer) -> bool:
        return any(likeness_to(strand, [name]) >= LIKE for name in offer.called)

    def _sureness(self, offer: Offer) -> float:
        is_sure = offer.like >= _SURE and offer.strand.own[0].row is None
        is_near = offer.nearness > 0 or offer.read.grade >= RESEMBLES
        return offer.like + offer.nearness / 5 if is_sure and is_near and offer.read.value is not None else 0

    def _is_borne_out(self, offer: Offer) -> bool:
        read = offer.read
        told = bits(read.cell, read.value) * read.grade
        if isinstance(read.value, str) and read.entry.readings[0].note:  # any small number could be a quadrant's
            return False
        if offer.like >= LIKE:
            return offer.like >= 0.7 or told >= 3 or offer.nearness > 0.5
        if read.cell.control or read.grade < 0.75:  # a control only repeats a known value
            return False
        return offer.evidence >= self.figures.chance + _BEYOND_CHANCE

    def _offers(self, strand: Strand) -> list[Offer]:
        kin = self._kin(strand)
        state = (
            sum(run.name is None or run.own[0].cell in strand.table.footer.values() for run in kin),
            bool(kin),
            self.ledger.values[strand.own[0].id],
        )
        if strand not in self._offered or self._offered[strand][0] != state:
            self._offered[strand] = state, self._look_for(strand, kin)
        return [offer for offer in self._offered[strand][1] if self.ledger.taken.isdisjoint(offer.read.spots)]

    def _look_for(self, strand: Strand, kin: Sequence[Run]) -> list[Offer]:
        cell, ledger = strand.own[0], self.ledger
        places: dict[tuple[Lane, int], float] = {}
        is_telling = bits(cell, ledger.values[cell.id]) >= self.figures.chance
        for figure, unit in sorted(
            sightings(cell, self.figures, ledger), key=lambda seen: (seen[0], seen[1] is not None)
        ):
            lane, row = self.figures.lane(figure, unit)
            if is_telling or Spot(lane.plane.grid, row, lane.column, lane.piece) in self.names:
                places |= {(way, row): 0 for way in with_signs(lane, [row]) if way.minus is None}
        for _like, named in self._named_like(strand):
            for lane in lanes_at(named.plane, named.column, [named.row], cell.quantity):
                if lane.piece == named.piece and lane.minus is None:
                    places[lane, named.row] = 0
        for place, like in under_its_column(cell, ledger):
            places[place] = max(places.get(place, 0), like)
        reads = ((ledger.read(cell, lane, row), like) for (lane, row), like in places.items())
        return [
            self._offer(strand, read, like, kin)
            for read, like in reads
            if read and (read.agrees or not self._is_a_part(read))
        ]

    def _offer(self, strand: Strand, read: Read, like: float, kin: Sequence[Run]) -> Offer:
        spot = read.spots[0]
        named = self.names.get(spot._replace(piece=max(spot.piece, 0)))
        called = named.called if named else ()
        like = max([like, *(likeness_to(strand, [name]) for name in called)])
        return Offer(strand, self.ledger.explained(read), called, like, _nearness(read, kin))

    def _is_a_part(self, read: Read) -> bool:
        """The degrees of an angle whose minutes stand in the next cell."""
        lanes = lanes_at(read.lane.plane, read.lane.column, [read.row], read.cell.quantity)
        return read.cell.quantity.is_angle and any(lane.width > read.lane.width for lane in lanes)

    def _named_like(self, strand: Strand) -> list[tuple[float, Named]]:
        if strand not in self._namesakes:
            sharing = dict.fromkeys(
                n for term in sorted(frozenset().union(*strand.names)) for n in self._by_term.get(term, ())
            )
            likes = {
                called: max(likeness_to(strand, [name]) for name in called) for called in {n.called for n in sharing}
            }
            found = [(likes[named.called], named) for named in sharing if likes[named.called] >= LIKE]
            self._namesakes[strand] = sorted(found, key=lambda pair: -pair[0])[:_MOST_NAMESAKES]
        return self._namesakes[strand]


def _nearness(read: Read, kin: Sequence[Run]) -> float:
    """1 right under or beside the rest of its table, less above it and further off, and 0 on another page."""
    grid, row, column, _piece = read.spots[0]
    best = 0.0
    for run in kin:
        for other in (run.top, run.reads[-1]):
            other_grid, other_row, other_column, _piece = other.spots[0]
            if other_grid is grid:
                rows = row - other_row if row >= other_row else 2 * (other_row - row)
                best = max(best, 1 / (1 + rows / 15 + abs(column - other_column) / 30))
    return best
