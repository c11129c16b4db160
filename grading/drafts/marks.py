"""What comes of marking a drawing."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from grading.checking.marks import Verdict
from translations import Text, Words, _

EARNING = (Verdict.RIGHT, Verdict.CARRIED)
# What each part of a drawing is worth. Its checks share that equally, and a part that a drawing lacks is left out.
WORTH = {"frame": 15, "points": 30, "lines": 20, "numbers": 20, "relief": 30}


@dataclass(frozen=True)
class Tolerances:
    point: float = 0.5  # mm on paper, for points and lines
    contour: float = 1 / 3  # of the interval

    @property
    def grid(self) -> float:
        """For the grid and the sides of a traverse. The manuals state it, so it is not the teacher's to change."""
        return 0.2


@dataclass(frozen=True)
class Check:
    """Nothing in it tells where a thing should be, or what should be written."""

    kind: str
    name: Words
    verdict: Verdict
    message: Text
    place: tuple[float, float] | None = None  # X and Y in the student's file, of something that the student drew
    repeats: bool = False  # it is missing only because something else is, so it is no finding of its own
    sound: float = 0  # the share of a line that is in its place, though the rest is not

    @property
    def title(self) -> Words:
        """For people, since a station and a staff point may have one number."""
        kinds = {"station": _("Station {name}", name=self.name), "picket": _("Staff point {name}", name=self.name)}
        return kinds.get(self.kind, self.name)

    def to_json(self) -> dict[str, Any]:
        name = self.name.to_json() if isinstance(self.name, Text) else self.name
        place = self.place and list(self.place)
        return vars(self) | {
            "name": name,
            "verdict": self.verdict.value,
            "message": self.message.to_json(),
            "place": place,
        }

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Check":
        name = data["name"] if isinstance(data["name"], str) else Text.from_json(data["name"])
        place = (data["place"][0], data["place"][1]) if data["place"] else None
        return cls(
            data["kind"],
            name,
            Verdict(data["verdict"]),
            Text.from_json(data["message"]),
            place,
            data["repeats"],
            data.get("sound", 0),
        )


@dataclass(frozen=True)
class DrawingMarks:
    score: float  # 0 to 100, for what was checked
    checks: tuple[Check, ...]
    left_to_teacher: tuple[Text, ...] = ()
    space: int = 0  # which of the file's model and layouts holds the drawing
    # What was read for each value, by its kind and name. It is not stored.
    figures: Mapping[tuple[str, Words], float] = field(default_factory=dict, compare=False)

    @property
    def findings(self) -> list[Check]:
        """The picture numbers them from 1 in this order. What is missing has no place, and so no circle."""
        return [check for check in self.checks if check.verdict not in EARNING and not check.repeats]

    def to_json(self) -> dict[str, Any]:
        """Independent of the language."""
        checks, left = ([each.to_json() for each in part] for part in (self.checks, self.left_to_teacher))
        return {"score": self.score, "checks": checks, "left_to_teacher": left, "space": self.space}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "DrawingMarks":
        checks, left = map(Check.from_json, data["checks"]), map(Text.from_json, data["left_to_teacher"])
        return cls(data["score"], tuple(checks), tuple(left), data["space"])


def score(parts: Mapping[str, Sequence[Check]], carried_credit: float) -> float:
    """As on a sheet, what is carried earns nothing where more than a tenth is wrong."""
    verdicts = [check.verdict for checks in parts.values() for check in checks]
    is_junk = verdicts.count(Verdict.WRONG) > max(len(verdicts) / 10, 1)
    credit = {Verdict.RIGHT: 1, Verdict.CARRIED: 0 if is_junk else carried_credit}

    def earned(check: Check) -> float:
        """A point that is counted wrong spoils only the stretches of a line that meet at it."""
        sound = check.sound if check.verdict is Verdict.CARRIED and not is_junk else 0
        return sound + (1 - sound) * credit.get(check.verdict, 0)

    shares = {part: sum(map(earned, checks)) / len(checks) for part, checks in parts.items() if checks}
    return round(100 * sum(WORTH[part] * share for part, share in shares.items()) / sum(WORTH[p] for p in shares), 2)
