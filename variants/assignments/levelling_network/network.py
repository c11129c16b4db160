"""A class III network with three junctions, adjusted by observation equations with weights 1/L."""

from collections.abc import Callable, Mapping
from itertools import combinations_with_replacement

from computations import least_squares
from translations import _
from variants.assignments.levelling_network.published import BENCHMARKS, JUNCTIONS, LINES
from variants.fieldwork import reverse, sides_of
from variants.sheet import Cell, Column, Constant, Quantity, Rule, Sheet, Slip, Table, Term, sqrt, total
from variants.sheet.quantities import HEIGHT_MM, KILOMETRES, STAFF, Kind
from variants.sheet.slips import END_AND_START_SWAPPED, ROOT_LEFT_OUT, THEORY_MINUS_MEASURED, scaled
from variants.tables import directions, heights, levelling
from variants.tables.traverse import SUM_MINUS_THEORY

FORWARD_ALONE = Slip(_("The forward run is taken alone"))
SIGN_KEPT = Slip(_("A line walked against its direction keeps its sign"))
OTHER_CLASS = _("The limit of another class of levelling is used")
OTHER_WEIGHT = Slip(_("The weight must be 1/L"))
DIAGONAL_ONLY = Slip(_("Only the diagonal coefficient is used instead of solving the system"))
WRONG_DIVISOR = Slip(_("The divisor must be the number of lines less the number of unknowns"))
UNWEIGHTED = Slip(_("The squares are summed without their weights"))

ROUTES = {
    "rp1-rp2": ("rp1", "j1", "j2", "rp2"),
    "rp2-rp3": ("rp2", "j2", "j3", "rp3"),
    "rp3-rp1": ("rp3", "j3", "j1", "rp1"),
    "loop": ("j1", "j2", "j3", "j1"),
}
_LIMIT_SLIPS = (scaled(OTHER_CLASS, 2), scaled(OTHER_CLASS, 5), ROOT_LEFT_OUT)
_TENTHS = STAFF.to(0.1)
_WEIGHT = Quantity(Kind.OTHER, "1/km", 0.001)
_WEIGHTED = Quantity(Kind.OTHER, "mm/km", 0.01, plus=True)


def add_network(sheet: Sheet) -> None:
    sheet.labels |= {junction: _("J{number}", number=junction[1]) for junction in JUNCTIONS} | {"loop": _("Loop")}
    known = levelling.benchmarks(sheet)
    table = sheet.table("lines", _("Lines of the class III network"), LINES, directions.LINE)
    length = table.givens("length", KILOMETRES, "L", _("Length of the line"))
    forward = table.givens("forward", STAFF.signed, _("h_fwd"), _("Forward height difference"))
    back = table.givens("back", STAFF.signed, _("h_back"), _("Back height difference"))
    gap = table.column(
        "diff", STAFF.signed, "Δh", _("Discrepancy"), LINES, lambda line: forward[line] + back[line], either_sign=True
    )
    allowed = table.column("diff_limit", STAFF, _("Δh_lim"), _("Limit of the discrepancy"))
    for line in LINES:
        sheet.limit(gap[line], allowed.add(line, 10 * sqrt(length[line]), slips=_LIMIT_SLIPS))
    h = heights.add_means(table, forward, back, STAFF, [FORWARD_ALONE.by(forward.__getitem__)])
    _routes(sheet, known, length, h)
    _adjustment(sheet, known, length, h)


