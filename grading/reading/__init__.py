"""From a student's file to entries for the checker, and back to a marked copy. See docs/workbooks.md."""

from grading.reading.identity import identify
from grading.reading.marked import marked_workbook
from grading.reading.work import Work, read_work
from variants.workbook.stamp import Identity

__all__ = ["Identity", "Work", "identify", "marked_workbook", "read_work"]
