#!/usr/bin/env bats
# Other lattices and graphs, from a shell and under make. tests/unit/ has their physics.
load helpers

setup() { cd "$BATS_TEST_TMPDIR" || return; }

# Usage: print_star LEAVES
print_star() { seq -f 'hub %.0f' "$1"; }

@test "what does not apply to a geometry is refused with the reason" {
    printf '1 2\n2 3\n3 1\n' >triangle
    refuses 2 'no bond vectors' displacement --graph triangle
    refuses 2 'no bond vectors' lagged --graph triangle
    refuses 2 'written for the square' structure --lattice cubic
    refuses 2 'written for the square' landscape --graph triangle
    refuses 2 'this --variant cannot run on the ring lattice' \
        roughness --lattice ring --variant diffusing
    refuses 2 'offsets in the plane' roughness --lattice honeycomb --deposit nnn
    refuses 2 'multiple of 2' roughness --lattice honeycomb --L 9
    refuses 2 'is always periodic' roughness --lattice cubic --boundary helical
    refuses 2 'from 3 to 1280' roughness --lattice cubic --L 2000
    refuses 2 'how many sites' roughness --graph triangle --L 8
    refuses 2 'for --lattice geometric' cover --degree 5
    refuses 2 'half way round' cover --lattice geometric --L 3
    refuses 2 'limits are' cover --lattice geometric --L 4096 --degree 100
    refuses 2 'all sites are alike' sites
    refuses 2 'up to 4096 sites' theory --beta 1 --lattice geometric --L 70
    refuses 2 'up to 4096 sites' threshold --lattice geometric --L 70
    refuses 2 'give --arith double' roughness --lattice geometric --degree 50 --eps 0.7
    refuses 2 'overflow 64' roughness --lattice geometric --eps 0.7001 --h-max 1e9
    refuses 2 'No such file' roughness --graph missing
    refuses 1 'has changed' roughness --graph triangle --checksum 0
    truncate -s 600M huge
    refuses 2 'limit of 512 MB' roughness --graph huge
    print_star 131073 >star
    refuses 2 'limit is 131072' roughness --graph star
}

@test "a disconnected graph is refused, and its largest component reported" {
    printf 'who,whom\r\na,b\r\nb,a\r\nb,c\r\nc,c\r\n' >network
    refuses 2 '--largest-component walks on the largest, which has 3. If line 1 is a header' \
        cover --graph network
    run -0 "$BIN/tsaw-cover" --graph network --largest-component
    says 'read network: 3 sites and 2 edges'
    says 'the largest of 2 components, which have 5 sites in all; dropped 1 loop and 1 repeat'
}

@test "a word among numbers is reported, and so is an edge that became a comment" {
    printf '1,2\n2,3\n3,unknown\n#N/A,1\n' >network
    run -0 "$BIN/tsaw-cover" --graph network
    says "skipped 1 comment below the first edge; 'unknown' counts as a site"
}

# A walker on a leaf goes to the hub, and from there to a leaf that it has not seen.
@test "a hub of degree 10000 works" {
    print_star 10000 >star
    "$BIN/tsaw-cover" --graph star --replicas 1 >table
    [[ $(tail -n 1 table | cut -f 2) =~ ^1999[89]$ ]]
}

@test "a seed depends on what a file says, and a geometric graph on no seed but its own" {
    printf '1 2\n2 3\n3 1\n3 4\n' | tee one >"it's two"
    local flags=(--beta 1 --eps 0.9 --seed auto --h-max 400)
    "$BIN/tsaw-roughness" --graph one "${flags[@]}" >first
    "$BIN/tsaw-roughness" --graph "it's two" "${flags[@]}" >second
    cmp <(tail -n +3 first) <(tail -n +3 second)
    run -0 "$BIN/tsaw-collapse" second
    says "$("$BIN/tsaw-threshold" --graph one | tail -n 1 | cut -c 1-7)"

    graph_with() { "$BIN/tsaw-cover" --lattice geometric --L 8 "$@" | grep '^# graph'; }
    [[ $(graph_with --seed 1) == "$(graph_with --seed 2)" ]]
    [[ $(graph_with --graph-seed 2) != "$(graph_with)" ]]
}

@test "a spec's graph lies beside it, and an edit to the file reruns its jobs and fits" {
    enter_tiny_project
    local file="figures/tiny/my graph.txt"
    printf '1 2\n2 3\n3 4\n4 5\n5 1\n' >"$file"
    edit_spec '.series.curves |= (del(.label, .flags.L) | .flags.graph = "my graph.txt")
        | .fits.predicted = {program: "threshold", series: "curves"}'
    simulates 3 tiny
    pdftotext figures/out/quick/tiny.pdf - | grep -q 'my graph.txt, nn, β = 1$'
    grep -q $'^0.552786' figures/out/quick/fits/tiny-predicted.tsv
    simulates 0 tiny
    printf '5 6\n6 7\n7 1\n' >>"$file"
    edit "$file" '/5 1/d'
    simulates 3 tiny
    grep -q $'^0.526047' figures/out/quick/fits/tiny-predicted.tsv
    grep -q $'^eps_c\tnan\t0.526047' figures/out/quick/fits/tiny-onset.tsv
    make verify-tiny
    rm "$file"
    run -2 make tiny
    says 'my graph.txt: No such file'
}

@test "SET puts a graph in place of a lattice" {
    enter_tiny_project
    printf '1 2\n2 3\n3 4\n4 5\n5 1\n' >pentagon
    simulates 3 tiny SET=graph=pentagon
    pdftotext figures/out/quick/graph-pentagon/tiny.pdf - | grep -q 'ε − 0.5528'
}

# The sites that a plain random walk visits in T steps on a line number √(8T/π) on average.
@test "the span on a line is that of a random walk at β = 0, and ends where the ring is covered" {
    local span=("$BIN/tsaw-span" --lattice ring --beta 0 --steps 4096 --replicas 4000)
    "${span[@]}" --L 1000 | tail -n 1 |
        awk '{ exit !($1 == 4096 && ($2 - sqrt(8 * $1 / 3.14159)) ^ 2 < (4.5 * $3) ^ 2) }'
    run -0 "${span[@]}" --L 20
    says 'a walk has covered the whole ring'
    never_says $'\n4096\t'
    run -2 "$BIN/tsaw-span" --lattice square
    says 'it needs --lattice ring'
}

# The flags are those of Fig. X10. --eps only keeps tsaw-collapse from refusing a curve for its ε.
@test "the time until trapping on a line is found above the threshold, and not up to it" {
    local eps foot=("$BIN/tsaw-collapse" --x T --y crowding --from 64 --foot --eps 0.9 --eps-c 0.5)
    for eps in 0 0.3 0.5 0.9; do
        "$BIN/tsaw-span" --lattice ring --beta 1 --eps $eps --L 50000 --steps 262144 \
            --replicas 32 --batches 16 >$eps.tsv
    done
    run -0 "${foot[@]}" 0.9.tsv
    says h_star
    for eps in 0 0.3 0.5; do
        run -1 "${foot[@]}" $eps.tsv
        says 'the curve does not rise'
    done
}
