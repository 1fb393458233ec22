#include "options/program.h"

#include "options/fail.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

size_t program_size(const Program *program) {
    size_t count = 0;
    while (count < MAX_OPTIONS && program->options[count].name) count++;
    return count;
}

bool program_has(const Program *program, const char *flag) {
    for (size_t i = 0; i < program_size(program); i++)
        if (strcmp(program->options[i].name, flag) == 0) return true;
    return false;
}

const char *program_peek(const char *flag, int argc, char **argv) {
    const size_t length = strlen(flag);
    const char *value = NULL;
    for (int i = 1; i < argc; i++) {
        if (strncmp(argv[i], "--", 2) != 0 || strncmp(argv[i] + 2, flag, length) != 0) continue;
        const char *rest = argv[i] + 2 + length;
        if (*rest == '=') value = rest + 1;
        if (*rest == '\0') value = argv[i + 1];
    }
    return value;
}

void program_prepend(Program *program, const Option *options, size_t count) {
    const size_t own = program_size(program);
    if (own + count > MAX_OPTIONS) fail(EXIT_FAILURE, "the program declares too many flags");
    memmove(program->options + count, program->options, own * sizeof *options);
    memcpy(program->options, options, count * sizeof *options);
}

static void print_help(const Program *program) {
    printf("Usage: %s [FLAG VALUE]...%s\n\n%s\n\n", program->name,
           program->takes_tables ? " TABLE..." : "", program->summary);
    if (program->weights) printf("Weights: %s\n\n", program->weights);
    for (size_t i = 0; i < program_size(program); i++) {
        const Option *option = &program->options[i];
        char values[OPTION_TEXT_SIZE];
        option_describe(option, values);
        printf("  --%-17s %s\n", option->name, option->help);
        if (option->fallback) printf("%22s(%s; default %s)\n", "", values, option->fallback);
    }
    printf("  --help, --version\n\nExample:\n  %s %s\n", program->name, program->example);
}

/* Levenshtein's distance, without regard to case, over the first 31 characters. */
static int edit_distance(const char *a, const char *b) {
    enum { LONGEST = 31 };
    const int length = (int)strnlen(b, LONGEST);
    int row[LONGEST + 1];
    for (int k = 0; k <= LONGEST; k++) row[k] = k;
    for (int i = 0; a[i] && i < LONGEST; i++) {
        int diagonal = row[0]++;
        for (int k = 1; k <= length; k++) {
            const int replace =
                diagonal + (tolower((unsigned char)a[i]) != tolower((unsigned char)b[k - 1]));
            const int insert = (row[k] < row[k - 1] ? row[k] : row[k - 1]) + 1;
            diagonal = row[k];
            row[k] = replace < insert ? replace : insert;
        }
    }
    return row[length];
}

static const Option *find_option(const Program *program, const char *name) {
    const Option *nearest = NULL;
    int nearest_distance = 1 + ((int)strnlen(name, 8) + 1) / 2;
    for (size_t i = 0; i < program_size(program); i++) {
        const Option *option = &program->options[i];
        if (strcmp(option->name, name) == 0 || (option->alias && strcmp(option->alias, name) == 0))
            return option;
        const int distance = edit_distance(name, option->name);
        if (distance < nearest_distance) {
            nearest = option;
            nearest_distance = distance;
        }
    }
    if (nearest) fail(EXIT_USAGE, "unknown flag --%.80s; did you mean --%s?", name, nearest->name);
    fail(EXIT_USAGE, "unknown flag --%.80s; --help lists the flags", name);
}

/* Returns whether it used the next word too. */
static bool parse_flag(const Program *program, char *name, const char *next) {
    char *value = strchr(name, '=');
    if (value) *value++ = '\0';
    const Option *option = find_option(program, name);
    if (option->on) {
        *option->on = !value || strcmp(value, "true") == 0;
        if (!*option->on && strcmp(value, "false") != 0)
            fail(EXIT_USAGE, "--%s '%.80s': expected true, false or no value", name, value);
        return false;
    }
    if (!value && (!next || strncmp(next, "--", 2) == 0))
        fail(EXIT_USAGE, "--%s needs a value", name);
    option_set(option, value ? value : next);
    return !value;
}

Tables program_parse(const Program *program, int argc, char **argv) {
    set_program_name(program->name);
    for (size_t i = 0; i < program_size(program); i++) {
        const Option *option = &program->options[i];
        if (option->fallback) option_set(option, option->fallback);
    }
    Tables tables = {0, argv + 1};
    for (int i = 1; i < argc; i++) {
        if (strcmp(argv[i], "--help") == 0 || strcmp(argv[i], "-h") == 0) {
            print_help(program);
            exit(finish_output());
        } else if (strcmp(argv[i], "--version") == 0) {
            printf("%s %s\n", program->name, TSAW_VERSION);
            exit(finish_output());
        } else if (strncmp(argv[i], "--", 2) == 0) {
            i += parse_flag(program, argv[i] + 2, argv[i + 1]);
        } else if (program->takes_tables && (argv[i][0] != '-' || argv[i][1] == '\0')) {
            tables.paths[tables.count++] = argv[i];
        } else {
            fail(EXIT_USAGE, "unexpected '%.80s'; flags start with --, and --help lists them",
                 argv[i]);
        }
    }
    if (program->takes_tables && tables.count == 0)
        fail(EXIT_USAGE, "name at least one table; --help shows an example");
    return tables;
}

void append_word(char command[COMMAND_SIZE], const char *word) {
    bool plain = *word != '\0';
    for (const char *c = word; *c; c++)
        plain &= isalnum((unsigned char)*c) || strchr("+,-./:_", *c);
    append(command, COMMAND_SIZE, "%s", plain ? " " : " '");
    for (const char *c = word; *c; c++) {
        if (*c == '\'')
            append(command, COMMAND_SIZE, "'\\''");
        else
            append(command, COMMAND_SIZE, "%c", *c == '\n' ? '?' : *c);
    }
    if (!plain) append(command, COMMAND_SIZE, "'");
}

void program_command(const Program *program, char command[COMMAND_SIZE]) {
    command[0] = '\0';
    append(command, COMMAND_SIZE, "%s", program->name);
    for (size_t i = 0; i < program_size(program); i++) {
        const Option *option = &program->options[i];
        if (option->showing == NEVER_SHOWN) continue;
        char value[OPTION_TEXT_SIZE];
        option_format(option, value);
        if (option->on ? !*option->on : *value == '\0') continue;
        if (option->showing == SHOWN_IF_CHANGED && option->fallback &&
            strcmp(value, option->fallback) == 0)
            continue;
        append(command, COMMAND_SIZE, " --%s", option->name);
        if (!option->on) append_word(command, value);
    }
}
