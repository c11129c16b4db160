"""The givens of a levelling journal: its stations, and their readings as printed or simulated."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from random import Random

from computations.rounding import round_to
from variants.fieldwork import measured
from variants.sheet import Givens, Value

READINGS = ("back_black", "back_red", "fore_black", "fore_red")


@dataclass(frozen=True)
class Setup:
    station: str
    back: str
    fore: str
    sides: tuple[str, ...] = ()  # intermediate points


def setups_from(stations: Sequence[Mapping[str, str]], sides: Sequence[Mapping[str, str]]) -> list[Setup]:
    """From the rows of two data files."""
    return [
        Setup(
            row["station"], row["back"], row["fore"], tuple(s["point"] for s in sides if s["station"] == row["station"])
        )
        for row in stations
    ]


def printed_readings(stations: Iterable[Mapping[str, str]]) -> dict[str, Value]:
    return {f"journal.{key}.{row['station']}": int(row[key]) for row in stations for key in READINGS}


def simulated_readings(
    random: Random, setups: Iterable[Setup], true: Mapping[str, float], heel: int | None, sigma: float
) -> dict[str, Value] | None:
    """Readings on points of `true` heights; None if a station cannot see all of its points on a 3 m staff."""
    readings: dict[str, Value] = {}
    for setup in setups:
        seen = [true[point] for point in (setup.back, setup.fore, *setup.sides)]
        lowest, highest = max(seen) + 0.11, min(seen) + 2.98
        if lowest > highest:
            return None
        horizon = round_to(random.uniform(lowest, highest), 0.001)
        sights = [(f"side.{point}", point, 0) for point in setup.sides]
        for staff, point in (("back", setup.back), ("fore", setup.fore)):
            sights.append((f"{staff}_black.{setup.station}", point, 0))
            sights += [(f"{staff}_red.{setup.station}", point, heel)] if heel else []
        for key, point, zero in sights:
            readings[f"journal.{key}"] = measured(random, (horizon - true[point]) * 1000 + zero, sigma, 1)
    return readings


def relief(givens: Givens, setups: Sequence[Setup]) -> dict[str, float]:
    """Heights above the first point, from the black readings of a journal."""
    rise = {setups[0].back: 0.0}
    for setup in setups:
        horizon = rise[setup.back] + float(givens[f"journal.back_black.{setup.station}"]) / 1000
        sights = {setup.fore: f"fore_black.{setup.station}"} | {point: f"side.{point}" for point in setup.sides}
        rise |= {point: horizon - float(givens[f"journal.{key}"]) / 1000 for point, key in sights.items()}
    return rise
