"""The sheet: the planimeter, the adjusted sections and the land schedule. Areas by formula are in `figures`."""

from collections.abc import Sequence

from translations import _
from variants.assignments.land_areas import figures
from variants.assignments.land_areas.published import RECTANGLES, SHARES
from variants.sheet import Cell, Column, Quantity, Sheet, Slip, Term, largest, least, mean, total
from variants.sheet.quantities import DECIMETRES, HECTARES, SQUARE_METRES, Kind
from variants.sheet.slips import THEORY_MINUS_MEASURED
from variants.sheet.tables import LIMIT_LINE, MISCLOSURE_LINE

TWO_TRACINGS = Slip(_("The first reading is taken from the third, which spans two tracings"))
CONSTANT_INVERTED = Slip(_("The divisions are divided by the area, not the reverse"), rewrite=lambda rule: 1 / rule)
PLAN_CONSTANT = Slip(_("The constant for the plan, in mm², is used for an area on the ground"))
EQUAL_SHARES = Slip(_("The misclosure is spread equally instead of by area"))
CONTOURS_KEPT = Slip(_("The contours inside the section are not taken out of it"))

DIVISIONS = Quantity(Kind.OTHER, "div", 1)
LANDS = {
    "arable": _("Arable land"),
    "forest": _("Forest"),
    "garden": _("Vegetable garden"),
    "hayfield": _("Hayfield"),
    "orchard": _("Orchard"),
}
CONTOURS = {  # the section that each lies in, and its name
    "highway": ("1", _("Highway")),
    "track": ("1", _("Field track")),
    "powerline": ("2", _("Power line")),
    "belt": ("3", _("Shelter belt")),
    "road": ("4", _("Country road")),
    "marsh": ("4", _("Marshy hayfield")),
    "workshop": ("5", _("Workshop")),
    "yard": ("5", _("Parking yard")),
    "green": ("5", _("Green plantings")),
}
_READINGS = {
    "r0": ("u₀", _("Pole right, start")),
    "r1": ("u₁", _("Pole right, first tracing")),
    "r2": ("u₂", _("Pole right, second tracing")),
    "l0": ("u₀′", _("Pole left, start")),
    "l1": ("u₁′", _("Pole left, first tracing")),
    "l2": ("u₂′", _("Pole left, second tracing")),
}
_DIFFERENCES = {
    "r1": ("Δu₁", _("Pole right, first difference")),
    "r2": ("Δu₂", _("Pole right, second difference")),
    "l1": ("Δu₁′", _("Pole left, first difference")),
    "l2": ("Δu₂′", _("Pole left, second difference")),
}
_SPREAD = _("Spread of the differences")
_WIDEST = _("the largest of the four less the smallest")
_MEAN = _("Mean difference")


def define(sheet: Sheet) -> None:
    figures.add_simple_figures(sheet)
    theory = figures.add_polygon(sheet)
    figures.add_graphic(sheet)
    by_palette = {"green": figures.add_line_palette(sheet), "marsh": figures.add_square_palette(sheet)}
    adjusted = _sections(sheet, _planimeter_constant(sheet), theory)
    _schedule(sheet, adjusted, _contours(sheet, by_palette), theory)

    table = sheet.table("whole", _("Control measurements of the whole polygon"))
    measured = [table.given(f"s{i}", HECTARES, f"S_{i}", _("Area {number}", number=i)) for i in (1, 2, 3)]
    average = table.value("mean", HECTARES, "S", _("Mean area"), mean(measured))
    table.value(
        "diff",
        HECTARES.signed,
        "ΔS",
        _("Discrepancy"),
        average - theory,
        either_sign=True,
        remark=_("between the mean area and the theoretical one"),
    )


def _difference(readings: dict[str, Cell], key: str) -> tuple[Term, list[Slip]]:
    pole, number = key[0], int(key[1])
    both = readings[f"{pole}2"] - readings[f"{pole}0"]
    return readings[key] - readings[f"{pole}{number - 1}"], [TWO_TRACINGS.by(both)]


def _spreads(differences: Sequence[Cell]) -> tuple[Term, Term]:
    """Between the four differences, or between the means of the two poles."""
    return largest(differences) - least(differences), abs(mean(differences[:2]) - mean(differences[2:]))


def _planimeter_constant(sheet: Sheet) -> dict[str, Cell]:
    table = sheet.table("constant", _("Constant of the planimeter, from two grid squares of 8 ha in all"))
    readings = {key: table.given(key, DIVISIONS, *heading) for key, heading in _READINGS.items()}
    differences = []
    for key, heading in _DIFFERENCES.items():
        rule, slips = _difference(readings, key)
        differences.append(table.value(f"diff_{key}", DIVISIONS, *heading, rule, slips=slips))
    widest, between_poles = _spreads(differences)
    spread = table.value("spread", DIVISIONS, "δ", _SPREAD, widest, also=[between_poles], remark=_WIDEST)
    tenths = DIVISIONS.to(0.1)
    right = table.value("mean_right", tenths, "Δu", _("Mean difference, pole right"), mean(differences[:2]))
    left = table.value("mean_left", tenths, "Δu′", _("Mean difference, pole left"), mean(differences[2:]))
    both = table.value("mean", tenths, _("Δu_mean"), _MEAN, (right + left) / 2)
    sheet.limit(spread, 2 if both.number <= 200 else 3 if both.number <= 2000 else 4)
    return {
        key: table.value(
            key, Quantity(Kind.OTHER, unit, step), "μ", label, area / both, slips=[CONSTANT_INVERTED], result=True
        )
        for key, unit, step, area, label in (
            ("mu_mm2", "mm²/div", 0.01, 20_000, _("Value of a division on the plan")),
            ("mu_m2", "m²/div", 0.1, 80_000, _("Value of a division on the ground")),
            ("mu_ha", "ha/div", 0.00001, 8, _("Value of a division in hectares")),
        )
    }


