"""The scale and the axes of a drawing. A fault in either is named once, and the rest is judged as it lies."""

import re
from collections.abc import Iterator

import numpy as np

from grading.checking.marks import Verdict
from grading.drafts.content import Content, Placement
from grading.drafts.marks import Check
from translations import Text, _
from variants.drafts import Draft

_RATIO = re.compile(r"(?<![\d.,])1 ?: ?(\d{1,3} 000|\d{1,7})")
_SCALE_WORD = re.compile(r"(?i)масштаб|scale|^\s*[мm]\W")


def usual_placements(draft: Draft, in_centimetres: bool) -> list[Placement]:
    """Every right scale in every unit, and then with X and Y swapped, which is a likely fault of a plan."""
    right = [Placement(0j, complex(along), 1j * up) for along, up in _right_sizes(draft, in_centimetres)]
    return right if draft.section else [*right, *(Placement(0j, each.up, each.right) for each in right)]


def scale_checks(placement: Placement, draft: Draft, content: Content) -> Iterator[Check]:
    if draft.free != "both":
        fault = _scale_fault(placement, draft, content.in_centimetres) or _stated_fault(content, draft)
        yield Check("scale", _("Scale"), Verdict.WRONG if fault else Verdict.RIGHT, fault or _("The scale is right."))
    if placement.area > 0:
        yield Check("axes", _("Axes"), Verdict.RIGHT, _("The axes are right."))
    elif abs(placement.right.imag) > abs(placement.right.real):
        message = _("The axes are swapped. On a plan x runs up the sheet and y to the right, so CAD’s X is y.")
        swapped = _("The axes are swapped: distances run along the sheet, and heights or offsets across it.")
        yield Check("axes", _("Axes"), Verdict.WRONG, swapped if draft.section else message)
    else:
        yield Check("axes", _("Axes"), Verdict.WRONG, _("The drawing is a mirror image: one axis runs the wrong way."))


def looseness(placement: Placement, draft: Draft) -> float:
    """Plotting errors are made on the student's paper, so on a smaller scale they stand for more."""
    size = min(abs(placement.right), abs(placement.up))
    in_metres = abs(size * 1000 / draft.scale - 1) < 0.02
    return 1 if in_metres or not 0.19 < size < 0.95 else min(1 / size, 2.5)


def _right_sizes(draft: Draft, in_centimetres: bool) -> list[tuple[float, float]]:
    """Units of the file in a millimetre of the sheet, along and up."""
    sizes = []
    for scale, stretch in [(draft.scale, draft.stretch), *draft.other_scales]:
        # Millimetres or metres of paper; metres or millimetres of ground.
        units = [1, 0.001, scale / 1000, scale, *([0.1] if in_centimetres else [])]
        sizes += [(unit * draft.scale / scale, unit * draft.scale / scale * stretch / draft.stretch) for unit in units]
    return list(dict.fromkeys(sizes))


def _scale_fault(placement: Placement, draft: Draft, in_centimetres: bool) -> Text | None:
    places = np.array([draft.on_paper(spot.at) for spot in draft.spots if spot.at[0] > draft.parted])
    spans = (
        (np.ptp(places.real), np.ptp(places.imag)) if draft.section else (2 * np.abs(places - places.mean()).max(),) * 2
    )
    along, up = abs(placement.right), abs(placement.up)

    def is_near(size: float, wanted: float, span: float) -> bool:
        return abs(size / wanted - 1) <= max(0.001, min(0.5 / max(span, 1e-9), 0.2))

    sizes = _right_sizes(draft, in_centimetres)
    ups = [wanted_up for wanted, wanted_up in sizes if is_near(along, wanted, spans[0])]
    if any(is_near(up, wanted, spans[1]) for wanted in ups + [1] * (draft.free == "along")):
        return None
    if ups or draft.free:
        wanted = _ratio(draft.scale / draft.stretch)
        return _("The scale up the sheet is wrong: the task asks for 1:{wanted}.", wanted=wanted)
    return _(
        "The scale is wrong: in millimetres of paper it is 1:{found}, and the task asks for 1:{wanted}.",
        found=_ratio(draft.scale / along),
        wanted=_ratio(draft.scale),
    )


def _stated_fault(content: Content, draft: Draft) -> Text | None:
    """Ground metres are at no scale, and look the same as millimetres at 1:1000. Only the inscription tells."""
    texts = [caption.text for caption in content.captions]
    stated = {(int(each.replace(" ", "")), text) for text in texts for each in _RATIO.findall(text)}
    named = sorted(scale for scale, text in stated if _SCALE_WORD.search(text))
    right = {draft.scale, *(scale for scale, _stretch in draft.other_scales)}
    if draft.section or not named or right & {scale for scale, _text in stated}:
        return None
    return _(
        "The drawing says 1:{found}, and the task asks for 1:{wanted}.", found=named[0], wanted=_ratio(draft.scale)
    )


def _ratio(denominator: float) -> str:
    return np.format_float_positional(denominator, precision=3, fractional=False, trim="-")
