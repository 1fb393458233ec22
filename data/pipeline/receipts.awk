# Adds up the receipts of one job's processes. Like them, it prints lines of a name and a value.
BEGIN { FS = OFS = "\t" }

$1 == "steps" { steps += $2 }
$1 == "cpu_seconds" { seconds += $2 }
$1 == "memory_mb" && $2 > memory { memory = $2 }
$1 == "reused" { reused = $2 }
$1 == "host" { processes++; if (!seen[$2]++) hosts = hosts (hosts ? "; " : "") $2 }

END {
    printf "steps\t%.0f\ncpu_seconds\t%.12g\nmemory_mb\t%d\n", steps, seconds, memory
    print "host", hosts
    print "parts", (processes > 1 ? processes - 1 : "")
    print "reused", reused
}
