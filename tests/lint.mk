.PHONY: lint

lint: $(BUILD)/gen/commands.def ## clang-format, clang-tidy, shellcheck, ruff and mypy [FILES=...]
	@sh reference/make/packages.sh clang-format clang-tidy shellcheck python3-venv git
	@bash tests/lint.sh $(BUILD) $(FILES)
