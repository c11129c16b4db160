"""Keeping answers away from a student who can still hand them in. A student is an account, in whatever group."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from copy import copy
from datetime import datetime

from django.db.models import Q, QuerySet
from django.utils import timezone

from grading.domain.closing import why_closed_by_terms
from grading.models import Coursework, IssuedAssignment, ShownKey, Submission
from translations import _
from variants.models import Variant

REOPENED = _("Uploads were reopened after the answers had been shown.")


def open_elsewhere(work: Coursework, variant: Variant | None) -> Coursework | None:
    """Other work of this student that takes uploads for the same variant, or will once it opens."""
    if variant is None or not variant.fingerprint:
        return None
    same = Q(variant__fingerprint=variant.fingerprint)
    if variant.number is not None:  # where the name enters the givens, one number still means mostly the same answers
        stock = Q(issued__source=work.issued.source, issued__variant_set=work.issued.variant_set_id)
        same |= stock & Q(variant__number=variant.number)
    others = Coursework.objects.filter(
        same,
        issued__slug=variant.slug,
        issued__group__course__archived=False,
        student__user=work.student.user_id,
        student__active=True,
    )
    return next(filter(_may_take_work, others.exclude(pk=work.pk).select_related("issued__group")), None)


def shown(slug: str, user_ids: Iterable[int]) -> dict[int, set[str]]:
    """By account, the fingerprints of the variants whose answers are or have been open to it."""
    user_ids, found = list(user_ids), defaultdict(set)
    kept = ShownKey.objects.filter(user__in=user_ids).values_list("user", "fingerprint")
    works = Coursework.objects.filter(issued__slug=slug, student__user__in=user_ids)
    for user_id, fingerprint in [*kept, *_shown_now(works)]:
        found[user_id].add(fingerprint)
    return found


def was_shown(work: Coursework) -> bool:
    """Whether the answers to its variant are or have been open to its student, here or elsewhere."""
    user_id, variant = work.student.user_id, work.variant
    return _shows(work) or (variant is not None and variant.fingerprint in shown(variant.slug, [user_id])[user_id])


def remember(works: QuerySet[Coursework]) -> None:
    """Call it before a change that may hide answers again, or delete the work that showed them."""
    rows = [ShownKey(user_id=user_id, fingerprint=fingerprint) for user_id, fingerprint in _shown_now(works)]
    ShownKey.objects.bulk_create(rows, ignore_conflicts=True)


def reopened_by_terms(issued: IssuedAssignment) -> list[Coursework]:
    """Who could upload again under the unsaved terms of `issued`, after having been shown the answers."""
    return _reopened(issued.slug, Coursework.objects.filter(issued=issued), issued=issued)


def reopened_by_allowance(work: Coursework, *, extended_to: datetime | None, extra_attempts: int) -> list[Coursework]:
    """The same for one student's extension and extra attempts."""
    stored = Coursework.objects.filter(pk=work.pk)
    return _reopened(work.issued.slug, stored, extended_to=extended_to, extra_attempts=extra_attempts)


def _reopened(slug: str, stored: QuerySet[Coursework], **changes: object) -> list[Coursework]:
    def changed(work: Coursework) -> Coursework:
        work = copy(work)
        for name, value in changes.items():
            setattr(work, name, value)
        return work

    loaded = stored.select_related("issued", "student", "variant").defer("variant__givens", "variant__solution")
    works = [w for w in loaded.order_by("student__place", "pk") if not _takes_work(w) and _takes_work(changed(w))]
    seen = shown(slug, (work.student.user_id for work in works))
    return [w for w in works if w.variant and (_shows(w) or w.variant.fingerprint in seen[w.student.user_id])]


def _shown_now(works: QuerySet[Coursework]) -> Sequence[tuple[int, str]]:
    """With former variants, whose reports show expected values too."""
    showing = [work.pk for work in works.select_related("issued") if _shows(work)]
    held = Coursework.objects.filter(pk__in=showing).values_list("student__user", "variant__fingerprint")
    attempts = Submission.objects.filter(coursework__in=showing)
    former = attempts.values_list("coursework__student__user", "variant__fingerprint")
    return [(user_id, fingerprint) for user_id, fingerprint in {*held, *former} if fingerprint]


def _shows(work: Coursework) -> bool:
    return work.revealed and not work.issued.upcoming


def _takes_work(work: Coursework) -> bool:
    return why_closed_by_terms(work, timezone.now()) is None


def _may_take_work(work: Coursework) -> bool:
    """An upload that is still being checked may be refused, and give its attempt back."""
    return _takes_work(work) or (not work.revealed and work.submissions.filter(state__in=Submission.PENDING).exists())
