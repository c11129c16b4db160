"""Fed with the measurements of the manuals' examples, the general assignments give the built-in numbers."""

import pytest

from tests.own_data import own
from tests.samples import example
from variants.assignments.route_survey import published as route_survey
from variants.assignments.site_grading import published as site_grading
from variants.fieldwork import sides_of
from variants.tables.staff_readings import READINGS


def column(sheet, prefix, rows):
    return {row: sheet[f"{prefix}.{row}"].value for row in rows}


def compared(general, key, built_in, its_key):
    """How many computed cells both have; all of them must be equal."""
    ours = {cell.id.replace(key, its_key, 1): cell.value for cell in general.sheet.computed if cell.table.key == key}
    common = ours.keys() & built_in.values.keys()
    assert {k: ours[k] for k in common} == {k: built_in.values[k] for k in common}
    return len(common)


@pytest.mark.parametrize(
    ("slug", "key", "points", "known", "azimuths", "resolution", "cells"),
    [
        ("site-survey", "open", "84 1 6 7 83", "start", ("85-84", "83-82"), 0.01, 73),
        ("horizontal-survey", "open", "1 a b 6", "closed", ("84-1", "6-7"), 0.001, 60),
    ],
)
def test_an_open_traverse(slug, key, points, known, azimuths, resolution, cells):
    sheet, points = example(slug).sheet, points.split()
    data = {
        "points": points,
        "closed": False,
        "angles": column(sheet, f"{key}.angle", points),
        "lengths": column(sheet, f"{key}.distance", sides_of(points)),
        "start": [sheet[f"{known}.{axis}.{points[0]}"].value for axis in "xy"],
        "end": [sheet[f"{known}.{axis}.{points[-1]}"].value for axis in "xy"],
        "start_azimuth": sheet[f"{known}.azimuth.{azimuths[0]}"].value,
        "end_azimuth": sheet[f"{known}.azimuth.{azimuths[1]}"].value,
        "angle_resolution": "1″",
        "resolution": resolution,
    }
    assert compared(own("traverse", data), "traverse", sheet, key) == cells


def test_a_closed_traverse_and_its_heights_spread_by_length():
    sheet, points = example("tacheometric-survey").sheet, list("123456")
    sides = sides_of([*points, "1"])
    line = {"points": points, "closed": True, "lengths": column(sheet, "closed_journal.distance", sides)}
    traverse = {
        "angles": column(sheet, "closed_journal.angle", points),
        "start": [sheet[f"closed.{axis}.1"].value for axis in "xy"],
        "start_azimuth": sheet["closed.azimuth.1-2"].value,
    }
    assert compared(own("traverse", line | traverse), "traverse", sheet, "closed") == 90
    heights = {
        "start": sheet["closed_h.height.1"].value,
        "forward": column(sheet, "trig.h", sides),
        "back": {side: sheet[f"trig.h.{side[::-1]}"].value for side in sides},
    }
    assert compared(own("height-line", line | heights), "heights", sheet, "closed_h") == 30


def test_a_line_of_heights_spread_equally():
    sheet, points = example("site-survey").sheet, ["84", "1", "6", "7", "83"]
    data = {
        "points": points,
        "closed": False,
        "start": sheet["heights.known.84"].value,
        "end": sheet["heights.known.83"].value,
        "spread": "equal",
        "limit": 0.05,
        "lengths": column(sheet, "open.distance", sides_of(points)),
        **{run: column(sheet, f"heights.{run}", sides_of(points)) for run in ("forward", "back")},
    }
    assert compared(own("height-line", data), "heights", sheet, "heights") == 29


@pytest.mark.parametrize(
    ("slug", "setups", "cells"), [("route-survey", route_survey.SETUPS, 150), ("site-grading", site_grading.SETUPS, 66)]
)
def test_a_levelling_journal(slug, setups, cells):
    sheet, stations = example(slug).sheet, {f"{setup.back}-{setup.fore}": setup for setup in setups}
    first, last = setups[0].back, setups[-1].fore
    data = {
        "points": list(dict.fromkeys([first, *(setup.fore for setup in setups)])),
        "closed": first == last,
        "start": sheet[f"benchmark.height.{first}"].value,
        **({} if first == last else {"end": sheet[f"benchmark.height.{last}"].value, "length": 1}),
        **{key: {k: sheet[f"journal.{key}.{s.station}"].value for k, s in stations.items()} for key in READINGS},
        "intermediate": {k: column(sheet, "journal.side", setup.sides) for k, setup in stations.items()},
    }
    assert compared(own("levelling-line", data), "journal", sheet, "journal") == cells


def test_earthworks():
    sheet = example("site-grading").sheet
    heights = [[sheet[f"journal.height.{row}{place}"].value for place in range(1, 6)] for row in range(1, 5)]
    general = own("grid-earthworks", {"side": 20, "heights": heights})
    assert compared(general, "level", sheet, "level") == 4
    assert compared(general, "earth", sheet, "earth") == sum(cell.table.key == "earth" for cell in sheet.computed)
