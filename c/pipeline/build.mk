# Compiles the engine into a library, and each program NAME.c into tsaw-NAME. build.sh runs this
# inside build/tree/, its copy of the sources.

BUILD  := ../main
TARGET_FLAGS :=
CFLAGS ?= -O3
GSL    := -lgsl -lgslcblas
TARGET := $(shell $(CC) -dumpmachine)

# conda-forge's compiler comes without the command ar, but knows where one is.
ifeq ($(origin AR),default)
AR := $(shell $(CC) -print-prog-name=ar)
endif

ifeq ($(findstring darwin,$(TARGET)),)
ONLY_USED_LIBRARIES := -Wl,--as-needed
ONLY_USED_CODE      := -s -Wl,--gc-sections
else
ONLY_USED_LIBRARIES := -Wl,-dead_strip_dylibs
ONLY_USED_CODE      := -Wl,-x,-S,-dead_strip
endif

# Outside glibc, and in conda-forge, iconv is a library of its own.
EMPTY_MAIN := echo 'int main(void) { return 0; }'
ICONV      := $(shell $(EMPTY_MAIN) | $(CC) $(LDFLAGS) -x c - -liconv -o /dev/null 2>/dev/null && \
                echo -liconv)

# These come after CFLAGS, because the same bytes everywhere depend on them.
REQUIRED := -std=c11 -D_DEFAULT_SOURCE -Ic -fopenmp -ffp-contract=off -fno-fast-math
COMPILE  := $(CC) -Wall -Wextra -ffunction-sections -fdata-sections $(CPPFLAGS) $(CFLAGS) \
            $(REQUIRED)

# The vector kernel is one source, compiled for each instruction set that the machine may have.
MACHINE      := $(subst arm64,aarch64,$(firstword $(subst -, ,$(TARGET))))
SETS_x86_64  := avx2 avx512
SETS_aarch64 := neon
FLAGS_avx2   := -DWIDTH=8 -mavx2 -mfma
FLAGS_avx512 := -DWIDTH=16 -mavx2 -mfma -mavx512f -mavx512vl -mavx512dq -mavx512bw
FLAGS_neon   := -DWIDTH=4
LANES   := $(SETS_$(MACHINE):%=$(BUILD)/obj/kernel/lanes_%.o)
GENERAL := $(if $(LANES),$(BUILD)/obj/kernel/general.o)

MAINS    := $(wildcard c/*.c c/simulations/*.c c/fits/*.c c/converters/*.c)
FORMATS  := $(patsubst c/%.c,$(BUILD)/obj/%.o,$(wildcard c/network_formats/*.c))
SOURCES  := $(filter-out $(MAINS) c/kernel/lanes.c c/kernel/general.c c/run/trust.c \
              c/network_formats/%, $(wildcard c/*/*.c))
