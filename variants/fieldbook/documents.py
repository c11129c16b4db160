"""Notes from an assignment's JSON, and from the flat givens that they once became."""

from collections.abc import Collection, Mapping, Sequence
from itertools import pairwise
from typing import Any

from translations import _
from variants.fieldbook.fields import Fault, Field, Noted, Notes, Row
from variants.fieldbook.names import name_of
from variants.fieldbook.transcript import tidied
from variants.sheet import Givens


class Document:
    """A JSON object being taken apart. Whatever has the wrong shape is a fault, and counts as absent."""

    def __init__(self, data: Mapping[str, Any], settings: Sequence[Field], tables: Collection[str]) -> None:
        self.data = data
        self.faults: list[Fault] = []
        self._points_are_sound = False  # if they are not, their fault is not repeated in every column
        known = list(dict.fromkeys([*tables, *(field.key.partition(".")[0] for field in settings)]))
        for key in data:
            if key not in known:
                self.faults.append(Fault(key, _("There is no such key. Choose from: {known}.", known=", ".join(known))))
        self.settings = {field.key: self._setting(field.key) for field in settings}

    def notes(self, rows: list[Row], place: str) -> Notes:
        return Notes(self.settings, rows, place, faults=self.faults)

    def listed(self, value: Any, path: str) -> list[Noted]:
        if not isinstance(value, list):
            self.faults.append(Fault(path, _("A list in square brackets is needed here.")))
            return []
        return [Noted(item, f"{path}[{index}]") for index, item in enumerate(value)]

    def mapped(self, value: Any, path: str) -> dict[str, Noted]:
        if value is not None and not isinstance(value, dict):
            self.faults.append(Fault(path, _("Names with their values, in curly brackets, are needed here.")))
            return {}
        return {tidied(name): Noted(item, f"{path}.{name}") for name, item in (value or {}).items()}

    def column(self, key: str, names: Sequence[str]) -> list[Noted]:
        """The value for each of these points or sides."""
        found, known = self.mapped(self.data.get(key), key), set(names)
        if self._points_are_sound:
            strays = (noted.place for name, noted in found.items() if name not in known)
            self.faults += [Fault(place, _("The list of points has no such point or side.")) for place in strays]
        return [found.get(name, Noted(None, f"{key}.{name}")) for name in names]

    def line(self) -> tuple[list[Noted], list[str]]:
        """The points, and the names of the sides between them."""
        points = self.listed(self.data.get("points"), "points")
        names = [tidied(point.raw) for point in points]
        self._points_are_sound = len(set(filter(None, names))) == len(names) > 1
        ring = names[:1] if self.data.get("closed") in (True, "closed") else []
        return points, [f"{start}-{end}" for start, end in pairwise([*names, *ring])]

    def _setting(self, key: str) -> Noted:
        name, _dot, index = key.partition(".")
        value = self.data.get(name)
        if not index or value is None:
            return Noted(value, name)
        if isinstance(value, list) and len(value) == 2:
            return Noted(value[int(index)], f"{name}[{index}]")
        return Noted([value], name)  # no reader takes a list for a coordinate


def line_from_json(
    data: Mapping[str, Any], settings: Sequence[Field], at_points: Sequence[Field], on_sides: Sequence[Field]
) -> Notes:
    """A row for each point, which also holds the side that leaves it."""
    document = Document(data, settings, ["points", *(field.key for field in (*at_points, *on_sides))])
    points, sides = document.line()
    names = [tidied(point.raw) for point in points]
    columns = {f.key: document.column(f.key, names if f in at_points else sides) for f in (*at_points, *on_sides)}
    rows = [
        Row(point, {key: column[index] for key, column in columns.items() if index < len(column)})
        for index, point in enumerate(points)
    ]
    return document.notes(rows, "points")


def noted(givens: Givens, cell_id: str) -> Noted:
    return Noted(givens.get(cell_id), cell_id)


def rows_of(givens: Givens, field: Field) -> list[str]:
    return [key.removeprefix(f"{field.id}.") for key in givens if key.startswith(f"{field.id}.")]


def notes_from_givens(
    givens: Givens, settings: Sequence[Field], rows: list[Row], place: str, implied: Givens | None = None
) -> Notes:
    """A setting that has its `implied` value is left blank, so that it follows the others when they change."""
    stated = {key: value for key, value in givens.items() if (implied or {}).get(key) != value}
    return Notes({field.key: noted(stated, field.id) for field in settings}, rows, place)


def line_rows(givens: Givens, route: Sequence[str], at_points: Sequence[Field], on_sides: Sequence[Field]) -> list[Row]:
    """`route` is the row ids of the points; a closed one ends with its first."""
    leaving = {start: f"{start}-{end}" for start, end in pairwise(route)}
    return [
        Row(
            Noted(name_of(point), point),
            {field.key: noted(givens, f"{field.id}.{point}") for field in at_points}
            | {field.key: noted(givens, f"{field.id}.{leaving[point]}") for field in on_sides if point in leaving},
        )
        for point in dict.fromkeys(route)
    ]
