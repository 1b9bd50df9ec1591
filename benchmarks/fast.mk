# The optimized build: the same library and program around another table of kernels.

FAST_OBJECTS := $(call objects,$(wildcard benchmarks/optimized/*.c benchmarks/optimized/*/*.c))
PROGRAMS  += $(BUILD)/hrvref-fast
LIBRARIES += $(BUILD)/libhrvref-fast.a

$(BUILD)/libhrvref-fast.a: $(COMMON_OBJECTS) $(FAST_OBJECTS)
	$(ARCHIVE)

$(BUILD)/hrvref-fast: $(MAIN) $(TOOLS) $(BUILD)/libhrvref-fast.a
	$(LINK)
