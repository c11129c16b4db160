"""What a student's drawing is checked for. An assignment says it in the `drafts` module of its package."""

from variants.drafts.lookup import Describe, drafts_of, with_entries
from variants.drafts.targets import Draft, Number, Relief, Run, Side, Spot, written

__all__ = ["Describe", "Draft", "Number", "Relief", "Run", "Side", "Spot", "drafts_of", "with_entries", "written"]
