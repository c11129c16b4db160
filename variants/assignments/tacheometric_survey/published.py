"""The manual's 25 journals and its example (variant 0), as printed, and their misprints."""

from computations.angles import dms
from translations import _
from variants.assignment import Erratum, Name
from variants.fieldwork import angle, journal, sides_of
from variants.sheet import Givens, Value, keyed

CLOSED = ("1", "2", "3", "4", "5", "6", "1")
DIAGONAL = ("2", "7", "5")
SIDES = (*sides_of(CLOSED), *sides_of(DIAGONAL))
ZERO_ON = {"1": "2", "2": "3", "3": "4", "4": "5", "5": "6", "6": "1", "7": "5"}  # for the pickets
TARGET_HEIGHT = 3.0

# Only the example prints slopes for the diagonal. These agree with the variants' vertical angles.
_DIAGONAL_SLOPES = {"2-7": "0 10", "7-2": "0 10", "7-5": "1 00", "5-7": "1 00"}

_OTHER_FACE = _("The reading on the other face shows it.")
_OTHER_RUN = _("The measurement in the other direction and the scale of the other sides show it.")
_OTHER_JOURNALS = _("No field control sees it, but the same picket in the other journals shows it.")
_TWO_CONTROLS = _("As printed it breaks both the index error and the agreement of the height differences.")
_ERRATA = {
    0: [Erratum("tacheo.stadia.14", 94.7, 97.4, _OTHER_JOURNALS)],
    1: [Erratum("sights.hz_left.2-3", dms(362, 45.5), dms(262, 45.5), _OTHER_FACE)],
    7: [
        Erratum("sights.length.2-3", 349.87, 389.87, _OTHER_RUN),
        Erratum("sights.length.3-2", 389.00, 389.90, _OTHER_RUN),
    ],
    11: [Erratum("sights.hz_right.2-3", "—", dms(210, 45.5), _OTHER_FACE)],
    13: [Erratum("sights.hz_left.1-6", dms(75, 5.5), dms(73, 5.5), _OTHER_FACE)],
    17: [Erratum("tacheo.stadia.31", 17.6, 117.6, _OTHER_JOURNALS)],
    20: [Erratum("sights.v_right.5-6", -dms(0, 35.5), -dms(0, 32.5), _TWO_CONTROLS)],
    23: [Erratum("tacheo.stadia.2", 78.2, 73.2, _OTHER_JOURNALS)],
}


def errata(number: int) -> list[Erratum]:
    return _ERRATA.get(number, [])


def givens(number: int, name: Name) -> Givens:
    [start], sights, pickets = (
        [row for row in journal(__package__, f"{part}.csv") if int(row["variant"]) == number]
        for part in ("starts", "stations", "pickets")
    )
    found: dict[str, Value] = {
        **{"closed.x.1": float(start["x"]), "closed.y.1": float(start["y"])},
        **{"closed.azimuth.1-2": angle(start["azimuth"]), "closed_h.height.1": float(start["height"])},
        **keyed("stations.instrument", {row["station"]: float(row["instrument"]) for row in sights}),
        **keyed("stations.zero_on", ZERO_ON),
    }
    for row in sights:
        sight = f"{row['station']}-{row['target']}"
        # A blank reading is taken as 0°, which the control of the half-sets then flags.
        found |= {f"sights.{k}.{sight}": angle(row[k] or "0") for k in ("hz_left", "hz_right", "v_left", "v_right")}
        found[f"sights.length.{sight}"] = float(row["length"])
        found[f"sights.slope.{sight}"] = angle(row["slope"] or _DIAGONAL_SLOPES[sight])
    for row in pickets:
        readings: dict[str, Value] = {"station": row["station"], "stadia": float(row["length"])}
        readings |= {"circle": angle(row["hz"]), "vertical": angle(row["v_left"])}
        found |= {f"tacheo.{key}.{row['picket']}": value for key, value in readings.items()}
    return found
