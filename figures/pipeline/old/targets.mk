# The names that targets and programs had in earlier releases.
TARGETS += vouch trust-kernels build/bin/tsaw-confront

# OLD:NEW. The build leaves a copy of each program under its old name.
export TSAW_RENAMED := confront:onset-ratio
build/bin/tsaw-confront: $(CODE) ; @:

# What a figure may need under an old name, and what the text forms of forms.jq run.
PROGRAMS_BY_OLD_NAMES = \
    $(if $(filter program:%:confront,$(CATALOGUE))$(call asked,build/bin/%-confront),onset-ratio) \
    $(if $(call asked,paper paper/out/%),kinks turns)

vouch:
	@echo 'Spot checks now run by themselves, so make vouch does make verify.' >&2
	+@$(MAKE) verify

trust-kernels: check-kernels
