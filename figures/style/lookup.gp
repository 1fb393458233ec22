# How a plot asks for what its spec and the fits say. Runs are numbered from 1.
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
table(series, run)           = lookup(sprintf('%s.%d.table', series, run))
flag(series, run, name)      = lookup(sprintf('%s.%d.flag.%s', series, run, name))
flag_text(series, run, name) = lookup(sprintf('%s.%d.flag.%s.text', series, run, name))
constant(name)               = lookup('constant.' . name)
constant_text(name)          = lookup('constant.' . name . '.text')
has_result(fit)              = lookup('fit.' . fit . '.has.result')
fit_table(fit)               = lookup('fit.' . fit . '.table')
fitted(fit, quantity)        = lookup('fit.' . fit . '.' . quantity)
fitted_error(fit, quantity)  = lookup('fit.' . fit . '.' . quantity . '.error')
fitted_text(fit, quantity)   = lookup('fit.' . fit . '.' . quantity . '.text')

# In `using`, on a fit's table: a column, or x, for the rows of one quantity.
column_for(quantity, name) = strcol('quantity') eq quantity ? column(name) : NaN
at(quantity) = column_for(quantity, 'at')
