/* Walks on graphs, against calculations that share no code with the engine. */
#include "support.h"

#include <gsl/gsl_linalg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { MOST_SITES = 10 };

typedef struct {
    int sites;
    const char *edges; /* two digits each */
} Small;

/* A path, a triangle with a tail, a star with a rim, the complete graph, and a hub of degree 9. */
static const Small SMALL[] = {{4, "011223"},
                              {5, "0112202334"},
                              {6, "010203040512"},
                              {4, "010203121323"},
                              {10, "01020304050607080912"}};

static bool joined(const Small *graph, int a, int b) {
    for (const char *edge = graph->edges; *edge; edge += 2)
        if ((edge[0] - '0' == a && edge[1] - '0' == b) ||
            (edge[0] - '0' == b && edge[1] - '0' == a))
            return true;
    return false;
}

static double degree_of(const Small *graph, int site) {
    double degree = 0;
    for (int other = 0; other < graph->sites; other++) degree += joined(graph, site, other);
    return degree;
}

/* Each test is a process of its own. */
static char path[] = "/tmp/tsaw-graph-XXXXXX";
static FILE *file;

static void open_file(void) {
    file = fdopen(mkstemp(path), "w");
    cr_assert_not_null(file);
}

static void remove_file(void) { cr_expect(fclose(file) == 0 && unlink(path) == 0); }

TestSuite(graphs, .init = open_file, .fini = remove_file);

static void write_graph(const Small *graph) {
    cr_assert(ftruncate(fileno(file), 0) == 0 && fseek(file, 0, SEEK_SET) == 0);
    for (const char *edge = graph->edges; *edge; edge += 2)
        fprintf(file, "%c %c\n", edge[0], edge[1]);
    cr_assert_eq(fflush(file), 0);
}

static unsigned marked_from(const Small *graph, int site) {
    unsigned marks = 0;
    for (int other = 0; other < graph->sites; other++)
        marks |= (unsigned)joined(graph, site, other) << other;
    return marks;
}

/* times[set][i] is the mean of the steps left to a free walker at i, if those sites are covered.
 * The steps that cover nothing give a linear system for each set. */
static double exact_cover_time(const Small *graph, bool by_marks) {
    static double times[1 << MOST_SITES][MOST_SITES];
    const size_t n = (size_t)graph->sites;
    const unsigned all = (1U << n) - 1;
    for (size_t i = 0; i < n; i++) times[all][i] = 0;
    for (unsigned set = all - 1; set > 0; set--) {
        double entries[MOST_SITES * MOST_SITES] = {0};
        for (int i = 0; i < graph->sites; i++) {
            entries[(size_t)i * (n + 1)] = times[set][i] = 1;
            for (int k = 0; k < graph->sites; k++) {
                const unsigned next = set | 1U << k | (by_marks ? marked_from(graph, i) : 0);
                const double chance = joined(graph, i, k) / degree_of(graph, i);
                if (next == set)
                    entries[(size_t)i * n + (size_t)k] -= chance;
                else
                    times[set][i] += chance * times[next][k];
            }
        }
        gsl_matrix_view matrix = gsl_matrix_view_array(entries, n, n);
        gsl_vector_view solution = gsl_vector_view_array(times[set], n);
        cr_assert_eq(gsl_linalg_HH_svx(&matrix.matrix, &solution.vector), 0);
    }
    double mean = 0;
    for (size_t i = 0; i < n; i++) mean += times[1U << i][i] / (double)n;
    return mean;
}

Test(graphs, cover_times_are_those_of_the_markov_chain) {
    cr_expect_float_eq(exact_cover_time(&SMALL[3], false), 1 + 3.0 / 2 + 3, 1e-12);
    for (const Small *graph = SMALL; graph < SMALL + COUNT_OF(SMALL); graph++) {
        write_graph(graph);
        for (int by_marks = 0; by_marks < 2; by_marks++) {
            Table table = run_program(
                "tsaw-cover --graph %s --beta 0 --eps 0.5 --rule %s --replicas 40000 2>/dev/null",
                path, by_marks ? "marked" : "visited");
            expect_cell_near(&table, 0, "t_cover", exact_cover_time(graph, by_marks));
            table_free(&table);
        }
    }
}

