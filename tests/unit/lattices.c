/* The periodic lattices, and geometric graphs: their shapes, and distances on them. */
#include "support.h"

#include "graphs/geometric.h"

Test(lattices, every_bond_has_length_1_and_leads_back) {
    for (const Crystal *crystal = CRYSTALS; crystal->name; crystal++) {
        cr_expect_null(crystal_fault(crystal), "%s", crystal->name);
        const Lattice lattice = {lattice_named(crystal->name), BOUNDARY_PERIODIC, 12, NULL};
        bool all_right = true;
        for (uint64_t i = 0; i < lattice_sites(&lattice); i++) {
            const Site site = lattice_site(&lattice, i);
            const Point3 from = lattice_coordinates(&lattice, site);
            for (int j = 0; j < crystal->degree; j++) {
                const Point3 bond = lattice_bond(&lattice, site, j);
                const Point3 to = {from.x + bond.x, from.y + bond.y, from.z + bond.z};
                const Site there = lattice_neighbour(&lattice, site, j);
                const Point3 wrapped = lattice_coordinates(&lattice, there);
                int ways_back = 0;
                for (int k = 0; k < crystal->degree; k++) {
                    const Site back = lattice_neighbour(&lattice, there, k);
                    ways_back += back.x == site.x && back.y == site.y;
                }
                all_right &= ways_back == 1 && (to.x - wrapped.x) % 12 == 0 &&
                             (to.y - wrapped.y) % 12 == 0 && (to.z - wrapped.z) % 12 == 0 &&
                             fabs(lattice_span_squared(&lattice, from, to) - 1) < 1e-14;
            }
        }
        cr_expect(all_right, "%s", crystal->name);
    }
}

Test(lattices, a_slip_in_a_new_lattice_is_found) {
    Crystal crystal = CRYSTALS[lattice_named("honeycomb")];
    crystal.bonds[1][2].y = 1;
    cr_expect_not_null(crystal_fault(&crystal));
    crystal = CRYSTALS[lattice_named("cubic")];
    crystal.degree = 8;
    cr_expect_not_null(crystal_fault(&crystal));
    crystal.degree = 6;
    crystal.dimension = 2;
    cr_expect_not_null(crystal_fault(&crystal));
}

/* After the first step a greedy walker avoids the site that it has left. */
Test(lattices, displacements_of_free_and_of_greedy_walks_are_exact) {
    const struct {
        const char *name;
        double after_two;
    } cases[] = {{"ring", 4}, {"honeycomb", 3}, {"cubic", 12.0 / 5}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Table table = run_program("tsaw-displacement --lattice %s --steps 2", cases[i].name);
        expect_cell_near(&table, 1, "r2", cases[i].after_two);
        table_free(&table);
        table = run_program("tsaw-displacement --lattice %s --beta 0 --steps 51 --replicas 20000",
                            cases[i].name);
        expect_cell_near(&table, table.rows - 1, "r2", 51);
        table_free(&table);
        table =
            run_program("tsaw-lagged --lattice %s --beta 0 --L 4 --first-window 4096 --windows 1 "
                        "--max-lag 64 --samples 256 --replicas 64",
                        cases[i].name);
        for (size_t row = 0; row < table.rows; row++)
            expect_cell_near(&table, row, "r2", cell_of(&table, row, "T"));
        table_free(&table);
    }
}

/* Tóth and Werner's true self-repelling motion. The slope nears 4/3 from above, and before
 * T = 4096 it is still too far off. */
Test(lattices, on_a_line_r2_grows_as_t_to_the_four_thirds) {
    Table table =
        run_program("tsaw-displacement --lattice ring --beta 1 --steps 65536 --replicas 2000");
    const size_t early = table.rows - 5;
    const size_t late = table.rows - 1;
    const double slope = log2(cell_of(&table, late, "r2") / cell_of(&table, early, "r2")) / 4;
    const double error = hypot(cell_of(&table, late, "r2_err") / cell_of(&table, late, "r2"),
                               cell_of(&table, early, "r2_err") / cell_of(&table, early, "r2")) /
                         (4 * LN_2);
    cr_expect_lt(error, 0.015);
    expect_within_errors(slope, error, 4.0 / 3);
    table_free(&table);
}

/* At β = ∞ it runs straight on, and outgrows the first rings. */
Test(lattices, a_line_is_never_too_short) {
    Table table = run_program("tsaw-displacement --lattice ring --steps 100000 --replicas 2");
    cr_expect_eq(cell_of(&table, table.rows - 1, "r2"), 1e10);
    table_free(&table);
}

Test(lattices, a_geometric_graph_joins_just_the_points_within_reach) {
    const double degrees[] = {2, 10, 150, 300};
    for (size_t d = 0; d < COUNT_OF(degrees); d++) {
        Edges edges;
        Problem problem;
        cr_assert(geometric_edges(&edges, 400, degrees[d], d, &problem));
        size_t near = 0;
        for (size_t i = 0; i < 400; i++) {
            for (size_t k = 0; k < i; k++) {
                const double x = remainder((double)edges.points[i].x - edges.points[k].x, 0x1p32);
                const double y = remainder((double)edges.points[i].y - edges.points[k].y, 0x1p32);
                near += hypot(x, y) < edges.longest_bond;
            }
        }
        cr_expect_eq(edges.count, near);
        expect_within_errors((double)near, sqrt(200 * degrees[d]), 200 * degrees[d]);
        edges_free(&edges);
    }
}

/* The points within reach fill a disc, whose mean R² is 1/2. One graph has its own mean, from about
 * 2e5 bonds. */
Test(lattices, a_step_on_a_geometric_graph_has_half_the_squared_reach) {
    Table table = run_program("tsaw-lagged --lattice geometric --degree 12 --L 200 --beta 0 "
                              "--windows 1 --max-lag 1 --replicas 4");
    expect_cell_near(&table, 0, "r2", 0.5);
    table_free(&table);
}
