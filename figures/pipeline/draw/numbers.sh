# Usage: numbers.sh NAME. Prints the plotted numbers as CSV. gnuplot runs a copy of the plot that
# writes each curve as a table, so the numbers are those that it draws. $WORK/plots/NAME.hidden
# says how many of them the axes do not show, in the panels that did not mean to crop.
source "${TSAW_PROJECT:-.}/figures/pipeline/common.sh"

name=$1 copy=$SCRATCH.scripts
mkdir "$copy"
# As in draw.sh, a style file goes before a figure's own of that name.
for folder in "figures/$name" "$PROJECT/figures/style" figures/style; do
    scripts=("$folder"/*.gp)
    ((${#scripts[@]} == 0)) || install -m 644 "${scripts[@]}" "$copy"
done

# In table mode numbers follow the format of the tics, and the ! shows that a plot has been reached.
# A ~ shows that it may crop. Each panel's command is printed after it. gnuplot 5.4 leaves out the
# errors of errorlines. A plot may fill tables of its own in between, which replaces that command.
readonly tell_command="set print '-'; print '# Command: ', value('GPVAL_LAST_PLOT'); unset print"
readonly before_plot="$tell_command; set format '%.15g!' . (may_crop ? '~' : ''); eval AXES;"
sed -i -E -e "s/(^|[;{])([ \t]*)plot([ \t'\"[])/\1\2$before_plot plot\3/g" \
    -e "/^[^#]*\\bset +table/s/^/$tell_command; /" \
    -e 's/errorlines/errorbars/g' -e 's/unset +table/set table/g' "$copy"/*
default_styles=$(sed -nE 's/^[^#]*\bset +st\w* +d\w* +(\w+).*/with \1/p' "$copy"/* | xargs)

# Usage: tabulate COMMAND, which runs before each panel.
# The drawing has succeeded, so a plot that fails only here costs no more than its numbers.
tabulate() {
    LC_ALL=C.UTF-8 GNUPLOT_LIB=$copy:figures/$name gnuplot -d \
        -e "set encoding utf8; FORMAT = 'csv'; NAME = '$name'; WIDTH = 'page'" \
        -e "AXES = '$1'; set terminal unknown; set table" "$WORK/plots/$name.gp" \
        "$copy/style.gp" "$copy/plot.gp" -e "$tell_command" 2>/dev/null ||
        printf '\n# Failed\n'
}

# On a log axis gnuplot loses the errors that reach below zero.
tabulate 'unset logscale' >"$SCRATCH.linear"
tabulate '' | NAME=$name awk -f "$PROJECT/figures/pipeline/draw/curves.awk" \
    -f "$PROJECT/figures/pipeline/draw/csv.awk" hidden_file="$WORK/plots/$name.hidden" \
    default_styles="$default_styles" "$SCRATCH.linear" -
