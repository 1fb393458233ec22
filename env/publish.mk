# What only the project itself makes: its archive, and the pictures in its README.
TARGETS += dist pictures

##   dist           pack the project into build/tsaw.tar.gz
dist:
	@$(bash) env/dist.sh

pictures: figures
	cp $(addprefix $(OUT)/,$(notdir $(wildcard figures/*.png figures/*.gif))) figures/
