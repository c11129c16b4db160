"""From a broken limit back to the givens that may be to blame."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from computations import blunders
from translations import Text, Words, _
from variants.limits import Breach
from variants.sheet import Cell, Sheet, Table, Term
from variants.sheet.notation import worded

FEW = 10  # givens; a longer list points at nothing
_MOST_SUSPECTS = 3
_POOREST = 500  # a traverse that misses by more than 1:500 even when mended has some other error


@dataclass(frozen=True)
class Finding:
    text: Text
    givens: tuple[Cell, ...] = ()  # where to look, if that is only a few places


def givens_behind(*terms: Term) -> tuple[Cell, ...]:
    """The measurements that the terms are computed from, if they are few."""
    found: list[Cell] = []
    waiting = [cell for term in terms for cell in term.inputs]
    seen = set(waiting)
    for cell in waiting:
        if cell.given and cell.quantity.is_numeric:
            found.append(cell)
            if len(found) > FEW:
                return ()
        new = [source for source in (cell.rules[0].inputs if cell.rules else ()) if source not in seen]
        seen.update(new)
        waiting += new
    return tuple(found)


def traced(sheet: Sheet, broken: Sequence[Breach]) -> list[Finding]:
    """Each breach with its givens. Where a narrower control is broken too, that one says where to look."""
    values: dict[Cell, list[Term]] = {}
    for limit in sheet.limits:
        values.setdefault(limit.cell, []).append(limit.value)
    behind = [givens_behind(*values[breach.cell]) or givens_behind(breach.cell) for breach in broken]
    controls = [set(givens) for givens in behind if givens]
    findings = []
    for breach, givens in zip(broken, behind, strict=True):
        within = set(givens)
        narrower = set[Cell]().union(*(control for control in controls if control < within))
        findings.append(Finding(breach.text, tuple(cell for cell in givens if cell in narrower) or givens))
    return findings


def likely_blunder(broken: Iterable[Breach]) -> Finding | None:
    """Of the first traverse that does not close. Those after it start from its points."""
    failed = [breach.cell for breach in broken if breach.cell.column in ("f_angle", "f_rel", "f_abs")]
    failed = [cell for cell in failed if {"angle_adj", "dx_adj"} <= cell.table.columns.keys()]
    if not failed:
        return None
    return _wrong_angle(failed[0]) if failed[0].column == "f_angle" else _wrong_side(failed[0].table)


def _wrong_angle(misclosure: Cell) -> Finding:
    table = misclosure.table
    sheet, angle, sides = table.sheet, table.columns["angle"], list(table.columns["dx"])
    values = sheet.values | {cell.id: angle[point].value for point, cell in table.columns["angle_adj"].items()}
    carried = [c for c in sheet.computed if c.table is table and c.column in ("azimuth", "azimuth_check")]
    for cell in carried:
        values[cell.id] = cell.rules[0].on(values)
    end = [sum(c.number for c in table.columns[f"d{a}"].values()) - sheet[f"{table.key}.f{a}"].number for a in "xy"]
    gaps = blunders.gaps_between_runs(
        [float(values[table.columns["azimuth"][side].id]) for side in sides],
        [table.columns["distance"][side].number for side in sides],
        (end[0], end[1]),
        float(values[carried[-1].id]) - carried[-1].number,
    )
    route = [sides[0].partition("-")[0], *(side.partition("-")[2] for side in sides)]
    points = _suspects(table, dict(zip(route, gaps, strict=True)))
    if not points:
        text = _(
            "{table}: no single wrong angle explains the misclosure. Check the known azimuths, the order of the "
            "points, and whether the angles are left or right.",
            table=table.title,
        )
        return Finding(text)
    names = _either(map(table.row_words, points[:_MOST_SUSPECTS]))
    if len(points) > _MOST_SUSPECTS:
        text = _(
            "{table}: the wrong angle cannot be singled out. Try point {point} first.", table=table.title, point=names
        )
    else:
        text = _(
            "{table}: the likely blunder is the angle at point {point}, off by about {error}.",
            table=table.title,
            point=names,
            error=worded(misclosure.value, misclosure.quantity),
        )
    return Finding(text, givens_behind(*(angle[point] for point in points[:_MOST_SUSPECTS])))


def _wrong_side(table: Table) -> Finding:
    fx, fy = (table.sheet[f"{table.key}.f{axis}"] for axis in "xy")
    azimuth, length = table.columns["azimuth"], table.columns["distance"]
    parts = {s: blunders.along_and_across((fx.number, fy.number), azimuth[s].number) for s in table.columns["dx"]}
    # A side cannot have been measured too long by more than its whole length.
    possible = {side: across for side, (along, across) in parts.items() if along < length[side].number}
    sides = _suspects(table, possible, math.hypot(fx.number, fy.number) / 2)
    if not sides:
        text = _(
            "{table}: no single wrong side explains the misclosure. Check the known coordinates and azimuths, and "
            "whether the angles are left or right.",
            table=table.title,
        )
        return Finding(text)
    best = sides[:_MOST_SUSPECTS]
    names = _either(
        _("{side} (off by about {error} m)", side=table.row_words(side), error=worded(parts[side][0], fx.quantity))
        for side in best
    )
    if len(sides) > _MOST_SUSPECTS:
        text = _("{table}: the wrong side cannot be singled out. Try {side} first.", table=table.title, side=names)
    else:
        text = _("{table}: the likely blunder is the length of {side}.", table=table.title, side=names)
    return Finding(text, givens_behind(*(length[side] for side in best)))


def _suspects(table: Table, left_over: Mapping[str, float], at_most: float = math.inf) -> list[str]:
    """The rows whose mending would close the traverse, best first. Honest errors hide a small difference."""
    perimeter = table.sheet[f"{table.key}.length"].number
    best = min(left_over.values(), default=math.inf)
    if best > min(perimeter / _POOREST, at_most):
        return []
    sides = [(table.columns["azimuth"][s].number, table.columns["distance"][s].number) for s in table.columns["dx"]]
    noise = blunders.honest_miss(*zip(*sides, strict=True))
    return sorted((row for row, gap in left_over.items() if gap <= best + 2 * noise), key=left_over.__getitem__)


def _either(options: Iterable[Words]) -> Words:
    first, *others = options
    return _("{one} or {other}", one=first, other=_either(others)) if others else first
