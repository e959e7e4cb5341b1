# Both `make demo` and `make test` set up .venv on first use.

PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
DEMO := build/demo

# A disagreement is exit status 1, and the demo is meant to find some.
FINDS := || test $$? -eq 1

.PHONY: demo test lint clean

$(VENV)/.demo: pyproject.toml hatch_build.py $(wildcard litmusgen/engines/axiomatic/kernel/*.[ch])
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable '.[cross]'
	$(BIN)/python -m compileall -q litmusgen
	touch $@

$(VENV)/.test: $(VENV)/.demo
	$(BIN)/pip install --quiet --editable '.[cross,cluster,dev]'
	touch $@

demo: $(VENV)/.demo
	rm -rf $(DEMO)
	$(BIN)/litmusgen gen cycles --out $(DEMO) --count 30 --seed 1
	$(BIN)/litmusgen diff $(DEMO) --oracle smt:sc --oracle smt:c++20 --oracle sim:x86 --oracle host:gcc $(FINDS)
	$(BIN)/litmusgen diff examples/broken-chain.litmus --oracle c11 --oracle asm:aarch64/zig+plain $(FINDS)

lint: $(VENV)/.test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

test: lint
	$(BIN)/pytest -n auto

clean:
	rm -rf $(VENV) build dist
