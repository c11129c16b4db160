"""`python -m tests.fuzzing READER SECONDS` runs atheris on one reader, and leaves what breaks it in build/fuzz."""

import sys
import traceback
from pathlib import Path
from random import Random

import atheris

with atheris.instrument_imports(include=["grading"]):
    from tests.fuzzing.mutations import mutated
    from tests.fuzzing.seeds import SEEDS
    from tests.fuzzing.targets import TARGETS

    __import__("grading.files", fromlist=["delimited", "ods", "xlsx"])  # they are loaded on first use

name, seconds = sys.argv[1:]
corpus, finds = (Path("build/fuzz") / folder for folder in (name, "finds"))


def attempt(data):
    """Keeps the shortest input for each line that fails, and goes on, so that one fault does not hide the next."""
    try:
        TARGETS[name](data)
    except Exception as error:
        where = traceback.extract_tb(error.__traceback__)[-1]
        find = finds / f"{name}-{type(error).__name__}-{Path(where.filename).stem}-{where.lineno}"
        if not find.exists() or len(data) < find.stat().st_size:
            find.write_bytes(data)


def mutate(data, most, seed):
    random = Random(seed)
    return atheris.Mutate(data, most) if random.random() < 0.4 else mutated(name, data, random)[:most]


for folder in corpus, finds:
    folder.mkdir(parents=True, exist_ok=True)
for index, seed in enumerate(SEEDS[name]):
    (corpus / f"seed-{index}").write_bytes(seed)
limits = [f"-max_total_time={seconds}", "-timeout=10", "-rss_limit_mb=1000", "-max_len=8000"]
flags = [*limits, f"-artifact_prefix={finds}/{name}-", "-print_final_stats=1", "-verbosity=0"]
atheris.Setup([sys.argv[0], str(corpus), *flags], attempt, custom_mutator=mutate)
atheris.Fuzz()
