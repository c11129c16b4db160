"""What the plan of the block and the set-out drawing are checked for."""

from dataclasses import replace

from translations import _
from variants.assignments.block_layout.definition import HOUSES
from variants.assignments.block_layout.drawings import CORNERS
from variants.assignments.block_layout.published import CONTROL
from variants.drafts import Describe, Draft, Run, Spot, stakes, teacher
from variants.drawing.setting_out import TITLE, positions
from variants.sheet import Sheet

_SIZES = (("width", "1", "2"), ("length", "1", "4"), ("gap1", "2", "5"), ("gap2", "6", "9"))


def drafts(sheet: Sheet) -> dict[str, Describe]:
    return {"plan": _plan, "set-out": _set_out}


def _houses(sheet: Sheet) -> Draft:
    control, corners = positions(sheet, "control", CONTROL), positions(sheet, "corner", CORNERS)
    return Draft(
        title=TITLE,
        scale=500,
        paper="A1",
        spots=[*stakes.spots(sheet, "control", control), *stakes.spots(sheet, "corner", corners)],
        runs=[
            Run("line", _("Building {number}", number=number), [[corners[corner] for corner in (*house, house[0])]])
            for number, house in zip(("I", "II", "III"), HOUSES, strict=True)
        ],
        left=[teacher.DIMENSIONS],
    )


def _plan(sheet: Sheet) -> Draft:
    houses, at = _houses(sheet), positions(sheet, "corner", CORNERS)
    return replace(
        houses,
        title=_("Plan of the block"),
        scale=2000,
        paper="A2",
        runs=[*houses.runs, Run("line", _("The building line"), [[at[HOUSES[0][0]], at[HOUSES[2][1]]]])],
        numbers=[
            stakes.stated(sheet, "size", sheet[f"block.{k}"].label, f"block.{k}", at[a], at[b]) for k, a, b in _SIZES
        ],
        left=[*houses.left, _("The axis of the road and the setback")],
    )


def _set_out(sheet: Sheet) -> Draft:
    houses, station = _houses(sheet), (sheet["station.x"].number, sheet["station.y"].number)
    places = positions(sheet, "control", CONTROL) | positions(sheet, "corner", CORNERS) | {"p": station}
    numbers = [
        stakes.stated(sheet, "offset", f"{axis.upper()}({corner})", f"rect.{axis}.{corner}", places[corner])
        for corner in HOUSES[0]
        for axis in "xy"
    ]
    runs = list(houses.runs)
    for table in ("polar", "reduction"):
        rays = [cell.row or "" for key, cell in sheet.cells.items() if key.startswith(f"{table}.beta.")]
        runs += [Run("ray", sheet.row_words(ray), [[places[end] for end in ray.split("-")]]) for ray in rays]
        numbers += stakes.along_rays(sheet, "angle", f"{table}.beta", rays, places)
        numbers += stakes.along_rays(sheet, "distance", f"{table}.distance", rays, places)
    return replace(
        houses, spots=[*houses.spots, Spot("station", "P", station, named=False)], runs=runs, numbers=numbers
    )