enum { STEPS = 6 };

typedef struct {
    const Small *graph;
    double beta, eps, mean_degree;
    double sigma, entropy; /* sums over the walks */
} Enumeration;

typedef struct {
    double debris[MOST_SITES];
    int site, time;
    double chance;
} State;

static double height_in(const Enumeration *all, const State *state, int site) {
    return state->debris[site] * all->mean_degree / degree_of(all->graph, site);
}

static double weigh(const Enumeration *all, const State *state, double weights[MOST_SITES]) {
    const Small *graph = all->graph;
    double lowest = INFINITY;
    double total = 0;
    for (int k = 0; k < graph->sites; k++)
        if (joined(graph, state->site, k)) lowest = fmin(lowest, height_in(all, state, k));
    for (int k = 0; k < graph->sites; k++) {
        const double excess = height_in(all, state, k) - lowest;
        weights[k] = !joined(graph, state->site, k) ? 0
                     : excess < 1e-9                ? 1
                                                    : exp(-all->beta * excess);
        total += weights[k];
    }
    return total;
}

static void follow_all(Enumeration *all, State state) { /* NOLINT(misc-no-recursion): STEPS deep */
    const Small *graph = all->graph;
    const double n = graph->sites;
    for (int i = 0; state.time == STEPS && i < graph->sites; i++)
        all->sigma += state.chance * degree_of(graph, i) / (n * all->mean_degree) *
                      pow(height_in(all, &state, i) - STEPS / n, 2);
    if (state.time == STEPS) return;
    state.debris[state.site] += 1 - all->eps;
    for (int k = 0; k < graph->sites; k++)
        state.debris[k] += joined(graph, state.site, k) * all->eps / degree_of(graph, state.site);
    double weights[MOST_SITES] = {0};
    const double total = weigh(all, &state, weights);
    for (int k = 0; k < graph->sites; k++) {
        if (weights[k] == 0) continue;
        State next = state;
        next.site = k;
        next.time++;
        next.chance *= weights[k] / total;
        all->entropy -= next.chance * log2(weights[k] / total) / STEPS;
        follow_all(all, next);
    }
}

Test(graphs, roughness_and_entropy_are_those_of_all_short_walks) {
    const struct {
        const char *flags;
        double beta, eps;
    } models[] = {{"--beta 2 --eps 0.7", 2, 0.7},
                  {"--beta inf --eps 0.3", INFINITY, 0.3},
                  {"--beta inf --eps 0 --arith double", INFINITY, 0},
                  {"--beta 1 --eps 1 --arith double", 1, 1}};
    for (size_t i = 0; i < COUNT_OF(SMALL) * COUNT_OF(models); i++) {
        const Small *graph = &SMALL[i / COUNT_OF(models)];
        const size_t m = i % COUNT_OF(models);
        Enumeration all = {graph, models[m].beta, models[m].eps, .mean_degree = 0};
        for (int k = 0; k < graph->sites; k++)
            all.mean_degree += degree_of(graph, k) / graph->sites;
        for (int k = 0; k < graph->sites; k++)
            follow_all(&all, (State){.site = k, .chance = 1.0 / graph->sites});

        write_graph(graph);
        const char *const command = "--graph %s %s --h-max %d/%d --replicas 8000 2>/dev/null";
        char flags[256];
        snprintf(flags, sizeof flags, command, path, models[m].flags, STEPS, graph->sites);
        Table table = run_program("tsaw-roughness %s", flags);
        expect_cell_near(&table, table.rows - 1, "sigma", all.sigma < 1e-20 ? 0 : all.sigma);
        table_free(&table);
        if (graph->sites < STEPS) continue; /* the steps would fall into several bins */
        table = run_program("tsaw-entropy %s", flags);
        expect_cell_near(&table, 0, "entropy", all.entropy);
        table_free(&table);
    }
}

