"""Finds the sheet's cells in a student's own layout, by what they hold. docs/workbooks.md tells how.

The file's side is `planes`, `lanes`, `figures`, `headings` and `names`; the sheet's is `strands` and `ledger`.
`chains`, `frames` and `lattices` propose where a column stands, and `tracing` reads it there.
`columns` chooses among these `runs`, `singles` adds the values that stand alone, `search` puts it all in order,
`doubts` has the last word, and `layout` is the result.
"""

from grading.reading.own.layout import OwnLayout, find_own

__all__ = ["OwnLayout", "find_own"]
