#include "options/option.h"

#include "options/fail.h"
#include "text/number.h"

#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void append(char *text, size_t size, const char *format, ...) {
    const size_t used = strlen(text);
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(text + used, size - used, format, arguments);
    va_end(arguments);
    if (length < 0 || (size_t)length >= size - used) fail(EXIT_USAGE, "a flag's value is too long");
}

static bool in_range(const Option *option, double value) {
    return value >= option->min && value <= option->max;
}

static bool read_list(const Option *option, const char *text) {
    RealList *list = option->list;
    for (list->count = 0; list->count < MAX_LIST; text++) {
        char item[64] = {0};
        const size_t length = strcspn(text, ",");
        if (length >= sizeof item) return false;
        memcpy(item, text, length);
        double *value = &list->values[list->count++];
        if (!parse_real(item, value) || !in_range(option, *value)) return false;
        text += length;
        if (*text == '\0') return true;
    }
    return false;
}

static bool read_choice(const Option *option, const char *text) {
    for (*option->choice = 0; option->choices[*option->choice]; ++*option->choice)
        if (strcmp(text, option->choices[*option->choice]) == 0) return true;
    return false;
}

/* The bounds are whole numbers, so they can be compared exactly. */
static bool read_fraction(const Option *option, const char *text) {
    Fraction *value = option->fraction;
    if (!fraction_parse(text, value)) return false;
    const int64_t whole = value->numerator / value->denominator;
    return in_range(option, (double)whole) &&
           in_range(option, (double)(whole + (value->denominator > 1)));
}

static bool read_value(const Option *option, const char *text) {
    if (option->count)
        return parse_count(text, option->count) && in_range(option, (double)*option->count);
    if (option->real) return parse_real(text, option->real) && in_range(option, *option->real);
    if (option->fraction) return read_fraction(option, text);
    if (option->list) return read_list(option, text);
    if (option->choice) return read_choice(option, text);
    *option->text = text;
    return *text != '\0' && !strpbrk(text, "\n\r");
}

void option_set(const Option *option, const char *text) {
    if (option->automatic) *option->automatic = strcmp(text, "auto") == 0;
    if ((option->automatic && *option->automatic) || read_value(option, text)) return;
    char expected[OPTION_TEXT_SIZE];
    option_describe(option, expected);
    fail(EXIT_USAGE, "--%s '%.80s': expected %s", option->name, text, expected);
}

static void append_real(char text[OPTION_TEXT_SIZE], const char *before, double value) {
    char number[NUMBER_TEXT_SIZE];
    format_real(value, number);
    append(text, OPTION_TEXT_SIZE, "%s%s", before, number);
}

void option_format(const Option *option, char text[OPTION_TEXT_SIZE]) {
    text[0] = '\0';
    if (option->automatic && *option->automatic)
        append(text, OPTION_TEXT_SIZE, "auto");
    else if (option->count)
        append(text, OPTION_TEXT_SIZE, "%" PRIu64, *option->count);
    else if (option->real)
        append_real(text, "", *option->real);
    else if (option->fraction)
        fraction_format(*option->fraction, text);
    else if (option->choice)
        append(text, OPTION_TEXT_SIZE, "%s", option->choices[*option->choice]);
    else if (option->text && *option->text)
        append(text, OPTION_TEXT_SIZE, "%s", *option->text);
    for (size_t i = 0; option->list && i < option->list->count; i++)
        append_real(text, i ? "," : "", option->list->values[i]);
}

static const char *kind_of_number(const Option *option) {
    if (option->count) return "a whole number";
    if (option->fraction) return "a decimal of up to 18 digits, or a fraction,";
    return option->list ? "up to 64 numbers with commas between them, each" : "a number";
}

void option_describe(const Option *option, char text[OPTION_TEXT_SIZE]) {
    text[0] = '\0';
    if (option->choice) {
        for (int i = 0; option->choices[i]; i++)
            append(text, OPTION_TEXT_SIZE, "%s%s", i ? "|" : "", option->choices[i]);
    } else if (option->text) {
        append(text, OPTION_TEXT_SIZE, "one line of text");
    } else if (option->count && option->max >= 0x1p64) {
        append(text, OPTION_TEXT_SIZE, "a whole number from %g to 2^64-1", option->min);
    } else if (!option->on) {
        append(text, OPTION_TEXT_SIZE, "%s from %g to %g", kind_of_number(option), option->min,
               option->max);
    }
    if (option->automatic) append(text, OPTION_TEXT_SIZE, ", or auto");
}

void option_shrink(const Option *option, double part) {
    if (option->small_run <= 0) return;
    const double cap = fmax(option->min, part * option->small_run);
    if (option->count && (double)*option->count > cap) *option->count = (uint64_t)cap;
    if (option->real) *option->real = fmin(*option->real, cap);
    if (option->list) {
        RealList *list = option->list;
        double largest = cap;
        for (size_t i = 0; i < list->count; i++) largest = fmax(largest, list->values[i]);
        for (size_t i = 0; i < list->count; i++) list->values[i] *= cap / largest;
    }
}
