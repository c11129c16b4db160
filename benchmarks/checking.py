"""Reading and judging, in this process."""

import gc
import json
import resource
import subprocess
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from io import BytesIO
from pathlib import Path
from random import Random
from statistics import median

from openpyxl import load_workbook

from benchmarks.rows import Row, cpu_seconds, in_turns, ratio
from grading.checking import Verdict, judge
from grading.files import open_book
from grading.givens import read_givens
from grading.reading import read_work
from tests.books import filled, saved
from tests.factories import solution_with_a_slip
from tests.layouts import Habits, laid_out
from tests.services import program
from translations import speaking
from variants import catalogue, problems
from variants.problems import Problem
from variants.sheet.notation import show
from variants.sheet.quantities import Notation
from variants.workbook import build_workbook

LARGEST = "tacheometric-survey"
_BATCH = 30


def reading(folder: Path) -> Iterator[Row]:
    problem = problems.published(catalogue.get(LARGEST), 7, problems.EXAMPLE_NAME)
    data = _handed_in(problem)
    whole, ready, bare = in_turns(
        15,
        partial(_check, problem, data),
        partial(_read_and_judge, problem, data),
        lambda: load_workbook(BytesIO(data)),
    )
    yield ratio(f"A check of `{LARGEST}`, against `openpyxl.load_workbook`", whole, bare, most=2)
    yield ratio("The same with the variant already solved", ready, bare)


def office(folder: Path) -> Iterator[Row]:
    batch = {folder / f"{n}.xlsx": replace(problems.simulated(catalogue.get(LARGEST), n)) for n in range(_BATCH)}
    for file, problem in batch.items():
        file.write_bytes(_handed_in(problem))
    files = list(batch)
    _converting(files[:1], "csv")  # makes the profile
    gc.collect()  # what writing the files left behind

    def checking() -> float:
        return sum(cpu_seconds(partial(_check, problem, file.read_bytes())) for file, problem in batch.items())

    rounds = [(checking(), _converting(files, "xlsx"), _converting(files, "csv")) for _round in range(3)]
    ours, saving, opening = map(median, zip(*rounds, strict=True))
    measured = "{:.1f} s against {:.1f} s".format
    what = f"{_BATCH} checks, against LibreOffice loading, recalculating and saving the files"
    yield Row(what, measured(ours, saving), f"{saving / ours:.1f}× faster", "at least 5×", saving >= 5 * ours)
    what = "The same with LibreOffice writing only the cover sheet, as CSV"
    yield Row(what, measured(ours, opening), f"{opening / ours:.1f}× faster")


def traverse(folder: Path) -> Iterator[Row]:
    long, short = (partial(_check, problem, _handed_in(problem)) for problem in map(_polygon, (200, 20)))
    seconds, against = in_turns(7, long, short)
    yield ratio("A check of a 200-point traverse, against a 20-point one", seconds, against, most=12)


def own_layout(folder: Path) -> Iterator[Row]:
    problem = problems.simulated(catalogue.get(LARGEST), 1)
    large, small = (partial(_check, problem, _laid_out(problem, cells)) for cells in (20_000, 2_000))
    seconds, against = in_turns(3, large, small)
    what = f"A check of `{LARGEST}` in an own layout of 20,000 filled cells"
    yield Row(what, f"{seconds:.2f} s", f"{seconds:.2f} s", "under 2 s", seconds < 2)
    yield ratio("The same, against 2,000 cells", seconds, against, most=12)


def _laid_out(problem: Problem, cells: int) -> bytes:
    """The whole work with a slip in it, and under it other measurements that bring the file up to so many cells."""
    random, sheet = Random(1), problem.sheet
    data = laid_out(sheet, solution_with_a_slip(sheet), Habits(angles="cells"), random)
    filled_cells = sum(len(page.cells) for page in open_book(data).pages)
    book = load_workbook(BytesIO(data))
    page = max(book, key=lambda page: page.max_row)
    page.append([])
    for row in range((cells - filled_cells) // 20):
        page.append([f"p{row}", row, *(round(random.uniform(0, 10 ** (n % 4 + 1)), n % 4) for n in range(18))])
    return saved(book)


def _handed_in(problem: Problem) -> bytes:
    """No solved sheet is kept, which the collector would walk in every check."""
    problem = replace(problem)
    with speaking("ru"):
        blank, sheet = build_workbook(problem), problem.sheet
        typed = {
            key: value if sheet[key].quantity.notation is Notation.NUMBER else show(value, sheet[key].quantity)
            for key, value in solution_with_a_slip(sheet).items()
        }
    return filled(problem, typed, blank=blank)


def _check(problem: Problem, data: bytes) -> None:
    """As a worker does it: the sheet is built and solved afresh from the givens."""
    _read_and_judge(replace(problem), data)


def _read_and_judge(problem: Problem, data: bytes) -> None:
    assert judge(problem.sheet, read_work(data, problem).entries).counts[Verdict.WRONG] == 1


def _converting(files: list[Path], to: str) -> float:
    """Processor seconds of one LibreOffice that opens the files. CSV of the first sheet is the least it can write."""
    folder = files[0].parent / "office"
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    command = [program("soffice"), profile, "--headless", "--convert-to", to, "--outdir", folder, *files]
    subprocess.run(command, check=True, capture_output=True, timeout=600)
    assert all((folder / f"{file.stem}.{to}").exists() for file in files)
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def _polygon(count: int) -> Problem:
    """A regular one with sides of 120 m, measured with small errors."""
    random, names = Random(count), [str(number + 1) for number in range(count)]
    angles = {name: 180 - 360 / count + random.randint(-10, 10) / 3600 for name in names}
    sides = {f"{a}-{b}": round(random.gauss(120, 0.02), 2) for a, b in zip(names, names[1:] + names[:1], strict=True)}
    description = {"angles_on": "left", "points": names, "closed": True, "angles": angles, "lengths": sides}
    description |= {"start": [5000, 8000], "start_azimuth": 72.25, "angle_resolution": "1″", "resolution": 0.01}
    return read_givens(json.dumps(description).encode(), catalogue.get("traverse")).variants[0].problem
