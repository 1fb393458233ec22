# Usage: awk -v programs='FILE…' -v parts='FILE…' -v roots='FILE…' -f sources.awk FILE…
# For each program, part and further root, prints ROOT:FILE for each file that it is built from, and
# ROOT:NAME.o for each NAME.c that is compiled for it. It reads no linker's output, so every machine
# gets the same answer.
#
# A header brings along the source of its name. A library source without a header serves its own
# folder, and the programs and variants of users. Of the `parts` (see build.mk), only the first file
# is named.

function folder_of(file) { sub(/[^\/]*$/, "", file); return file }

function reach(root, file) {
    if (!(file in exists) || (root, file) in reached) return
    reached[root, file]
    if (!(file in is_part) || file == root) follow(root, file)
}

function follow(root, file,    count, i, list, source) {
    count = split(included[file], list)
    for (i = 1; i <= count; i++) { pasted[root, list[i]]; reach(root, list[i]) }
    source = file
    if (sub(/\.h$/, ".c", source) && !(source in has_main)) reach(root, source)
    for (source in lacks_header)
        if (folder_of(source) == folder_of(file) || root ~ /^c\/(variants\/)?[^\/]*$/)
            reach(root, source)
}

function is_library(file) {
    return file ~ /^c\/.*\/.*\.c$/ && file !~ /^c\/variants\// && !(file in has_main) &&
        !index(" " programs " ", " " file " ")
}

BEGIN {
    for (i = 1; i < ARGC; i++) exists[ARGV[i]]
    for (i = split(parts, names); i > 0; i--) is_part[names[i]]
}

/^int main *\(/ { has_main[FILENAME] }

/^[ \t]*#[ \t]*include/ && split($0, pieces, /["<>]/) > 1 {
    beside = folder_of(FILENAME) pieces[2]
    while (sub(/[^\/.]+\/\.\.\//, "", beside)) continue
    included[FILENAME] = included[FILENAME] " c/" pieces[2] " " beside
}

END {
    for (file in exists)
        if (is_library(file) && !(substr(file, 1, length(file) - 1) "h" in exists))
            lacks_header[file]
    for (i = split(programs " " parts " " roots, names); i > 0; i--) reach(names[i], names[i])
    for (pair in reached) {
        split(pair, names, SUBSEP)
        print names[1] ":" names[2]
        if (!(pair in pasted) && sub(/\.c$/, ".o", names[2])) print names[1] ":" names[2]
    }
}
