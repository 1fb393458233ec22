# Every check is a target of its own, so that they share the cores.
C_FILES := $(shell find c tests -name '*.[ch]')
SCRIPTS := env/make .ci/run $(shell find c env figures paper tests -name '*.sh' -o -name '*.bash' -o -name '*.bats')
STRICT  := -O1 -Wconversion -Wshadow -Wpedantic -Werror
FLAGS   := -std=c11 -D_DEFAULT_SOURCE -Ic -fopenmp
ifeq ($(shell uname -m),x86_64)
FLAGS   += -mavx2 -mfma -DLANES=lanes_avx2
else
C_FILES := $(filter-out c/kernel/lanes.c c/kernel/draws_avx2.c,$(C_FILES))
endif
# The analyser follows fewer paths than by default, which would take minutes.
DEPTH   := -Xclang -analyzer-config -Xclang max-nodes=12000
TIDY := $(patsubst %,tidy/%,$(filter %.c,$(C_FILES)))

.PHONY: lint format shell strict $(TIDY)
lint: format shell strict $(TIDY)

format:
	clang-format --dry-run --Werror $(C_FILES)

shell:
	shellcheck --external-sources $(SCRIPTS)

strict:
	+c/build.sh -f c/build.mk BUILD=../strict-gcc CC=gcc CFLAGS='$(STRICT)'
	+c/build.sh -f c/build.mk BUILD=../strict-clang CC=clang CFLAGS='$(STRICT:-O1=-O0)'

$(TIDY): tidy/%:
	@clang-tidy --quiet $* -- $(FLAGS) $(DEPTH) 2>/dev/null || { echo 'clang-tidy failed on $*'; exit 1; }
