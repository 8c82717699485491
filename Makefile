PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
# $(call requirements,KEYS) lists the packages under those keys of pyproject.toml's [project].
requirements = $$($(BIN)/python -c "import tomllib; \
	print(*tomllib.load(open('pyproject.toml', 'rb'))['project']$(1))")

.PHONY: build demo test quick lint docs bench clean

build: $(VENV)/built

$(VENV)/ready: pyproject.toml
	@$(PYTHON) codegen/options.py
	$(PYTHON) -m venv $(VENV)
	@$(PIP) $(call requirements,['dependencies'])
	@touch $@

$(VENV)/built: $(VENV)/ready setup.py codegen/options.py $(wildcard generated/*.p[xy][dix])
	@echo "Compiling the kernels, which takes a few minutes"
	@$(PIP) --no-build-isolation --no-deps --editable .
	@touch $@

$(VENV)/with-%: $(VENV)/ready
	@$(PIP) $(call requirements,['optional-dependencies']['$*'])
	@touch $@

demo: build $(VENV)/with-chemistry
	$(BIN)/python examples/demo.py

test: build $(VENV)/with-test
	$(BIN)/python -m pytest -n auto --dist worksteal

quick: build $(VENV)/with-test
	$(BIN)/python -m pytest -n auto --dist worksteal @tests/quick.txt

lint: $(VENV)/with-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

docs: build $(VENV)/with-docs
	$(BIN)/python -m sphinx --quiet --fresh-env --fail-on-warning docs build/docs
	@echo "The manual is build/docs/index.html"

bench: build $(VENV)/with-test
	$(BIN)/python benchmarks/run.py

clean:
	rm -rf build $(VENV) src/*.egg-info generated/*.so
