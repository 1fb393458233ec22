#include "model_options/model_flags.h"

#include "model_options/deposit_flag.h"
#include "model_options/ties.h"
#include "model_options/variants.h"
#include "options/fail.h"

#include <math.h>

static const char *const ARITHMETICS[] = {"exact", "double", NULL};

void model_flags_add(ModelFlags *flags, Program *program, Model *model, bool open_plane, int argc,
                     char **argv) {
    Geometry *geometry = flags->geometry;
    Option side = side_option(geometry);
    if (open_plane && !geometry->is_file && !geometry->is_geometric) {
        side.fallback = "auto";
        side.automatic = &flags->choose_side;
    }
    const size_t others = program_size(program);
    const Option options[] = {
        deposit_option(&flags->deposit),
        boundary_option(geometry),
        {"arith", "exact", "heights as integers or as IEEE doubles", .choice = &flags->arithmetic,
         .choices = ARITHMETICS},
        {"scale", "1", "with doubles, the number stored for one unit of debris",
         .real = &model->scale, .min = 0.25, .max = 4, .showing = SHOWN_IF_CHANGED},
        side,
        {"start", NULL, "begin on a table of tsaw-landscape, or on a matrix; h counts from there",
         .text = &flags->start.path},
        {"start-checksum", NULL, "refuse that file unless it has this one, which its tables state",
         .text = &flags->start.checksum},
        {"beta", "inf", "the inverse temperature", .real = &model->beta, .max = INFINITY},
        ties_option(&flags->ties),
        {"eps", "0", "the part of the debris that goes to the deposit set", .fraction = &model->eps,
         .max = 1},
    };
    program_prepend(program, options, sizeof options / sizeof *options);
    Option places[GEOMETRY_FLAGS];
    program_prepend(program, places, geometry_options(geometry, places));
    model->variant = add_variant_options(program, argc, argv);
    flags->count = program_size(program) - others;
    for (size_t i = 0; variant_moves_debris(model) && i < flags->count; i++)
        if (program->options[i].choices == ARITHMETICS) program->options[i].fallback = "double";
}

void model_resize(Model *model, int32_t side) {
    model->lattice.side = side;
    if (model_prepare(model)) return;
    if (model->lattice.graph)
        fail(EXIT_USAGE, "exact heights need a unit that divides eps/d for every degree d of the "
                         "graph, and that is too fine here; give --arith double");
    fail(EXIT_USAGE, "--eps is too fine for exact heights; give fewer digits, a fraction, or "
                     "--arith double");
}

void model_flags_apply(ModelFlags *flags, Model *model) {
    Geometry *geometry = flags->geometry;
    if (model->variant && !geometry->is_in_paper)
        fail(EXIT_USAGE,
             "--variant cannot run on %s, as variants are written in the x and y of the square and "
             "triangular lattices",
             geometry_name(geometry));
    if (flags->choose_side && !geometry->is_in_paper) geometry->side = 48; /* until it is known */
    model->lattice = geometry_build(geometry);
    ties_apply(flags->ties, model);
    model->arithmetic = (Arithmetic)flags->arithmetic;
    read_deposit(&flags->deposit, model->lattice.kind, &model->deposit);
    model_resize(model, model->lattice.side);
    if (flags->choose_side && flags->start.path) fail(EXIT_USAGE, "--start needs its side as --L");
    if (flags->start.checksum && !flags->start.path)
        fail(EXIT_USAGE, "--start-checksum needs a --start");
    if (flags->start.path) start_apply(&flags->start, model);
    if (model->arithmetic == ARITH_DOUBLE) return;
    if (model->scale != 1)
        fail(EXIT_USAGE, "--scale changes only rounding, so it needs --arith double");
    if (variant_moves_debris(model))
        fail(EXIT_USAGE,
             "this --variant may leave any amount of debris, so it needs --arith double");
}
