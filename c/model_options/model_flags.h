/* The flags that say which model runs. */
#ifndef TSAW_MODEL_FLAGS_H
#define TSAW_MODEL_FLAGS_H

#include "model/model.h"
#include "model_options/geometry.h"
#include "model_options/start.h"

/* Values that are not stored in the Model as they are. */
typedef struct {
    Geometry *geometry; /* begun by the caller */
    int arithmetic, ties;
    const char *deposit;
    StartFlags start;
    bool choose_side;
    size_t count; /* of these flags, a variant's included */
} ModelFlags;

/* Adds them in front of the program's flags. With `open_plane`, a lattice's L is auto by default.
 */
void model_flags_add(ModelFlags *flags, Program *program, Model *model, bool open_plane, int argc,
                     char **argv);

/* After parsing, completes the model. These exit if the values do not go together. */
void model_flags_apply(ModelFlags *flags, Model *model);
void model_resize(Model *model, int32_t side);

#endif
