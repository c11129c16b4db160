"""Marks a student's DXF against what its drawing must show. docs/marking-drawings.md has the rules and limits."""

from grading.drafts.marking import findings_picture, mark_drawing, markable, template
from grading.drafts.marks import Check, DrawingMarks, Tolerances

__all__ = ["Check", "DrawingMarks", "Tolerances", "findings_picture", "mark_drawing", "markable", "template"]
