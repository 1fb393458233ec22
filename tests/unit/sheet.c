/* Tables as people and spreadsheets save them. */
#include "support.h"

#include <string.h>

/* Returns NULL if the column sigma holds 1.5 and 2250, and otherwise what went wrong. */
static const char *trouble_with(const char *bytes, size_t size) {
    static Problem problem;
    Sheet sheet;
    double sigma[8] = {0};
    bool ok = sheet_parse(bytes, size, &sheet, &problem);
    if (ok &&
        (sheet.rows != 2 || sheet_column(&sheet, "sigma") != 1 || sheet_column(&sheet, "h") != 0))
        ok = complain(&problem, "wrong shape");
    ok = ok && sheet_numbers(&sheet, 1, sigma, &problem);
    if (ok && (sigma[0] != 1.5 || sigma[1] != 2250)) ok = complain(&problem, "misread");
    sheet_free(&sheet);
    return ok ? NULL : problem.text;
}

Test(sheet, every_spelling_gives_the_same_numbers) {
    static const char *const TABLES[] = {
        "# comment\nh\tsigma\n1\t1.5\n2\t2250\n",
        "\xEF\xBB\xBFh,sigma\r\n1,1.5\r\n2,2250",
        "h;sigma\r1;1,5\r2;2250\r;\r",
        "sigma against h\n\n  h   Sigma \n\n 1   1.5\n 2 2.25e3\n\n",
        "Run 7, March;;\nsep=;\n\"h\";\"sigma\";\n\"1\";\"1.5\";\n2;+2250;\n",
        "h, sigma, note\n1, \"1,5\", first try\n2, 2250,\n",
        "```\nh sigma\n1 1.5\n2 2250\n```\n",
        "h\xC2\xA0sigma\n1 3/2\n2\t2250\n",
    };
    for (size_t i = 0; i < COUNT_OF(TABLES); i++) {
        const char *trouble = trouble_with(TABLES[i], strlen(TABLES[i]));
        cr_expect_null(trouble, "table %zu: %s", i, trouble);
    }
}

Test(sheet, utf16_is_read_in_both_orders_with_or_without_a_mark) {
    const char *text = "h\tsigma\r\n1\t1.5\r\n2\t2250\r\n";
    for (size_t big = 0; big < 2; big++) {
        unsigned char bytes[128] = {big ? 0xFE : 0xFF, big ? 0xFF : 0xFE};
        for (size_t i = 0; text[i]; i++) bytes[2 + 2 * i + big] = (unsigned char)text[i];
        cr_expect_null(trouble_with((char *)bytes, 2 + 2 * strlen(text)));
        cr_expect_null(trouble_with((char *)bytes + 2, 2 * strlen(text)));
    }
}

Test(sheet, doubtful_tables_get_a_message_that_names_the_cause) {
    static const char *const TABLES[][2] = {
        {"", "empty"},
        {"1 1.5\n2 2250\n", "no header"},
        {"h sigma\n", "no header"},
        {"h,sigma\n1,1,5\n2,2250\n", "line 2 has 3 fields"},
        {"h\tsigma\n1\t1.5\n2", "line 3 has 1 fields"},
        {"h;sigma\n1;1.5\n2;2,250\n", "line 3: '2,250' could be"},
        {"h;sigma\n1;1,5\n2;2.250\n", "line 3: '2.250' could be"},
        {"h sigma\n1 1.5\n\n2 22x0\n", "line 4: '22x0'"},
        {"h sigma SIGMA\n1 1.5 1\n2 2250 1\n", "two columns"},
        {"# format: tsaw-table 2\nh sigma\n1 1.5\n2 2250\n", "newer"},
    };
    for (size_t i = 0; i < COUNT_OF(TABLES); i++) {
        const char *trouble = trouble_with(TABLES[i][0], strlen(TABLES[i][0]));
        cr_expect(trouble && strstr(trouble, TABLES[i][1]), "table %zu: %s", i,
                  trouble ? trouble : "accepted");
    }
}

Test(sheet, an_error_column_is_found_under_a_typed_name) {
    const char *text = "H,Sigma,Sigma Err\n1,2,3\n";
    Sheet sheet;
    Problem problem;
    cr_assert(sheet_parse(text, strlen(text), &sheet, &problem));
    cr_expect_eq(sheet_column(&sheet, "sigma_err"), 2);
    sheet_free(&sheet);
}
