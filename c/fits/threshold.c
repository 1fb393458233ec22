/* The threshold ε_c that the linear theory predicts. */
#include "options/fail.h"
#include "report/prediction.h"
#include "report/report.h"
#include "text/print_table.h"

#include <stdio.h>

static void print_prediction(const Prediction *prediction) {
    const Threshold threshold = prediction->threshold;

    table_preamble(prediction->command);
    geometry_print(&prediction->geometry);
    const bool is_graph = prediction->geometry.graph != NULL;
    printf("eps_c\tlambda_min\tkx\tky\tgamma%s\n", is_graph ? "\teps_growth" : "");
    printf("%.9g", threshold.eps_c);
    table_number(threshold.lambda);
    table_rounded(threshold.kx, 5);
    table_rounded(threshold.ky, 5);
    table_number(prediction->gamma);
    if (is_graph) table_number(prediction->eps_growth);
    printf("\n");
}

int main(int argc, char **argv) {
    const Program program = {
        .name = "tsaw-threshold",
        .summary =
            "Prints eps_c = 1 / (1 - min lambda), where lambda(k) is the weighted mean of "
            "cos(k.r) over\n"
            "the deposit set. kx and ky are the phases along the x and y bonds at one "
            "minimum, over pi.\n"
            "gamma is the exponent of the linear theory, without its logarithm: 2 if that "
            "minimum is the checkerboard alone.\n"
            "Away from the square and triangular lattices, lambda runs over the eigenvalues "
            "of the free walk, and has no kx and ky.\n"
            "No move feels lambda = -1, so on a graph eps_growth is the same formula without it.\n"
            "In place of all flags, one table may be named: they are then those of its command.",
        .example = "--deposit '1,0;-1,0;0,1;0,-1;2,0;-2,0;0,2;0,-2'",
    };
    if (argc == 2 && (argv[1][0] != '-' || argv[1][1] == '\0')) {
        set_program_name(program.name);
        Table table = load_or_fail(argv[1]);
        print_prediction(predict_for_table(&program, &table, argv[1], "flags in its place"));
        table_free(&table);
    } else {
        Prediction prediction;
        predict(&prediction, &program, argc, argv);
        print_prediction(&prediction);
    }
    return finish_output();
}
