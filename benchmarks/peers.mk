# Other HRV tools, in a Python environment of their own.
.PHONY: peers-venv

PYTHON       ?= python3
PEERS_VENV   := $(BUILD)/peers-venv
PEERS_PYTHON := $(PEERS_VENV)/bin/python

peers-venv: $(PEERS_VENV)/installed

$(PEERS_VENV)/installed: benchmarks/peers/requirements.txt
	@sh reference/make/packages.sh python3-venv
	$(PYTHON) -m venv $(PEERS_VENV)
	$(PEERS_PYTHON) -m pip install --quiet --disable-pip-version-check --requirement $<
	@touch $@
