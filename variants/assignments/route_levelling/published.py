"""The numbered variants: the manual's one journal (N = 0), varied by rules of ours."""

from computations.angles import dms
from computations.rounding import round_to
from variants.assignment import Name
from variants.fieldwork import journal, wobble
from variants.sheet import Givens, Value, keyed
from variants.tables.staff_readings import Setup

_ROWS = journal(__package__, "journal.csv")
_BACK_RUN = {"1": 1204, "2": 1213, "3": 413, "4": -1398, "5": -2075, "6": -1760}


def _points(station: str, role: str) -> tuple[str, ...]:
    return tuple(row["point"] for row in _ROWS if (row["station"], row["role"]) == (station, role))


SETUPS = [Setup(k, _points(k, "back")[0], _points(k, "fore")[0], _points(k, "side")) for k in _BACK_RUN]
AXIS = ("pk0", "pk0+22", "pk0+68", "pk1", "pk2", "pk2+28", "pk2+67", "pk3", "pk3+45", "pk4", "pk5")
CROSS_OFFSETS = {"l25": -25, "l16": -16, "r10": 10, "r25": 25}  # at pk3+45
BREAKS = ("pk0", "pk3", "pk5")  # of the design line


def givens(number: int, name: Name) -> Givens:
    w = wobble(number)
    shift = {"back": lambda k: w(17 + 26 * k, 105), "fore": lambda k: w(40 + 19 * k, 105)}
    found: dict[str, Value] = {}
    for row in _ROWS:
        k, staff = int(row["station"]), row["role"]
        if staff in shift:
            found[f"journal.{staff}_black.{k}"] = int(row["black"]) + shift[staff](k)
            found[f"journal.{staff}_red.{k}"] = int(row["red"]) + shift[staff](k) + (w(k, 1) if staff == "fore" else 0)
    for j, row in enumerate((row for row in _ROWS if row["role"] == "side"), start=1):
        found[f"journal.side.{row['point']}"] = int(row["black"]) + w(11 + 8 * j, 50)
    for k, h in enumerate(_BACK_RUN.values(), start=1):
        found[f"reverse.h.{k}"] = h - shift["back"](k) + shift["fore"](k) + w(k, 2) - 4 * (number % 2)
    first = 163.2 + 10 * w(3, 5) + 0.1 * number
    second = first - 2.4 + 0.3 * w(1, 1)
    return found | {
        "reverse.length": 1.0,
        "journal.height.pk0": round_to(163.815 + 10 * w(3, 5) + 0.101 * number, 0.001),
        **keyed("profile.design", [round_to(h, 0.01) for h in (first, second, second + 4.2 + 0.2 * w(2, 3))], BREAKS),
        "curve.angle.1": dms(218, 30 + 17 * w(7, 15)),
        "curve.radius.1": 250 + 25 * w(2, 2),
        "curve.vertex.1": round_to(252.4 + 0.37 * w(11, 15), 0.01),
    }
