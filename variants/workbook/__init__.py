"""The workbook that a student fills in. docs/workbooks.md describes it."""

from variants.workbook.build import build_workbook

__all__ = ["build_workbook"]
