#include "text/fraction.h"

#include <inttypes.h>
#include <stdio.h>

enum { MAX_DIGITS = 18 };
static const int64_t LIMIT = 1000000000000000000; /* 10^MAX_DIGITS */

int64_t greatest_common_divisor(int64_t a, int64_t b) {
    while (b != 0) {
        const int64_t remainder = a % b;
        a = b;
        b = remainder;
    }
    return a;
}

static bool append_digit(int64_t *number, int digit) {
    if (*number > (LIMIT - digit) / 10) return false;
    *number = *number * 10 + digit;
    return true;
}

/* Appends the digits at *text to *number. Returns how many there were, or −1 on overflow. */
static int read_digits(const char **text, int64_t *number) {
    int count = 0;
    for (; **text >= '0' && **text <= '9'; ++*text, count++)
        if (count > 4 * MAX_DIGITS || !append_digit(number, **text - '0')) return -1;
    return count;
}

static bool read_exponent(const char **text, int64_t *exponent) {
    if (**text != 'e' && **text != 'E') return true;
    ++*text;
    const bool negative = **text == '-';
    if (negative || **text == '+') ++*text;
    if (read_digits(text, exponent) <= 0 || *exponent > MAX_DIGITS) return false;
    if (negative) *exponent = -*exponent;
    return true;
}

static bool read_decimal_tail(const char **text, int whole_digits, Fraction *fraction) {
    int decimals = 0;
    if (**text == '.') {
        ++*text;
        decimals = read_digits(text, &fraction->numerator);
    }
    int64_t exponent = 0;
    if (decimals < 0 || whole_digits + decimals == 0 || !read_exponent(text, &exponent))
        return false;
    fraction->denominator = 1;
    for (exponent -= decimals; exponent != 0; exponent += exponent < 0 ? 1 : -1)
        if (!append_digit(exponent < 0 ? &fraction->denominator : &fraction->numerator, 0))
            return false;
    return true;
}

bool fraction_parse(const char *text, Fraction *fraction) {
    Fraction read = {0, 0};
    const int whole_digits = read_digits(&text, &read.numerator);
    if (whole_digits < 0) return false;
    if (*text == '/' && whole_digits > 0) {
        text++;
        if (read_digits(&text, &read.denominator) <= 0) return false;
    } else if (!read_decimal_tail(&text, whole_digits, &read)) {
        return false;
    }
    if (*text != '\0' || read.denominator == 0) return false;
    const int64_t common = greatest_common_divisor(read.numerator, read.denominator);
    *fraction = (Fraction){read.numerator / common, read.denominator / common};
    return true;
}

void fraction_format(Fraction fraction, char text[FRACTION_TEXT_SIZE]) {
    const int64_t whole = fraction.numerator / fraction.denominator;
    const int64_t rest = fraction.numerator % fraction.denominator;
    int decimals = 0;
    int64_t power = 1;
    for (; power % fraction.denominator != 0 && power < LIMIT; power *= 10) decimals++;
    if (rest == 0)
        snprintf(text, FRACTION_TEXT_SIZE, "%" PRId64, whole);
    else if (power % fraction.denominator == 0 && whole < LIMIT / power)
        snprintf(text, FRACTION_TEXT_SIZE, "%" PRId64 ".%0*" PRId64, whole, decimals,
                 rest * (power / fraction.denominator));
    else
        snprintf(text, FRACTION_TEXT_SIZE, "%" PRId64 "/%" PRId64, fraction.numerator,
                 fraction.denominator);
}
