"""The extra tables: control tracings of the sections, areas measured on a printed plan, and the methods ranked."""

from random import Random

from computations import plane
from translations import _
from variants.assignment import Extras
from variants.assignments.land_areas import figures, parcels
from variants.assignments.land_areas.definition import DIVISIONS
from variants.assignments.land_areas.published import SHARES
from variants.fieldwork import drawn
from variants.sheet import Constant, Rule, Sheet, Slip
from variants.sheet.quantities import COUNT, HECTARES, RELATIVE, SQUARE_METRES
from variants.tables import conclusions

RANKED_BACKWARDS = Slip(_("The methods are ranked from the least accurate"))

_WITHIN = 2  # per cent of the true area
# The least and the greatest error of each, in per cent. They overlap, so the order is not known beforehand.
_METHODS = {
    "graphic": (_("Triangles on the plan"), 0.2, 1.2),
    "planimeter": (_("Planimeter"), 0.15, 0.9),
    "lines": (_("Line palette"), 0.4, 2),
    "squares": (_("Square palette"), 0.5, 2.4),
}


def _define(sheet: Sheet, random: Random) -> None:
    conclusions.add_misclosures(sheet, random, ["sections.f_area"])
    _control_tracings(sheet, random)
    _measured_on_the_plan(sheet, random)
    _ranking(sheet, random)


def _control_tracings(sheet: Sheet, random: Random) -> None:
    first = {section: sheet[f"sections.mean.{section}"] for section in SHARES}
    for section, cell in first.items():
        start, error = drawn(random, 200, 4000, 1), conclusions.signed(random, 3 * conclusions.either_side(random))
        sheet.supply("retraced", {f"start.{section}": start, f"end.{section}": start + round(cell.number + error)})
    table = sheet.table("retraced", _("Control tracings of the sections"), SHARES, _("Section"))
    before = table.givens("start", DIVISIONS, "u₀", _("Before the tracing"))
    after = table.givens("end", DIVISIONS, "u₁", _("After the tracing"))
    steps = table.column("diff", DIVISIONS, "Δu", _("Difference"), SHARES, lambda row: after[row] - before[row])
    table.column("area", HECTARES, "S", _("Area")).fill(
        SHARES,
        lambda row: sheet["constant.mu_ha"] * steps[row],
        also=[lambda row: sheet["constant.mu_m2"] * steps[row] / 10_000],
        result=True,
    )
    remark = _("between Δu and the mean difference of table {number}", number=first["1"].table.number)
    gap = table.column("gap", DIVISIONS.to(0.1).signed, "δ", _("Discrepancy"))
    gap.fill(SHARES, lambda row: steps[row] - first[row], either_sign=True, remark=remark)
    table.column("conclusion", conclusions.VERDICT, "", conclusions.CONCLUSION).fill(
        SHARES, lambda row: conclusions.compared(gap[row], 3), remark=_("the limit is 3 divisions"), result=True
    )


def _measured_on_the_plan(sheet: Sheet, random: Random) -> None:
    parcels.lay_out(sheet, random)
    labels = parcels.PARCELS
    table = sheet.table("parcels", _("Parcels measured on the printed plan"), labels, _("Parcel"), labels)
    area = table.column("area", HECTARES.to(0.001), "S", _("Measured area"))
    remark = _("on the ground, by any method; right if within {share} % of the true area", share=_WITHIN)
    for row in labels:
        true = plane.polygon_area(parcels.outline(sheet, row)) / 10_000
        slips = [*figures.SCALE_SLIPS, figures.SMALL_HECTARE]
        cell = area.add(row, Constant(true, "S"), slips=slips, remark=remark, result=True)
        cell.quantity = cell.quantity.within(_WITHIN / 100 * true / cell.quantity.resolution)


def _ranking(sheet: Sheet, random: Random) -> None:
    true, errors = drawn(random, 15_000, 40_000, 1), dict[str, float]()
    for method, (_name, low, high) in _METHODS.items():
        error = random.uniform(low, high)
        while any(abs(error - other) < 0.08 for other in errors.values()):
            error = random.uniform(low, high)
        errors[method] = error
    found = {method: round(true * (1 + conclusions.signed(random, error) / 100)) for method, error in errors.items()}
    sheet.supply("ranking", {"known": true, **{f"area.{method}": area for method, area in found.items()}})
    labels = {method: name for method, (name, _low, _high) in _METHODS.items()}
    table = sheet.table("ranking", _("Accuracy of the methods, on one more parcel"), labels, _("Method"), labels)
    known = table.given("known", SQUARE_METRES, "S₀", _("Area by coordinates"))
    area = table.givens("area", SQUARE_METRES, "S", _("Measured area"))
    gap = table.column("diff", SQUARE_METRES.signed, "ΔS", _("Discrepancy"))
    gap.fill(labels, lambda row: area[row] - known, either_sign=True, remark="S − S₀")
    table.column(
        "relative", RELATIVE, "ΔS / S₀", _("Relative error"), labels, lambda row: known / abs(gap[row]), coarse=[10]
    )

    def place(row: str) -> Rule:
        return Rule(_place, gap[row], *gap.values(), formula=_("the place by |{symbol}|", symbol="ΔS"))

    table.column("place", COUNT, "n", _("Place")).fill(
        labels,
        place,
        slips=[RANKED_BACKWARDS.by(lambda row: len(labels) + 1 - place(row))],
        remark=_("1 for the most accurate here, and 4 for the least"),
        result=True,
    )


def _place(own: float, *every: float) -> int:
    return 1 + sum(abs(other) < abs(own) for other in every)


EXTRAS = Extras(
    summary=_("Control tracings of the sections, a true-scale plan to measure, and the methods ranked by accuracy."),
    define=_define,
    task=[
        conclusions.TASK,
        _("Each section was traced once more. Find its area, and judge the discrepancy with the first tracings."),
        _("Print the plan to measure at 100 %, check that its squares are 50 mm, and measure the three parcels."),
        _("One more parcel was measured by four methods. Rank them by their errors."),
    ],
    left_to_teacher=_("The checks of the planimeter, the curvimeter, and the explanatory note."),
)
