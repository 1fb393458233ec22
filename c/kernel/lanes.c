#include "kernel/lanes.h"

#include "engine/step.h"
#include "kernel/lanes_choose.h"
#include "kernel/lanes_deposit.h"
#include "kernel/lanes_draw.h"

#include <string.h>

/* Random words are drawn a block ahead. The ties of BATCH steps fit in fields of TIE_BITS. */
enum { DRAWN = 2 * WORDS_PER_BLOCK, BATCH = 32, TIE_BITS = 6, MAX_GROUPS = MAX_LANES / WIDTH };

/* A vector's walkers. Their Walk structs lag behind, until store_lane brings one up to date. */
typedef struct {
    Ints cell;
    Ints first_column;       /* Walk.site.x */
    Pairs travel, low, high; /* relative to Walk.position */
    Ints tie_fields, ties[MAX_NEIGHBOURS + 1];
    Ints active;
    Words pitch, replicas;
    Words words[2][DRAWN]; /* by purpose */
    Targets targets;
    Neighbours around;
    Walk *const *walks;
    unsigned active_bits, at_edge;
    int64_t nowhere[WIDTH][ROW_CELLS]; /* takes the rows of lanes that have no block to update */
} Group;

typedef struct {
    Group groups[MAX_GROUPS];
    RoundKeys keys;
    Ints first_inside, last_inside; /* the cells whose blocks do not wrap up or down */
    Ints radius, last_column;
    Lookup bond_cells, bonds;
    Floats rate;
    Words cell_count;
    const Stencil *stencil;
    int group_count;
    bool seamless; /* the cell after a row's last is its right-hand neighbour */
} Run;

static void load_lane(Group *group, int lane) {
    const Walk *walk = group->walks[lane];
    group->cell[lane] = (int32_t)landscape_cell(&walk->landscape, walk->site);
    group->first_column[lane] = walk->site.x;
    for (int i = 2 * lane; i < 2 * lane + 2; i++)
        group->travel[i] = group->low[i] = group->high[i] = 0;
}

static Point shifted(Point from, const Pairs *by, int lane) {
    return (Point){from.x + (*by)[2 * lane], from.y + (*by)[2 * lane + 1]};
}

static Walk *store_lane(Group *group, int lane, uint64_t time) {
    Walk *walk = group->walks[lane];
    walk_enclose(walk, shifted(walk->position, &group->low, lane),
                 shifted(walk->position, &group->high, lane));
    walk->position = shifted(walk->position, &group->travel, lane);
    walk->site = landscape_site(&walk->landscape, (uint32_t)group->cell[lane]);
    walk->time = time;
    return walk;
}

/* Idle lanes stand still on a lattice of their own, whose rows all start at cell 0. */
static void load_group(Group *group, Walk *const walks[], int count) {
    group->walks = walks;
    group->active = lane_numbers() < count;
    group->active_bits = lane_bits(group->active);
    group->pitch = (Words)(group->active & walks[0]->landscape.pitch);
    group->cell = ints(1);
    group->first_column = group->tie_fields = ints(0);
    group->travel = group->low = group->high = (Pairs){0};
    memset(group->ties, 0, sizeof group->ties);
    memset(group->nowhere, 0, sizeof group->nowhere);
    for (int lane = 0; lane < WIDTH; lane++) {
        group->targets.cells[lane] =
            lane < count ? walks[lane]->landscape.cells : (void *)group->nowhere[lane];
        group->replicas[lane] = lane < count ? walks[lane]->stream.replica : 0;
        if (lane < count) load_lane(group, lane);
    }
}

/* Aims each lane at its block. A lane is at an edge if its rows are not three runs of adjacent
 * cells. */
SPECIALISED void aim(const Run *run, Group *group) {
    const Ints middle = group->cell;
    Ints beside = ints(0); /* negative where a lane is too near the left or right edge */
    if (!run->seamless) {
        const Ints column = group->first_column + x_of_pairs(group->travel);
        beside = (column - run->radius) | (run->last_column - column);
    }
    memcpy(group->targets.centres[1], &middle, sizeof middle);
    group->at_edge = 0;
    group->targets.wrapped =
        lane_bits(beside | (middle - run->first_inside) | (run->last_inside - middle));
    if (!group->targets.wrapped) return;

    const Words count = run->cell_count;
    const Words up = (Words)middle + group->pitch;
    const Words down = (Words)middle - group->pitch;
    const Ints above = (Ints)min_words(up, up - count);
    const Ints below = (Ints)min_words(down, down + count);
    memcpy(group->targets.centres[0], &below, sizeof below);
    memcpy(group->targets.centres[2], &above, sizeof above);
    const Ints first = min_ints(min_ints(below, middle), above);
    const Ints last = max_ints(max_ints(below, middle), above);
    group->at_edge =
        lane_bits(beside | (first - 1) | ((Ints)count - 2 - last)) & group->active_bits;
}

