# Self-trapping self-repelling random walks: every figure, from its spec to its plot.
#
#   figures/NAME/spec.json ─▶ jobs ─▶ build/bin/tsaw-* ─▶ data/SCALE/ ─▶ gnuplot ─▶ figures/out/SCALE/
#
# Lines that start with ## are the text of `make help`.

ifneq ($(filter 0.% 1.% 2.% 3.% 4.0% 4.1 4.1.%,$(MAKE_VERSION)),)
$(error GNU Make 4.2 or later is needed, and this is $(MAKE_VERSION))
endif

SCALE    ?= paper
EXECUTOR ?= local
PREFIX   ?= /usr/local
CORES    := $(shell nproc)
export SCALE EXECUTOR CORES

ifeq ($(MAKELEVEL),0)
MAKEFLAGS += -j$(CORES)
endif
MAKEFLAGS += --no-builtin-rules --no-print-directory
ifneq ($(filter clean,$(MAKECMDGOALS)),)
.NOTPARALLEL:
endif

# A figure is any folder with a spec.
PIPELINE := figures/pipeline
FIGURES  := $(shell $(PIPELINE)/list-figures.sh)

# Each make works from its own copy of the programs and specs, so edits cannot reach a run.
export RUN := build/runs/$(shell uname -n | cksum | cut -d' ' -f1)-$(shell echo $$PPID)

# The specs that this make's goals need.
GOALS  := $(MAKECMDGOALS:audit-%=%)
WANTED := $(filter $(FIGURES) claims,$(GOALS:verify-%=%))
ifneq ($(filter figures pictures,$(MAKECMDGOALS)),)
WANTED += $(FIGURES)
endif
ifneq ($(filter claims paper verify prune,$(MAKECMDGOALS)),)
WANTED += $(FIGURES) claims
endif

TARGETS := help figures pictures verify prune new-figure plan simulate programs install dist clean
.PHONY: $(FIGURES) $(FIGURES:%=audit-%) $(FIGURES:%=verify-%) audit-claims verify-claims

help:
	+@$(PIPELINE)/help.sh $(MAKEFILE_LIST)

## fig4, …        draw one figure, simulating what the cache lacks
$(FIGURES): simulate
	@$(PIPELINE)/draw.sh $@

## figures        draw them all, and a contact sheet
figures: $(FIGURES)
	@$(PIPELINE)/contact-sheet.sh $(FIGURES)

## audit-fig4     how each curve and number was made (JSON=1 for JSON)
$(FIGURES:%=audit-%) audit-claims: audit-%: plan
	@$(PIPELINE)/audit.sh $*

## verify-fig4    simulate it again in a scratch folder, and compare the bytes
$(FIGURES:%=verify-%) verify-claims: verify-%: plan
	+@$(PIPELINE)/verify.sh $*

## verify         check every checksum, and repeat the cheapest jobs (BUDGET=60 seconds)
verify: plan
	+@$(PIPELINE)/verify.sh

## prune          list the data that no figure uses (DELETE=1 deletes it)
prune: plan
	@$(PIPELINE)/prune.sh

## new-figure     NAME=mine FROM=fig4 starts a figure of your own
new-figure:
	@$(PIPELINE)/new-figure.sh $(TARGETS)

# Checks the specs, and finds out which of their jobs the cache lacks.
plan: programs
	@$(PIPELINE)/plan.sh $(sort $(WANTED))

simulate: plan
	@env/need.sh plots
	@$(PIPELINE)/announce.sh
	@$(MAKE) -f $(PIPELINE)/jobs.mk JOB_SCRIPT=run-job.sh

## programs       build build/bin/tsaw-*
programs:
	@env/need.sh programs
	+@c/build.sh

## install        copy the programs to PREFIX/bin (honours DESTDIR, CC and CFLAGS)
install: export TARGET = $(DESTDIR)$(PREFIX)/bin
install: programs
	install -d "$$TARGET" && install build/bin/tsaw-* "$$TARGET"

## dist           pack the project into build/tsaw.tar.gz
dist:
	@env/dist.sh

# The copies that the README shows.
pictures: figures
	cp figures/out/paper/fig4.png figures/out/paper/contact-sheet.png figures/

## clean          delete all that is built or drawn, but no simulation data
clean:
	rm -rf build figures/out paper/out

include paper/paper.mk tests/tests.mk

.PHONY: $(TARGETS)
