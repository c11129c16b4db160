"""What the realignment plan is checked for. An offset to the right goes down the sheet."""

from translations import _
from variants.drafts import Describe, Draft, Number, Run, Spot, written
from variants.sheet import Sheet

_SPAN = 6  # m between the points
_APART = 1000  # m; the student chooses how far apart the sight lines are, so this only keeps the rails distinct


def drafts(sheet: Sheet) -> dict[str, Describe]:
    return {"plan": _plan}


def _plan(sheet: Sheet) -> Draft:
    points, widening = sheet.rows("rail.a1"), sheet["rail.delta_l"].number / 1000
    spots, runs, numbers = [], [], []
    for number, rail, start, slant in ((1, _("Left rail"), 0, 0), (2, _("Right rail"), -_APART, widening)):
        sight = {p: (start - slant * index / (len(points) - 1), _SPAN * index) for index, p in enumerate(points)}
        surveyed, fitted = (
            {p: (up - sheet[f"rail.{key}{number}.{p}"].number / 1000, along) for p, (up, along) in sight.items()}
            for key in "ay"
        )
        for point, at in surveyed.items():
            name, (offset, shift) = (
                _("{label}, {row}", label=rail, row=point),
                (sheet[f"rail.{k}{number}.{point}"] for k in "av"),
            )
            spots.append(Spot("rail", name, at, named=False, also=[point], on_line=True))
            numbers += [
                written("shift", name, shift, at, step=1, column=True, reach=11),
                written("offset", name, offset, at, slack=0, column=True, reach=11, optional=True),
                written(
                    "ordinate",
                    name,
                    sheet[f"rail.y{number}.{point}"],
                    at,
                    slack=0,
                    column=True,
                    reach=11,
                    optional=True,
                ),
            ]
        runs += [
            Run("line", rail, [list(surveyed.values())]),
            *(
                Run("line", _("{label}, {row}", label=line, row=rail), [[places[points[0]], places[points[-1]]]])
                for line, places in ((_("Sight line"), sight), (_("Fitted line"), fitted))
            ),
        ]
    numbers += [
        Number("point", point, index + 1, [(0, _SPAN * index)], column=True, reach=11, optional=True)
        for index, point in enumerate(points)
    ]
    return Draft(
        title=_("Realignment plan of the rails"),
        scale=250,
        stretch=250,
        section=True,
        free="along",
        parted=-_APART / 2,
        spots=spots,
        runs=runs,
        numbers=numbers,
    )
