"""A levelling journal: staff readings, height differences, horizons and intermediate points."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from translations import Words, _
from variants.fieldwork import chainage
from variants.sheet import Cell, Column, Constant, Quantity, Sheet, Slip, Table, Term, total
from variants.sheet.quantities import HEIGHT_MM, READING, STAFF
from variants.sheet.slips import negated
from variants.tables import heights
from variants.tables.staff_readings import Setup

TITLE = _("Levelling journal")
HORIZON = _("HI")
HORIZON_NAME = _("Horizon of the instrument")
FORE_MINUS_BACK = negated(_("The back reading is subtracted from the fore, not the reverse"))
HALF_DIFFERENCE = Slip(_("Half the difference is taken instead of half the sum"))
HEELS_IGNORED = Slip(_("The difference of the heels is left in the red height difference"))
RED_READING = Slip(_("The red reading is used instead of the black"))
OTHER_STAFF = Slip(_("The height of one point is paired with the reading on the other"))
READING_ADDED = Slip(_("The reading is added to the horizon instead of subtracted"))
HORIZON_COPIED = Slip(_("The horizon is copied without subtracting the reading"))
OTHER_HORIZON = Slip(_("The horizon of another station is used"))
BLACK_ONLY = Slip(_("Only the black readings are summed"))
INTERMEDIATES_SUMMED = Slip(_("Intermediate readings are added to the sum"))

BACK_MINUS_FORE = _("back minus fore")
RED_MINUS_BLACK = _("the red reading minus the black")
_BY_BLACK = _("by the black reading")
_BY_EITHER = _("by the black reading on the back point, on the fore point, or the mean of both")

READING_HEADINGS = {
    "back_black": (_("a_bl"), _("Back, black")),
    "back_red": (_("a_red"), _("Back, red")),
    "fore_black": (_("b_bl"), _("Fore, black")),
    "fore_red": (_("b_red"), _("Fore, red")),
}
DIFFERENCE_HEADINGS = {
    "black": (_("h_bl"), _("Height difference, black")),
    "red": (_("h_red"), _("Height difference, red")),
}
_ORDER = (
    *READING_HEADINGS,
    "side",
    "station",
    "heel_back",
    "heel_fore",
    "h_black",
    "h_red",
    "h_diff",
    "h_mean",
    "h_corr",
    "h_adj",
)


@dataclass(frozen=True)
class Journal:
    table: Table
    setups: Sequence[Setup]

    def __getitem__(self, key: str) -> Column:
        return self.table.columns[key]

    @property
    def stations(self) -> list[str]:
        return [setup.station for setup in self.setups]

    def readings(self, staff: str, stations: Iterable[str]) -> list[Cell]:
        """Black and red on the `back` or the `fore` staff."""
        columns = [self.table.columns.get(f"{staff}_{colour}") for colour in ("black", "red")]
        return [column[station] for station in stations for column in columns if column]


def benchmarks(sheet: Sheet) -> Column:
    table = sheet.table("benchmark", _("Benchmarks"), sheet.rows("benchmark.height"))
    return table.givens("height", HEIGHT_MM, "H", heights.HEIGHT)


def cross_point(offset: int, picket: str = "") -> Words:
    """The name of a point on a cross-section; left of the axis is negative."""
    side = _("L{offset}", offset=-offset) if offset < 0 else _("R{offset}", offset=offset)
    return _("{picket} {side}", picket=_("PK{number}", number=picket), side=side) if picket else side


def picket_distance(first: str, second: str) -> Constant:
    return Constant(chainage(second) - chainage(first), "d")


def open_journal(
    sheet: Sheet, key: str, title: Words, setups: Sequence[Setup], *, first_row: bool = False, staff: Quantity = READING
) -> Journal:
    """Tie points with their stations between them, and each station's intermediate points under it.

    The point on which a line closes has one row: the last, or with `first_row` the first.
    """
    rows = [setups[0].back, *(row for s in setups for row in (s.station, *s.sides, s.fore))]
    if rows[0] == rows[-1]:
        del rows[-1 if first_row else 0]
    labels = {setup.station: _("St. {number}", number=setup.station.removeprefix("st")) for setup in setups}
    table = sheet.table(key, title, rows, _("Station, point"), labels)
    for column, heading in READING_HEADINGS.items():
        table.givens(column, staff, *heading)
    table.givens("side", staff, "c", _("Intermediate reading"))
    return Journal(table, setups)


def add_differences(
    journal: Journal, *, station_controls: bool, allowed: int = 5, heel_gap: Cell | None = None
) -> Column:
    """h by each side of the staves. Returns the means, or the black ones where there is no red side.

    The two may differ by `allowed` mm, once the red one is freed of the `heel_gap` between a pair of staves.
    """
    table, stations = journal.table, journal.stations

    def differences(colour: str, symbol: Words, label: Words) -> Column:
        back, fore = journal[f"back_{colour}"], journal[f"fore_{colour}"]
        column = table.column(f"h_{colour}", STAFF.signed, symbol, label)
        return column.fill(stations, lambda k: back[k] - fore[k], slips=[FORE_MINUS_BACK], remark=BACK_MINUS_FORE)

    if not journal["back_red"]:
        return differences("black", "h", heights.HEIGHT_DIFFERENCE)
    black, red = (differences(colour, *heading) for colour, heading in DIFFERENCE_HEADINGS.items())
    freed: dict[str, Term] = dict(red)
    if heel_gap:
        freed = {k: red[k] - heel_gap if red[k].number > black[k].number else red[k] + heel_gap for k in stations}
    remark = _("first bring the red difference towards the black by ΔK") if heel_gap else ""
    if station_controls:
        for staff, symbol, label in (("back", "K_a", _("Heel, back")), ("fore", "K_b", _("Heel, fore"))):
            heel = table.column(f"heel_{staff}", STAFF, symbol, label)
            for k in stations:
                heel.add(k, journal[f"{staff}_red"][k] - journal[f"{staff}_black"][k], remark=RED_MINUS_BLACK)
        gap = table.column("h_diff", STAFF.signed, "Δh", _("Discrepancy"))
        gap.fill(stations, lambda k: black[k] - freed[k], either_sign=True, remark=remark)
    for k in stations:
        table.sheet.limit(table.columns.get("h_diff", red)[k], allowed, value=black[k] - freed[k])
    slips = [HALF_DIFFERENCE.by(lambda k: (red[k] - black[k]) / 2)]
    slips += [HEELS_IGNORED.by(lambda k: (black[k] + red[k]) / 2)] if heel_gap else []
    return heights.mean_column(table, STAFF).fill(
        stations, lambda k: (black[k] + freed[k]) / 2, slips=slips, remark=remark
    )


def sum_of_readings(journal: Journal, staff: str, stations: Sequence[str]) -> tuple[Term, list[Slip]]:
    """The rule and the slips of Σa or Σb over some stations."""
    rule = total(journal.readings(staff, stations)).written("Σa" if staff == "back" else "Σb")
    slips = [BLACK_ONLY.by(total(journal[f"{staff}_black"][k] for k in stations))]
    summed = set(stations)
    sides = [journal["side"][p] for setup in journal.setups if setup.station in summed for p in setup.sides]
    return rule, [*slips, INTERMEDIATES_SUMMED.by(rule + total(sides))]


def sum_of_differences(journal: Journal, stations: Sequence[str]) -> Term:
    return total(journal["h_black"][k] for k in stations) + total(journal["h_red"][k] for k in stations)


def add_sums(journal: Journal, by_pages: Table | None = None) -> None:
    """Σa, Σb and Σh over the whole journal, which may also be totalled `by_pages`."""

    def add(key: str, symbol: str, label: Words, rule: Term, slips: Sequence[Slip] = ()) -> None:
        also = [total(by_pages.columns[key].values())] if by_pages else []
        remark = _("black and red together, without the intermediate ones") if slips and journal["back_red"] else ""
        journal.table.value(key, STAFF, symbol, label, rule, also=also, slips=slips, remark=remark)

    add("back_sum", "Σa", _("Sum of back readings"), *sum_of_readings(journal, "back", journal.stations))
    add("fore_sum", "Σb", _("Sum of fore readings"), *sum_of_readings(journal, "fore", journal.stations))
    if journal["back_red"]:
        both = sum_of_differences(journal, journal.stations)
        add("h_both_sum", "Σh", _("Sum of black and red differences"), both)


def add_heights(
    journal: Journal,
    adjusted: Column,
    means: Column,
    start: Term,
    end: Term | None,
    *,
    from_both_ends: bool = False,
    check_cell: bool = False,
) -> Column:
    """Heights of the tie points, then horizons and the heights of intermediate points.

    The horizon is from the back point, or `from_both_ends` the mean of two that are cells too.
    """
    table, setups = journal.table, journal.setups
    height = heights.height_column(table, HEIGHT_MM)
    height.echo(setups[0].back, start)
    heights.add_heights(height, [setup.fore for setup in setups], adjusted, means, start, end, check_cell)
    horizons = {
        setup: _add_horizon(journal, setup, start if setup is setups[0] else height[setup.back], from_both_ends)
        for setup in setups
        if setup.sides
    }
    neighbours = list(horizons.values())
    for index, (setup, horizon) in enumerate(horizons.items()):
        others = [other for other in neighbours[max(index - 3, 0) : index + 4] if other is not horizon]
        for point in setup.sides:
            reading = heights.in_metres(journal["side"][point])
            slips = [READING_ADDED.by(horizon + reading), HORIZON_COPIED.by(horizon)]
            slips += [OTHER_HORIZON.by(other - reading) for other in others]
            height.add(point, horizon - reading, slips=slips, result=True)
    table.arrange(*_ORDER, "horizon_back", "horizon_fore", "horizon")
    return height


def _add_horizon(journal: Journal, setup: Setup, back_height: Term, from_both_ends: bool) -> Cell:
    table, k = journal.table, setup.station
    tie_heights = (back_height, journal["height"][setup.fore])
    black = [heights.in_metres(journal[f"{staff}_black"][k]) for staff in ("back", "fore")]
    by_back, by_fore = (height + reading for height, reading in zip(tie_heights, black, strict=True))

    def slips(end: int, staff: str) -> list[Slip]:
        reds = journal.readings(staff, [k])[1:]
        return [
            *(RED_READING.by(tie_heights[end] + heights.in_metres(red)) for red in reds),
            OTHER_STAFF.by(tie_heights[0] + black[1]),
            OTHER_STAFF.by(tie_heights[1] + black[0]),
        ]

    horizon = table.column("horizon", HEIGHT_MM, HORIZON, HORIZON_NAME)
    if not from_both_ends:
        return horizon.add(
            k, by_back, also=[by_fore, (by_back + by_fore) / 2], slips=slips(0, "back"), remark=_BY_EITHER
        )
    first = table.column("horizon_back", HEIGHT_MM, _("HI′"), _("Horizon by the back point"))
    second = table.column("horizon_fore", HEIGHT_MM, _("HI″"), _("Horizon by the fore point"))
    from_back = first.add(k, by_back, slips=slips(0, "back"), remark=_BY_BLACK)
    from_fore = second.add(k, by_fore, slips=slips(1, "fore"), remark=_BY_BLACK)
    return horizon.add(k, (from_back + from_fore) / 2)
