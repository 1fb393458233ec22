# Works out which figures this make's goals need, and refuses a goal that does not exist.

# A figure is any folder with a spec. So is a set of claims that belong to no figure.
ifndef MAKE_RESTARTS
FIGURES  := $(shell bash env/list-figures.sh)
DRAFTS   := $(shell bash env/list-drafts.sh)
endif
SETS     := claims $(patsubst paper/claims/%/spec.json,claims-%, \
              $(wildcard paper/claims/*/spec.json))
NAMES    := $(FIGURES) $(SETS)
GALLERY  := $(filter-out $(DRAFTS),$(FIGURES))
FINISHED := $(filter-out $(DRAFTS),$(NAMES))
ANIMATED := $(filter $(FIGURES),$(patsubst figures/%/animation.gp,%, \
              $(wildcard figures/*/animation.gp)))
PROGRAMS := $(patsubst c/%.c,build/bin/tsaw-%,$(wildcard c/*.c))

out_at      = figures/out/$(call view_at,$1)
claims_at   = $(if $(TSAW_ONE_OFF),$(call out_at,$1),data/$1)/claims.json
drawings_of = $(addprefix $(call out_at,$1)/,$(addprefix $2.,pdf svg png csv) thumbnails/$2.png \
                $(addprefix column/$2.,pdf svg png) $(patsubst %,%.gif,$(filter $2,$(ANIMATED))))
sets_at     = $(call out_at,$1)/contact-sheet.png $(call claims_at,$1)
outputs_at  = $(foreach name,$(FIGURES),$(call drawings_of,$1,$(name))) $(call sets_at,$1)
OUTPUTS    := $(call outputs_at,$(SCALE)) $(addprefix paper/out/,paper.html paper.pdf letter.pdf)

asked   = $(filter $1,$(MAKECMDGOALS))
fits_of = $(call out_at,$1)/fits/$2-%.tsv
own_goals = $(filter $(FIGURES),$1) $(call drawings_of,$(SCALE),$1) $(call fits_of,$(SCALE),$1)

NO_ONE_OFF := paper paper/out/% pictures prune vouch new-figure
$(if $(TSAW_ONE_OFF),$(foreach goal,$(call asked,$(NO_ONE_OFF)), \
    $(error SET and SEED make a one-off, which cannot go with make $(goal))))

# WANTED='fig4 fig5' narrows `simulate` and `status`.
CHOSEN := $(if $(filter command,$(origin WANTED)),$(WANTED),$(NAMES))
$(foreach name,$(filter-out $(NAMES),$(CHOSEN)),$(error $(call near_miss,target,$(name),$(NAMES))))

# The specs are searched for claims only if one may be asked for.
CLAIMS := $(if $(filter-out $(NAMES:%=audit-%),$(call asked,audit-%)), \
            $(shell bash env/list-claims.sh $(NAMES)))
homes_of = $(patsubst $1:%,%,$(filter $1:%,$(CLAIMS)))
CLAIM_AUDITS := $(filter-out $(NAMES:%=audit-%), \
                  $(sort $(foreach claim,$(CLAIMS),audit-$(firstword $(subst :, ,$(claim))))))

# The figures whose tables must exist; those to verify; and all that must be planned.
SHOWN := $(foreach name,$(NAMES),$(if $(call asked,$(call own_goals,$(name))),$(name)))
SHOWN += $(if $(call asked,figures pictures $(call out_at,$(SCALE))/contact-sheet.png),$(GALLERY))
SHOWN += $(if $(call asked,all claims paper paper/out/% $(call claims_at,$(SCALE))), \
           $(FINISHED))
SHOWN += $(if $(call asked,simulate),$(CHOSEN))
VERIFIED := $(patsubst verify-%,%,$(call asked,$(NAMES:%=verify-%)))
VERIFIED += $(if $(call asked,verify-claims),$(SETS))
AUDITED  := $(patsubst audit-%,%,$(call asked,$(NAMES:%=audit-%)))
AUDITED  += $(foreach goal,$(call asked,$(CLAIM_AUDITS)),$(call homes_of,$(goal:audit-%=%)))
LISTED   := $(if $(call asked,status plan),$(CHOSEN))
LISTED   += $(if $(call asked,verify vouch prune),$(NAMES))
override WANTED := $(filter $(SHOWN) $(VERIFIED) $(AUDITED) $(LISTED),$(NAMES))

ifndef MAKE_RESTARTS
RUN := $(if $(WANTED),$(shell bash env/run-folder.sh $(PROCESS)))
$(if $(WANTED),$(if $(RUN),,$(error Cannot make a folder to work in)))
endif

export TSAW_RUN      := $(RUN)
export TSAW_FIGURES  := $(FIGURES)
export TSAW_DRAFTS   := $(DRAFTS)
export TSAW_SHOWN    := $(SHOWN)
export TSAW_VERIFIED := $(VERIFIED)
export TSAW_GOALS    := $(MAKECMDGOALS)
export TSAW_DRY_RUN  := $(findstring n,$(firstword -$(MAKEFLAGS)))

# The queue sets these. They must not come from the environment.
$(foreach name,TO_SIMULATE TO_REPEAT FITS CURRENT IMPORTS CACHED,$(eval $(name) :=))

# An output of the other scale is left to a make at that scale.
OTHER_SCALE := $(filter-out $(SCALE),paper quick)
OTHER_GOALS := $(call asked,$(call outputs_at,$(OTHER_SCALE)) $(call out_at,$(OTHER_SCALE))/fits/%)
.PHONY: other-scale
.DEFAULT_GOAL := help
$(OTHER_GOALS): other-scale ; @:
other-scale:
	+@$(MAKE) SCALE=$(OTHER_SCALE) $(OTHER_GOALS)

ifneq ($(call asked,clean),)
.NOTPARALLEL:
build/code.json: | clean
endif

figures/%/plot.gp:
	@test -f $@ || { echo '$@ is missing.' >&2 && false; }

KNOWN_GOALS = $(TARGETS) $(FIGURES) $(PROGRAMS) $(OUTPUTS) $(call outputs_at,$(OTHER_SCALE)) $(FITS)
# Which fits there are is known only after the queue.
UNJUDGED = $(OTHER_GOALS) \
    $(if $(MAKE_RESTARTS),,$(foreach name,$(NAMES),$(call fits_of,$(SCALE),$(name))))
refuse_unknown_goals = $(foreach goal,$(filter-out $(KNOWN_GOALS) $(UNJUDGED),$(MAKECMDGOALS)), \
    $(error $(call near_miss,target,$(goal),$(KNOWN_GOALS))))
