PYTHON ?= python3
BIN := .venv/bin
READY := .venv/ready

.PHONY: demo test lint fuzz docs benchmarks pango

demo: $(READY) pango
	$(BIN)/seischeck check fixtures/complete --pdf report.pdf

test: $(READY) pango
	OPENBLAS_NUM_THREADS=1 $(BIN)/python -m pytest --numprocesses auto --dist loadfile $(PYTEST_FLAGS)

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo

fuzz: $(READY)
	$(BIN)/python -m tests.fuzz --cases 10000

docs: $(READY)
	$(BIN)/python -m docs.generate

benchmarks: $(READY) pango
	$(BIN)/python -m pip install --quiet --editable '.[benchmarks]'
	for name in spectrum check scaling tables plant_logic browser; do $(BIN)/python benchmarks/$$name.py || exit; done

pango: $(READY)
	@sh .ci/install-pango.sh $(BIN)/python

$(READY): pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(0 if sys.version_info >= (3, 11) else "Python 3.11 or later is needed: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	@touch $@
