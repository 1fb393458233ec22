#include "support.h"

#include "kernel/estimate.h"
#include "text/number.h"

Test(numbers, equal_fractions_get_one_spelling) {
    static const char *const SPELLINGS[][2] = {{"0.50", "0.5"},
                                               {"1/2", "0.5"},
                                               {".5", "0.5"},
                                               {"5e-1", "0.5"},
                                               {"4/6", "2/3"},
                                               {"1.2E-3", "0.0012"},
                                               {"1.", "1"},
                                               {"0/7", "0"},
                                               {"1/1024", "0.0009765625"},
                                               {"0.123456789012345678", "0.123456789012345678"},
                                               {"1/1048576", "1/1048576"}};
    for (size_t i = 0; i < COUNT_OF(SPELLINGS); i++) {
        Fraction fraction;
        char text[FRACTION_TEXT_SIZE];
        cr_assert(fraction_parse(SPELLINGS[i][0], &fraction), "%s", SPELLINGS[i][0]);
        fraction_format(fraction, text);
        cr_expect_str_eq(text, SPELLINGS[i][1]);
    }
}

Test(numbers, broken_fractions_are_refused) {
    static const char *const BROKEN[] = {"",   ".",  "-0.1", "1/0",
                                         "1/", "/2", "0,5",  "0.5x",
                                         " 1", "1e", "1e99", "0.1234567890123456789",
                                         "nan"};
    Fraction fraction;
    for (size_t i = 0; i < COUNT_OF(BROKEN); i++)
        cr_expect(!fraction_parse(BROKEN[i], &fraction), "%s", BROKEN[i]);
}

Test(numbers, reals_take_every_spelling_of_infinity_and_no_nan) {
    static const char *const INFINITE[] = {"inf", "Inf", "INF", "infinity", "∞", "+inf"};
    static const char *const BROKEN[] = {"",   "nan", "0x10", "1e999", "--1",
                                         "1 ", "12x", "1,5",  "e"};
    double value = 0;
    for (size_t i = 0; i < COUNT_OF(INFINITE); i++)
        cr_expect(parse_real(INFINITE[i], &value) && isinf(value) && value > 0);
    for (size_t i = 0; i < COUNT_OF(BROKEN); i++)
        cr_expect(!parse_real(BROKEN[i], &value), "%s", BROKEN[i]);
    cr_expect(parse_real("−2/8", &value) && value == -0.25);
}

Test(numbers, counts_keep_all_64_bits) {
    uint64_t count = 0;
    cr_expect(parse_count("18446744073709551615", &count) && count == UINT64_MAX);
    cr_expect(parse_count("1e6", &count) && count == 1000000);
    cr_expect(!parse_count("18446744073709551616", &count));
    cr_expect(!parse_count("-1", &count));
    cr_expect(!parse_count("1.5", &count));
}

Test(numbers, portable_functions_agree_with_the_c_library) {
    double worst = 0;
    for (int i = -20000; i <= 20000; i++) {
        const double x = i * 0.00731;
        worst = fmax(worst, fabs(portable_exp2(x) / exp2(x) - 1));
        worst = fmax(worst, fabs(portable_log2(exp2(x)) - log2(exp2(x))) / (1 + fabs(x)));
    }
    cr_expect_lt(worst, 1e-15);
    cr_expect_eq(portable_exp2(17), 131072);
    cr_expect_eq(portable_log2(0.25), -2);
    cr_expect_eq(portable_exp(-INFINITY), 0);
}

/* The kernels' exactness rests on this bound. Forming the exponent in floats, near 2³⁰, can shift
 * it by up to 160 parts in 2²³; the sums add a few roundings more. */
Test(numbers, the_cubic_stays_within_the_sure_margin) {
    double worst = 0;
    for (int i = 0; i <= 1 << 16; i++) {
        const double m = 1 + i / 65536.0;
        double cubic = 0;
        for (int n = 3; n >= 0; n--) cubic = cubic * m + (double)EXP2_CUBIC[n];
        worst = fmax(worst, fabs(cubic / exp2(m - 1) - 1));
    }
    const double rounding = LN_2 * 160 / (1 << 23) + 2e-6;
    cr_expect_lt((worst + rounding) / 2 + 2e-6, (double)SURE_MARGIN);
}
