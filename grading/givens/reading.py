"""From the bytes of a teacher's file to numbered variants, or to everything that is wrong with it."""

from collections.abc import Iterator
from itertools import islice

from grading.files import MAX_BYTES, open_book
from grading.givens.blocks import read_blocks
from grading.givens.columns import read_columns
from grading.givens.documents import is_json, read_json
from grading.givens.drafts import Draft
from grading.givens.sets import LAST_NUMBER, MOST_VARIANTS, GivensSet, OwnVariant, Remark
from grading.givens.words import STAMP
from translations import UserError, _
from variants.assignment import Assignment
from variants.fieldbook import Fault


def read_givens(data: bytes, assignment: Assignment) -> GivensSet:
    """Raises UserError only for a file that holds no givens of this assignment at all."""
    if is_json(data) and len(data) <= MAX_BYTES:
        drafts = [read_json(data, assignment)]
    else:
        drafts = list(islice(_drafts(data, assignment), MOST_VARIANTS + 1))
    if not drafts:
        raise UserError(_("No variant was found in the file. Download the workbook of givens and fill it in."))
    if len(drafts) > MOST_VARIANTS:
        raise UserError(_("A file may hold at most {most} variants.", most=MOST_VARIANTS))
    variants, faults = [], []
    numbered: dict[int, Draft] = {}
    for draft in drafts:
        if draft.number is None:
            text = _("A variant needs its number, from 0 to {last}.", last=LAST_NUMBER)
            draft.faults.insert(0, Fault(draft.place, text))
        elif (first := numbered.setdefault(draft.number, draft)) is not draft:
            draft.faults.insert(0, Fault(draft.place, _("This number is already used in {place}.", place=first.place)))
        if problem := draft.problem(assignment):
            variants.append(OwnVariant(problem, {k: v for k, v in draft.places.items() if k in draft.givens}))
        faults += [Remark(text, draft.number, (place,) if place else ()) for place, text in draft.faults]
    return GivensSet([] if faults else variants, faults)


def _drafts(data: bytes, assignment: Assignment) -> Iterator[Draft]:
    for page in open_book(data).pages:
        if page.hidden:
            continue
        stamps = {raw.text.removeprefix(STAMP) for raw in page.cells.values() if raw.text.startswith(STAMP)}
        if others := stamps - {assignment.slug}:
            text = _("These are givens for “{other}”, not for “{slug}”.", other=others.pop()[:60], slug=assignment.slug)
            raise UserError(text)
        yield from read_blocks(page, assignment.fieldbook) if assignment.fieldbook else read_columns(page, assignment)
