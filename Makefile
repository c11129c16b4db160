PYTHON ?= python3
PORT ?= 8000
READERS ?= xlsx ods csv value roster
FUZZ_SECONDS ?= 600
BIN := .venv/bin

.PHONY: setup run test test-slow test-faults test-install fuzz bench wheel lint

setup: .venv/installed

.venv/installed: requirements.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Misclosure needs Python 3.11 or later: make PYTHON=python3.11")'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --no-compile --disable-pip-version-check --requirement requirements.txt
	@# On every core and without the packages' own tests, which pip would compile one by one.
	$(BIN)/python -m compileall -qq -j0 -x '/(tests?|pip|mypyc?)/' .venv/lib computations config grading translations variants || true
	touch $@

run: setup
	@$(BIN)/python manage.py serve --demo --port $(PORT)

test: setup
	$(BIN)/pytest -n auto --maxprocesses 4 --dist worksteal

test-slow: setup
	$(BIN)/pytest -n auto --dist worksteal -m slow

test-faults: setup
	$(BIN)/pytest -n auto --maxprocesses 4 --dist worksteal -m faults

test-install: setup
	$(BIN)/pytest -m install

# atheris is not among the requirements: where it has no wheel, it needs clang.
fuzz: setup
	$(BIN)/pip install --quiet --disable-pip-version-check atheris==3.0.0
	rm -rf build/fuzz/finds
	for reader in $(READERS); do $(BIN)/python -m tests.fuzzing $$reader $(FUZZ_SECONDS) || exit; done
	@! find build/fuzz/finds -type f | grep .

bench: setup
	@$(BIN)/python -m benchmarks $(ROWS)

wheel: setup
	$(BIN)/python -m build --wheel --no-isolation

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/python -m translations.check
	$(BIN)/python -m tests.releases.offered
	$(BIN)/python manage.py check
	DATABASE_URL=sqlite://:memory: $(BIN)/python manage.py makemigrations --check --dry-run
