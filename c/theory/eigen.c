#include "theory/eigen.h"

#include "theory/mode.h"

#include <gsl/gsl_eigen.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_sort_double.h>
#include <math.h>
#include <stdlib.h>

static bool solve_graph(Eigen *eigen, const SiteGraph *graph) {
    const size_t n = graph->sites;
    gsl_matrix *matrix = gsl_matrix_calloc(n, n);
    gsl_eigen_symmv_workspace *for_modes = eigen->modes ? gsl_eigen_symmv_alloc(n) : NULL;
    gsl_eigen_symm_workspace *for_values = eigen->modes ? NULL : gsl_eigen_symm_alloc(n);
    bool ok = matrix && (for_modes || for_values);
    for (uint32_t i = 0; ok && i < n; i++) {
        for (int j = 0; j < graph_degree(graph, i); j++) {
            const uint32_t k = graph_neighbour(graph, i, j);
            gsl_matrix_set(matrix, i, k, 1 / sqrt(graph_degree(graph, i) * graph_degree(graph, k)));
        }
    }
    gsl_vector_view mu = gsl_vector_view_array(eigen->mu, n);
    if (ok && for_modes) {
        gsl_matrix_view modes = gsl_matrix_view_array(eigen->modes, n, n);
        ok = gsl_eigen_symmv(matrix, &mu.vector, &modes.matrix, for_modes) == 0 &&
             gsl_eigen_symmv_sort(&mu.vector, &modes.matrix, GSL_EIGEN_SORT_VAL_ASC) == 0;
    } else if (ok) {
        ok = gsl_eigen_symm(matrix, &mu.vector, for_values) == 0;
    }
    gsl_eigen_symm_free(for_values);
    gsl_eigen_symmv_free(for_modes);
    gsl_matrix_free(matrix);
    return ok;
}

/* How a wave with these numbers passes from each kind of site to each. */
static void fill_for_wave(gsl_matrix_complex *matrix, const Lattice *lattice, Point3 wave) {
    const Crystal *crystal = lattice_crystal(lattice);
    gsl_matrix_complex_set_zero(matrix);
    for (int kind = 0; kind < crystal->kinds; kind++) {
        for (int j = 0; j < crystal->degree; j++) {
            const Point3 bond = crystal->bonds[kind][j];
            const int other = crystal_kind(crystal, (Point3){kind + bond.x, bond.y, bond.z});
            const int64_t turns = wave.x * bond.x + wave.y * bond.y + wave.z * bond.z;
            const double complex phase = theory_phase((double)turns / lattice->side);
            double *entry = &matrix->data[2 * ((size_t)kind * matrix->tda + (size_t)other)];
            entry[0] += creal(phase) / crystal->degree;
            entry[1] += cimag(phase) / crystal->degree;
        }
    }
}

/* With several kinds of site, the waves beyond L / kinds along x repeat earlier ones. */
static bool solve_crystal(Eigen *eigen, const Lattice *lattice) {
    const size_t kinds = (size_t)lattice_crystal(lattice)->kinds;
    gsl_matrix_complex *matrix = gsl_matrix_complex_alloc(kinds, kinds);
    gsl_eigen_herm_workspace *workspace = gsl_eigen_herm_alloc(kinds);
    bool ok = matrix && workspace;
    for (size_t i = 0; ok && i < lattice_sites(lattice); i += kinds) {
        Point3 wave = lattice_coordinates(lattice, lattice_site(lattice, i));
        wave.x /= (int64_t)kinds;
        fill_for_wave(matrix, lattice, wave);
        gsl_vector_view mu = gsl_vector_view_array(&eigen->mu[i], kinds);
        ok = gsl_eigen_herm(matrix, &mu.vector, workspace) == 0;
    }
    gsl_eigen_herm_free(workspace);
    gsl_matrix_complex_free(matrix);
    return ok;
}

bool eigen_solve(Eigen *eigen, const Lattice *lattice, bool with_modes) {
    const size_t n = lattice_sites(lattice);
    *eigen = (Eigen){n - 1, calloc(n, sizeof(double)),
                     with_modes ? calloc(n * n, sizeof(double)) : NULL};
    gsl_set_error_handler_off();
    if (!eigen->mu || (with_modes && !eigen->modes) ||
        !(lattice->graph ? solve_graph(eigen, lattice->graph) : solve_crystal(eigen, lattice)))
        return false;
    gsl_sort(eigen->mu, 1, n);
    for (size_t k = 0; k < n && eigen->mu[k] < -1 + 1e-13; k++) eigen->mu[k] = -1;
    return true;
}

void eigen_free(Eigen *eigen) {
    free(eigen->mu);
    free(eigen->modes);
    *eigen = (Eigen){0};
}

double eigen_seconds(const Lattice *lattice) {
    const double n = (double)lattice_sites(lattice);
    return lattice->graph ? 5e-10 * n * n * n : 1e-6 * n;
}

double eigen_bytes(const Lattice *lattice) {
    const double n = (double)lattice_sites(lattice);
    return sizeof(double) * n * (lattice->graph ? n : 1);
}

/* Colours the sites outwards from the first. False also if memory is short. */
static bool is_bipartite(const SiteGraph *graph) {
    uint32_t *queue = calloc(graph->sites, sizeof *queue);
    int8_t *colours = calloc(graph->sites, sizeof *colours);
    bool ok = queue && colours;
    if (ok) colours[0] = 1;
    for (uint32_t done = 0, queued = 1; ok && done < queued; done++) {
        const uint32_t i = queue[done];
        for (int j = 0; ok && j < graph_degree(graph, i); j++) {
            const uint32_t k = graph_neighbour(graph, i, j);
            ok = colours[k] != colours[i];
            if (colours[k] == 0) queue[queued++] = k;
            colours[k] = (int8_t)-colours[i];
        }
    }
    free(queue);
    free(colours);
    return ok;
}

size_t eigen_first_felt(const Eigen *eigen) { return eigen->mu[0] == -1; }

/* A side of 48 has the waves at the halves, thirds and quarters, where the usual lattices have
 * their least μ. */
LowestEigenvalues eigen_lowest(const Lattice *lattice) {
    Lattice sample = *lattice;
    if (!lattice->graph) sample.side = 48;
    LowestEigenvalues lowest = {lattice->graph && is_bipartite(lattice->graph) ? -1 : NAN, NAN};
    Eigen eigen = {0};
    if (lattice_sites(&sample) <= eigen_limit(&sample) && eigen_solve(&eigen, &sample, false))
        lowest = (LowestEigenvalues){eigen.mu[0],
                                     eigen.mu[lattice->graph ? eigen_first_felt(&eigen) : 0]};
    eigen_free(&eigen);
    return lowest;
}
