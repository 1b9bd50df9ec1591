.PHONY: test-records run-records

UNIT_SOURCES += tests/optimized/equality.c tests/optimized/shapes.c
$(BUILD)/tests/unit: $(PATH_OBJECTS)

test-records: ## optimized against literal kernels on every public recording (20 minutes) DATA=dir
	+@$(call with_packages,$(TEST_PACKAGES),run-records)

run-records: $(BUILD)/tests/unit
	@cut -f 1 fixtures/data/manifest.tsv | grep -E '\.(atr|ecg)$$|annotation_.*\.tsv$$' | \
	    DATA='$(or $(DATA),$(BUILD)/data)' RECORDS=- $< optimized_records
