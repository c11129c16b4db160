"""What a student's drawing is checked for. An assignment says it in the `drafts` module of its package."""

from variants.drafts.lookup import Describe, drafts_of, with_entries
from variants.drafts.targets import Draft, Number, Relief, Run, Side, Spot, Zero, written

__all__ = [
    "Describe",
    "Draft",
    "Number",
    "Relief",
    "Run",
    "Side",
    "Spot",
    "Zero",
    "drafts_of",
    "with_entries",
    "written",
]
