/* Telling the user what was guessed about an edge list, or why it was refused, and the way out. */
#ifndef TSAW_DOUBTS_H
#define TSAW_DOUBTS_H

#include "edge_lists/edge_list.h"

enum { DOUBTS_SIZE = 4096 };

/* Writes a line for each guess that was made, with the flag that settles it. */
void list_doubts(const EdgeList *list, EdgeHints hints, char doubts[DOUBTS_SIZE]);
void tell_doubts(const char *path, const char *doubts);

/* What to add to a problem, if that is a doubt about the format; or "". */
const char *way_out_of_doubt(const EdgeLayout *layout);

/* Exits with the problem and the way out: the command that converts the file, or a flag. */
_Noreturn void refuse_edge_list(const char *path, const EdgeLayout *layout, const Problem *problem);

#endif
