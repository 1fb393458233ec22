#include "support.h"

#include "theory/spectrum.h"

Test(model, helical_shifts_are_offsets_modulo_the_site_count) {
    for (int32_t side = 3; side <= 5; side++) {
        const Lattice helix = {LATTICE_SQUARE, BOUNDARY_HELICAL, side, NULL};
        const Lattice torus = {LATTICE_SQUARE, BOUNDARY_PERIODIC, side, NULL};
        const int32_t sites = side * side;
        for (int32_t i = 0; i < sites * 81; i++) {
            const Site from = {i % side, i / side % side};
            const Offset by = {i / sites % 9 - 4, i / sites / 9 - 4};
            const Site on_helix = lattice_shift(&helix, from, by);
            const Site on_torus = lattice_shift(&torus, from, by);
            cr_assert_eq(on_helix.y * side + on_helix.x,
                         (i % sites + by.y * side + by.x + 2 * sites) % sites);
            cr_assert(on_torus.x == (from.x + by.x + 2 * side) % side &&
                      on_torus.y == (from.y + by.y + 2 * side) % side);
        }
    }
}

Test(model, every_triangular_bond_has_length_one) {
    const Lattice lattice = {LATTICE_TRIANGULAR, BOUNDARY_HELICAL, 8, NULL};
    for (int j = 0; j < 6; j++)
        cr_expect_eq(
            lattice_distance_squared(&lattice, (Point){0, 0}, (Point){BONDS[j].x, BONDS[j].y}), 1);
    cr_expect_eq(lattice_distance_squared(&lattice, (Point){0, 0}, (Point){1, -1}), 3);
}

Test(model, grains_are_the_coarsest_common_unit) {
    const Model model = make_model((Recipe){8, .eps = "0.52"});
    cr_expect(model.grains == 100 && model.own.exact == 48 && model.shares[0][0].exact == 13);
    cr_expect_eq(make_model((Recipe){8, LATTICE_TRIANGULAR, .eps = "2/3"}).grains, 9);
    cr_expect_eq(make_model((Recipe){8, .eps = "0"}).grains, 1);
}

Test(model, double_shares_round_as_the_definition_says) {
    const Model model =
        make_model((Recipe){8, LATTICE_TRIANGULAR, .arithmetic = ARITH_DOUBLE, .eps = "0.1"});
    cr_expect_eq(model.own.real, 1 - 0.1);
    cr_expect_eq(model.shares[0][5].real, 0.1 / 6);
}

Test(model, own_sets_get_one_spelling) {
    DepositSet set;
    cr_assert_null(deposit_parse(" 0,2:0.5  -1,0:1/4;1,0:.25;", LATTICE_SQUARE, &set));
    cr_expect_str_eq(set.name, "-1,0:1;1,0:1;0,2:2");
    cr_expect(set.radius == 2 && set.total_weight == 4);
}

Test(model, broken_sets_are_refused) {
    static const char *const BROKEN[] = {
        "",        "nnnn",  "1",      "1,",    "0,0",          "5,0",
        "1,0;1,0", "1,0:0", "1,0:-1", "1,0:x", "1,0:1e-12;0,1"};
    DepositSet set;
    for (size_t i = 0; i < COUNT_OF(BROKEN); i++)
        cr_expect_not_null(deposit_parse(BROKEN[i], LATTICE_SQUARE, &set), "%s", BROKEN[i]);
    cr_expect_not_null(deposit_parse("nnn", LATTICE_TRIANGULAR, &set));
}

/* For the cross, λ = (2c² + c − 1)/2 with c = cos k along both axes, which is −9/16 at c = −1/4. */
Test(model, the_spectrum_gives_the_known_thresholds) {
    static const struct {
        const char *deposit;
        LatticeKind lattice;
        double eps_c;
    } KNOWN[] = {{"nn", LATTICE_SQUARE, 0.5},
                 {"nn", LATTICE_TRIANGULAR, 2.0 / 3},
                 {"nnn", LATTICE_SQUARE, 2.0 / 3},
                 {"one", LATTICE_SQUARE, 0.5},
                 {"two", LATTICE_SQUARE, 0.5},
                 {"one-of-8", LATTICE_SQUARE, 2.0 / 3},
                 {"1,0 -1,0 0,1 0,-1 2,0 -2,0 0,2 0,-2", LATTICE_SQUARE, 16.0 / 25}};
    for (size_t i = 0; i < COUNT_OF(KNOWN); i++) {
        Table table = run_program("tsaw-threshold --lattice %s --deposit '%s'",
                                  KNOWN[i].lattice == LATTICE_SQUARE ? "square" : "triangular",
                                  KNOWN[i].deposit);
        cr_expect_float_eq(cell_of(&table, 0, "eps_c"), KNOWN[i].eps_c, 1e-9, "%s",
                           KNOWN[i].deposit);
        table_free(&table);
    }
    DepositSet set;
    cr_assert_null(deposit_parse(KNOWN[6].deposit, LATTICE_SQUARE, &set));
    cr_expect_float_eq(cos(M_PI * spectrum_threshold(&set).kx), -0.25, 1e-6);
}

Test(model, a_table_gives_the_threshold_of_its_flags) {
    static const char *const FLAGS[] = {"--lattice triangular", "--deposit '1,0:2;0,2'",
                                        "--lattice cubic",
                                        "--lattice geometric --L 9 --degree 7 --graph-seed 3"};
    for (size_t i = 0; i < COUNT_OF(FLAGS); i++) {
        Table direct = run_program("tsaw-threshold %s", FLAGS[i]);
        Table table = run_program(
            "tsaw-roughness %s --h-max 1 2>/dev/null | \"$TSAW_BIN\"/tsaw-threshold -", FLAGS[i]);
        cr_expect_str_eq(table.command, direct.command);
        cr_expect_eq(cell_of(&table, 0, "eps_c"), cell_of(&direct, 0, "eps_c"));
        table_free(&direct);
        table_free(&table);
    }
}
