"""Areas by formula: from sides and angles measured on the ground, and from a plan."""

from translations import _
from variants.assignments.land_areas.published import ANGLES, SIDES
from variants.sheet import Cell, Constant, Sheet, Slip, Term, degrees, sin, sqrt, total
from variants.sheet.quantities import CENTIMETRES, COUNT, HECTARES, SMALL_LENGTH, SQUARE_METRES, TENTH_MINUTES
from variants.sheet.slips import NOT_HALVED, ROOT_LEFT_OUT, TRIGONOMETRY, scaled

WHOLE_PERIMETER = Slip(_("The whole perimeter is taken for p"))
HALF_TURN_KEPT = Slip(_("180° is not subtracted in the third term, which turns its sign"))
TRIANGLE_ADDED = Slip(_("The triangle is added instead of subtracted"))
SCALE_SLIPS = (
    scaled(_("The scale is applied once instead of squared"), 1 / 2),
    scaled(_("The scale is not applied"), 1 / 4),
)
SMALL_HECTARE = scaled(_("A hectare is taken as 1000 m²"), 10)
AREA_IN_SQUARE_METRES = scaled(_("The area is put in as m², not hectares"), 100)
SCALE_DROPPED = scaled(_("The factor M / 10 000 is left out"), 5)
PARTS_MISCOUNTED = Slip(_("The squares made up of parts are left out, or halved again"))

PER_SQUARE_MM = Constant(4)  # m² on the ground, at 1:2000
_LIMIT = _("from the mean area, with M = 2000")
_BY_LINES = _("on the ground: the sum of the chords times the spacing, on a plan at 1:2000")
_ON_THE_GROUND = _("on the ground, from a plan at 1:2000")
_PARTS = _("N₁ + N₂, as the parts are already put together into whole squares")
_SLIPS = (NOT_HALVED, *TRIGONOMETRY)


def _triangle(a: Term, b: Term, between: Term) -> Term:
    return a * b * sin(between) / 2


def _quadrilateral(a: Term, b: Term, c: Term, first: Term, second: Term, turn: int = 180) -> Term:
    """On three consecutive sides and the two angles between them."""
    return _triangle(a, b, first) + _triangle(b, c, second) + _triangle(a, c, first + second - degrees(turn))


def add_simple_figures(sheet: Sheet) -> None:
    labels = {
        "heron": _("Triangle by three sides"),
        "sine": _("Triangle by two sides and an angle"),
        "height": _("Triangle by base and height"),
        "trapezium": _("Trapezium"),
        "quad1": _("Quadrilateral as two triangles"),
        "quad2": _("The same, by three sides"),
    }
    table = sheet.table("figures", _("Simple figures"), labels, _("Figure"), labels)
    d1, d2, d3, d4 = (table.givens(f"d{i}", CENTIMETRES, f"d_{i}", _("Side {number}", number=i)) for i in range(1, 5))
    h = table.givens("h", CENTIMETRES, "h", _("Height of the figure"))
    b2, b3, b4 = (
        table.givens(f"b{i}", TENTH_MINUTES, f"β_{i}", _("Between sides {first} and {second}", first=i - 1, second=i))
        for i in range(2, 5)
    )
    a, b, c = d1["heron"], d2["heron"], d3["heron"]
    p = table.value(
        "half_perimeter",
        CENTIMETRES,
        "p",
        _("Half the perimeter"),
        (a + b + c) / 2,
        slips=[WHOLE_PERIMETER.by(a + b + c)],
    )
    area = table.column("area", SQUARE_METRES, "S", _("Area"))
    area.add("heron", sqrt(p * (p - a) * (p - b) * (p - c)), slips=[ROOT_LEFT_OUT], result=True)
    area.add("sine", _triangle(d1["sine"], d2["sine"], b2["sine"]), slips=_SLIPS, result=True)
    area.add("height", d1["height"] * h["height"] / 2, slips=[NOT_HALVED], result=True)
    area.add("trapezium", (d1["trapezium"] + d2["trapezium"]) * h["trapezium"] / 2, slips=[NOT_HALVED], result=True)
    a, b, c, d, first, second, third = (column["quad1"] for column in (d1, d2, d3, d4, b2, b3, b4))
    area.add("quad1", _triangle(a, b, first) + _triangle(c, d, third), slips=_SLIPS, result=True)
    unturned = HALF_TURN_KEPT.by(_quadrilateral(a, b, c, first, second, 0))
    area.add("quad2", _quadrilateral(a, b, c, first, second), slips=[*_SLIPS, unturned], result=True)


