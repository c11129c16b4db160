"""The teacher's own measurements for a general assignment: what is asked for, and how it becomes givens."""

from variants.fieldbook.fields import Choice, Fault, Field, Noted, Notes, Row
from variants.fieldbook.names import name_of, row_id, show_as_typed
from variants.fieldbook.settings import add_settings, fitted, given_column
from variants.fieldbook.transcript import FieldBook, Transcript

__all__ = [
    "Choice", "Fault", "Field", "FieldBook", "Noted", "Notes", "Row", "Transcript",
    "add_settings", "fitted", "given_column", "name_of", "row_id", "show_as_typed",
]  # fmt: skip
