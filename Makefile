PYTHON ?= python3
BIN := .venv/bin
LOWEST := .venv/lowest

.PHONY: run test lint lowest bench gallery screenshots

run: .venv/has-app
	$(BIN)/wecolor app $(ARGS)

test: .venv/has-test
	$(BIN)/python -m tools.browser
	$(BIN)/pytest -n 2 --dist worksteal $(ARGS)

# Node.js comes as a wheel, so the checks need nothing but Python.
lint: export PATH := $(CURDIR)/$(BIN):$(PATH)
lint: .venv/has-lint
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	$(BIN)/npm ci --no-audit --no-fund
	$(BIN)/npx tsc
	$(BIN)/npx biome ci --error-on-warnings

# The main job, on the oldest versions that pyproject.toml allows.
lowest: .venv/has-test
	$(BIN)/python -m tools.browser
	$(BIN)/uv venv --quiet --clear --python $(BIN)/python $(LOWEST)
	$(BIN)/uv pip install --quiet --python $(LOWEST) --resolution lowest-direct -r pyproject.toml
	$(BIN)/uv pip install --quiet --python $(LOWEST) -e . hypothesis playwright pytest
	$(LOWEST)/bin/pytest tests/browser/main_job.py tests/released tests/test_python.py \
		tests/formats/test_objects.py tests/formats/tables/test_workbooks.py tests/views/test_layout.py \
		tests/optimum/test_best.py::test_the_solver_proves_what_is_too_large_for_plain_search \
		tests/optimum/test_packing_methods.py::test_prices_prove_what_no_quick_bound_does

bench: .venv/has-bench
	$(BIN)/python -m tools.browser
	$(BIN)/python -m benchmarks $(ARGS)

gallery: .venv/has-test
	$(BIN)/python -m tools.browser
	$(BIN)/python -m tools.gallery $(ARGS)

screenshots: .venv/has-test
	$(BIN)/python -m tools.browser
	$(BIN)/python -m tools.screenshots $(ARGS)

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/has-app: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet -e .
	touch $@

.venv/has-%: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet -e '.[$*]'
	touch $@
