.PHONY: docs

MEASURE_ENTRIES := $(foreach paper,borissov mayorov baevsky akulova ivanov, \
                     $(sort $(wildcard papers/$(paper)/measures.txt papers/$(paper)/methods.txt)))
TEST_PROGRAMS += $(BUILD)/measures.md

$(BUILD)/measures.md: docs/measures.awk $(MEASURE_ENTRIES)
	@mkdir -p $(@D) && awk -f $^ >$@

docs: $(BUILD)/measures.md ## rewrite docs/measures.md from papers/
	@cp $< docs/measures.md
