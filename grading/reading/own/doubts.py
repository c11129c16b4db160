"""The last word on each run: it stands, or it is reported as not understood and earns nothing."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

from grading.checking import Entry, Mark, Verdict, judge
from grading.reading.own.figures import Figures
from grading.reading.own.headings import LIKE, heading
from grading.reading.own.ledger import RESEMBLES, TELLING, Ledger, Read, bits
from grading.reading.own.runs import Run
from grading.reading.own.singles import Singles
from variants.sheet import Sheet

_MOST_RIVALS = 2  # a draft or two is honest
_ALIEN = 5  # wrong cells with no known slip and none right: it is some other exercise
_ROUGH = 0.25  # the share of uneven steps
_SAME_NAME, _CLOSE_NAME = 0.95, 0.75  # likenesses
_SAMPLE = 4  # cells by which a rival run is known


def entry_of(read: Read) -> Entry:
    """Of several ways to read it, the one by which it was found comes first."""
    readings = sorted(read.entry.readings, key=lambda reading: reading.value != read.value)
    return replace(read.entry, readings=tuple(readings), address=read.address)


def unfounded(runs: Sequence[Run], sheet: Sheet, known: Mapping[str, Entry]) -> dict[Run, Run]:
    """Of each run, what the checker would call wrong with nothing to show that it is what we take it for."""
    entries = {read.cell.id: entry_of(read) for run in runs for read in run.own if read.cell.rules}
    judgement = judge(sheet, {**entries, **known})
    nameless = sum(mark.verdict is Verdict.WRONG and not mark.slip for mark in judgement.marks.values())
    if nameless >= _ALIEN and not judgement.counts[Verdict.RIGHT]:
        return {run: run for run in runs if not run.strand.given}
    followers: dict[str, set[str]] = {}
    for cell_id, mark in judgement.marks.items():
        for cause in mark.causes:
            followers.setdefault(cause, set()).add(cell_id)
    doubts = {}
    for run in runs:
        marks = {read.cell.id: judgement.marks[read.cell.id] for read in run.own if read.cell.id in judgement.marks}
        wrong = [key for key, mark in marks.items() if mark.verdict is Verdict.WRONG]
        unexplained = [key for key in wrong if not marks[key].slip]
        if not wrong:
            continue
        if not any(followers.get(key, set()) - marks.keys() for key in wrong) and not _is_founded(run, marks, wrong):
            doubts[run] = run
        elif len(unexplained) > 1 and run.roughness > _ROUGH and run.framed < 1:  # its rows may not be the sheet's
            doubts[run] = replace(run, reads=[read for read in run.own if read.cell.id in unexplained])
    return doubts


def _is_founded(run: Run, marks: Mapping[str, Mark], wrong: Sequence[str]) -> bool:
    """For a run with wrong cells, from which the student did not go on."""
    is_named = run.likeness >= LIKE or not run.called or not run.strand.column
    if len(wrong) * 2 <= len(marks):
        # Back bearings follow from one another just as azimuths do.
        return is_named or sum(mark.verdict is Verdict.RIGHT for mark in marks.values()) > 0
    if sum(bool(marks[cell_id].slip) for cell_id in wrong) * 2 > len(wrong):
        return is_named or not run.guessed
    if run.name is not None:
        return run.likeness > _SAME_NAME or bool(run.resembling)
    return len(marks) == 1 and run.likeness > _CLOSE_NAME and run.framed > 0.5 and bool(run.resembling)


def other_givens(runs: Sequence[Run]) -> dict[str, Entry]:
    """Evidence of another variant: whole columns of likely values, in the rows and under the headings of givens."""
    headed = [run for run in runs if run.guessed and run.strand.given and run.likeness > 0.7 and len(run.own) > 2]
    likely = [run for run in headed if run.resembling == len(run.own)]
    reads = [read for run in likely for read in run.own if not read.agrees]
    return {read.cell.id: entry_of(read) for read in reads} if len(likely) > 1 else {}


def has_rivals(run: Run, figures: Figures, singles: Singles, ledger: Ledger) -> bool:
    """Whether the file offers many other answers in its stead, so that to pick one would be to do the work."""
    reads = [read for read in run.own if read.cell.rules and isinstance(read.value, float | int)]
    if not reads:
        return False
    rivals = {*_parallel(run, reads, figures, ledger), *_namesakes(run, reads, singles, ledger)}
    rivals -= {(), tuple(read.value for read in reads[:_SAMPLE])}
    return len(rivals) > _MOST_RIVALS or _is_diluted(run, reads, ledger) or _is_picked(run, reads, figures, ledger)


def _shifted(reads: Sequence[Read], first: Read, ledger: Ledger, is_alike: Callable[[Read, Read], bool]) -> tuple:
    """The values under a run's shape laid from another first cell, if they serve nothing and are all like its own.

    A copy of another column of the sheet, as the ground's heights are beside the design's, is no rival.
    """
    rows, columns = first.row - reads[0].row, first.lane.column - reads[0].lane.column
    others = []
    for read in reads:
        other = ledger.read(read.cell, first.lane._replace(column=read.lane.column + columns), read.row + rows)
        if not (other and is_alike(read, other)):
            return ()
        others.append(other)
    return () if all(map(ledger.is_due_elsewhere, others)) else tuple(other.value for other in others)


def _leeway(read: Read) -> float:
    step = read.cell.quantity.resolution
    return min(max(abs(float(read.value or 0)) / 50, 10 * step), 1000 * step)


def _is_alike(read: Read, other: Read) -> bool:
    return isinstance(other.value, float | int) and abs(other.value - float(read.value or 0)) <= _leeway(read)


def _parallel(run: Run, reads: list[Read], figures: Figures, ledger: Ledger) -> Iterator[tuple]:
    sample = reads[:_SAMPLE]
    is_placed = len(sample) == 1 and (run.likeness >= LIKE or run.framed > 0.5 or run.name == [])
    if is_placed or sum(bits(read.cell, read.value) for read in sample) < (TELLING + 1) * len(sample):
        return
    first = sample[0]
    for figure, unit in figures.near(float(first.value or 0), _leeway(first), first.cell.quantity):
        lane, row = figures.lane(figure, unit, first.lane.plane.turned)
        start = unit == first.lane.unit and ledger.read(first.cell, lane._replace(signed=first.lane.signed), row)
        if start:
            yield _shifted(sample, start, ledger, _is_alike)


def _namesakes(run: Run, reads: list[Read], singles: Singles, ledger: Ledger) -> Iterator[tuple]:
    """Other values under the very same name."""
    first, sample = reads[0], reads[:_SAMPLE]
    plane = first.lane.plane
    if not run.called or run.on_grid:
        return
    if run.name is not None:
        places = [
            named for named in singles.names.values() if list(named.called) == run.name and first.cell.row is None
        ]
        starts = [ledger.read(first.cell, first.lane._replace(plane=n.plane, column=n.column), n.row) for n in places]
    else:
        lanes = [first.lane._replace(column=column) for column in plane.rows[first.row]]
        starts = [
            ledger.read(first.cell, lane, first.row) for lane in lanes if heading(lane, run.top.row) == run.called
        ]
    for start in filter(None, starts):
        yield _shifted(sample, start, ledger, lambda _read, other: other.grade >= RESEMBLES)


def _is_picked(run: Run, reads: list[Read], figures: Figures, ledger: Ledger) -> bool:
    """Whether a few values with no heading and no table around them were picked from a heap of others like them."""
    if run.likeness >= LIKE or run.framed > 0.5 or run.name == [] or (len(run.agreeing) > 3 and not run.roughness):
        return False

    def alike(read: Read) -> set:
        seen = figures.near(float(read.value or 0), _leeway(read), read.cell.quantity)
        lanes = (figures.lane(figure, unit) for figure, unit in seen if unit == read.lane.unit)
        others = (ledger.read(read.cell, lane, row) for lane, row in lanes if lane.plane.grid is read.lane.plane.grid)
        return {other.value for other in others if other}

    return all(len(alike(read)) > 2 * _MOST_RIVALS for read in reads[:_SAMPLE])


def _is_diluted(run: Run, reads: list[Read], ledger: Ledger) -> bool:
    """Whether its values were picked from among others like them, at no regular step."""
    if run.on_grid or len(reads) < 2 or not run.roughness or run.framed > 0.8:
        return False
    rows = [read.row for read in reads]
    between = [row for row in run.lane.stops if min(rows) < row < max(rows)]
    others = {other.value: other for row in between if (other := ledger.read(reads[0].cell, run.lane, row))}
    values = {read.value for read in reads}
    return sum(value not in values for value in others) > 1.5 * len(reads) + 2
