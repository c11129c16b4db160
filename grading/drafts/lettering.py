"""TEXT, ATTRIB and MTEXT as lines of plain text, each with the room that it takes."""

import cmath
import math
import re
from collections.abc import Iterator
from typing import Any

from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.tools.text import plain_mtext, plain_text

from grading.drafts.content import Caption, Style

_WIDTH, _LEADING = 0.75, 1.6  # of a letter and of a line, as shares of the height
_LONGEST = 2000
_STACK = re.compile(r"\\S([^;^/#]*)[\^/#] ?([^;]*);")


def captions(entity: Any, style: Style) -> Iterator[Caption]:
    for caption in _paragraphs(entity, style) if entity.dxftype() == "MTEXT" else _line(entity, style):
        if caption.text.strip():
            yield caption


def _line(entity: Any, style: Style) -> Iterator[Caption]:
    if getattr(entity, "has_embedded_mtext_entity", False):
        yield from _paragraphs(entity.virtual_mtext_entity(), style)
        return
    dxf, ocs = entity.dxf, entity.ocs()
    text = plain_text(decode_dxf_unicode(dxf.text[:_LONGEST]))
    first, second = (flat(ocs.to_wcs(at)) for at in (dxf.insert, dxf.get("align_point", dxf.insert)))
    turn = cmath.rect(1, math.radians(dxf.rotation))
    turn = flat(ocs.to_wcs((turn.real, turn.imag, 0)))
    along, up = turn * dxf.height * _WIDTH * dxf.width * len(text), 1j * turn * dxf.height
    if dxf.halign in (3, 5) and second != first:  # fitted between two points
        yield Caption(
            text, first, first, second - first, 1j * dxf.height * (second - first) / abs(second - first), style
        )
        return
    anchor = second if dxf.halign or dxf.valign else first
    lift = 0.5 if dxf.halign == 4 else {2: 0.5, 3: 1}.get(dxf.valign, 0)
    yield Caption(
        text, anchor, anchor - along * {1: 0.5, 2: 1, 4: 0.5}.get(dxf.halign, 0) - up * lift, along, up, style
    )


def _paragraphs(entity: Any, style: Style) -> Iterator[Caption]:
    # The halves of a fraction become lines, and a lone half, which is an index, stays in its line.
    source = _STACK.sub(
        lambda m: r"\P".join(filter(None, m.groups())) + " ", decode_dxf_unicode(entity.text[:_LONGEST])
    )
    lines = [plain_text(line).strip() for line in plain_mtext(source, split=True)]
    anchor, height = flat(entity.dxf.insert), entity.dxf.char_height
    turn = cmath.rect(1, math.radians(entity.get_rotation()))
    row, column = divmod(entity.dxf.attachment_point - 1, 3)
    top = anchor + 1j * turn * height * (1 + _LEADING * (len(lines) - 1)) * row / 2
    for index, line in enumerate(lines):
        along, up = turn * height * _WIDTH * len(line), 1j * turn * height
        yield Caption(line, anchor, top - along * column / 2 - up * (1 + _LEADING * index), along, up, style)


def flat(point: Any) -> complex:
    return complex(point[0], point[1])
