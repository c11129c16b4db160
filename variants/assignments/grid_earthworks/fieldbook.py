"""What the teacher gives for a site: a table of heights that looks like its plan."""

from collections.abc import Mapping, Sequence
from typing import Any

from computations.earthworks import Grid, grid_of
from translations import _
from variants.fieldbook import Fault, Field, FieldBook, Noted, Notes, Row, Transcript, documents, lines, name_of, row_id
from variants.fieldbook.lines import HEIGHTS
from variants.fieldbook.transcript import NO_VALUE, about
from variants.sheet import Givens
from variants.sheet.quantities import CENTIMETRES, COUNT, HEIGHT_CM, PER_CENT
from variants.tables import earthworks

MOST_NODES = 400

SIDE = Field("side", "method.side", CENTIMETRES.to(1), "d", earthworks.SQUARE_SIDE, bounds=(1, 1000))
DESIGN = Field(
    "design",
    "level.design",
    HEIGHT_CM,
    _("H_des"),
    _("Design level"),
    optional=True,
    bounds=HEIGHTS,
    hint=_("if blank, the level at which cut equals fill"),
)
IMBALANCE = Field(
    "imbalance_limit",
    "method.imbalance_limit",
    PER_CENT.to(1),
    "",
    _("Imbalance allowed"),
    default=5,
    when=lambda settings: DESIGN.key not in settings,
    bounds=(0.1, 100),
)
SETTINGS = (SIDE, DESIGN, IMBALANCE)
GROUND = Field("heights", "earth.ground", HEIGHT_CM, "H", earthworks.GROUND, bounds=HEIGHTS)
ROW = Field("", "grid.row", COUNT, "i", _("Place from the top"))
COLUMN = Field("", "grid.column", COUNT, "j", _("Place from the left"))


def axis(givens: Givens, field: Field) -> list[str]:
    """The names of the rows or of the columns."""
    return list(map(name_of, documents.rows_of(givens, field)))


def node_ids(rows: Sequence[str], columns: Sequence[str]) -> dict[tuple[int, int], str]:
    """`b3` for row `b` and column `3`; all get a slash, as in `1/11`, where two would be named alike."""
    joint = "" if len({row + column for row in rows for column in columns}) == len(rows) * len(columns) else "/"
    return {(i, j): row_id(row + joint + column) for i, row in enumerate(rows) for j, column in enumerate(columns)}


def grid(givens: Givens) -> Grid:
    nodes = node_ids(axis(givens, ROW), axis(givens, COLUMN))
    return grid_of({node: place for place, node in nodes.items() if f"{GROUND.id}.{node}" in givens})


def shift(givens: Givens, number: int) -> Givens:
    heights = [DESIGN.id, *(key for key in givens if key.startswith(GROUND.id))]
    return lines.raised(givens, heights, number, 0.01)


def _transcribe(transcript: Transcript) -> None:
    notes = transcript.notes
    count = sum(cell.raw is not None for row in notes.rows for cell in row.cells.values())
    if count < 4 or max(count, len(notes.rows), len(notes.headings)) > MOST_NODES:
        text = _("From 4 to {most} nodes are needed; found: {count}.", most=MOST_NODES, count=count)
        transcript.fault(notes.place, text)
        return
    before = len(transcript.faults)
    rows, columns = transcript.names(row.name for row in notes.rows), transcript.names(notes.headings)
    if len(transcript.faults) > before:
        return
    for field, names in ((ROW, rows), (COLUMN, columns)):
        transcript.givens |= {f"{field.id}.{row_id(name)}": place for place, name in enumerate(names, 1)}
    places: dict[str, tuple[int, int]] = {}
    for (i, j), node in node_ids(rows, columns).items():
        cell = notes.rows[i].cells.get(str(j))
        if cell and node in places:
            transcript.fault(cell.place, _("Two nodes are named “{name}”.", name=name_of(node)))
        elif cell and cell.raw is not None:
            places[node] = i, j
            transcript.take(GROUND, notes.rows[i], node, name_of(node), key=str(j))
    _refuse_gaps(transcript, places, rows, columns)


def _refuse_gaps(
    transcript: Transcript, places: Mapping[str, tuple[int, int]], rows: Sequence[str], columns: Sequence[str]
) -> None:
    """A blank shapes the outline, so these are the ways to tell that a height was only forgotten."""
    notes, taken = transcript.notes, set(places.values())
    for index, names in enumerate(([row.name for row in notes.rows], notes.headings)):
        used = {place[index] for place in taken}
        empty = (name.place for position, name in enumerate(names) if position not in used)
        transcript.faults += [Fault(place, _("This row or column has no heights.")) for place in empty]
    for (i, j), node in node_ids(rows, columns).items():
        if (i, j) not in taken and {(i - 1, j), (i + 1, j), (i, j - 1), (i, j + 1)} <= taken:
            place = notes.rows[i].cells.get(str(j), notes.rows[i].name).place
            transcript.fault(place, about(_("{label}, {row}", label=GROUND.label, row=name_of(node)), NO_VALUE))
    for node in [] if transcript.faults else grid_of(places).shared_by(0):
        i, j = places[node]
        text = _("Node {name} belongs to no whole square. Is a height next to it missing?", name=name_of(node))
        transcript.fault(notes.rows[i].cells[str(j)].place, text)


def _from_json(data: Mapping[str, Any]) -> Notes:
    document = documents.Document(data, SETTINGS, ["rows", "columns", GROUND.key])
    table = [document.listed(*line) for line in document.listed(data.get(GROUND.key), GROUND.key)]

    def names(key: str, count: int) -> list[Noted]:
        return document.listed(data.get(key, list(range(1, count + 1))), key)

    rows, columns = names("rows", len(table)), names("columns", max(map(len, table), default=0))
    uneven = [f"{GROUND.key}[{index}]" for index, line in enumerate(table) if len(line) != len(columns)]
    for place in ["rows"] if len(rows) != len(table) else uneven:
        text = _("Every row needs a value for every column. Write null where there is no node.")
        document.faults.append(Fault(place, text))
    lines_of_cells = ({str(j): cell for j, cell in enumerate(line)} for line in table)
    notes = document.notes(list(map(Row, rows, lines_of_cells)), GROUND.key)
    notes.headings = columns
    return notes


def _from_givens(givens: Givens) -> Notes:
    rows, columns = axis(givens, ROW), axis(givens, COLUMN)
    nodes = node_ids(rows, columns)

    def cells(i: int) -> dict[str, Noted]:
        return {str(j): documents.noted(givens, f"{GROUND.id}.{nodes[i, j]}") for j in range(len(columns))}

    table = [Row(Noted(name, ROW.id), cells(i)) for i, name in enumerate(rows)]
    notes = documents.notes_from_givens(givens, SETTINGS, table, GROUND.id)
    notes.headings = [Noted(name, COLUMN.id) for name in columns]
    return notes


BOOK = FieldBook(
    SETTINGS,
    (GROUND,),
    _("Row / column"),
    _(
        "Write the ground heights in metres as they lie on the plan, with the names of the columns above them and of "
        "the rows on the left. Add or remove rows and columns. Leave a cell blank where the site has no node."
    ),
    _transcribe,
    _from_json,
    _from_givens,
    is_grid=True,
)
