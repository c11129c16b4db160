"""Where a drawing roughly lies in a file, by its names and numbers alone. They stand millimetres off their points."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from grading.drafts.content import Content, Placement
from grading.drafts.labels import names_in, names_of, values_in
from variants.drafts import Draft

_TRIES = 2500
_COMMON = 14  # a text that stands oftener says little of where its point is
_MOST = 500


class Anchors(NamedTuple):
    """Texts that may belong to a place, in the order of the places."""

    wanted: np.ndarray
    found: np.ndarray
    owner: np.ndarray


def rough_placements(content: Content, draft: Draft, usual: list[Placement]) -> list[tuple[float, Placement]]:
    """The best few that differ, each with about the number of labels that agree with it. `usual` have no origin."""
    anchors = _anchors(content, draft)
    if len(np.unique(anchors.wanted)) < 2:
        return []
    tried = stacked([*_through_pairs(anchors, draft.section), *_at_usual_scales(anchors, usual)])
    tried = chosen(tried, np.isfinite(tried.origin) & (np.abs(tried.area) > 1e-18))
    misses = Placement(*(part[:, None] for part in tried)).on_paper(anchors.found) - anchors.wanted
    shares = np.abs(misses.real) / 9 if draft.section else np.abs(misses) / 20
    firsts = np.flatnonzero(np.diff(anchors.owner, prepend=-1))
    merits = np.maximum.reduceat(np.maximum(1 - shares**2, 0), firsts, axis=1).sum(axis=1)
    merits += 0.6 * np.isin(tried.right, [each.right for each in usual])
    # A table of the same figures looks like the bands of a section, and may have more of them.
    least = merits.max() * (0.3 if draft.section else 0.75)
    best: list[tuple[float, Placement]] = []
    ends = anchors.wanted[[part(anchors.wanted).argsort()[end] for part in (np.real, np.imag) for end in (0, -1)]]
    while len(best) < 3 and merits.max() >= least > 0:
        placement = chosen(tried, merits.argmax())
        best.append((float(merits.max()), placement))
        merits[merits.argmax()] = 0
        apart = placement.on_paper(Placement(*(part[:, None] for part in tried)).drawn(ends)) - ends
        merits[np.abs(apart.real * 2 if draft.section else apart).max(axis=1) < 25] = 0
    return best


def stacked(placements: list[Placement]) -> Placement:
    parts = zip(*(np.broadcast_arrays(*placement) for placement in placements), strict=True)
    return Placement(*(np.concatenate([np.ravel(each) for each in part]) for part in parts))


def chosen(placements: Placement, which: object) -> Placement:
    return Placement(*(part[which] for part in placements))


def pinned(right: np.ndarray, up: np.ndarray, wanted: np.ndarray, found: np.ndarray) -> Placement:
    return Placement(found - right * wanted.real - up * wanted.imag, right, up)


def _anchors(content: Content, draft: Draft) -> Anchors:
    named: dict[str, list[complex]] = {}
    for caption in content.captions:
        for name in names_in(caption.text):
            named.setdefault(name, []).append(caption.anchor)
    values = [(value, caption.anchor) for caption in content.captions for value in values_in(caption.text)]
    sizes = np.array([abs(value.number) for value, _at in values])
    texts = [(spot.at, [at for name in names_of(spot) for at in named.get(name, ())]) for spot in draft.spots]
    for number in draft.numbers:
        if len(number.near) == 1 and np.isfinite(number.reach):
            close = np.flatnonzero(np.abs(sizes - abs(number.value)) <= number.step + number.slack)
            texts.append((number.near[0], [values[i][1] for i in close if values[i][0].agrees(number)]))
    rows: list[tuple[complex, complex, int]] = []
    for owner, (at, places) in enumerate(sorted(texts, key=lambda text: len(text[1]))):
        if len(rows) < _MOST and (len(places) <= _COMMON or len(rows) < _MOST / 4):
            rows += [(draft.on_paper(at), place, owner) for place in list(dict.fromkeys(places))[: 4 * _COMMON]]
    return Anchors(*map(np.array, zip(*rows, strict=True))) if rows else Anchors(*np.empty((3, 0)))


def _through_pairs(anchors: Anchors, section: bool) -> Iterator[Placement]:
    wanted, found = (anchors.wanted.real if section else anchors.wanted), anchors.found
    first, second = np.triu_indices(len(wanted), 1)
    apart = np.abs(wanted[first] - wanted[second])
    far = apart > apart.max() / 5
    first, second = first[far], second[far]
    if len(first) > _TRIES:
        rarity = 1 / np.bincount(anchors.owner)[anchors.owner]
        odds = rarity[first] * rarity[second]
        taken = np.random.default_rng(0).choice(len(first), _TRIES, replace=False, p=odds / odds.sum())
        first, second = first[taken], second[taken]
    span, drawn = wanted[second] - wanted[first], found[second] - found[first]
    if section:
        ways = [(drawn.real / span + 0j, 1j), (1j * drawn.imag / span, 1j)]
    else:
        ways = [(drawn / span, 1j), (drawn / span.conjugate(), -1j)]
    for right, hand in ways:
        yield pinned(right, right * hand, anchors.wanted[first], found[first])


def _at_usual_scales(anchors: Anchors, usual: list[Placement]) -> Iterator[Placement]:
    for each in usual:
        yield pinned(each.right, each.up, anchors.wanted[:60], anchors.found[:60])