def _routes(sheet: Sheet, known: Column, length: Column, h: Column) -> None:
    table = sheet.table("routes", _("Misclosures of the routes"), ROUTES, _("Route"))
    for route, points in ROUTES.items():
        walked = [(s, h[s]) if s in h else (reverse(s), -h[reverse(s)]) for s in sides_of(points)]
        lines = [line for line, _h in walked]
        span = table.column("length", KILOMETRES, "L", _("Length")).add(route, total(length[line] for line in lines))
        summed = table.column("h_sum", STAFF.signed, "Σh", _("Sum of height differences")).add(
            route,
            walked[0][1] + walked[1][1] + walked[2][1],
            slips=[SIGN_KEPT.by(total(h[line] for line in lines))],
            remark=_("in the direction of the route; a line walked against its own direction changes sign"),
        )
        rule = Constant(0) if route == "loop" else 1000 * (known[points[-1]] - known[points[0]])
        theory = table.column("h_sum_theory", STAFF.signed, _("Σh_theor"), _("Theoretical sum"))
        theory.add(route, rule, slips=[END_AND_START_SWAPPED], remark=directions.END_MINUS_START)
        misclosure = table.column("f_h", STAFF.signed, "f_h", _("Misclosure"))
        sheet.limit(
            misclosure.add(
                route, summed - theory[route], slips=[THEORY_MINUS_MEASURED], result=True, remark=SUM_MINUS_THEORY
            ),
            table.column("f_h_limit", STAFF, _("f_h.lim"), _("Limit")).add(route, 10 * sqrt(span), slips=_LIMIT_SLIPS),
        )


def _balance(junction: str, term: Callable[[str], Term]) -> Term:
    """The lines that arrive at a junction, less those that leave it."""
    arriving = total(term(line) for line in LINES if line.endswith(junction))
    return arriving - total(term(line) for line in LINES if line.startswith(junction))


def _adjustment(sheet: Sheet, known: Column, length: Column, h: Column) -> None:
    table = sheet.table("network", _("Approximate heights of the junctions"), JUNCTIONS, _("Junction"))
    approximate = table.column("approx", HEIGHT_MM, "H⁰", _("Approximate height"))
    for benchmark, junction in zip(BENCHMARKS, JUNCTIONS, strict=True):
        approximate.add(junction, known[benchmark] + h[f"{benchmark}-{junction}"] / 1000)

    def across(line: str, values: Mapping[str, Term]) -> Term:
        start, end = line.split("-")
        return values[end] - values[start] if start in values else values[end]

    table = sheet.table("network", _("Observation equations"), LINES, directions.LINE)
    weight = table.column("weight", _WEIGHT, "p", _("Weight"))
    for line in LINES:
        span = length[line]
        weight.add(line, 1 / span, slips=[OTHER_WEIGHT.by(wrong) for wrong in (span, 1 / span**2, 1 / sqrt(span))])
    free = table.column("free", STAFF.signed, "l", _("Free term"))
    free.fill(
        LINES,
        lambda line: 1000 * across(line, {**known, **approximate}) - h[line],
        remark=_("H⁰ of the end − H⁰ of the start − h_mean; for a benchmark take its height"),
    )

    shift, coefficients = _normal_equations(sheet, weight, free)
    nodes, table = shift.table, sheet.table("network", _("Residuals"), LINES, directions.LINE)
    nodes.column(
        "height", HEIGHT_MM, "H", heights.HEIGHT, JUNCTIONS, lambda j: approximate[j] + shift[j] / 1000, result=True
    )
    v = table.column(
        "h_corr",
        _TENTHS.signed,
        "v",
        _("Residual"),
        LINES,
        lambda line: across(line, shift) + free[line],
        remark=_("δH of the end − δH of the start + l; a benchmark has δH = 0"),
    )
    table.column(
        "h_adj", _TENTHS.signed, _("h_adj"), _("Adjusted height difference"), LINES, lambda line: h[line] + v[line]
    )
    pv = table.column("pv", _WEIGHTED, "pv", _("Weighted residual"), LINES, lambda line: weight[line] * v[line])
    pvv = table.column("pvv", Quantity(Kind.OTHER, "mm²/km", 0.01), "pvv", _("Weighted square"))
    pvv.fill(LINES, lambda line: pv[line] * v[line], also=[lambda line: weight[line] * v[line] ** 2])
    nodes = sheet.table("network", _("Control and accuracy of the junctions"), JUNCTIONS, _("Junction"))
    control = nodes.column(
        "pv_sum",
        _WEIGHTED,
        "[pv]",
        _("Control"),
        JUNCTIONS,
        lambda j: _balance(j, pv.__getitem__),
        either_sign=True,
        remark=_("{sum} of the lines that arrive at the junction, minus that of the lines that leave it", sum="Σpv"),
    )
    for cell in control.values():
        sheet.limit(cell, 0.1)
    _accuracy(table, nodes, table.total("pvv_sum", pvv), coefficients)


