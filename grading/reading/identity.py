"""Whose workbook it is: by its stamp, or by its title and givens where the stamp is lost."""

from collections.abc import Iterator, Mapping, Sequence

from grading.checking import Entry
from grading.files import Book, open_book
from grading.reading.grid import Grid, is_filled, is_near, key
from translations import LANGUAGES, UserError, _, speaking
from variants import catalogue, problems
from variants.assignment import Assignment
from variants.problems import Problem
from variants.sheet import Cell
from variants.workbook.stamp import Identity, is_piece, read_identity

_OTHER_GIVENS = _(
    "Most of the givens in this file are not those of your variant, so it looks like another variant's work. "
    "Send the workbook that was issued to you."
)
# How a key's line "variant · student · group" ends on every sheet. The first release's keys have no other sign.
_KEY_ENDINGS = (" · Ответы", " · Відповіді", " · Answer key")


def identify(data: bytes) -> Identity | None:
    """None for a file without a stamp. Raises UserError if the file cannot be read."""
    return identity_of(open_book(data))


def identity_of(book: Book) -> Identity | None:
    return read_identity(stamp_texts(book)) or read_identity(book.properties.values())


def is_answer_key(book: Book, identity: Identity | None) -> bool:
    texts = (raw.text for page in book.pages for raw in page.cells.values())
    return bool(identity and identity.solved) or any(text.endswith(_KEY_ENDINGS) for text in texts)


def stamp_texts(book: Book) -> list[str]:
    return [raw.text for page in book.pages for raw in page.cells.values() if len(raw.text) > 20 and is_piece(raw.text)]


def check_identity(identity: Identity, problem: Problem, token: str, student: str) -> None:
    if identity.assignment != problem.assignment.slug:
        known = identity.assignment in catalogue.slugs()
        raise _other_assignment(catalogue.get(identity.assignment) if known else None, problem)
    name = identity.student[:100]
    other_token = bool(token and identity.token) and token != identity.token
    # A variant that is issued again has a new token, and its student may still hold the old workbook.
    if other_token and not (student and student == identity.student):
        if name:
            raise UserError(_("This workbook was issued to another student: {name}. Send your own.", name=name))
        raise UserError(_("This workbook was issued to another student. Send your own."))
    if identity.fingerprint == problem.fingerprint:
        return
    if identity.number not in (None, problem.number):
        message = _(
            "This is the workbook of variant {number}, and yours is another. Download your own and fill it in.",
            number=identity.number or 0,
        )
        raise UserError(message)
    raise UserError(_("This workbook is of another variant, with other givens. Download your own and fill it in."))


def check_title(grids: Sequence[Grid], problem: Problem) -> None:
    """Every sheet of a workbook begins with the title of its assignment."""
    first_rows = [grid.rows[row] for grid in grids for row in list(grid.rows)[:3]]
    texts = {key(raw.text) for cells in first_rows if len(cells) == 1 for raw in cells.values()}
    if texts and texts.isdisjoint(_titles(problem.assignment)):
        for other in catalogue.everything():
            if not texts.isdisjoint(_titles(other)):
                raise _other_assignment(other, problem)


def check_givens(problem: Problem, seen: Mapping[str, Entry], changed: set[str]) -> None:
    """Refuses when most givens that tell variants apart differ, unless the answers are this variant's."""
    sheet = problem.sheet
    others = [other.sheet.values for other in _other_variants(problem)]
    filled = {cell_id for cell_id, entry in seen.items() if is_filled(entry)}
    telling = {k for k in filled if not others or any(other.get(k) != sheet.values[k] for other in others)}
    # A file of some other origin differs even in the givens that the manual's variants share.
    for ids in (telling, filled):
        givens = {cell_id for cell_id in ids if sheet[cell_id].given}
        answers = {cell_id for cell_id in ids - givens if not _is_small(sheet[cell_id])}
        agreeing = sum(is_near(seen[cell_id], sheet[cell_id], 3) for cell_id in answers)
        if len(changed & givens) * 2 > len(givens) and agreeing * 2 <= len(answers):
            raise UserError(_OTHER_GIVENS)


def _is_small(cell: Cell) -> bool:
    """A correction or a discrepancy of a few units is near the right one in any variant."""
    return cell.quantity.is_numeric and abs(cell.number) <= 10 * cell.quantity.resolution


def _other_variants(problem: Problem) -> Iterator[Problem]:
    manual = problem.assignment.manual
    if problem.seed is not None:
        yield from (problems.simulated(problem.assignment, f"{problem.seed}/{draw}") for draw in range(2))
    elif manual and problem.number is not None:
        numbers = [number for number in manual.numbers if number != problem.number]
        for number in numbers[:: max(len(numbers) // 3, 1)]:
            yield problems.published(problem.assignment, number, problems.EXAMPLE_NAME)


def _titles(assignment: Assignment) -> Iterator[str]:
    for language in LANGUAGES:
        with speaking(language):
            title = str(assignment.title)
        yield key(title)


def _other_assignment(other: Assignment | None, problem: Problem) -> UserError:
    ours = problem.assignment.title
    if other is None:
        return UserError(_("This is the workbook of another assignment. Send the one for “{ours}”.", ours=ours))
    message = _(
        "This is the workbook of another assignment, “{other}”. Send the one for “{ours}”.",
        other=other.title,
        ours=ours,
    )
    return UserError(message)
