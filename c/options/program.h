/* A program's command line: its flags, --help and --version. */
#ifndef TSAW_PROGRAM_H
#define TSAW_PROGRAM_H

#include "options/option.h"

#define TSAW_VERSION "1.0"

enum { MAX_OPTIONS = 72, COMMAND_SIZE = 8192 };

typedef struct {
    const char *name;    /* "tsaw-roughness" */
    const char *summary; /* what it prints */
    const char *example; /* flags only */
    const char
        *weights; /* for a fit: how it weighs its points, in one line that the audit quotes */
    bool takes_tables;
    Option options[MAX_OPTIONS]; /* the unused ones stay zero */
} Program;

/* The words of the command line that are not flags. */
typedef struct {
    int count;
    char **paths;
} Tables;

/* How many flags it has. */
size_t program_size(const Program *program);
bool program_has(const Program *program, const char *flag);

/* Before parsing: the value that the command line gives to this flag last, or NULL. */
const char *program_peek(const char *flag, int argc, char **argv);

/* Adds flags in front of the program's own. */
void program_prepend(Program *program, const Option *options, size_t count);

/* Sets every option, from the command line or its default. Exits after --help, --version or bad
 * usage. It reorders argv. */
Tables program_parse(const Program *program, int argc, char **argv);

/* The canonical command: every flag that matters, in a fixed order and spelling, ready to paste
 * into a shell. */
void program_command(const Program *program, char command[COMMAND_SIZE]);

/* Appends a space and the word, in quotes if a shell needs them. */
void append_word(char command[COMMAND_SIZE], const char *word);

#endif
