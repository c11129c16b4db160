"""Teachers' own data for any assignment. docs/own-data.md describes the workbook and the JSON."""

from grading.givens.reading import read_givens
from grading.givens.sets import GivensSet, OwnVariant, Remark, audit_set, pattern
from grading.givens.writing import build_givens_workbook

__all__ = ["GivensSet", "OwnVariant", "Remark", "audit_set", "build_givens_workbook", "pattern", "read_givens"]
