# Reads the tables that gnuplot writes in place of plots, and hands each panel's curves to csv.awk.
# The first file is of the plot on linear axes, and gives the curves with errors; the second is of
# the plot as drawn. Curve c has title[c], kind[c], and size[c] points.

function panel_name(n) { return n <= 26 ? substr("abcdefghijklmnopqrstuvwxyz", n, 1) : "panel " n }

function begin_panel() {
    end_panel()
    panel = panel_name(++panels)
    curves = unreadable = 0
    split("", title); split("", size); split("", kind); split("", error)
}

function end_panel() { if (panels) write_panel() }

function kind_of(columns) {
    if (columns ~ /y1 y2/) return "band"
    if (columns ~ /ylow yhigh/) return "bars"
    if (columns ~ /xlow xhigh/) return "sideways"
    return columns ~ /pixel/ ? "image" : columns ~ /label/ ? "labels" : "line"
}

function add_point(c,    i) {
    if (gsub(/!/, "") < 2) unreadable = 1
    i = ++size[c]
    x[c, i] = $1
    y[c, i] = $2
    if (kind[c] == "band") { y[c, i] = ($2 + $3) / 2; error[c, i] = ($3 - $2) / 2 }
    if (kind[c] == "bars") error[c, i] = $(NF - 1) - $2
    if (kind[c] == "sideways") { x[c, i] = $2; y[c, i] = $1; error[c, i] = $4 - $1 }
    if (kind[c] == "image") { row[c, i] = $2; y[c, i] = $3 }
}

function is_point() { return !/^#/ && NF > 2 && $1 $2 !~ /NaN/ }

function has_errors(c) { return kind[c] ~ /band|bars|sideways/ }

{ may_crop = !/^#/ && gsub(/!~/, "!") }

FILENAME == ARGV[2] {
    if (/^# Curve [0-9]+ of /) linear_curves++
    else if (is_point()) linear[linear_curves, ++linear_size[linear_curves]] = $0
    next
}

/^# Failed/ { failed = 1 }
/^# (Curve|Surface) 0 of / { begin_panel() }
/^# Surface / { unreadable = 1 }
/^# Curve [0-9]+ of / { curves++; all_curves++ }
/^# Curve title: / { title[curves] = substr($0, 17, length($0) - 17) }

/^# x y/ {
    kind[curves] = kind_of($0)
    for (i = 1; has_errors(curves) && i <= linear_size[all_curves]; i++) {
        $0 = linear[all_curves, i]
        add_point(curves)
    }
    next
}

is_point() && panels && kind[curves] != "labels" {
    if (kind[curves] != "band") { points[panels]++; hidden[panels] += $NF != "i" && !may_crop }
    if (!has_errors(curves)) add_point(curves)
}

END {
    end_panel()
    if (failed) give_up("any further panel")
    printf "" >hidden_file
    for (i = 1; i <= panels; i++)
        if (hidden[i])
            printf "%s, panel %s: %d of %d points are outside the axes, and only in the CSV. " \
                "If that is meant, write may_crop = 1 before that panel.\n",
                ENVIRON["NAME"], panel_name(i), hidden[i], points[i] >hidden_file
}
