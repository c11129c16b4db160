"""The longitudinal profile: ground, grade line, working marks and zero points."""

from itertools import pairwise

from translations import _
from variants.assignments.route_survey.published import CHAINAGES, CROSS_POINTS
from variants.sheet import Cell, Column, Constant, Sheet, Slip, Table, Term, rounded
from variants.sheet.quantities import CENTIMETRES, HEIGHT_CM, NUMBER, PER_MILLE
from variants.tables import earthworks
from variants.tables.levelling import picket_distance

LENGTH_OF_300 = Slip(_("The section is taken as 300 m long instead of 310 m"))
TARGET_AS_DESIGN = Slip(_("The target height is taken as the design height"))
TRIAL_GRADE_USED = Slip(_("The trial grade is used instead of the adopted one"))
NOT_ROUNDED = Slip(_("The grade is not rounded to a whole per mille"))
WHOLE_PICKET = Slip(_("The side is taken as a whole 100 m picket"))

_SECTIONS = ("pk0-pk3+10", "pk3+10-pk4", "pk4-pk7", "pk7-pk10")
_TRIAL = _("a plain ratio, positive uphill, from the design height at the section's start to the target at its end")
_GRADE = PER_MILLE.to(1).within(0).signed


def add_profile(sheet: Sheet, height: Column) -> None:
    brief = sheet.table("brief", _("Design brief"))
    start_fill = brief.given("start_fill", HEIGHT_CM, "h₀", _("Fill at the start"))
    fill = brief.given("fill", HEIGHT_CM, "h₁", _("Fill at PK3+10, level from there to PK4"))
    last_grade = brief.given("last_grade", _GRADE, "i", _("Grade from PK7, where the line meets the ground"))

    cross = sheet.table("cross", _("Cross-sections"), CROSS_POINTS)
    cross.column("ground", HEIGHT_CM, "H", earthworks.GROUND, CROSS_POINTS, height.__getitem__)
    grades = sheet.table(
        "grade", _("Choosing the grades"), [_SECTIONS[0], "pk3+10", _SECTIONS[2], "pk7"], _("Section, point")
    )
    table = sheet.table("profile", _("Longitudinal profile"), CHAINAGES)
    ground = table.column("ground", HEIGHT_CM, "H", earthworks.GROUND, CHAINAGES, height.__getitem__)
    design = table.column("design", HEIGHT_CM, _("H_des"), earthworks.DESIGN)
    remark = _("at PK0 the ground plus h₀; then by the adopted grades, so PK3+10 and PK7 may miss their targets")
    design.add("pk0", ground["pk0"] + start_fill, remark=remark, result=True)

    target = grades.column("target", HEIGHT_CM, _("H_target"), _("Target height"))
    remark = _("at PK3+10 the ground plus h₁, and at PK7 the ground")
    target.add("pk3+10", ground["pk3+10"] + fill, remark=remark)
    target.add("pk7", ground["pk7"])
    fixed: dict[str, Term] = {_SECTIONS[1]: Constant(0, "i"), _SECTIONS[3]: last_grade}
    grade_from: dict[str, Term] = {}
    for section in _SECTIONS:
        grade = fixed.get(section) or _adopt_grade(grades, section, design)
        grade_from |= dict.fromkeys(_lay_section(design, section, grade, grades), grade)

    working = earthworks.working_column(table).fill(
        CHAINAGES,
        lambda point: design[point] - ground[point],
        also=[lambda point: design[point] - height[point]],
        slips=[earthworks.GROUND_MINUS_DESIGN],
        remark=earthworks.DESIGN_LESS_GROUND,
        result=True,
    )
    lengths = {side: picket_distance(*side) for side in pairwise(CHAINAGES)}
    zeros = earthworks.add_zero_points(
        sheet,
        "profile",
        lengths,
        working,
        CENTIMETRES,
        both_ends=True,
        wrong_lengths=[(WHOLE_PICKET, 100)],
        row_heading=_("Stretch of the route"),
    )
    for first, second in lengths:
        side, grade = f"{first}-{second}", grade_from[first]
        x, y = (zeros.columns[key][side] for key in ("zero", "zero_rest"))
        zeros.column("zero_height", HEIGHT_CM, "H₀", _("Height of the zero point")).add(
            side,
            earthworks.on_zero_line(design[first] + grade * x / 1000, x),
            also=[earthworks.on_zero_line(design[second] - grade * y / 1000, x)],
            only_if=x.only_if,
            result=True,
            was_result=False,
        )


def _adopt_grade(grades: Table, section: str, design: Column) -> Cell:
    first, last = section.split("-")
    rise = grades.columns["target"][last] - design[first]
    trial = grades.column("trial", NUMBER.to(0.00001).signed, _("i_trial"), _("Trial grade")).add(
        section, rise / picket_distance(first, last), slips=[LENGTH_OF_300.by(rise / 300)], remark=_TRIAL
    )
    return grades.column("adopted", _GRADE, _("i_des"), _("Adopted grade")).add(
        section, rounded(1000 * trial, 1), slips=[NOT_ROUNDED.by(1000 * trial)], result=True
    )


def _lay_section(design: Column, section: str, grade: Term, grades: Table) -> list[str]:
    """Design heights along a section. Returns the points at which one of its sides begins."""
    first, last = section.split("-")
    points = [point for point, chainage in CHAINAGES.items() if CHAINAGES[first] <= chainage <= CHAINAGES[last]]
    trial, target = grades.columns["trial"].get(section), grades.columns["target"]
    for previous, point in pairwise(points):
        slips = [TRIAL_GRADE_USED.by(design[first] + trial * picket_distance(first, point))] if trial else []
        design.add(
            point,
            design[first] + grade * picket_distance(first, point) / 1000,
            also=[design[previous] + grade * picket_distance(previous, point) / 1000],
            slips=[TARGET_AS_DESIGN.by(target[point]), *slips] if point in target else slips,
            result=True,
        )
    return points[:-1]
