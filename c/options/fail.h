/* Messages for the user: one line on stderr, after the program's name. */
#ifndef TSAW_FAIL_H
#define TSAW_FAIL_H

#include <stddef.h>

/* EXIT_FAILURE is for everything else: memory, overflow, bad tables, failed writes. */
enum { EXIT_USAGE = 2, EXIT_BAD_CHECKPOINT = 3 };

void set_program_name(const char *name);

__attribute__((format(printf, 1, 2))) void note(const char *format, ...);
__attribute__((format(printf, 2, 3))) _Noreturn void fail(int status, const char *format, ...);

/* calloc, or an exit with a message. */
void *allocate_or_fail(size_t count, size_t size);

/* Returns EXIT_SUCCESS if all that was printed has been written, and fails otherwise. */
int finish_output(void);

#endif
