# Compiles the engine into a library, and each c/NAME.c into tsaw-NAME. c/build.sh runs this inside
# build/tree/, its copy of the sources.

BUILD  ?= ..
CFLAGS ?= -O3

# These come after CFLAGS, because the same bytes everywhere depend on them.
REQUIRED := -std=c11 -D_DEFAULT_SOURCE -Ic -fopenmp -ffp-contract=off -fno-fast-math
COMPILE  := $(CC) -Wall -Wextra $(CPPFLAGS) $(CFLAGS) $(REQUIRED)
AVX2     := -mavx2 -mfma
AVX512   := $(AVX2) -mavx512f -mavx512vl -mavx512dq

VECTOR_SOURCES := c/kernel/lanes.c c/kernel/draws_avx2.c
OBJECTS := $(patsubst c/%.c,$(BUILD)/obj/%.o,$(filter-out $(VECTOR_SOURCES),$(wildcard c/*/*.c)))
ifneq ($(filter x86_64-%,$(shell $(CC) -dumpmachine)),)
OBJECTS := $(addprefix $(BUILD)/obj/kernel/,lanes_avx2.o lanes_avx512.o draws_avx2.o) $(OBJECTS)
endif
PROGRAMS := $(patsubst c/%.c,$(BUILD)/bin/tsaw-%,$(wildcard c/*.c))
LIBRARY  := $(BUILD)/libtsaw.a

.PHONY: programs library always
.SECONDARY:
.DELETE_ON_ERROR:

programs: $(PROGRAMS)
	rm -f $(filter-out $(PROGRAMS),$(wildcard $(BUILD)/bin/tsaw-*))

library: $(LIBRARY)

# Files are written under another name first, so an interrupted build leaves no broken one.
define link
	mkdir -p $(@D)
	$(COMPILE) $(LDFLAGS) $^ $(1) -Wl,--as-needed -lgsl -lgslcblas -lm $(LDLIBS) -o $@.part
	mv $@.part $@
endef

$(BUILD)/bin/tsaw-%: $(BUILD)/obj/%.o $(LIBRARY)
	$(link)

$(LIBRARY): $(OBJECTS) $(BUILD)/obj/members
	rm -f $@.part && $(AR) qcs $@.part $(OBJECTS) && mv $@.part $@

define compile
	mkdir -p $(@D)
	$(COMPILE) $(TARGET_FLAGS) -MMD -MP -MT $@ -MF $(@:.o=.d) -c $< -o $@.part
	mv $@.part $@
endef

$(BUILD)/obj/%.o: c/%.c $(BUILD)/obj/settings
	$(compile)

# The vector kernel is one source, compiled for each instruction set.
$(BUILD)/obj/%_avx2.o: TARGET_FLAGS := $(AVX2) -DLANES=lanes_avx2
$(BUILD)/obj/%_avx512.o: TARGET_FLAGS := $(AVX512) -DLANES=lanes_avx512
$(BUILD)/obj/kernel/lanes_avx2.o $(BUILD)/obj/kernel/lanes_avx512.o: c/kernel/lanes.c $(BUILD)/obj/settings
	$(compile)

# These two files change only when their text does.
$(BUILD)/obj/settings: export TEXT = $(shell $(CC) --version | head -n 1): $(COMPILE) $(LDFLAGS)
$(BUILD)/obj/members: export TEXT = $(OBJECTS)
$(BUILD)/obj/settings $(BUILD)/obj/members: always
	mkdir -p $(@D)
	echo "$$TEXT" | cmp -s - $@ || { echo "$$TEXT" >$@ && $(NOTICE); }
$(BUILD)/obj/settings: NOTICE := echo 'Compiling the programs …'
$(BUILD)/obj/members: NOTICE := true

-include $(wildcard $(BUILD)/obj/*.d $(BUILD)/obj/*/*.d)
