# Builds the unit tests beside the programs, with the same flags. tests/tests.mk runs this.
include c/pipeline/build.mk

TEST_OBJECTS := $(patsubst tests/unit/%.c,$(BUILD)/obj/unit/%.o,$(wildcard tests/unit/*.c))

$(BUILD)/unit-tests: $(TEST_OBJECTS) $(LIBRARY)
	$(call link,-lcriterion)

$(BUILD)/obj/unit/%.o: tests/unit/%.c $(BUILD)/obj/settings
	$(compile)

# The fuzzers are aimed at the readers, and clang needs many minutes to instrument the lanes.
ifneq ($(findstring fuzzer,$(CFLAGS)),)
$(LANES): TARGET_FLAGS += -fno-sanitize=all
endif

$(BUILD)/fuzz-network: tests/fuzz/network.c $(FORMATS) $(LIBRARY)
	$(call link,$(filter -l%,$(OPTIONAL)) -fsanitize=fuzzer)

$(BUILD)/fuzz-%: tests/fuzz/%.c $(LIBRARY)
	$(call link,-fsanitize=fuzzer)
