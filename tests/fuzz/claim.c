/* A first line read as a claim, and the rest as a fit's table, give a verdict or a message. */
#include "estimators/verdict.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    char text[128] = "";
    size_t length = 0;
    while (length < size && length + 1 < sizeof text && bytes[length] != '\n') length++;
    memcpy(text, bytes, length);

    Expectation claim;
    Table table = {0};
    Finding finding = NO_FINDING;
    Problem problem = {""};
    const bool ok = expectation_parse(text, &claim, &problem) &&
                    table_parse((const char *)bytes + length, size - length, &table, &problem) &&
                    finding_read(&finding, &table, "slope", &problem);
    if (ok ? verdict_on(&claim, &finding).why[0] == '\0' : problem.text[0] == '\0') abort();
    table_free(&table);
    return 0;
}
