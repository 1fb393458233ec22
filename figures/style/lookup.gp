# How a plot asks for what its spec and the fits say. Runs are numbered from 1. Names that
# start with _ are for the files of this folder only.
key_end(key) = strstrt(KEYS, '|' . key . '=') + strlen(key) + 2
# gnuplot's own message would not name the key, so it goes to draw.sh first.
missing(key) = not_in_the_spec(strstrt(key, "'") ? '' : \
    system("echo 'not in the spec: " . key . "' >&2"))
lookup(key) = strstrt(KEYS, '|' . key . '=') \
    ? VALUES[int(KEYS[key_end(key):key_end(key) + 5]) - 100000] : missing(key)

runs(series)                 = lookup(series . '.runs')
label_of(series)             = lookup(series . '.label')
heading(series)              = lookup(series . '.heading')
flag_values(series, name)    = lookup(series . '.values.' . name)
varies(series)               = lookup(series . '.varies')
_swept(series)               = lookup(series . '.swept.flags')
_table_path(series, run)     = lookup(sprintf('%s.%d.table', series, run))
flag(series, run, name)      = lookup(sprintf('%s.%d.flag.%s', series, run, name))
flag_text(series, run, name) = lookup(sprintf('%s.%d.flag.%s.text', series, run, name))
constant(name)               = lookup('constant.' . name)
constant_text(name)          = lookup('constant.' . name . '.text')
has_result(fit)              = lookup('fit.' . fit . '.has.result')
fit_table(fit)               = lookup('fit.' . fit . '.table')
fitted(fit, quantity)        = lookup('fit.' . fit . '.' . quantity)
fitted_error(fit, quantity)  = lookup('fit.' . fit . '.' . quantity . '.error')
fitted_text(fit, quantity)   = lookup('fit.' . fit . '.' . quantity . '.text')

# A fit that is made apart for each value of a flag has parts: the fits FIT.1, FIT.2 and so on.
parts(fit)      = lookup('fit.' . fit . '.part.count')
part(fit, k)    = parts(fit) > 0 ? sprintf('%s.%d', fit, k) : fit
part_with(fit, series, run) = parts(fit) > 0 \
    ? lookup('fit.' . fit . '.part.with.' . _table_path(series, run)) : fit

# sweeps.gp asks what a plot has shown, and what it has named.
_has_word(list, name) = strstrt(' ' . list . ' ', ' ' . name . ' ') > 0
_with_word(list, name) = _has_word(list, name) ? list : list . ' ' . name
_SHOWN_SERIES = _NAMED_RUNS = ''
table(series, run) = (_SHOWN_SERIES = _with_word(_SHOWN_SERIES, series), _table_path(series, run))

# In `using`, on a fit's table: a column, or x, for the rows of one quantity.
column_for(quantity, name) = strcol('quantity') eq quantity ? column(name) : NaN
at(quantity) = column_for(quantity, 'at')
