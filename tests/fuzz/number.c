/* Whatever the number and deposit readers accept must come back unchanged from its own spelling. */
#include "text/number.h"
#include "model/model.h"

#include <stdlib.h>
#include <string.h>

static void check_fraction(const char *text) {
    Fraction first;
    Fraction second;
    char spelling[FRACTION_TEXT_SIZE];
    if (!fraction_parse(text, &first)) return;
    fraction_format(first, spelling);
    if (!fraction_parse(spelling, &second) || memcmp(&first, &second, sizeof first) != 0) abort();
}

static void check_real(const char *text) {
    double first = 0;
    double second = 0;
    char spelling[NUMBER_TEXT_SIZE];
    if (!parse_real(text, &first)) return;
    format_real(first, spelling);
    if (!parse_real(spelling, &second) || first != second) abort();
}

static void check_deposit(const char *text) {
    static Model model = {.lattice = {.side = 16}, .eps = {999999, 1000000}, .scale = 1};
    static DepositSet second;
    if (deposit_parse(text, LATTICE_SQUARE, &model.deposit)) return;
    if (deposit_parse(model.deposit.name, LATTICE_SQUARE, &second) ||
        strcmp(model.deposit.name, second.name) != 0)
        abort();
    model_prepare(&model);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    char *text = strndup((const char *)bytes, size);
    uint64_t count = 0;
    if (!text) return 0;
    check_fraction(text);
    check_real(text);
    check_deposit(text);
    parse_count(text, &count);
    free(text);
    return 0;
}