static void expect_the_same(const char *program, const char *column, const char *flags) {
    Table listed = run_program("tsaw-%s --graph %s %s 2>/dev/null", program, path, flags);
    Table built_in = run_program("tsaw-%s --L 10 --boundary periodic %s", program, flags);
    char error[32];
    snprintf(error, sizeof error, "%s_err", column);
    const bool has_errors = table_column(&listed, error) < listed.columns;
    cr_assert_eq(listed.rows, built_in.rows);
    for (size_t row = 0; row < listed.rows; row++) {
        const double truth = cell_of(&built_in, row, column);
        const double noise =
            has_errors ? hypot(cell_of(&listed, row, error), cell_of(&built_in, row, error))
                       : 1e-6 * truth;
        expect_within_errors(cell_of(&listed, row, column), noise, truth);
    }
    table_free(&listed);
    table_free(&built_in);
}

Test(graphs, the_square_lattice_as_an_edge_list_is_the_square_lattice) {
    for (int i = 0; i < 100; i++)
        fprintf(file, "%d %d\n%d %d\n", i, i - i % 10 + (i + 1) % 10, i, (i + 10) % 100);
    cr_assert_eq(fflush(file), 0);
    expect_the_same("roughness", "sigma", "--beta 1 --eps 0.7 --per-octave 1 --replicas 400");
    expect_the_same("roughness", "sigma", "--eps 0.5 --per-octave 1 --replicas 400");
    expect_the_same("entropy", "entropy", "--eps 0.1 --per-octave 1 --h-max 8 --replicas 400");
    expect_the_same("cover", "t_cover", "--eps 0.4 --rule marked --replicas 4000");
    expect_the_same("theory", "sigma", "--beta 0.3 --eps 0.6 --h-max 1000");
}

/* A cycle of n sites, n odd, has the least eigenvalue −cos(π/n), and the complete graph −1/(n − 1).
 */
Test(graphs, thresholds_are_those_of_the_known_spectra) {
    const struct {
        Small graph;
        double least, gamma, felt;
    } cases[] = {{SMALL[0], -1, 2, -0.5},
                 {SMALL[3], -1.0 / 3, 1, -1.0 / 3},
                 {{5, "0112233440"}, -cos(M_PI / 5), 1, -cos(M_PI / 5)}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        write_graph(&cases[i].graph);
        Table table = run_program("tsaw-threshold --graph %s 2>/dev/null", path);
        cr_expect_float_eq(cell_of(&table, 0, "eps_c"), 1 / (1 - cases[i].least), 1e-8);
        cr_expect_float_eq(cell_of(&table, 0, "eps_growth"), 1 / (1 - cases[i].felt), 1e-8);
        cr_expect_eq(cell_of(&table, 0, "gamma"), cases[i].gamma);
        table_free(&table);
    }
}

Test(graphs, each_site_has_the_predicted_power_at_small_beta) {
    write_graph(&SMALL[1]);
    Table table = run_program(
        "tsaw-sites --graph %s --beta 0.002 --eps 0.9 --at 1000 --replicas 2000 2>/dev/null", path);
    double highest = 0;
    double first_mode = 0;
    for (size_t row = 0; row < table.rows; row++) {
        cr_expect_eq(cell_of(&table, row, "degree"),
                     degree_of(&SMALL[1], (int)cell_of(&table, row, "site")));
        expect_cell_near(&table, row, "power", cell_of(&table, row, "predicted_power"));
        highest += cell_of(&table, row, "highest");
        first_mode += cell_of(&table, row, "first_mode");
    }
    cr_expect_float_eq(highest, 1, 1e-4);
    cr_expect_float_eq(first_mode, 1, 1e-4);
    table_free(&table);
}
