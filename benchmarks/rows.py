import time
from collections.abc import Callable
from dataclasses import dataclass
from statistics import median


@dataclass(frozen=True)
class Row:
    what: str
    measured: str
    result: str
    target: str = ""
    met: bool | None = None  # a row with no target only informs

    def __str__(self) -> str:
        met = {True: "yes", False: "NO", None: ""}[self.met]
        return f"| {self.what} | {self.measured} | {self.result} | {self.target} | {met} |"


def cpu_seconds(work: Callable[[], object]) -> float:
    started = time.process_time()
    work()
    return time.process_time() - started


def in_turns(rounds: int, *works: Callable[[], object]) -> list[float]:
    """The median of each, after a round to warm up. They take turns, so a slow spell hits all alike."""
    times = [[cpu_seconds(work) for work in works] for _round in range(rounds + 1)]
    return [median(column) for column in zip(*times[1:], strict=True)]


def ratio(what: str, seconds: float, against: float, most: float | None = None) -> Row:
    measured, times = f"{seconds * 1000:.0f} ms against {against * 1000:.0f} ms", seconds / against
    if most is None:
        return Row(what, measured, f"{times:.2f}×")
    return Row(what, measured, f"{times:.2f}×", f"at most {most}×", times <= most)
