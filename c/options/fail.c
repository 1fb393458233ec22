#include "options/fail.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *program_name = "tsaw";

void set_program_name(const char *name) { program_name = name; }

/* A message may quote the user's input, which must not break the line or steer the terminal. */
__attribute__((format(printf, 1, 0))) static void say(const char *format, va_list arguments) {
    char message[1024];
    (void)vsnprintf(message, sizeof message, format, arguments);
    for (char *c = message; *c; c++)
        if ((unsigned char)*c < ' ') *c = '?';
    (void)fprintf(stderr, "%s: %s\n", program_name, message);
}

void note(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say(format, arguments);
    va_end(arguments);
}

void fail(int status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say(format, arguments);
    va_end(arguments);
    exit(status);
}

void *allocate_or_fail(size_t count, size_t size) {
    void *memory = calloc(count ? count : 1, size);
    if (!memory) fail(EXIT_FAILURE, "out of memory");
    return memory;
}

int finish_output(void) {
    if (fflush(stdout) != 0 || ferror(stdout))
        fail(EXIT_FAILURE, "cannot write the output: %s", strerror(errno));
    return EXIT_SUCCESS;
}
