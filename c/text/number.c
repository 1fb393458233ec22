#include "text/number.h"

#include "text/fraction.h"

#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static bool consists_of(const char *text, const char *characters) {
    return *text != '\0' && text[strspn(text, characters)] == '\0';
}

static bool parse_magnitude(const char *text, double *value) {
    Fraction fraction;
    if (strcasecmp(text, "inf") == 0 || strcasecmp(text, "infinity") == 0 ||
        strcmp(text, "∞") == 0) {
        *value = INFINITY;
        return true;
    }
    if (strchr(text, '/') && fraction_parse(text, &fraction)) {
        *value = fraction_value(fraction);
        return true;
    }
    if (!consists_of(text, "0123456789.eE+-") || *text == '+' || *text == '-') return false;
    char *end = NULL;
    *value = strtod(text, &end);
    return *end == '\0' && isfinite(*value);
}

bool parse_real(const char *text, double *value) {
    static const char MINUS_SIGN[] = "−";
    const size_t minus = *text == '-'                                         ? 1
                         : strncmp(text, MINUS_SIGN, strlen(MINUS_SIGN)) == 0 ? strlen(MINUS_SIGN)
                                                                              : 0;
    if (!parse_magnitude(text + (minus ? minus : *text == '+'), value)) return false;
    if (minus && *value != 0) *value = -*value;
    return true;
}

bool parse_count(const char *text, uint64_t *value) {
    if (consists_of(text, "0123456789")) {
        errno = 0;
        *value = strtoull(text, NULL, 10);
        return errno == 0;
    }
    Fraction fraction;
    if (!fraction_parse(text, &fraction) || fraction.denominator != 1) return false;
    *value = (uint64_t)fraction.numerator;
    return true;
}

void format_real(double value, char text[NUMBER_TEXT_SIZE]) {
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(text, NUMBER_TEXT_SIZE, "%.*g", digits, value);
        if (strtod(text, NULL) == value) return;
    }
}
