/* The onset h* of each curve, and the law h* = c / (ε − ε_c)^γ. */
#include "options/fail.h"
#include "report/mixture.h"
#include "report/onset_report.h"
#include "report/prediction.h"
#include "report/report.h"
#include "report/rows.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Columns columns;
    RowChoice rows;
    const char *across;
    RealList eps;
    double eps_c, factor, level, gamma;
    bool predict_eps_c, level_from_plateau, no_gamma;
} Flags;

static double read_eps(const Table *table, const char *path) {
    double *values = allocate_or_fail(table->rows, sizeof *values);
    Problem problem;
    if (!table_quantity(table, "eps", values, &problem))
        fail(EXIT_FAILURE, "%s: its eps is unknown; give --eps, or add a column eps", path);
    const double eps = values[0];
    for (size_t row = 0; row < table->rows; row++)
        if (values[row] != eps)
            fail(EXIT_FAILURE, "%s: it has several eps; give one table for each eps", path);
    free(values);
    return eps;
}

static double predicted_eps_c(const Table *table, const char *path) {
    const Program program = {.name = "tsaw-collapse"};
    return predict_for_table(&program, table, path, "--eps-c or --fit-eps-c")->threshold.eps_c;
}

/* Only a table with neither name, and not one of ours, is left to the choice of the first two. */
static Columns usual_columns(Columns given, const Table *table) {
    if (!table->command && table_column(table, "h") == table->columns &&
        table_column(table, "sigma") == table->columns)
        return given;
    return (Columns){given.x ? given.x : "h", given.y ? given.y : "sigma", given.error};
}

/* Whether a curve at this ε can have an onset. It also settles the threshold. */
static bool is_above_threshold(Onsets *onsets, double eps, const Table *table, const char *path,
                               const Flags *flags) {
    if (onsets->fit_eps_c) return true;
    const double eps_c = flags->predict_eps_c ? predicted_eps_c(table, path) : flags->eps_c;
    if (onsets->count > 0 && eps_c != onsets->eps_c)
        fail(EXIT_FAILURE,
             "%s: the predicted eps_c differs from that of the tables before it; give --eps-c or "
             "--fit-eps-c",
             path);
    onsets->eps_c = eps_c;
    if (eps > eps_c + 1e-12) return true;
    note("%s is left out: eps = %g is not above eps_c = %g", path, eps, eps_c);
    return false;
}

/* Inserts the table's curve in order of ε, and its source likewise. */
static void add_curve(Onsets *onsets, Source *sources, Table *table, const char *path, double eps,
                      const Flags *flags) {
    Curve curve;
    Problem problem;
    ChosenColumns choice;
    choose_columns(&choice, usual_columns(flags->columns, table), table, path);
    choose_rows(&flags->rows, choice.columns.x, table, path);
    if (!curve_read(&curve, table, choice.columns, &problem)) fail_on_table(path, &problem);
    require_rising_x(&curve, choice.columns.x, table, path);
    require_heights(&curve, path);

    const Source source = sources[onsets->count] = source_of(table, path);
    refuse_mixture(sources, onsets->count + 1, (Leave){flags->across, "eps,L"});
    if (isnan(eps)) eps = read_eps(table, path);
    if (!is_above_threshold(onsets, eps, table, path, flags)) {
        curve_free(&curve);
        free(source.command);
        return;
    }

    size_t place = onsets->count++;
    for (; place > 0 && onsets->eps[place - 1] > eps; place--) {
        onsets->eps[place] = onsets->eps[place - 1];
        onsets->curves[place] = onsets->curves[place - 1];
        sources[place] = sources[place - 1];
    }
    onsets->eps[place] = eps;
    onsets->curves[place] = curve;
    sources[place] = source;
}