static void deposit_by_reference(Group *group, unsigned lanes, uint64_t time) {
    for (; lanes; lanes &= lanes - 1) {
        const int lane = __builtin_ctz(lanes);
        walk_deposit(store_lane(group, lane, time));
        load_lane(group, lane);
        memset(group->nowhere[lane], 0, sizeof group->nowhere[lane]);
        group->targets.cells[lane] = (char *)group->nowhere[lane];
        for (int y = 0; y < 3; y++) group->targets.centres[y][lane] = 1;
    }
}

static void move_by_reference(Group *group, unsigned lanes, uint64_t time) {
    for (; lanes; lanes &= lanes - 1) {
        const int lane = __builtin_ctz(lanes);
        Walk *walk = store_lane(group, lane, time);
        walk_move(walk, walk_choose(walk));
        load_lane(group, lane);
        group->targets.cells[lane] = walk->landscape.cells;
    }
}

SPECIALISED void deposit_beyond_block(Shape shape, const Run *run, Group *group, unsigned lanes) {
    const Scatter *scatter = &run->stencil->beyond_block;
    const int64_t count = run->cell_count[0];
    for (; lanes; lanes &= lanes - 1) {
        const int lane = __builtin_ctz(lanes);
        const int64_t middle = group->cell[lane];
        for (int i = 0; i < scatter->count; i++) {
            int64_t cell = middle + scatter->grains[i].cell;
            if (RARELY(cell < 0 || cell >= count)) cell += cell < 0 ? count : -count;
            add_to_cell(shape.type, group->targets.cells[lane], cell, scatter->grains[i].share);
        }
    }
}

/* Moves the lanes in `moving`. The others look up entry 7 of the tables, which is 0. */
SPECIALISED void move(Shape shape, const Run *run, Group *group, Choice choice, Ints moving) {
    const Ints j = choice.move | ~moving;
    const Words cell = (Words)(group->cell + look_up(&run->bond_cells, j));
    group->cell = (Ints)cell;
    if (group->targets.wrapped)
        group->cell =
            (Ints)min_words(min_words(cell + run->cell_count, cell - run->cell_count), cell);

    group->travel += (Pairs)look_up(&run->bonds, j);
    group->low = min_pairs(group->low, group->travel);
    group->high = max_pairs(group->high, group->travel);
    if (shape.greedy) {
        static const Lookup ONE_TIE = {
            {0, 0, 1, 1 << TIE_BITS, 1 << 2 * TIE_BITS, 1 << 3 * TIE_BITS, 1 << 4 * TIE_BITS, 0}};
        group->tie_fields += look_up(&ONE_TIE, choice.tied & moving);
    }
}

SPECIALISED void deposit(Shape shape, const Run *run, Group *group, uint64_t time) {
    const Stencil *stencil = run->stencil;
    if (RARELY(group->at_edge)) deposit_by_reference(group, group->at_edge, time);
    if (shape.random_deposit) {
        const Ints patterns = random_below_each(group->words[FOR_DEPOSIT][time % DRAWN],
                                                ints(stencil->model->deposit.pattern_count));
        memcpy(group->targets.patterns, &patterns, sizeof patterns);
    } else if (RARELY(stencil->beyond_block.count)) {
        deposit_beyond_block(shape, run, group, group->active_bits & ~group->at_edge);
    }
    if (group->targets.wrapped)
        deposit_blocks(shape, true, stencil, &group->targets, &group->around);
    else
        deposit_blocks(shape, false, stencil, &group->targets, &group->around);
}

SPECIALISED void draw_words(Shape shape, const Run *run, Group *group, uint64_t time) {
    const uint64_t block = time / WORDS_PER_BLOCK;
    const uint64_t first = block * WORDS_PER_BLOCK % DRAWN;
    philox_block(&run->keys, &group->replicas, FOR_MOVE, block, &group->words[FOR_MOVE][first]);
    if (shape.random_deposit)
        philox_block(&run->keys, &group->replicas, FOR_DEPOSIT, block,
                     &group->words[FOR_DEPOSIT][first]);
}

