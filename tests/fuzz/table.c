/* Any bytes, read as a table and then as a curve, give numbers or a message. */
#include "estimators/curve.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    Table table;
    Curve curve = {0};
    Problem problem = {""};
    const bool ok = table_parse((const char *)bytes, size, &table, &problem) &&
                    curve_read(&curve, &table, (Columns){"eps", table.cells[1], NULL}, &problem);
    if (!ok && problem.text[0] == '\0') abort();
    curve_free(&curve);
    table_free(&table);
    return 0;
}
