# The names that targets had in earlier releases.
TARGETS += vouch trust-kernels

vouch:
	@echo 'Spot checks now run by themselves, so make vouch does make verify.' >&2
	+@$(MAKE) verify

trust-kernels: check-kernels
