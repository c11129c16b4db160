"""Formulas whose result the file does not hold: finding them, and having them evaluated."""

from typing import NamedTuple

from grading.files import limits
from grading.files.book import Holds, Page, Raw
from grading.files.display import Display
from translations import UserError, _

LONGEST = 8192  # Excel's own limit
_NOISE = 1e-9  # a spreadsheet shows 0 where the difference of two floats is this small
_TOO_HEAVY = _("The formulas have no saved results and are too heavy to calculate. Open the file and save it again.")


class Formula(NamedTuple):
    page: int
    place: tuple[int, int]
    text: str  # without the equals sign
    origin: tuple[int, int]  # the cell that `text` was written for: a filled range shares one formula
    display: Display


def stale(found: list[Formula], pages: list[Page]) -> list[Formula]:
    """Those with no saved result; and those saved as 0 if most are, as some writers leave them."""
    saved = [pages[formula.page].cells.get(formula.place) for formula in found]
    doubtful = [raw is None or (raw.holds in (Holds.NUMBER, Holds.TIME) and raw.number == 0) for raw in saved]
    if 2 * sum(doubtful) <= len(found):
        doubtful = [raw is None for raw in saved]
    return [formula for formula, doubt in zip(found, doubtful, strict=True) if doubt]


def evaluate(formulas: list[Formula], pages: list[Page], names: dict[str, str], *, are_all: bool) -> None:
    """Writes the results into the pages. What the engine cannot do is marked in its own cell.

    `are_all` says that no other formula of the book has a saved result.
    """
    results = _results(formulas, pages, names)
    of_zeros = [raw for each, raw in zip(formulas, results, strict=True) if each.place in pages[each.page].cells]
    if of_zeros and not _are_placeholders(of_zeros, are_all):
        formulas = [each for each in formulas if each.place not in pages[each.page].cells]
        results = _results(formulas, pages, names) if formulas else []
    for formula, raw in zip(formulas, results, strict=True):
        cells = pages[formula.page].cells
        cells[formula.place] = raw or Raw(f"={formula.text[:100]}", Holds.FORMULA)
        if not cells[formula.place].text:
            del cells[formula.place]


def _are_placeholders(results: list[Raw | None], are_all: bool) -> bool:
    """Whether the saved zeros were never calculated. A sum of corrections is truly 0, and a failure proves nothing."""
    clean = [raw for raw in results if raw and raw.holds is not Holds.ERROR]
    refuted = sum(raw.holds is Holds.TEXT or abs(raw.number) > _NOISE for raw in clean)
    return refuted > (0 if are_all else len(results) / 2)


def _results(formulas: list[Formula], pages: list[Page], names: dict[str, str]) -> list[Raw | None]:
    from grading.files.contained import run

    if len(formulas) > limits.MAX_FORMULAS:
        raise UserError(_TOO_HEAVY)
    try:
        return run("grading.files.engine", "results", formulas, pages, names)
    except UserError as error:
        raise UserError(_TOO_HEAVY) from error
