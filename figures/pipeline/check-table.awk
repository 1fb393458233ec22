# Exits 0 only for a table with the format line, a header, and at least one row of as many numbers.
BEGIN { FS = "\t" }
NR == 1 && $0 !~ /^# format: tsaw-table 1$/ { garbled = 1 }
/^#/ { next }
!columns { columns = NF; next }
{
    rows++
    if (NF != columns) garbled = 1
    for (i = 1; i <= NF; i++)
        if ($i !~ /^(-?[0-9]+\.?[0-9]*(e[-+][0-9]+)?|nan|-?inf)$/) garbled = 1
}
END { exit garbled || !rows }
