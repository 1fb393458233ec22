# Runs JOB_SCRIPT for each queued job, as many at a time as make's -j allows.
QUEUE ?= $(RUN)/queue.tsv
JOBS  := $(shell cut -f 1 $(QUEUE) 2>/dev/null)

.PHONY: all $(JOBS)
all: $(JOBS)
	@:

$(JOBS):
	@figures/pipeline/$(JOB_SCRIPT) $@
