"""The numbered variants and the example (N = 0). The manual's plan is lost, so the readings off it are ours."""

from computations.angles import SECOND
from variants.assignment import Name
from variants.fieldwork import angle, journal
from variants.sheet import Givens, keyed

CONTROL = {"95": (6235.100, 1272.040), "96": (6370.540, 1354.860), "97": (6471.950, 1410.930)}
ENDS = ("m1", "m2")
ROAD = 21.42  # metres from the line 95–96 to the road's axis on its right, by the manual's example
WIDTH, GAPS = 14, (104, 26)


def givens(number: int, name: Name) -> Givens:
    row = journal(__package__, "variants.csv")[number]
    return {
        **keyed("control.x", {point: x for point, (x, _y) in CONTROL.items()}),
        **keyed("control.y", {point: y for point, (_x, y) in CONTROL.items()}),
        **{
            f"scaled.{axis}{part}.{end}": float(row[f"{end}_{axis}{part}"])
            for axis in "xy"
            for part in ("0", "_a", "_b")
            for end in ENDS
        },
        **keyed("line.scaled", {"a": float(row["a"]), "b": float(row["b"])}),
        **keyed("block", {"width": WIDTH, "length": float(row["length"]), "gap1": GAPS[0], "gap2": GAPS[1]}),
        **keyed("block", {"m_p": 25, "v": 2, "m_beta": 5 * SECOND}),
        **keyed(
            "station", {"beta1": angle(row["beta1"]), "beta2": angle(row["beta2"]), "m_s": 3, "m_beta": 3 * SECOND}
        ),
    }
