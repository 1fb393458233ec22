SANITIZE := -O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all

TARGETS += test test-unit test-sanitize test-pipeline test-slurm lint format bench fuzz

## test           the unit tests, the same under ASan and UBSan, and the pipeline tests
test: test-pipeline test-sanitize test-unit

test-unit: programs
	@env/need.sh tests
	+@c/build.sh -f tests/unit.mk ../unit-tests
	TSAW_BIN=build/bin OMP_WAIT_POLICY=passive build/unit-tests

# Without abort_on_error, Criterion would pass a test that leaks.
test-sanitize:
	@env/need.sh programs tests
	+@c/build.sh -f tests/unit.mk BUILD=../sanitize CFLAGS='$(SANITIZE)' programs ../sanitize/unit-tests
	TSAW_BIN=build/sanitize/bin OMP_WAIT_POLICY=passive ASAN_OPTIONS=abort_on_error=1 build/sanitize/unit-tests

PIPELINE_TESTS := $(patsubst tests/pipeline/%.bats,test-pipeline-%,$(sort $(wildcard tests/pipeline/*.bats)))
TARGETS += $(PIPELINE_TESTS)
test-pipeline: $(PIPELINE_TESTS)

$(PIPELINE_TESTS): test-pipeline-%: programs
	@env/need.sh specs plots tests article
	bats tests/pipeline/$*.bats

## test-slurm     the pipeline on a two-node Slurm, which the test starts and stops
test-slurm: programs
	@env/need.sh specs plots tests slurm cluster
	bats tests/slurm.bats

## lint           clang-format, clang-tidy, shellcheck, and strict warnings from gcc and clang
lint:
	@env/need.sh programs tests clang lint
	+@$(MAKE) -f tests/lint.mk

format:
	find c tests -name '*.[ch]' -exec clang-format -i {} +

## bench          speed against the textbook program (about five minutes)
bench: programs
	@tests/bench/bench.sh

## fuzz           libFuzzer on the table, number and checkpoint readers (FUZZ_SECONDS=60 each)
FUZZERS := $(basename $(notdir $(wildcard tests/fuzz/*.c)))
fuzz:
	@env/need.sh programs clang fuzz
	+@c/build.sh -f tests/unit.mk BUILD=../fuzz CC=clang CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link' $(FUZZERS:%=../fuzz/fuzz-%)
	@tests/fuzz/fuzz.sh $(FUZZERS)