OBJECTS  := $(LANES) $(GENERAL) $(SOURCES:c/%.c=$(BUILD)/obj/%.o)
VARIANTS := $(basename $(notdir $(wildcard c/variants/*.c)))
NAMES    := $(basename $(notdir $(MAINS)))
PROGRAMS := $(NAMES:%=$(BUILD)/bin/tsaw-%)
ARCHIVE  := $(BUILD)/libtsaw.a
LIBRARY  := $(BUILD)/obj/run/trust.o $(ARCHIVE)

.PHONY: programs always
.SECONDARY:
.DELETE_ON_ERROR:

programs: $(PROGRAMS)
	rm -f $(filter-out $(PROGRAMS),$(wildcard $(BUILD)/bin/tsaw-*))

$(BUILD)/code.json: programs $(NAMES:%=$(BUILD)/stripped/%)
	bash c/pipeline/describe.sh $(BUILD) $(foreach name,$(sort $(NAMES)),$(call main_of,$(name))) >$@

# Files are written under another name first, so an interrupted build leaves no broken one.
define link
	mkdir -p $(@D)
	$(COMPILE) $(LDFLAGS) $^ $(1) $(ONLY_USED_LIBRARIES) $(GSL) $(ICONV) -lm $(LDLIBS) -o $@.part
	mv $@.part $@
endef

# A program of one's own, in c/, goes before one of ours with that name.
main_of   = $(firstword $(filter %/$1.c,$(MAINS)))
object_of = $(patsubst c/%.c,$(BUILD)/obj/%.o,$(call main_of,$1))
.SECONDEXPANSION:

$(BUILD)/bin/tsaw-%: $$(call object_of,$$*) $(LIBRARY)
	$(link)

# Machine code alone, for describe.sh: without names, and without functions that nothing calls.
$(BUILD)/stripped/%: $$(call object_of,$$*) $(LIBRARY)
	$(call link,$(ONLY_USED_CODE))

# Only tsaw-edges links c/network_formats/, and with that igraph and libxml2, if they are there.
OPTIONAL = $(strip $(file <$(BUILD)/obj/optional))
$(FORMATS): TARGET_FLAGS = $(filter-out -l%,$(OPTIONAL))
$(FORMATS): $(BUILD)/obj/optional

$(BUILD)/bin/tsaw-edges: $$(call object_of,edges) $(FORMATS) $(LIBRARY)
	$(call link,$(filter -l%,$(OPTIONAL)))

$(BUILD)/stripped/edges: $$(call object_of,edges) $(FORMATS) $(LIBRARY)
	$(call link,$(filter -l%,$(OPTIONAL)) $(ONLY_USED_CODE))

# The machine code of the model and the kernels, likewise. It is never run.
$(BUILD)/walk: $(filter $(addprefix $(BUILD)/obj/,model/% engine/% kernel/%),$(OBJECTS)) \
               $(ARCHIVE) $(BUILD)/obj/empty-main.o
	$(call link,-s)

$(BUILD)/obj/empty-main.o: $(BUILD)/obj/settings
	$(EMPTY_MAIN) | $(COMPILE) -x c -c - -o $@

$(ARCHIVE): $(OBJECTS) $(BUILD)/obj/members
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
$(BUILD)/obj/model_options/variants.o: $(BUILD)/obj/members
$(BUILD)/obj/model_options/variants.o: TARGET_FLAGS = \
    -DVARIANTS='$(foreach name,$(sort $(VARIANTS)),X($(call symbol_of,$(name)), "$(name)"))'

$(BUILD)/obj/run/trust.o: TARGET_FLAGS = -DKERNELS_TRUSTED=$(file <$(BUILD)/obj/trusted)
$(BUILD)/obj/run/trust.o: $(BUILD)/obj/trusted

# Usage: $(call note,WHAT ELSE TO DO). Writes $$text to the target, but only if that changes it.
note = mkdir -p $(@D) && { printf '%s\n' "$$text" | cmp -s - $@ || \
       { $1 && printf '%s\n' "$$text" >$@; }; }

$(BUILD)/obj/settings: export text = $(shell $(CC) --version | head -n 1): $(COMPILE) $(LDFLAGS)
$(BUILD)/obj/settings: always
	$(call note,echo 'Compiling the programs …' && rm -f $(OBJECTS))

$(BUILD)/obj/members: always
	text='$(OBJECTS)' && $(call note,rm -f $(ARCHIVE) $(BUILD)/obj/model_options/variants.o)

$(BUILD)/obj/optional: always
	text=$$(bash c/pipeline/libraries.sh $(CC) $(CPPFLAGS) $(LDFLAGS)) && \
	$(call note,rm -f $(FORMATS))

$(BUILD)/obj/trusted: $(BUILD)/walk always
	sums=$$(bash c/pipeline/describe.sh $(BUILD)) && text=false && \
	{ ! grep -qxF "$$sums" c/kernel/trusted.txt || text=true; } && \
	$(call note,rm -f $(BUILD)/obj/run/trust.o)

-include $(wildcard $(BUILD)/obj/*.d $(BUILD)/obj/*/*.d)
