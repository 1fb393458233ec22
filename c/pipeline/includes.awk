# Given all files of c/, prints those that the `roots` are built from, the roots among them. A
# header brings along the source of its name. A library source without a header may serve anything,
# unless it is a program or a variant.
# This reads no linker's output, so the answer is the same on every machine.

function reach(file,    count, i, next_files, source) {
    if (!(file in exists) || file in reached) return
    reached[file]
    count = split(included[file], next_files)
    for (i = 1; i <= count; i++) reach(next_files[i])
    source = file
    if (sub(/\.h$/, ".c", source)) reach(source)
}

function has_no_header(file) {
    return file ~ /^c\/.*\// && file !~ /^c\/(simulations|fits|converters|variants)\// && \
        sub(/\.c$/, ".h", file) && !(file in exists)
}

BEGIN { for (i = 1; i < ARGC; i++) exists[ARGV[i]] }

/^[ \t]*#[ \t]*include/ && split($0, parts, /["<>]/) > 1 {
    beside = FILENAME
    sub(/[^\/]*$/, parts[2], beside)
    while (sub(/[^\/.]+\/\.\.\//, "", beside)) continue
    included[FILENAME] = included[FILENAME] " c/" parts[2] " " beside
}

END {
    for (file in exists)
        if (file ~ roots || (whole_program && has_no_header(file))) reach(file)
    for (file in reached) print file
}
