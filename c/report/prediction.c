#include "report/prediction.h"

#include "command/fail.h"
#include "setup/deposit_flag.h"
#include "theory/eigen.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void predict_from_eigenvalues(Prediction *prediction, const Lattice *lattice) {
    const LowestEigenvalues lowest = eigen_lowest(lattice);
    const double least = lowest.least;
    if (isnan(least) && lattice->graph && lattice->graph->sites > MAX_EIGEN_GRAPH)
        fail(EXIT_USAGE,
             "the theory takes graphs of up to %d sites, and this one has %u; a fit of a larger "
             "one needs --eps-c or --fit-eps-c",
             MAX_EIGEN_GRAPH, lattice->graph->sites);
    if (isnan(least)) fail(EXIT_FAILURE, "out of memory");
    prediction->threshold = (Threshold){1 / (1 - least), least, NAN, NAN};
    prediction->gamma = least == -1 ? 2 : 1;
    prediction->eps_growth =
        lowest.least_felt > 1 - 1e-13 ? (double)INFINITY : 1 / (1 - lowest.least_felt);
    if (prediction->eps_growth > prediction->threshold.eps_c + 0.01)
        note("the graph is bipartite, but its spectrum has a gap above -1: no mode grows before "
             "eps = "
             "%.4g, and near there gamma is 1",
             prediction->eps_growth);
}

void predict(Prediction *prediction, const Program *program, int argc, char **argv) {
    Geometry *geometry = &prediction->geometry;
    const char *deposit = NULL;
    set_program_name(program->name);
    geometry_begin(geometry, ON_ANY_GEOMETRY, program, argc, argv);
    Option options[GEOMETRY_FLAGS + 2];
    size_t count = geometry_options(geometry, options);
    options[count++] = deposit_option(&deposit);
    options[count] = side_option(geometry);
    options[count].help = "a geometric graph has L^2 points; a lattice counts as infinite";
    options[count++].showing = geometry->is_geometric ? ALWAYS_SHOWN : NEVER_SHOWN;
    Program whole = *program;
    program_prepend(&whole, options, count);
    program_parse(&whole, argc, argv);

    geometry->boundary = BOUNDARY_PERIODIC;
    const Lattice lattice = geometry_build(geometry);
    DepositSet set;
    read_deposit(&deposit, lattice.kind, &set);
    program_command(&whole, prediction->command);
    if (geometry->is_in_paper) {
        prediction->threshold = spectrum_threshold(&set);
        prediction->gamma = spectrum_gamma(&set, lattice.kind);
    } else {
        predict_from_eigenvalues(prediction, &lattice);
    }
}

/* A graph takes long, and a fit's tables are of one model, so the last answer is kept. */
double predicted_eps_c(const Table *table, const char *path) {
    static const char *const FLAGS[] = {"lattice", "deposit",  "L",         "degree",
                                        "graph",   "checksum", "graph-seed"};
    enum { COUNT = sizeof FLAGS / sizeof *FLAGS };
    static char last[COUNT + 2][OPTION_TEXT_SIZE];
    static double last_eps_c;
    char words[COUNT + 2][OPTION_TEXT_SIZE] = {""};
    char *argv[COUNT + 3] = {words[0]};
    char value[OPTION_TEXT_SIZE];
    if (!table_flag(table, "deposit", value, sizeof value))
        fail(EXIT_USAGE, "%s does not name its model, so give --eps-c", path);
    if (table_flag(table, "variant", value, sizeof value))
        fail(EXIT_USAGE, "%s: no threshold is predicted for a variant; give --eps-c or --fit-eps-c",
             path);

    int argc = 1;
    for (size_t i = 0; i < COUNT; i++)
        if (table_flag(table, FLAGS[i], value, sizeof value) && strcmp(value, "auto") != 0)
            append(words[argc++], OPTION_TEXT_SIZE, "--%s=%s", FLAGS[i], value);
    if (strstr(table->command, " --largest-component "))
        append(words[argc++], OPTION_TEXT_SIZE, "--largest-component");
    if (memcmp(words, last, sizeof last) == 0) return last_eps_c;
    memcpy(last, words, sizeof last);

    for (int i = 1; i < argc; i++) argv[i] = words[i];
    Prediction prediction;
    predict(&prediction, &(Program){.name = "tsaw-collapse"}, argc, argv);
    return last_eps_c = prediction.threshold.eps_c;
}
