/* The deposit in eight lanes at once. It is three row additions per walker, and the sums are the
 * neighbours' heights, so nothing is read twice. A block's three loads come before its stores,
 * because a load waits for an earlier store whose address is a multiple of 4 KiB away. */
#ifndef TSAW_LANES_DEPOSIT_H
#define TSAW_LANES_DEPOSIT_H

#include "kernel/simd.h"
#include "kernel/stencil.h"

/* Where each lane's 3 × 3 block lies, and what it gets. */
typedef struct {
    _Alignas(32) uint32_t row_starts[3][WIDTH];
    _Alignas(32) int32_t patterns[WIDTH];
    void *cells[WIDTH];
} Targets;

typedef union {
    Floats excess[MAX_NEIGHBOURS]; /* at finite β: the height above the lowest, in a cell's units */
    Ints is_lowest[MAX_NEIGHBOURS]; /* at β = ∞ */
} Neighbours;

SPECIALISED const Block *block_for(Shape shape, const Stencil *stencil, const Targets *targets,
                                   int lane) {
    return &stencil->blocks[shape.random_deposit ? targets->patterns[lane] : 0];
}

SPECIALISED void *row_of(Shape shape, const Targets *targets, int lane, int y) {
    return (char *)targets->cells[lane] + targets->row_starts[y][lane] * cell_size(shape.type);
}

/* On all but small lattices, cache misses are the main cost. This fetches the two rows beyond each
 * end of a block, some way to the left and right. A walker needs several steps to get there, so it
 * is enough to do it every FETCH_STEPS steps. */
enum { FETCH_STEPS = 4 };

SPECIALISED void fetch_ahead(Shape shape, const Stencil *stencil, const Targets *targets) {
    static const int ROWS[] = {-3, -2, 2, 3};
    const ptrdiff_t size = cell_size(shape.type);
    const ptrdiff_t pitch = (ptrdiff_t)stencil->pitch;
    UNROLLED for (int lane = 0; lane < WIDTH; lane++) {
        const void *middle = row_of(shape, targets, lane, 1);
        UNROLLED for (int i = 0; i < 4; i++) {
            prefetch(middle, (ROWS[i] * pitch - 3) * size);
            prefetch(middle, (ROWS[i] * pitch + 5) * size);
        }
    }
}

SPECIALISED void deposit_narrow(Shape shape, const Stencil *stencil, const Targets *targets,
                                Neighbours *neighbours) {
    Ints fixed[3];
    UNROLLED for (int y = 0; y < 3; y++) {
        fixed[y] = load_rows32(stencil->blocks[0].int32[y], stencil->blocks[0].int32[y]);
    }
    Ints rows[3][4];
    UNROLLED for (int i = 0; i < 4; i++) {
        const Block *low_block = block_for(shape, stencil, targets, i);
        const Block *high_block = block_for(shape, stencil, targets, i + 4);
        int32_t *low[3];
        int32_t *high[3];
        UNROLLED for (int y = 0; y < 3; y++) {
            low[y] = row_of(shape, targets, i, y);
            high[y] = row_of(shape, targets, i + 4, y);
            rows[y][i] =
                load_rows32(low[y], high[y]) +
                (shape.random_deposit ? load_rows32(low_block->int32[y], high_block->int32[y])
                                      : fixed[y]);
        }
        UNROLLED for (int y = 0; y < 3; y++) store_rows32(low[y], high[y], rows[y][i]);
    }
    Ints heights[3][3];
    UNROLLED for (int y = 0; y < 3; y++) transpose32(rows[y], heights[y]);

    Ints around[MAX_NEIGHBOURS];
    UNROLLED for (int j = 0; j < shape.z; j++) around[j] = heights[BONDS[j].y + 1][BONDS[j].x + 1];
    Ints lowest = min_ints(around[0], around[1]);
    UNROLLED for (int j = 2; j < shape.z; j += 2) {
        lowest = min_ints(lowest, min_ints(around[j], around[j + 1]));
    }
    UNROLLED for (int j = 0; j < shape.z; j++) {
        if (shape.greedy)
            neighbours->is_lowest[j] = around[j] == lowest;
        else
            neighbours->excess[j] = to_floats(around[j] - lowest);
    }
}

/* Four lanes of 64-bit cells, from `first_lane` on. */
SPECIALISED void deposit_four_wide(Shape shape, const Stencil *stencil, const Targets *targets,
                                   int first_lane, Doubles excess[MAX_NEIGHBOURS]) {
    const bool real = shape.type == CELL_DOUBLE;
    Longs rows[3][4];
    UNROLLED for (int i = 0; i < 4; i++) {
        const int lane = first_lane + i;
        const Block *block = block_for(shape, stencil, targets, lane);
        void *row[3];
        UNROLLED for (int y = 0; y < 3; y++) {
            row[y] = row_of(shape, targets, lane, y);
            const Longs before = load_row64(row[y]);
            rows[y][i] = real ? (Longs)((Doubles)before + (Doubles)load_row64(block->real[y]))
                              : before + load_row64(block->int64[y]);
        }
        UNROLLED for (int y = 0; y < 3; y++) store_row64(row[y], rows[y][i]);
    }
    Longs heights[3][3];
    UNROLLED for (int y = 0; y < 3; y++) transpose64(rows[y], heights[y]);

    Longs around[MAX_NEIGHBOURS];
    UNROLLED for (int j = 0; j < shape.z; j++) around[j] = heights[BONDS[j].y + 1][BONDS[j].x + 1];
    Longs lowest = around[0];
    UNROLLED for (int j = 1; j < shape.z; j++) {
        lowest = real ? (Longs)min_doubles((Doubles)lowest, (Doubles)around[j])
                      : min_longs(lowest, around[j]);
    }
    UNROLLED for (int j = 0; j < shape.z; j++) {
        excess[j] = real ? (Doubles)around[j] - (Doubles)lowest : to_doubles(around[j] - lowest);
    }
}

SPECIALISED void deposit_wide(Shape shape, const Stencil *stencil, const Targets *targets,
                              Neighbours *neighbours) {
    Doubles low[MAX_NEIGHBOURS];
    Doubles high[MAX_NEIGHBOURS];
    deposit_four_wide(shape, stencil, targets, 0, low);
    deposit_four_wide(shape, stencil, targets, 4, high);
    UNROLLED for (int j = 0; j < shape.z; j++) {
        /* The smallest share is above 1e-30, so no difference rounds to a zero float. */
        const Floats excess = join_doubles(low[j], high[j]);
        if (shape.greedy)
            neighbours->is_lowest[j] = excess == 0;
        else
            neighbours->excess[j] = excess;
    }
}

#endif
