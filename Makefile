# Every target sets up what it needs, outside this tree: see scripts/with-qgis.

QGIS := scripts/with-qgis
ZIP := dist/hs_reserve_selection.zip

.PHONY: help demo test lint zip benchmark benchmark-smoke

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "make %-16s %s\n", $$1, $$2 }' Makefile

demo: ## Choose 10 parcels of a generated island, with qgis_process
	@$(QGIS) scripts/demo build/demo

test: ## Run the tests; ARGS go to pytest
	$(QGIS) --tests python -m pytest $(ARGS)

lint: ## Run ruff, mypy, Bandit and detect-secrets
	scripts/lint

zip: ## Build the zip for QGIS's Install from ZIP
	$(QGIS) python scripts/build_zip.py $(ZIP)

benchmark: ## Rewrite docs/benchmark-tables.md from the data sets in DATA; ONLY names parts
	$(QGIS) python -m benchmarks "$(or $(DATA),$(error Name the data folder: make $@ DATA=path))" $(if $(ONLY),--only $(ONLY))

benchmark-smoke: ## Run every benchmark on tiny generated data
	$(QGIS) python -m benchmarks --tiny
