/* Reading a claim, and the rule for its verdict. */
#include "support.h"

#include "estimators/verdict.h"

#include <string.h>

static Expectation claim_of(const char *text) {
    Expectation claim;
    Problem problem;
    cr_assert(expectation_parse(text, &claim, &problem), "%s", text);
    claim.resolution = expectation_usual_resolution(&claim);
    return claim;
}

Test(verdict, claims_are_read_as_printed) {
    const struct {
        const char *text;
        Relation relation;
        double value, error, tolerance;
    } cases[] = {
        {"0.47(2)", EQUAL, 0.47, 0.02, 0}, {"0.0360(10)", EQUAL, 0.036, 0.001, 0},
        {"−12(3)", EQUAL, -12, 3, 0},      {"2.27 ± 0.02", EQUAL, 2.27, 0.02, 0},
        {"1.93", EQUAL, 1.93, 0, 0.005},   {"2/3", EQUAL, 2.0 / 3, 0, 0},
        {"4/π", EQUAL, 4 / M_PI, 0, 0},    {"2/√π", EQUAL, M_2_SQRTPI, 0, 0},
        {"≈ 2", EQUAL, 2, 0, 0.1},         {"≤ 1.17", BELOW, 1.17, 0, 0},
        {">= 1e-3", ABOVE, 0.001, 0, 0},   {"≲ 0.05", BELOW, 0.05, 0, 0.0025},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Expectation claim = claim_of(cases[i].text);
        cr_expect_eq(claim.relation, cases[i].relation, "%s", cases[i].text);
        cr_expect_float_eq(claim.value, cases[i].value, 1e-14, "%s", cases[i].text);
        cr_expect_float_eq(claim.error, cases[i].error, 1e-14, "%s", cases[i].text);
        cr_expect_float_eq(claim.tolerance, cases[i].tolerance, 1e-14, "%s", cases[i].text);
    }
    const char *const wrong[] = {"",       "<",      "about 2", "0,47(2)", "0.47(2", "0.47(2)x",
                                 "1/2(1)", "1e3(2)", "1/0",     "inf",     "1 ± -1", "1(2) ± 1",
                                 "√-1",    "0.47()", "<> 1",    "1 2"};
    for (size_t i = 0; i < COUNT_OF(wrong); i++) {
        Expectation claim;
        Problem problem;
        cr_expect_not(expectation_parse(wrong[i], &claim, &problem), "%s", wrong[i]);
    }
}

/* A second reading counts if it has noise. */
static Verdict judge(Expectation claim, Estimate ours, Estimate other) {
    Finding finding = NO_FINDING;
    finding.count = other.noise > 0 ? 2 : 1;
    finding.readings[0] = ours;
    finding.readings[1] = other;
    return verdict_on(&claim, &finding);
}

Test(verdict, follows_the_rule) {
    const struct {
        const char *claim;
        Estimate ours, other;
        Outcome outcome;
        const char *reason;
    } cases[] = {
        {"1.00(3)", {1.09, 0.04, 0, 0}, .outcome = REPRODUCED},
        {"1.00(3)", {1.12, 0.04, 0, 0}, .reason = "two to three errors"},
        {"1.00(3)", {1.08, 0.001, 0, 0}, .reason = "the claim's own error"},
        {"1.00(3)", {0.84, 0.04, 0, 0}, .outcome = DIFFERS},
        {"1.00(3)", {1, 0.5, 0, 0}, .reason = "about 100 times the replicas"},
        {"1.00(3)", {0.84, 0.01, 0.3, 0}, .reason = "range of the fit"},
        {"< 1", {0.89, 0.05, 0, 0}, .outcome = REPRODUCED},
        {"< 1", {0.95, 0.05, 0, 0}, .reason = "noise is too large"},
        {"< 1", {0.89, 0.05, 0.02, 0}, .reason = "noise is too large"},
        {"> 1", {0.84, 0.05, 0, 0}, .outcome = DIFFERS},
        {"≲ 1", {1.05, 0.01, 0, 0}, .outcome = REPRODUCED},
        {"< 1", {NAN, 0, 0, 0}, .reason = "no value"},
        {"< 1", {0, NAN, 0, 0}, .reason = "no value"},
        {"< 1", {-INFINITY, 0, 0, 0}, .reason = "no value"},
        /* A choice of definition neither passes nor fails a claim. */
        {"1.93", {2.084, 0.005, 0, 0.12}, .outcome = DIFFERS},
        {"1.93", {2.084, 0.005, 0, 0}, {1.93, 0.005, 0, 0}, .reason = "definition"},
        {"1.93", {2.084, 0.005, 0, 0}, {1.8, 0.005, 0, 0}, .reason = "definition"},
        {"1.93", {2.084, 0.005, 0, 0}, {2, 0.005, 0, 0}, .outcome = DIFFERS},
        {"1.93", {1.93, 0.005, 0, 0}, {2.084, 0.005, 0, 0}, .outcome = REPRODUCED},
        {"< 1", {0.5, 0.01, 0, 0}, {1.5, 0.01, 0, 0}, .reason = "definition"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Verdict verdict = judge(claim_of(cases[i].claim), cases[i].ours, cases[i].other);
        cr_expect_eq(verdict.outcome, cases[i].outcome, "case %zu: %s", i, verdict.why);
        cr_expect_eq(verdict.remedy[0] != '\0', verdict.outcome == INCONCLUSIVE, "case %zu", i);
        cr_expect(!cases[i].reason || strstr(verdict.why, cases[i].reason) ||
                      strstr(verdict.remedy, cases[i].reason),
                  "case %zu: %s; %s", i, verdict.why, verdict.remedy);
    }
}

Test(verdict, more_replicas_are_no_remedy_for_a_poor_fit) {
    const Expectation claim = claim_of("1.00(3)");
    const Finding finding = {.count = 1, .readings = {{1, 0.5, 0, 0}}, .chi2 = 100, .freedom = 4};
    cr_expect_not_null(strstr(verdict_on(&claim, &finding).why, "fits poorly"));
}

Test(verdict, a_finite_run_cannot_refute_a_limit) {
    Expectation claim = claim_of("1/2");
    claim.is_limit = true;
    cr_expect_eq(judge(claim, (Estimate){0.47, 0.001, 0, 0}, NO_ESTIMATE).outcome, INCONCLUSIVE);
    cr_expect_eq(judge(claim, (Estimate){0.5, 0.001, 0, 0}, NO_ESTIMATE).outcome, REPRODUCED);
}
