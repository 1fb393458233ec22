#!/usr/bin/env bats
# Variants of the model, under make and in every program. tests/unit/variant.c has their physics.
load helpers

setup() { enter_tiny_project; }

# Usage: write_variant NAME FUNCTION MEMBERS
write_variant() {
    cat >"c/variants/$1.c" <<END
#include "engine/variant.h"
static double value;
$2
const Variant VARIANT = {$3, .parameters = {{"value", "2", "a number", &value, -9, 9}}};
END
}

@test "a variant is cached beside the paper's model, and an edit reruns only its own jobs" {
    simulates 3 tiny
    make_jobs_costly
    write_variant keep-going 'static void weigh(const Walk *walk, double weights[MAX_NEIGHBOURS]) {
        if (walk->time > 0) weights[walk->last.move] *= value; }' '.weigh = weigh'
    edit_spec '.series.own = (.series.curves | .flags += {variant: "keep-going", eps: 0.7})'
    simulates 1 tiny
    says 'variant=keep-going value=2'
    never_says 'earlier code'
    never_says 'slow reference'
    edit c/variants/keep-going.c 's/\*= value/*= 1 + value/'
    simulates 1 tiny
    never_says 'tables are from earlier code'
    make verify-tiny
    table_matches_its_command

    local words=(build/bin/tsaw-roughness --variant keep-going --L 8)
    run -1 "${words[@]}" --value -3
    says 'a negative weight'
    run -2 "${words[@]}" --value 10
    says 'from -9 to 9'
    run -0 "${words[@]}" --help
    says '--value'
    rm c/variants/keep-going.c
    run -2 make tiny
    says "--variant 'keep-going': expected none|diffusing"
}

@test "every simulating program runs a variant, with the same bytes on any number of threads" {
    local program words
    for program in "$ROOT"/c/simulations/*.c; do
        grep -q simulation_run "$program" && [[ $program != */sites.c ]] || continue
        words=("$BIN/tsaw-$(basename "$program" .c)" --small-run --beta 1 --eps 0.3 --arith double)
        "${words[@]}" --variant diffusing --diffusion 90 --threads 1 >one
        "${words[@]}" --variant diffusing --diffusion 90 --threads 3 | cmp - one
        # Without diffusion it is the paper's model.
        "${words[@]}" | grep -v '^#' | cut -f 1-7 >plain
        "${words[@]}" --variant diffusing --diffusion 0 | grep -v '^#' | cut -f 1-7 | cmp - plain
        # These two count rare events, of which a small run has too few to tell.
        [[ $program != */@(path|cycles).c ]] || continue
        run -1 cmp -s plain <(grep -v '^#' one | cut -f 1-7)
    done
    run -2 "$BIN/tsaw-theory" --variant diffusing --beta 1
    run -2 "$BIN/tsaw-roughness" --variant diffusing --arith exact
    says 'needs --arith double'
}
