# Self-trapping self-repelling random walks: every figure, from its spec to the article.
#
# Make visits every rule that a goal needs, but $(renew) runs a step only if the content of its
# prerequisites has changed, and replaces its target only by different bytes.
# Lines that start with ## are the text of `make help`.

include env/settings.mk # SCALE and the like, checked
include env/goals.mk    # FIGURES, and those of them that this make's goals need

# With SET or SEED, DATA is data/one-off, and OUT and WORK are one folder deeper.
DATA    := $(TSAW_DATA)
OUT     := $(call out_at,$(SCALE))
WORK    := build/$(call view_at,$(SCALE))
PLANS   := $(WORK)/plans
RESULTS := $(WORK)/results
PLOTS   := $(WORK)/plots
WHOLE   := $(WORK)/all-results.json
JUDGED  := $(call claims_at,$(SCALE))
ARTICLE := $(WORK)/article.md
LETTER  := $(WORK)/letter.md
CODE    := build/code.json
LEDGER  := $(DATA)/checks.jsonl
SPECS   := $(wildcard $(FIGURES:%=figures/%/spec.json) paper/claims/spec.json \
                      paper/claims/*/spec.json) paper/claims/statements.json
PROSE   := $(sort $(wildcard paper/sections/*.md))
TEXTS   := $(wildcard $(GALLERY:%=figures/%/text.md))
STYLE   := $(wildcard figures/style/*.gp)
JUDGE   := $(wildcard data/pipeline/judge/* data/pipeline/simulate/jobs.jq)

DRAWINGS   := $(addprefix $(OUT)/$(TSAW_WIDTH:%=%/),%.pdf %.png) $(OUT)/%.csv
ANIMATIONS := $(patsubst %,$(OUT)/%.gif,$(filter $(GALLERY),$(ANIMATED)))

help:
	@bash env/help.sh $(FIGURES)

# Make starts again once it has written the queue. What led up to that is not looked at twice.
ifndef MAKE_RESTARTS

# ── C → programs. $(CODE) says which code they were built from.

$(CODE): always
	+@bash c/pipeline/build.sh

# ── spec → plan: the command of each table, fit and claim.

$(PLANS)/%.json: $(SPECS) $(CODE)
	@$(renew) figures/pipeline/plan/plan.sh $*

# ── plans → queue: which of their tables the cache lacks.

$(RUN)/queue.mk: $(WANTED:%=$(PLANS)/%.json) always
	@bash data/pipeline/simulate/queue.sh $(WANTED)

$(NAMES:%=$(PLANS)/%.json): always
endif

# ── queue → tables. The queue sets TO_SIMULATE, TO_REPEAT, CACHED, IMPORTS, FITS and the CURRENT
# ones among those. It makes each fit and each figure's results depend on their tables.

include $(if $(WANTED),$(RUN)/queue.mk)

$(TO_SIMULATE): $(DATA)/%.tsv: always
	@bash data/pipeline/simulate/job.sh $*

$(CACHED) $(LEDGER): ;

$(IMPORTS): $(WORK)/imports/%.tsv: $(CODE)
	@$(renew) --always figures/pipeline/fit/import.sh $*

# ── tables → fits → results: all that is known of a figure, with the verdicts on its claims.

$(filter-out $(CURRENT),$(FITS)): $(OUT)/fits/%.tsv: $(CODE)
	@$(renew) figures/pipeline/fit/fit.sh $*

$(RESULTS)/%.json: $(PLANS)/%.json $(CODE) $(LEDGER) $(JUDGE)
	@$(renew) figures/pipeline/fit/results.sh $*
	$(if $(filter $*,$(SHOWN)),@[ ! -s $(RESULTS)/$*.warnings ] || cat $(RESULTS)/$*.warnings >&2)

# ── results → figure. A plot may read any file, so the SVG is always drawn. The others follow it.

$(PLOTS)/%.gp: $(RESULTS)/%.json figures/pipeline/plan/labels.jq
	@$(renew) figures/pipeline/draw/inputs.jq $<

$(OUT)/%.svg: figures/%/plot.gp $(PLOTS)/%.gp $(STYLE)
	@$(renew) --always figures/pipeline/draw/draw.sh $* svg

$(OUT)/%.pdf: figures/%/plot.gp $(PLOTS)/%.gp $(STYLE) $(OUT)/%.svg
	@$(renew) figures/pipeline/draw/draw.sh $* pdf

$(OUT)/%.png: figures/%/plot.gp $(PLOTS)/%.gp $(STYLE) $(OUT)/%.svg
	@$(renew) figures/pipeline/draw/draw.sh $* png

$(OUT)/thumbnails/%.png: figures/%/plot.gp $(PLOTS)/%.gp $(STYLE) $(OUT)/%.svg
	@$(renew) figures/pipeline/draw/draw.sh $* thumbnail

$(OUT)/%.csv: figures/%/plot.gp $(PLOTS)/%.gp $(STYLE) $(OUT)/%.svg
	@$(renew) figures/pipeline/draw/numbers.sh $*

$(OUT)/%.gif: figures/%/animation.gp figures/%/plot.gp $(PLOTS)/%.gp $(STYLE) $(OUT)/%.svg
	@$(renew) figures/pipeline/draw/draw.sh $* gif

$(OUT)/contact-sheet.png: $(GALLERY:%=$(OUT)/thumbnails/%.png)
	@$(renew) figures/pipeline/draw/contact-sheet.sh $(GALLERY)

$(OUT)/column/%.svg: figures/%/plot.gp $(PLOTS)/%.gp $(STYLE)
	@$(renew) --always figures/pipeline/draw/draw.sh $* svg column

$(OUT)/column/%.pdf: figures/%/plot.gp $(PLOTS)/%.gp $(STYLE) $(OUT)/column/%.svg
	@$(renew) figures/pipeline/draw/draw.sh $* pdf column

$(OUT)/column/%.png: figures/%/plot.gp $(PLOTS)/%.gp $(STYLE) $(OUT)/column/%.svg
	@$(renew) figures/pipeline/draw/draw.sh $* png column

# ── results → claims; figures and claims → article, whose text may bring in any file.

$(WHOLE): $(FINISHED:%=$(RESULTS)/%.json) paper/claims/statements.json
	@$(renew) paper/claims/gather.sh $(FINISHED)

$(JUDGED): $(WHOLE)
	@$(renew) paper/claims/claims.jq $<

$(ARTICLE): $(WHOLE) $(JUDGED) $(PROSE) $(TEXTS)
	@$(renew) --always paper/pipeline/fill.sh $< $(PROSE)

$(LETTER): $(WHOLE) $(JUDGED) paper/letter.md
	@$(renew) --always paper/pipeline/fill.sh $< paper/letter.md

paper/out/paper.html: $(ARTICLE) $(WHOLE) $(ANIMATIONS) \
                      $(GALLERY:%=$(OUT)/%.svg) $(GALLERY:%=$(OUT)/column/%.svg)
	@$(renew) --always paper/pipeline/typeset.sh $< html $(WHOLE)

paper/out/paper.pdf: $(ARTICLE) $(GALLERY:%=$(OUT)/%.pdf)
	@$(renew) --always paper/pipeline/typeset.sh $< pdf

paper/out/letter.pdf: $(LETTER)
	@$(renew) --always paper/pipeline/typeset.sh $< pdf

# ── Goals

## fig4, …        draw one figure, simulating what the cache lacks; make -n fig4 says what that is
$(FIGURES): %: $(DRAWINGS) $(OUT)/thumbnails/%.png
	@bash figures/pipeline/draw/report.sh $@

$(ANIMATED): %: $(OUT)/%.gif

## figures        draw them all, and a contact sheet
figures: $(OUT)/contact-sheet.png $(ANIMATIONS) \
         $(foreach drawing,$(DRAWINGS),$(GALLERY:%=$(drawing)))
	@bash figures/pipeline/draw/report.sh

## claims         the paper's claims beside our values, also as data/SCALE/claims.json
claims: $(JUDGED)
	@jq -r -L . 'include "paper/claims/show"; claims_text' $<

## all            the figures and the claims
all: figures claims

## paper          the replication article as HTML and PDF, and a one-page letter, in paper/out/
paper: figures claims $(addprefix paper/out/,paper.html paper.pdf letter.pdf)
	@echo 'paper/out/paper.{html,pdf} paper/out/letter.pdf'

## audit-fig4     its numbers, its curves, and whether all is current (DETAILS=1, JSON=1)
$(NAMES:%=audit-%): audit-%: $(RESULTS)/%.json $(PLOTS)/%.gp
	@bash figures/pipeline/audit/audit.sh $*

## audit-alpha    how the claim with that id was decided: rule, formula, commands and tables
$(CLAIM_AUDITS): audit-%: $(AUDITED:%=$(RESULTS)/%.json)
	@bash figures/pipeline/audit/claim.sh $* $(call homes_of,$*)

## status         for each figure, what is cached and what the rest would cost
status plan:
	@jq -r '.status[]' $(RUN)/queue.json

## verify-fig4    simulate it again, compare the bytes, and remember the outcome
## verify         check every checksum, and repeat the cheapest jobs (BUDGET=60 seconds)
## vouch          after a change to the C, confirm that the stored tables still hold
$(NAMES:%=verify-%) verify vouch: verification ; @:

verification: $(TO_REPEAT:%=repeat-%)
	@bash data/pipeline/verify/verify.sh

$(TO_REPEAT:%=repeat-%): repeat-%:
	@bash data/pipeline/simulate/job.sh $*

## prune          list the data and outputs that no figure uses (DELETE=1 deletes them)
prune:
	@bash data/pipeline/prune.sh

## new-figure     NAME=mine FROM=fig4 starts a figure of your own
new-figure:
	@bash figures/pipeline/new-figure.sh $(TARGETS)

## programs       build build/bin/tsaw-*
programs $(PROGRAMS): $(CODE) ; @:

## install        copy the programs to PREFIX/bin (honours DESTDIR, CC and CFLAGS)
install: export TSAW_BIN = $(DESTDIR)$(PREFIX)/bin
install: programs
	install -d "$$TSAW_BIN" && install build/bin/tsaw-* "$$TSAW_BIN"

## dist           pack the project into build/tsaw.tar.gz
dist:
	@bash env/dist.sh

## clean          delete all that is built or drawn, but no simulation data
clean:
	$(if $(MAKE_RESTARTS),@:,rm -rf build figures/out paper/out)

simulate: $(TO_SIMULATE)

# The copies that the README shows.
pictures: figures
	cp $(OUT)/fig4.png $(OUT)/contact-sheet.png $(ANIMATIONS) figures/

TARGETS := help figures claims all paper status plan verify vouch prune new-figure programs \
           install dist clean simulate pictures $(NAMES:%=audit-%) $(NAMES:%=verify-%) \
           $(CLAIM_AUDITS)
include tests/tests.mk

.PHONY: $(TARGETS) $(FIGURES) always verification $(TO_REPEAT:%=repeat-%)
.PRECIOUS: $(TO_SIMULATE)

# These are visited by every make that needs them, whatever their times say.
$(IMPORTS) $(FITS) $(NAMES:%=$(RESULTS)/%.json) $(NAMES:%=$(PLOTS)/%.gp): always
$(WHOLE) $(ARTICLE) $(LETTER) $(OUTPUTS): always

$(refuse_unknown_goals)
