# Builds the unit tests beside the programs, with the same flags. tests/tests.mk runs this.
UNIT_TESTS := $(wildcard tests/unit/*.c)
TESTS      := $(UNIT_TESTS) $(wildcard tests/fuzz/*.c)
include c/pipeline/build.mk

$(BUILD)/unit-tests: $(call configured,$(call objects,$(call whole,$(UNIT_TESTS))))
	$(call link,-lcriterion)

# The fuzzers are aimed at the readers, and clang needs many minutes to instrument the lanes.
ifneq ($(findstring fuzzer,$(CFLAGS)),)
$(LANES): TARGET_FLAGS += -fno-sanitize=all
endif

$(BUILD)/fuzz-%: $$(call objects,$$(call whole,tests/fuzz/$$*.c))
	$(call link,-fsanitize=fuzzer)
