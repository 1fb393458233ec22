# The folder of the project whose engine and pipeline this study uses. Its path may count from here.
TSAW = @PROJECT@

tsaw := $(subst $() ,\ ,$(TSAW))
$(if $(wildcard $(tsaw)/figures/pipeline/common.sh),,$(error The project is not in $(TSAW). \
    Put its present folder into the line "TSAW = …" at the top of $(CURDIR)/Makefile))
include $(tsaw)/Makefile
