# The implementation in which the deviations are planted.
UNIT_SOURCES += $(wildcard tests/diagnosis/student*.c)

.PHONY: deviations-page
deviations-page: all ## rewrite docs/deviations.md from the catalogue
	@$(BUILD)/hrvref deviations --format tsv >$(BUILD)/deviations.tsv
	@awk -f reference/diagnosis/page.awk $(BUILD)/deviations.tsv >docs/deviations.md
