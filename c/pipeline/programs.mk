# Each C file in these folders is a program. One of the user's, in c/, goes before ours of that
# name. The fits were in c/statistics, where users may have put some of their own.
PROGRAM_FOLDERS := c c/statistics c/simulations c/fits c/converters

# Usage: $(call programs_in,FOLDER), which holds a c/.
programs_in = $(wildcard $(PROGRAM_FOLDERS:%=$1%/*.c))
