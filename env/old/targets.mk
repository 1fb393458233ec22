# The names that targets and programs had in earlier releases.
TARGETS += vouch trust-kernels build/bin/tsaw-confront

# OLD:NEW. The build leaves a copy of each program under its old name.
export TSAW_RENAMED := tsaw-confront:tsaw-onset-ratio
build/bin/tsaw-confront: programs ; @:

vouch:
	@echo 'Spot checks now run by themselves, so make vouch does make verify.' >&2
	+@$(MAKE) verify

trust-kernels: check-kernels
