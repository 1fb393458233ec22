/* Reading a network in whichever format it is. */
#ifndef TSAW_ANY_FORMAT_H
#define TSAW_ANY_FORMAT_H

#include "network_formats/network.h"

/* XML names its own encoding, so it is read from the bytes. */
typedef struct {
    const char *bytes;
    size_t size;
    char *text;
} NetworkFile;

/* With FORMAT_UNKNOWN the content decides. The network's layout says which format it took. Free the
 * network even if this fails. */
bool network_read(Network *network, NetworkFile file, NetworkFormat format, EdgeHints hints,
                  Problem *problem);

#endif
