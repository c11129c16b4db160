"""How much of a file is read, and the refusals that every format shares."""

from translations import _

MEGABYTE = 1024 * 1024
MAX_BYTES = 5 * MEGABYTE
MAX_UNPACKED = 50 * MEGABYTE
MAX_PAGES = 100
MAX_ROWS = 5000
MAX_COLUMNS = 256
MAX_CELLS = 200_000  # filled ones, in the whole book
MAX_FORMULAS = 20_000  # of those that must be evaluated
MAX_MEMORY = 300 * MEGABYTE
MAX_SECONDS = 2  # of processor time, so that a busy server refuses nothing that an idle one reads

TOO_LARGE = _(
    "The file is larger than {size} MB. Delete pictures and unused sheets, and save it again.",
    size=MAX_BYTES // MEGABYTE,
)
TOO_LARGE_UNPACKED = _(
    "The workbook unpacks to more than {size} MB. Copy your tables into a new workbook and send that.",
    size=MAX_UNPACKED // MEGABYTE,
)
TOO_COMPLEX = _("The file has too many cells, sheets or formats. Copy your tables into a new workbook and send that.")
PAST_THE_WINDOW = _(
    "The data run past row {rows} or column {columns}, where reading stops. Delete what is not needed.",
    rows=MAX_ROWS,
    columns=MAX_COLUMNS,
)
EMPTY = _("The file is empty. Check that you saved your work and chose the right file.")
DAMAGED = _("The file is damaged or was not copied to the end. Open it, save it again as .xlsx and send the new copy.")
PASSWORD = _("The file is protected by a password. Save a copy without the password and send that.")
DOCUMENT = _("This is a text document or a presentation, not a spreadsheet. Send the workbook (.xlsx, .xls or .ods).")
OTHER_FORMAT = _("This kind of file cannot be read. Open it in your spreadsheet program and save it as .xlsx.")


def in_window(rows: range, columns: range) -> list[tuple[range, range]]:
    """The part of an area that is read, if there is one."""
    rows = range(max(rows.start, 1), min(rows.stop, MAX_ROWS + 1))
    columns = range(max(columns.start, 1), min(columns.stop, MAX_COLUMNS + 1))
    return [(rows, columns)] if rows and columns else []
