# Every target sets up what it needs, outside this tree: see scripts/with-qgis.

QGIS := scripts/with-qgis
ZIP := dist/hs_reserve_selection.zip
# The folder of public data sets that docs/benchmarks.md describes.
NEEDS_DATA = "$(or $(DATA),$(error Name the data folder: make $@ DATA=path))"

.PHONY: help demo test lint zip benchmark benchmark-quick benchmark-reading benchmark-tabulation experiments

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "make %-21s %s\n", $$1, $$2 }' Makefile

demo: ## Choose 10 parcels of a generated island, with qgis_process
	@$(QGIS) scripts/demo build/demo

test: ## Run the tests; ARGS go to pytest
	$(QGIS) --browser python -m pytest $(ARGS)

lint: ## Run ruff, mypy and Bandit
	scripts/lint

zip: ## Build the zip for QGIS's Install from ZIP
	python3 scripts/build_zip.py $(ZIP)

benchmark: ## Compare every method with HiGHS on the data sets in DATA
	$(QGIS) python -m benchmarks.solvers $(NEEDS_DATA)

benchmark-quick: ## The same, in a few minutes
	$(QGIS) python -m benchmarks.solvers $(NEEDS_DATA) --quick

benchmark-reading: ## Time the reading of large layers and tables; needs DATA
	$(QGIS) python -m benchmarks.reading $(NEEDS_DATA)

benchmark-tabulation: ## Time the tools that tabulate points and rasters
	$(QGIS) python -m benchmarks.tabulation

experiments: ## Repeat the paper's experiments on the Oregon birds in DATA
	$(QGIS) python -m benchmarks.paper $(NEEDS_DATA)
