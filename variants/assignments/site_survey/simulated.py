"""Fresh field work: the manual's site with its stations moved, on new ground, turned any way."""

import math
from collections.abc import Callable
from itertools import pairwise, permutations
from random import Random

from computations import plane, traverses
from computations.angles import MINUTE, SECOND, arctan, cos, dms
from computations.plane import Point
from computations.rounding import round_to
from variants.assignments.site_survey import published
from variants.assignments.site_survey.published import POINTS, SIDES
from variants.fieldwork import angle, drawn, measured
from variants.sheet import Givens, Sheet, Value, keyed
from variants.tables.traverse import is_instructive

Ground = Callable[[Point], float]


def draw(random: Random) -> Givens | None:
    number, surname, given_name = random.randrange(360), random.randint(4, 14), random.randint(3, 9)
    azimuth = dms(number, 15 + surname, 30 + given_name)
    turns = [random.uniform(turn - 6, turn + 6) for turn in published.ANGLES]
    sides = [side * random.uniform(0.9, 1.05) for side in published.LENGTHS]
    true = traverses.walk((0, 0), azimuth, [*turns], [*sides, 100])
    stations = dict(zip(POINTS, true, strict=False))
    ground = _ground(random, stations["6"], plane.azimuth_between(stations["6"], stations["1"]))
    base = plane.azimuth_between(stations["84"], stations["83"])
    last = plane.azimuth_between(true[-2], true[-1])
    height0 = drawn(random, 60, 160, 0.001)
    rises = [ground(end) - ground(start) for start, end in pairwise(stations.values())]

    def levelled(sign: int) -> list[float]:
        pairs = zip(rises, sides, strict=True)
        return [measured(random, sign * h, 0.012 * side / 100, 0.01) for h, side in pairs]

    journal, pickets = _journal(random, stations, ground)
    datum = height0 + 1.001 * number - ground(stations["84"])
    lines = _contour_lines(random, pickets, lambda point: ground(point) + datum)
    if len(lines) < 4:
        return None
    return {
        **keyed("task", {"number": number, "surname_letters": surname}),
        "task.given_name_letters": given_name,
        **keyed("task", {"x0": drawn(random, 500, 5000, 0.01), "y0": drawn(random, 500, 5000, 0.01)}),
        **keyed("task", {"height0": height0, "rise0": round_to(sum(rises) - number / 1000, 0.001)}),
        "start.angle.84": round_to((azimuth + 180 - base) % 360, SECOND),
        "start.angle.83": round_to((base + 180 - last) % 360, SECOND),
        "start.distance.84-83": round_to(math.dist(stations["84"], stations["83"]), 0.01),
        **keyed("open.angle", [measured(random, t, 25 * SECOND, 30 * SECOND) for t in turns], POINTS),
        **keyed("open.distance", [measured(random, d, d / 5000, 0.01) for d in sides], SIDES),
        **keyed("heights.forward", levelled(1), SIDES),
        **keyed("heights.back", levelled(-1), SIDES),
        **journal,
        **keyed("contour.length", {"a-b": 10, **lines}),
        **published.PRACTICE_LINE,
    }


def acceptable(sheet: Sheet) -> bool:
    """Besides a traverse worth adjusting: steep sights, none of them on the edge of 3°."""
    journal, contours = sheet["tacheo.stadia.1"].table, sheet["contour.h.a-b"].table.columns
    slopes = [abs(cell.number) for cell in journal.columns["slope"].values()]
    return (
        is_instructive(sheet, "open")
        and sheet["heights.f_h"].value != 0
        and sum(slope > 3 for slope in slopes) >= 2
        and all(abs(slope - 3) > 2.5 * MINUTE for slope in slopes)
        and all(
            0.1 <= rise.number <= min(contours["h"][line].number - 0.1, 0.9) for line, rise in contours["rise"].items()
        )
    )


def _ground(random: Random, station: Point, zero: float) -> Ground:
    """A plane that rises away from the river, with a knoll near station 6 that gives the steep sights."""
    north, east = plane.polar((0, 0), zero - random.uniform(60, 120), random.uniform(0.015, 0.03))
    knoll, top = plane.polar(station, zero - random.uniform(40, 70), 55), random.uniform(2, 3.5)

    def height(point: Point) -> float:
        swell = top * math.exp(-((math.dist(point, knoll) / 40) ** 2))
        return north * point[0] + east * point[1] + swell

    return height


def _journal(random: Random, stations: dict[str, Point], ground: Ground) -> tuple[dict[str, Value], dict[str, Point]]:
    """The readings, and the true places of the points that get a height."""
    instrument = {name: drawn(random, 1.35, 1.6, 0.01) for name in published.ZERO_ON}
    mo = {name: random.choice([-5, -4, -3, 3, 4, 5]) * MINUTE for name in published.ZERO_ON}
    printed = published.journal_givens()
    givens = {
        **keyed("stations.zero_on", published.ZERO_ON),
        **keyed("stations.instrument", instrument),
        **keyed("stations.mo", mo),
    }
    pickets = {}
    for row in published.JOURNAL:
        point, name = row["point"], row["station"]
        station = stations[name]
        circle = round_to(angle(row["circle"]) + random.uniform(-1, 1), MINUTE) % 360
        distance = min(max(float(row["stadia"]) * random.uniform(0.98, 1.02), 7), 130)
        zero = plane.azimuth_between(station, stations[published.ZERO_ON[name]])
        place = plane.polar(station, zero + circle, distance)
        readings: dict[str, Value] = {"station": name, "circle": circle}
        slope = 0.0
        if f"tacheo.vertical.{point}" in printed:
            pickets[point] = place
            target = float(row["target"]) if point in ("15", "25") else instrument[name]
            slope = arctan((ground(place) - ground(station) - instrument[name] + target) / distance)
            readings |= {"vertical": round_to(slope + mo[name], MINUTE), "target": target}
        readings["stadia"] = round_to(distance / cos(slope) ** 2, 0.1)
        givens |= {f"tacheo.{column}.{point}": value for column, value in readings.items()}
    return givens, pickets


def _contour_lines(random: Random, pickets: dict[str, Point], ground: Ground) -> dict[str, Value]:
    """Up to four lines between neighbours that each cross one contour, with their lengths on the plan in mm."""
    height = {name: ground(place) for name, place in pickets.items()}
    clear = [name for name in pickets if 0.12 < height[name] % 1 < 0.88]
    lines = [
        (f"{low}-{high}", round_to(length, 1))
        for low, high in permutations(clear, 2)
        if math.floor(height[high]) - math.floor(height[low]) == 1
        and 10 < (length := math.dist(pickets[low], pickets[high])) < 70
        and all(
            math.hypot(math.dist(at, pickets[low]), math.dist(at, pickets[high])) >= length for at in pickets.values()
        )
    ]
    return dict(random.sample(lines, min(4, len(lines))))
