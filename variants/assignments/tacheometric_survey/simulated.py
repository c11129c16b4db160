"""Fresh field work: the example's network shifted, scaled and turned, then observed with noise."""

import math
from functools import cache
from random import Random

from computations import plane
from computations.angles import MINUTE, arctan, cos
from computations.rounding import round_to
from variants.assignments.tacheometric_survey import definition, published
from variants.assignments.tacheometric_survey.published import TARGET_HEIGHT, ZERO_ON
from variants.fieldwork import drawn, measured
from variants.problems import EXAMPLE_NAME
from variants.sheet import Givens, Sheet, Value, keyed
from variants.tables.traverse import is_instructive

_SCALE = MINUTE / 2


def draw(random: Random) -> Givens:
    pattern = _pattern()
    scale, turn = random.uniform(1, 1.2), random.uniform(0, 360)
    origin, datum = (random.uniform(1500, 5000), random.uniform(1500, 5000)), random.uniform(110, 190)
    places, height = {}, {}
    for name in ZERO_ON:
        table = "diagonal" if name == "7" else "closed"
        x, y = (
            pattern[f"{table}.{k}.{name}"].number - pattern[f"closed.{k}.1"].number + random.uniform(-15, 15)
            for k in "xy"
        )
        places[name] = plane.polar(origin, plane.azimuth(x, y) + turn, scale * math.hypot(x, y))
        rise = pattern[f"{table}_h.height.{name}"].number - pattern["closed_h.height.1"].number
        height[name] = datum + scale * rise + random.uniform(-0.3, 0.3)

    instrument = {name: drawn(random, 1.4, 1.6, 0.01) for name in ZERO_ON}
    zero, index_error = {name: random.uniform(0, 360) for name in ZERO_ON}, random.uniform(-0.3, 0.3) * MINUTE
    givens: dict[str, Value] = {
        **pattern.givens,
        **{"closed.x.1": round_to(places["1"][0], 0.01), "closed.y.1": round_to(places["1"][1], 0.01)},
        "closed.azimuth.1-2": round_to(plane.azimuth_between(places["1"], places["2"]), MINUTE / 10) % 360,
        "closed_h.height.1": round_to(height["1"], 0.01),
        **keyed("stations.instrument", instrument),
    }
    for sight in pattern.rows("sights.length"):
        station, target = sight.split("-")
        distance, rise = math.dist(places[station], places[target]), height[target] - height[station]
        circle = plane.azimuth_between(places[station], places[target]) - zero[station]
        ground, aim = arctan(abs(rise) / distance), arctan((rise - instrument[station] + TARGET_HEIGHT) / distance)
        by_stadia = measured(random, distance / cos(ground) ** 2, 0.15, 0.1)
        readings = {
            "hz_left": measured(random, circle, 0.2 * MINUTE, _SCALE) % 360,
            "hz_right": measured(random, circle + 180, 0.2 * MINUTE, _SCALE) % 360,
            "length": by_stadia if "7" in sight else measured(random, distance / cos(ground), distance / 10_000, 0.01),
            "slope": round_to(ground, 5 * MINUTE),
            "v_left": measured(random, index_error + aim, 0.3 * MINUTE, _SCALE),
            "v_right": measured(random, index_error - aim, 0.3 * MINUTE, _SCALE),
        }
        givens |= {f"sights.{key}.{sight}": value for key, value in readings.items()}
    for picket in pattern.rows("tacheo.stadia"):
        stadia, circle, vertical = (
            pattern[f"tacheo.{key}.{picket}"].number for key in ("stadia", "circle", "vertical")
        )
        givens[f"tacheo.stadia.{picket}"] = round_to(stadia * scale, 0.1)
        givens[f"tacheo.circle.{picket}"] = drawn(random, circle - 5, circle + 5, MINUTE) % 360
        givens[f"tacheo.vertical.{picket}"] = drawn(random, vertical - 0.2, vertical + 0.2, _SCALE)
    return givens


def acceptable(sheet: Sheet) -> bool:
    return is_instructive(sheet, "closed") and is_instructive(sheet, "diagonal")


@cache
def _pattern() -> Sheet:
    sheet = Sheet({**published.givens(0, EXAMPLE_NAME), **{e.cell: e.corrected for e in published.errata(0)}})
    definition.define(sheet)
    return sheet