def add_polygon(sheet: Sheet) -> Cell:
    """Returns the area by coordinates, in hectares."""
    rows = [row for pair in zip(ANGLES[:6], SIDES, strict=False) for row in pair] + ["2-7", "7", "7-5", "5d"]
    table = sheet.table(
        "polygon", _("Sides and angles of the polygon"), rows, _("Point, side"), {"5d": "7–5–6", "7": "2–7–5"}
    )
    b = table.givens("angle", TENTH_MINUTES, "β", _("Adjusted angle"))
    d = table.givens("distance", CENTIMETRES, "d", _("Length of the side"))
    known = table.given("known", SQUARE_METRES, "S₀", _("Area by coordinates"))

    labels = {"hexagon": "1–2–3–4–5–6", "pentagon1": "1–2–7–5–6", "pentagon2": "2–3–4–5–7"}
    table = sheet.table("polygon", _("Area of the polygon by sides and angles"), labels, _("Figure"), labels)
    area = table.column("area", SQUARE_METRES, "S", _("Area"))

    def rules(turn: int) -> dict[str, Term]:
        def three_sides(first: str, second: str, third: str, last_angle: str = "") -> Term:
            return _quadrilateral(d[first], d[second], d[third], b[second[0]], b[last_angle or third[0]], turn)

        return {
            "hexagon": three_sides("1-2", "2-3", "3-4") + three_sides("4-5", "5-6", "6-1"),
            "pentagon1": _triangle(d["6-1"], d["1-2"], b["1"]) + three_sides("2-7", "7-5", "5-6", "5d"),
            "pentagon2": _triangle(d["7-5"], d["2-7"], degrees(360) - b["7"]) + three_sides("2-3", "3-4", "4-5"),
        }

    right = rules(180)
    area.fill(labels, right.__getitem__, slips=[*_SLIPS, HALF_TURN_KEPT.by(rules(0).__getitem__)], result=True)
    area["pentagon2"].remark = _(
        "in 2–3–4–5–7 the angle of the triangle 5–7–2 is 360° less the angle 2–7–5, and its area takes the sign "
        "of the sine"
    )
    area["pentagon2"].add_slips(TRIANGLE_ADDED.by(right["pentagon2"] + 2 * _triangle(d["7-5"], d["2-7"], b["7"])))
    both = table.value(
        "pentagon_sum", SQUARE_METRES, "S₀′", _("Sum of the two pentagons"), area["pentagon1"] + area["pentagon2"]
    )
    for key, label, found in (
        ("f_hexagon", _("Misclosure of the hexagon"), area["hexagon"]),
        ("f_pentagons", _("Misclosure of the pentagons"), both),
    ):
        sheet.limit(
            table.value(key, SQUARE_METRES.signed, "f_S", label, found - known, either_sign=True, result=True), 100
        )
    return table.value(
        "area_theory",
        HECTARES,
        "S₀",
        _("Theoretical area"),
        known / 10_000,
        slips=[SMALL_HECTARE],
        remark=_("the area by coordinates, in hectares"),
    )


def add_graphic(sheet: Sheet) -> None:
    table = sheet.table("graphic", _("Triangles measured on the plan"), ["a", "b"], _("Figure"))
    hectares = HECTARES.to(0.001)
    areas = []
    for i in (1, 2):
        base = table.givens(f"b{i}", SMALL_LENGTH, f"b_{i}", _("Base {number}", number=i))
        height = table.givens(f"h{i}", SMALL_LENGTH, f"h_{i}", _("Height {number}", number=i))
        areas.append(table.column(f"area{i}", hectares, f"S_{i}", _("Area {number}", number=i)))
        for row in table.rows:
            rule = base[row] * height[row] / 2 * PER_SQUARE_MM / 10_000
            areas[-1].add(row, rule, slips=[*SCALE_SLIPS, NOT_HALVED, SMALL_HECTARE])
    gap = table.column("diff", hectares.signed, "ΔS", _("Discrepancy"))
    area = table.column("area", hectares, "S", _("Mean area"))
    allowed = table.column("diff_limit", hectares, _("ΔS_lim"), _("Limit of the discrepancy"))
    for row in table.rows:
        mean = area.add(row, (areas[0][row] + areas[1][row]) / 2, result=True)
        rule = 0.04 * Constant(2000, "M") / 10_000 * sqrt(mean)
        sheet.limit(
            gap.add(row, areas[0][row] - areas[1][row], either_sign=True),
            allowed.add(row, rule, slips=[ROOT_LEFT_OUT, AREA_IN_SQUARE_METRES, SCALE_DROPPED], remark=_LIMIT),
        )
    table.total("area_sum", area)


def add_line_palette(sheet: Sheet) -> Cell:
    table = sheet.table("lines", _("Line palette, lines 4 mm apart"), ["1", "2"], _("Position"))
    chords = [table.givens(f"l{i}", SMALL_LENGTH, f"l_{i}", _("Chord {number}", number=i)) for i in range(1, 7)]
    length = table.column("length", SMALL_LENGTH, "Σl", _("Sum of the chords"))
    length.fill(table.rows, lambda row: total(chord[row] for chord in chords if row in chord))
    area = table.column("area", SQUARE_METRES, "S", _("Area"))
    area.fill(
        table.rows, lambda row: Constant(4, "a") * length[row] * PER_SQUARE_MM, slips=SCALE_SLIPS, remark=_BY_LINES
    )
    return table.value("area_mean", SQUARE_METRES, "S", _("Mean area"), (area["1"] + area["2"]) / 2, result=True)


def add_square_palette(sheet: Sheet) -> Cell:
    table = sheet.table("squares", _("Square palette, squares of 2 mm"), ["1", "2"], _("Position"))
    whole = table.givens("whole", COUNT, "N₁", _("Whole squares"))
    parts = table.givens("parts", COUNT, "N₂", _("Squares made up of parts"))
    one = table.value(
        "cell",
        SQUARE_METRES,
        "s",
        _("Area of one square"),
        Constant(2, "a") ** 2 * PER_SQUARE_MM,
        slips=SCALE_SLIPS,
        remark=_ON_THE_GROUND,
    )
    count = table.column("count", COUNT, "N", _("Number of squares"))
    for row in table.rows:
        slips = [PARTS_MISCOUNTED.by(whole[row]), PARTS_MISCOUNTED.by(whole[row] + parts[row] / 2)]
        count.add(row, whole[row] + parts[row], slips=slips, remark=_PARTS)
    area = table.column("area", SQUARE_METRES, "S", _("Area"), table.rows, lambda row: one * count[row])
    return table.value("area_mean", SQUARE_METRES, "S", _("Mean area"), (area["1"] + area["2"]) / 2, result=True)