def _normal_equations(sheet: Sheet, weight: Column, free: Column) -> tuple[Column, Column]:
    """Returns the shifts of the junctions, and the coefficients as the upper triangle of the matrix."""
    pairs = list(combinations_with_replacement(JUNCTIONS, 2))
    table = sheet.table("normal", _("Normal equations"), [*map("-".join, pairs), *JUNCTIONS], _("Junctions"))
    coefficient = table.column("coef", _WEIGHT.signed, "N", _("Coefficient"))
    for first, second in pairs:
        shared = total(weight[line] for line in LINES if {first, second} <= set(line.split("-")))
        coefficient.add(
            f"{first}-{second}",
            shared if first == second else -shared,
            remark=_("for one junction, Σp of its lines; for two, −p of the line between them"),
        )
    term = table.column("free", _WEIGHTED.to(0.001), "U", _("Free term"))
    term.fill(
        JUNCTIONS,
        lambda junction: _balance(junction, lambda line: weight[line] * free[line]),
        remark=_("{sum} of the lines that arrive at the junction, minus that of the lines that leave it", sum="Σpl"),
    )

    def root(index: int, *values: float) -> float:
        return -least_squares.solve(values[:6], values[6:])[index]

    nodes = sheet.table("network", _("Heights of the junctions"), JUNCTIONS, _("Junction"))
    shift = nodes.column("shift", _TENTHS.signed, "δH", _("Correction to the height"))
    for index, junction in enumerate(JUNCTIONS):
        rule = Rule(root, index, *coefficient.values(), *term.values(), formula="−N⁻¹ · U")
        shift.add(
            junction,
            rule,
            slips=[DIAGONAL_ONLY.by(-term[junction] / coefficient[f"{junction}-{junction}"])],
            remark="N·δH + U = 0",
        )
    return shift, coefficient


def _accuracy(table: Table, nodes: Table, squares: Cell, coefficient: Column) -> None:
    redundancy = len(LINES) - len(JUNCTIONS)
    slips = [WRONG_DIVISOR.by(sqrt(squares / wrong)) for wrong in (len(LINES), len(LINES) - 1)]
    slips.append(UNWEIGHTED.by(sqrt(total(v**2 for v in table.columns["h_corr"].values()) / redundancy)))
    unit = table.value(
        "unit_error",
        _TENTHS,
        "μ",
        _("Error of 1 km of double run"),
        sqrt(squares / redundancy),
        slips=slips,
        result=True,
        remark=f"√([pvv] / ({len(LINES)} − {len(JUNCTIONS)}))",
    )
    cofactor = nodes.column("cofactor", KILOMETRES.to(0.01), "Q", _("Cofactor"))
    error = nodes.column("error", _TENTHS, "m_H", _("Error of the height"))
    for index, junction in enumerate(JUNCTIONS):
        rule = Rule(lambda i, *n: least_squares.cofactors(n)[i], index, *coefficient.values(), formula="diag N⁻¹")
        q = cofactor.add(
            junction,
            rule,
            slips=[DIAGONAL_ONLY.by(1 / coefficient[f"{junction}-{junction}"])],
            remark=_("the diagonal of the inverse of N"),
        )
        error.add(junction, unit * sqrt(q), slips=[ROOT_LEFT_OUT], result=True, remark="μ·√Q")
