"""Files that came to the teacher by mail: each is stored, then a worker finds its student."""

import hashlib
import logging
from collections.abc import Iterable
from datetime import datetime

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from grading import background
from grading.domain import uploads
from grading.files import Book, archives, open_book
from grading.models import BatchFile, Change, Coursework, IssuedAssignment, Submission, User
from grading.reading import Identity, owners, read_work
from grading.reading.identity import identity_of, is_answer_key
from translations import Text, UserError, _

PLACE_FILE = "grading.tasks.place_file"

State = BatchFile.State
logger = logging.getLogger(__name__)


@transaction.atomic
def store(issued: IssuedAssignment, files: Iterable[tuple[str, bytes]], by: User, at: datetime | None = None) -> None:
    """Keeps all of them, or none if they are too many or too large. Lateness goes by `at`."""
    issued.batch_files.filter(state=State.PLACED).delete()  # the list shows the last batch, and all that is unplaced
    received_at, size, count, stored = at or timezone.now(), 0, 0, []
    for member in (member for name, data in files for member in archives.unpacked(name, data)):
        size, count = size + len(member.data), count + 1
        if count > archives.MOST_FILES or size > archives.MOST_BYTES:
            raise UserError(archives.TOO_MANY if count > archives.MOST_FILES else archives.TOO_MUCH)
        name = "".join(filter(str.isprintable, member.name))[-300:]
        file = issued.batch_files.create(uploaded_by=by, received_at=received_at, name=name, content=member.data)
        if member.refusal:
            _conclude(file, State.UNREADABLE, member.refusal)
        else:
            stored.append(file.pk)
    if not count:
        raise UserError(_("There are no files in what was uploaded."))
    background.send(PLACE_FILE, *stored)


def waiting() -> QuerySet[BatchFile]:
    return BatchFile.objects.filter(state=State.WAITING)


def place(file_id: int) -> None:
    """Safe to repeat."""
    for file in waiting().filter(pk=file_id):
        book = None
        try:
            book = open_book(bytes(file.content))
            if is_answer_key(book, identity_of(book)):  # it is no student's, so none is looked for
                _conclude(file, State.UNREADABLE, uploads.IS_A_KEY)
                continue
            _hand_over(file, *_owner(file, book), file.uploaded_by)
        except UserError as error:
            _conclude(file, State.UNPLACED if book else State.UNREADABLE, error.text)
        except Exception:  # the teacher must not wait for it for ever
            logger.exception("batch file %s could not be placed", file.pk)
            _conclude(file, State.UNPLACED, _("Checking failed"))


def assign(file: BatchFile, work: Coursework, teacher: User) -> None:
    """Raises UserError, and changes nothing, if the file cannot be that student's."""
    _hand_over(file, work, _("Assigned by hand."), teacher)


def _owner(file: BatchFile, book: Book) -> tuple[Coursework, Text]:
    """The content and the name must not disagree: a copied workbook would spend its first owner's attempt."""
    listed = file.issued.coursework.exclude(variant=None).select_related("student", "variant")
    works = {work.pk: work for work in listed.defer("variant__solution")}
    people = {
        key: owners.Person(work.student.surname, work.student.given_name, work.student.record_book)
        for key, work in works.items()
    }
    named = owners.by_name(file.name, people)
    if identity := identity_of(book):
        fitting, how = _by_stamp(file, identity, works), _("By the workbook's hidden stamp.")
    else:
        givens = {key: work.variant.givens for key, work in works.items() if work.variant and work.variant.givens}
        fitting, how = owners.by_givens(book, givens), _("By the givens in it.")

    def names(keys: set[int]) -> str:
        return ", ".join(sorted(str(works[key].student) for key in keys))

    if named and fitting and not named & fitting:
        raise UserError(
            _("The file name points to {named}, but the content to {other}.", named=names(named), other=names(fitting))
        )
    found = named & fitting or named or fitting
    if not found:
        raise UserError(_("Neither its content nor its name points to a student of this group."))
    if len(found) > 1:
        raise UserError(_("It may belong to any of these: {names}.", names=names(found)))
    return works[min(found)], how if len(fitting) == 1 else _("By the file name.")


def _by_stamp(file: BatchFile, identity: Identity, works: dict[int, Coursework]) -> set[int]:
    if by_token := {key for key, work in works.items() if work.token == identity.token}:
        return by_token
    taught = Coursework.objects.filter(issued__group__course__teachers=file.uploaded_by)
    if identity.token.isalnum() and (other := taught.filter(token=identity.token).first()):
        message = _(
            "It was issued to {student} of {group} for “{title}”. Upload it there.",
            student=str(other.student),
            group=other.issued.group.name,
            title=other.issued.title,
        )
        raise UserError(message)
    same = {key for key, work in works.items() if work.variant and work.variant.fingerprint == identity.fingerprint}
    return {key for key in same if str(works[key].student) == identity.student} or same


def _hand_over(file: BatchFile, work: Coursework, how: Text, teacher: User) -> None:
    data = bytes(file.content)
    if work.variant:  # a file that would be refused is the teacher's to sort out, and stays off the student's page
        problem = work.problem
        asked = work.issued.asked_cells(problem.sheet)
        uploads.admit(read_work(data, problem, asked=asked, token=work.token, student=str(work.student)), asked)
    with transaction.atomic():
        if not BatchFile.objects.select_for_update().filter(pk=file.pk).exclude(state=State.PLACED).values_list("pk"):
            return
        attempts = work.submissions.filter(state__in=Submission.ATTEMPTS, variant=work.variant)
        submission = attempts.filter(sha256=hashlib.sha256(data).hexdigest()).first()
        if submission:
            how = _("This file had been handed in already.")
        else:
            submission = uploads.receive(work, file.name.rpartition("/")[2], data, by=teacher, at=file.received_at)
            Change.log(teacher, work, _("“{file}” was uploaded for the student.", file=submission.file_name))
        _conclude(file, State.PLACED, how, submission=submission, content=b"")


def _conclude(file: BatchFile, state: State, reason: Text, **fields: object) -> None:
    unplaced = BatchFile.objects.filter(pk=file.pk).exclude(state=State.PLACED)
    unplaced.update(state=state, reason=reason.to_json(), **fields)