/* Returns whether all are predictions, which have no errors by nature. */
static bool add_curves(Onsets *onsets, Source *sources, Tables tables, const Flags *flags) {
    bool are_predictions = true;
    for (int i = 0; i < tables.count; i++) {
        Table table = load_or_fail(tables.paths[i]);
        are_predictions &= table.command && strstr(table.command, "tsaw-theory");
        apply_only(&flags->rows, &table, tables.paths[i]);
        const double eps = flags->eps.count ? flags->eps.values[i] : (double)NAN;
        if (table.rows > 0) add_curve(onsets, sources, &table, tables.paths[i], eps, flags);
        table_free(&table);
    }
    if (onsets->count == 0)
        fail(EXIT_FAILURE, "no table is left: each has no row that matches --only, or an eps that "
                           "is not above eps_c");
    if (onsets->fit_eps_c && onsets->count < 3)
        fail(EXIT_USAGE, "--fit-eps-c needs at least 3 tables");
    return are_predictions;
}

/* One ε gives no law, so its sizes may stand side by side. In a law, L may grow towards ε_c. */
static void check_sizes(const Onsets *onsets, const Source *sources, const Flags *flags) {
    const bool has_law = onsets->eps[0] != onsets->eps[onsets->count - 1] || !flags->no_gamma;
    for (size_t c = 1; !flags->across && c < onsets->count; c++) {
        for (size_t k = 0; k < c; k++) {
            if (onsets->eps[k] != onsets->eps[c]) continue;
            const bool sizes_differ = sources_differ_in(&sources[k], &sources[c], "L");
            if (sizes_differ && !has_law) continue;
            fail(EXIT_FAILURE,
                 "%s and %s both have eps = %g%s; give one table for each eps, or "
                 "pool them with --across %s",
                 sources[k].path, sources[c].path, onsets->eps[c],
                 sizes_differ ? ", and differ in --L" : "", sizes_differ ? "L" : "seed");
        }
    }
    if (has_law) warn_of_mixture(sources, onsets->count, (Leave){flags->across, "eps"});
}

static void warn_of_sloping_plateau(const Onsets *onsets) {
    const double *sigma = onsets->curves[0].y + onsets->plateau_first;
    const double growth = sigma[onsets->plateau_rows - 1] / sigma[0];
    if (growth > 1.5)
        note("sigma grows %.1f times over its plateau, so the foot means little; give a --level in "
             "place of --foot",
             growth);
}

static void set_level(Onsets *onsets, const Flags *flags) {
    if (onsets->foot && !onset_find_plateau(onsets)) fail(EXIT_FAILURE, "out of memory");
    if (onsets->foot) warn_of_sloping_plateau(onsets);
    const double plateau = onsets->foot ? onsets->plateau : onset_plateau(&onsets->curves[0]);
    onsets->level = flags->level_from_plateau ? flags->factor * plateau : flags->level;
}

static void require_onsets(const Onsets *onsets, const Source *sources) {
    const size_t c = onset_first_missing(onsets);
    if (c == onsets->count) return;
    const Curve *curve = &onsets->curves[c];
    fail(EXIT_FAILURE, "%s: at eps = %g, the curve does not rise through the level %.3g; %s",
         sources[c].path, onsets->eps[c], onsets->level,
         curve->y[curve->count - 1] < onsets->level ? "run to a larger h-max, or for more steps"
                                                    : "give a higher --level");
}