def _sections(sheet: Sheet, mu: dict[str, Cell], theory: Cell) -> Column:
    table = sheet.table("sections", _("Sections traced with the planimeter"), SHARES, _("Section"))
    columns = {key: table.givens(key, DIVISIONS, *heading) for key, heading in _READINGS.items()}
    for row in SHARES:
        differences = []
        for key, heading in _DIFFERENCES.items():
            rule, slips = _difference({name: column[row] for name, column in columns.items()}, key)
            differences.append(table.column(f"diff_{key}", DIVISIONS, *heading).add(row, rule, slips=slips))
        widest, between_poles = _spreads(differences)
        sheet.limit(
            table.column("spread", DIVISIONS, "δ", _SPREAD).add(row, widest, also=[between_poles], remark=_WIDEST), 3
        )
        table.column("mean", DIVISIONS.to(0.1), _("Δu_mean"), _MEAN).add(row, mean(differences))
    divisions = table.columns["mean"]

    labels = {
        row: _("{number}. {land}", number=row, land=land) for row, land in zip(SHARES, LANDS.values(), strict=True)
    }
    table = sheet.table("sections", _("Adjusting the sections"), SHARES, _("Section"), labels)
    area = table.column("area", HECTARES, "S", _("Measured area")).fill(
        SHARES,
        lambda row: mu["mu_ha"] * divisions[row],
        also=[lambda row: mu["mu_m2"] * divisions[row] / 10_000],
        slips=[PLAN_CONSTANT.by(lambda row: mu["mu_mm2"] * divisions[row] / 10_000)],
    )
    summed = table.total("area_sum", area)
    misclosure = table.value(
        "f_area",
        HECTARES.signed,
        "f_S",
        _("Misclosure"),
        summed - theory,
        (MISCLOSURE_LINE, area),
        slips=[THEORY_MINUS_MEASURED],
        remark=_("the sum of the sections less the theoretical area; the corrections have the opposite sign"),
        result=True,
    )
    sheet.limit(
        misclosure, table.value("f_area_limit", HECTARES, _("f_S.lim"), _("Limit"), theory / 500, (LIMIT_LINE, area))
    )
    equal = [EQUAL_SHARES.by(-misclosure / len(SHARES))]
    correction = table.spread(
        "area_corr", HECTARES.signed, "δ_S", _("Correction"), table.rows, -misclosure, area, summed, equal
    )
    table.total("area_corr_sum", correction, control=-misclosure)
    adjusted = table.column("area_adj", HECTARES, _("S_adj"), _("Adjusted area"))
    adjusted.fill(SHARES, lambda row: area[row] + correction[row], result=True)
    table.total("area_adj_sum", adjusted, control=theory)
    return adjusted


def _contours(sheet: Sheet, by_palette: dict[str, Cell]) -> Column:
    labels = {key: _("{number}. {land}", number=section, land=name) for key, (section, name) in CONTOURS.items()}
    table = sheet.table("contours", _("Contours inside the sections"), labels, _("Section, contour"), labels)
    length = table.givens("length", DECIMETRES, "l", _("Length"))
    width = table.givens("width", DECIMETRES, "b", _("Width"))
    area = table.column("m2", SQUARE_METRES, "S", _("Area"), RECTANGLES, lambda row: length[row] * width[row])
    for row, cell in by_palette.items():
        area.echo(row, cell)
    hectares = table.column("ha", HECTARES, "S", _("Area in hectares"))
    return hectares.fill(CONTOURS, lambda row: area[row] / 10_000, slips=[figures.SMALL_HECTARE])


def _schedule(sheet: Sheet, adjusted: Column, contour: Column, theory: Cell) -> None:
    net = adjusted.table.column("net", HECTARES, _("S_net"), _("Without the contours"))
    for row in SHARES:
        inside = total(contour[key] for key, (section, _name) in CONTOURS.items() if section == row)
        slips = [CONTOURS_KEPT.by(adjusted[row]), CONTOURS_KEPT.by(adjusted[row] + inside)]
        net.add(row, adjusted[row] - inside, slips=slips)

    singles = ("marsh", "green", "belt", "powerline")
    labels = (
        LANDS
        | {key: CONTOURS[key][1] for key in singles}
        | {"roads": _("Roads"), "buildings": _("Buildings and yards")}
    )
    rules: dict[str, Term] = {
        **dict(zip(LANDS, net.values(), strict=True)),
        **{key: contour[key] for key in singles},
        "roads": contour["highway"] + contour["track"] + contour["road"],
        "buildings": contour["workshop"] + contour["yard"],
    }
    remark = _("the lands of the five sections go without their contours")
    table = sheet.table("schedule", _("Land schedule"), labels, _("Land"), labels)
    area = table.column("area", HECTARES, "S", _("Area"), labels, rules.__getitem__, remark=remark, result=True)
    table.total("area_sum", area, control=theory, result=True, was_result=False)
