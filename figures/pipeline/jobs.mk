# Runs JOB_SCRIPT for each queued job, as many at a time as make's -j allows.
JOBS := $(shell cut -f 1 $(RUN)/queue.tsv 2>/dev/null)

.PHONY: all $(JOBS)
all: $(JOBS)
	@:

$(JOBS):
	@figures/pipeline/$(JOB_SCRIPT) $@
