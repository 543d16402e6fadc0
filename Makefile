PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test lint bench gallery screenshots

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