int main(int argc, char **argv) {
    Flags flags = {0};
    Onsets onsets = {0};
    Program program = {
        .name = "tsaw-collapse",
        .summary =
            "Reads tables of h and sigma, one for each eps. Prints the onset h* of each curve,\n"
            "where sigma last rises through a common level, and fits\n"
            "h* = c / (eps - eps_c)^gamma.\n"
            "Each error has three parts: noise, from resampling the replicas; range, from\n"
            "leaving out the third of the curves nearest to eps_c or farthest from it; and\n"
            "level, from halving and doubling the level.\n"
            "With --foot, h* is where the rise, continued back on log-log axes, meets the\n"
            "plateau: h* = h(2)^2 / h(4), where h(f) is the h at which sigma is f times its\n"
            "plateau. With --factor F, sqrt(F) and F take the place of 2 and 4. The error then\n"
            "has no part from the level. Instead, the definitions h* = h(f) are printed as\n"
            "other readings.\n"
            "--foot also prints three more results, unless eps_c is fitted.\n"
            "scatter is the standard deviation of ln h* about the law.\n"
            "steepening is the power of 1 / (eps - eps_c) with which the steepness of the rise,\n"
            "1 / ln(h(4) / h(2)), grows.\n"
            "gamma_collapse is the gamma for which ln h(f) + gamma ln(eps - eps_c) varies least\n"
            "between the curves, for f from 2 to 16. It is nan if a curve ends below 16 times\n"
            "the plateau. Its range also covers leaving out the lowest or the highest third of\n"
            "the f.",
        .example = "eps052.tsv eps054.tsv eps058.tsv",
        .weights =
            "1/noise^2 of each curve's ln h*, so the curves with the sharpest onset count most.",
        .takes_tables = true,
        .options = {{"x", NULL, "the name or number of the column h", .text = &flags.columns.x},
                    {"y", NULL, "the name or number of the column sigma", .text = &flags.columns.y},
                    error_option(&flags.columns),
                    across_option(&flags.across),
                    {"eps", NULL,
                     "the eps of each table, separated by commas, for tables that do not state it",
                     .list = &flags.eps, .max = 1},
                    {"eps-c", "auto", "the threshold; auto is what tsaw-threshold predicts",
                     .real = &flags.eps_c, .max = 1, .automatic = &flags.predict_eps_c},
                    {"fit-eps-c", NULL, "fit the threshold too", .on = &onsets.fit_eps_c},
                    {"level", "auto", "the level of sigma; auto is --factor times the plateau",
                     .real = &flags.level, .min = 1e-12, .max = 1e18,
                     .automatic = &flags.level_from_plateau},
                    {"factor", "4",
                     "the level as a multiple of the plateau, which is the lower quartile of sigma "
                     "at the smallest eps",
                     .real = &flags.factor, .min = 1, .max = 1e6},
                    {"foot", NULL,
                     "take h* where sigma starts to rise; the plateau is then the mean of sigma "
                     "before the rise",
                     .on = &onsets.foot},
                    {"gamma", "auto",
                     "with --foot: for this gamma, also print the geometric mean of "
                     "h* (eps - eps_c)^gamma as c_at_gamma, and the slope of that product against "
                     "-ln(eps - eps_c) as logarithm",
                     .real = &flags.gamma, .max = 100, .automatic = &flags.no_gamma,
                     .showing = SHOWN_IF_CHANGED}},
    };
    add_row_options(&program, &flags.rows);
    const Tables tables = program_parse(&program, argc, argv);
    if (tables.count > MAX_CURVES) fail(EXIT_USAGE, "at most %d tables are allowed", MAX_CURVES);
    if (flags.eps.count && flags.eps.count != (size_t)tables.count)
        fail(EXIT_USAGE, "--eps has %zu values for %d tables", flags.eps.count, tables.count);
    if (!flags.no_gamma && (!onsets.foot || onsets.fit_eps_c))
        fail(EXIT_USAGE, "--gamma needs --foot, and cannot be used with --fit-eps-c");
    Source sources[MAX_CURVES] = {0};
    const bool are_predictions = add_curves(&onsets, sources, tables, &flags);
    check_sizes(&onsets, sources, &flags);

    set_level(&onsets, &flags);
    require_onsets(&onsets, sources);
    const Collapse collapse = collapse_or_fail(&onsets);

    if (!collapse.has_errors && !are_predictions && !isnan(collapse.law[LAW_GAMMA].value))
        note("some curves have no errors, so all weigh the same and the law gets none; simulate "
             "more --replicas, or name a column with --y-err");
    if (collapse.at_edge)
        note("eps_c = %.6g is at the edge of its search, from 0 to the smallest eps: these onsets "
             "show no threshold, and the law gets no errors",
             collapse.law[LAW_EPS_C].value);
    report_header(&program);
    report_collapse(&onsets, &collapse);
    if (onsets.foot)
        report_foot(&onsets, flags.no_gamma ? (double)NAN : flags.gamma, !are_predictions);
    for (size_t c = 0; c < onsets.count; c++) {
        curve_free(&onsets.curves[c]);
        free(sources[c].command);
    }
    return finish_output();
}
