PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo test lint check-install bench fuzz lock

demo: $(VENV)/.product
	$(BIN)/lexnet demo

test: $(VENV)/.dev
	$(BIN)/pytest $(ARGS)

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

check-install: $(VENV)/.dev
	tools/check_install.sh $(BIN)

# ARGS names some of the benchmarks, as in: make bench ARGS="load peers"
bench: $(VENV)/.dev
	$(BIN)/python -m benchmarks $(ARGS)

# ARGS gives the seconds for each target, and may name some: make fuzz ARGS="60 lql sef"
fuzz: $(VENV)/.dev
	$(BIN)/pip install --quiet 'atheris>=3.0'
	$(BIN)/python -m tools.fuzz $(or $(ARGS),120)

lock: $(VENV)/.dev
	$(BIN)/uv pip compile pyproject.toml --extra dev --universal --python-version 3.11 \
		--no-header --no-annotate --quiet --output-file requirements.lock

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.product: pyproject.toml requirements.lock | $(BIN)/python
	$(BIN)/pip install --quiet --constraint requirements.lock --editable .
	touch $@

$(VENV)/.dev: pyproject.toml requirements.lock | $(BIN)/python
	$(BIN)/pip install --quiet --constraint requirements.lock --editable '.[dev]'
	touch $@