SPECIALISED void choose_and_move(Shape shape, const Run *run, Group *group, uint64_t time) {
    const Words word = group->words[FOR_MOVE][time % DRAWN];
    const Choice choice = shape.greedy
                              ? choose_lowest(shape.z, group->around.is_lowest, word)
                              : choose_by_weight(shape.z, group->around.excess, run->rate, word);
    fetch_ahead(shape, run->stencil, &group->targets, time);
    if (time % WORDS_PER_BLOCK == 0) draw_words(shape, run, group, time + WORDS_PER_BLOCK);
    const unsigned undecided = group->at_edge | (choice.unsure & group->active_bits);
    if (RARELY(undecided)) {
        const Ints decided = (ints(1) << lane_numbers() & (int32_t)undecided) == 0;
        move(shape, run, group, choice, group->active & decided);
        move_by_reference(group, undecided, time);
    } else {
        move(shape, run, group, choice, group->active);
    }
    aim(run, group);
}

static void unpack_ties(Group *group) {
    for (int m = 2; m <= MAX_NEIGHBOURS; m++)
        group->ties[m] += group->tie_fields >> (m - 2) * TIE_BITS & ((1 << TIE_BITS) - 1);
    group->tie_fields = ints(0);
}

SPECIALISED void take_steps(Shape shape, Run *run, uint64_t start, uint64_t end, Trail *trail) {
    Group *const groups_end = run->groups + run->group_count;
    for (Group *group = run->groups; group < groups_end; group++) {
        draw_words(shape, run, group, start);
        if (start % WORDS_PER_BLOCK != 0) draw_words(shape, run, group, start + WORDS_PER_BLOCK);
    }
    for (uint64_t time = start; time < end;) {
        const uint64_t boundary = (time / BATCH + 1) * BATCH;
        const uint64_t batch_end = boundary < end ? boundary : end;
        for (; time < batch_end; time++) {
            /* In two passes, so that one group's arithmetic overlaps the other's memory traffic. */
            for (Group *group = run->groups; group < groups_end; group++)
                deposit(shape, run, group, time);
            for (Group *group = run->groups; group < groups_end; group++)
                choose_and_move(shape, run, group, time);
            for (int g = 0; trail && g < run->group_count; g++)
                memcpy(&trail->cells[(time - start) * MAX_LANES + (size_t)g * WIDTH],
                       &run->groups[g].cell, sizeof(Ints));
        }
        for (Group *group = run->groups; shape.greedy && group < groups_end; group++)
            unpack_ties(group);
    }
}

static void load_run(Run *run, const Stencil *stencil, Walk *const walks[], int count) {
    const Model *model = stencil->model;
    const Landscape *landscape = &walks[0]->landscape;
    run->stencil = stencil;
    run->seamless =
        model->lattice.boundary == BOUNDARY_HELICAL && landscape->pitch == landscape->side;
    run->cell_count = (Words)ints(landscape->pitch * landscape->side);
    run->rate = floats((float)estimate_rate(walks[0]));
    run->first_inside = ints(landscape->pitch + 1);
    run->last_inside = (Ints)run->cell_count - run->first_inside - 1;
    run->radius = ints(model->deposit.radius);
    run->last_column = landscape->side - 1 - run->radius;
    run->bond_cells = run->bonds = (Lookup){0};
    for (int j = 0; j < MAX_NEIGHBOURS; j++) {
        run->bond_cells.entries[j] = stencil->bonds[j].cell;
        run->bonds.entries[j] = BONDS[j].y * (1 << 16) + (uint16_t)BONDS[j].x;
    }
    philox_keys(walks[0]->stream.seed, &run->keys);
    run->group_count = 0;
    for (int first = 0; first < count; first += WIDTH) {
        Group *group = &run->groups[run->group_count++];
        load_group(group, walks + first, count - first);
        aim(run, group);
    }
}

static void advance(const Stencil *stencil, Walk *const walks[], int count, int steps,
                    Trail *trail) {
    const uint64_t start = walks[0]->time;
    const uint64_t end = start + (uint64_t)steps;
    const Shape shape = shape_of(stencil->model, walks[0]->landscape.type);
    Run run;
    load_run(&run, stencil, walks, count);
    WITH_CONSTANT_SHAPE(shape, take_steps, &run, start, end, trail);
    for (int k = 0; k < count; k++) {
        Group *group = &run.groups[k / WIDTH];
        Walk *walk = store_lane(group, k % WIDTH, end);
        for (int m = 2; m <= shape.z; m++) walk->ties[m] += (uint64_t)group->ties[m][k % WIDTH];
    }
}

/* The build defines VECTORS as one of the names in lanes.h. */
const Vectors VECTORS = {advance, draw_in_lanes};
