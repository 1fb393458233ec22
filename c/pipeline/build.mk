# Compiles the engine into a library, and each c/NAME.c into tsaw-NAME. build.sh runs this inside
# build/tree/, its copy of the sources.

BUILD  := ../main
TARGET_FLAGS :=
CFLAGS ?= -O3
GSL    := -lgsl -lgslcblas

# These come after CFLAGS, because the same bytes everywhere depend on them.
REQUIRED := -std=c11 -D_DEFAULT_SOURCE -Ic -fopenmp -ffp-contract=off -fno-fast-math
COMPILE  := $(CC) -Wall -Wextra $(CPPFLAGS) $(CFLAGS) $(REQUIRED)

# The vector kernel is one source, compiled for each instruction set that the machine may have.
MACHINE      := $(firstword $(subst -, ,$(shell $(CC) -dumpmachine)))
SETS_x86_64  := avx2 avx512
SETS_aarch64 := neon
FLAGS_avx2   := -DWIDTH=8 -mavx2 -mfma
FLAGS_avx512 := -DWIDTH=16 -mavx2 -mfma -mavx512f -mavx512vl -mavx512dq -mavx512bw
FLAGS_neon   := -DWIDTH=4
LANES   := $(SETS_$(MACHINE):%=$(BUILD)/obj/kernel/lanes_%.o)
GENERAL := $(if $(LANES),$(BUILD)/obj/kernel/general.o)

SOURCES  := $(filter-out c/kernel/lanes.c c/kernel/general.c,$(wildcard c/*/*.c))
OBJECTS  := $(LANES) $(GENERAL) $(SOURCES:c/%.c=$(BUILD)/obj/%.o)
VARIANTS := $(basename $(notdir $(wildcard c/variants/*.c)))
PROGRAMS := $(patsubst c/%.c,$(BUILD)/bin/tsaw-%,$(wildcard c/*.c))
LIBRARY  := $(BUILD)/libtsaw.a

.PHONY: programs always
.SECONDARY:
.DELETE_ON_ERROR:

programs: $(PROGRAMS)
	rm -f $(filter-out $(PROGRAMS),$(wildcard $(BUILD)/bin/tsaw-*))

$(BUILD)/code.json: programs
	bash c/pipeline/describe.sh programs $(BUILD) >$@

# Files are written under another name first, so an interrupted build leaves no broken one.
define link
	mkdir -p $(@D)
	$(COMPILE) $(LDFLAGS) $^ $(1) -Wl,--as-needed $(GSL) -lm $(LDLIBS) -o $@.part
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

$(GENERAL): TARGET_FLAGS = $(FLAGS_$(firstword $(SETS_$(MACHINE))))
$(LANES): TARGET_FLAGS = $(FLAGS_$*) -DVECTORS=vectors_$*
$(LANES): $(BUILD)/obj/kernel/lanes_%.o: c/kernel/lanes.c $(BUILD)/obj/settings
	$(compile)

# A variant is named after its file, and so is its symbol.
symbol_of = variant_$(subst -,_dash_,$1)_
$(BUILD)/obj/variants/%.o: TARGET_FLAGS = -DVARIANT=$(call symbol_of,$(basename $(@F)))
$(BUILD)/obj/cli/variants.o: $(BUILD)/obj/members
$(BUILD)/obj/cli/variants.o: TARGET_FLAGS = \
    -DVARIANTS='$(foreach name,$(sort $(VARIANTS)),X($(call symbol_of,$(name)), "$(name)"))'

$(BUILD)/obj/run/trust.o: TARGET_FLAGS = -DKERNELS_TRUSTED=$(file <$(BUILD)/obj/trusted)
$(BUILD)/obj/run/trust.o: $(BUILD)/obj/trusted
is_trusted = bash c/pipeline/describe.sh kernels | grep -qxFf - c/kernel/trusted.txt

# These three files change only when their text does.
$(BUILD)/obj/settings: export TEXT = $(shell $(CC) --version | head -n 1): $(COMPILE) $(LDFLAGS)
$(BUILD)/obj/members: export TEXT = $(OBJECTS)
$(BUILD)/obj/trusted: export TEXT = $(shell $(is_trusted) && echo true || echo false)
$(BUILD)/obj/settings $(BUILD)/obj/members $(BUILD)/obj/trusted: always
	mkdir -p $(@D)
	printf '%s\n' "$$TEXT" | cmp -s - $@ || { $(ON_CHANGE) && printf '%s\n' "$$TEXT" >$@; }
$(BUILD)/obj/settings: ON_CHANGE := echo 'Compiling the programs …' && rm -f $(OBJECTS)
$(BUILD)/obj/members: ON_CHANGE := rm -f $(LIBRARY) $(BUILD)/obj/cli/variants.o
$(BUILD)/obj/trusted: ON_CHANGE := rm -f $(BUILD)/obj/run/trust.o

-include $(wildcard $(BUILD)/obj/*.d $(BUILD)/obj/*/*.d)
