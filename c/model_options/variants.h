/* The flag --variant, and the flags of the variant that it names. */
#ifndef TSAW_VARIANTS_H
#define TSAW_VARIANTS_H

#include "model/variant.h"
#include "options/program.h"

/* Looks ahead for --variant, as it decides which flags there are, and adds them in front of the
 * program's. Returns the variant, or NULL for the paper's model. Exits if something is wrong. */
const Variant *add_variant_options(Program *program, int argc, char **argv);

#endif
