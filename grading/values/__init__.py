"""What was typed in a cell, as the values it may stand for. docs/typing.md lists the notations."""

from grading.values.entries import read_value
from grading.values.pairs import quadrant_of_bearing, split_bearing, split_correction

__all__ = ["quadrant_of_bearing", "read_value", "split_bearing", "split_correction"]
