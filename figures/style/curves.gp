# call 'curves.gp' SERIES FLAG: σ against ⟨h⟩, with a curve and a band for each run, named by FLAG.
# A plot may redefine across(run) and up(run), the factor on ⟨h⟩ and the shift of σ, before the
# call, and name tables of one's own in OVERLAY. With several SERIES, each curve has a part from
# each, where belongs_to(part) holds.
_parts = words(ARG1)
_whole = word(ARG1, _parts)
count = runs(_whole)
array factors[count]
array shifts[count]
do for [i = 1:count] { factors[i] = across(i); shifts[i] = up(i) }
_height(part, run) = belongs_to(part) ? column('h') * factors[run] : NaN
_title(part, name) = part == _parts ? name : named('', name . ', ' . word(ARG1, part))
overlay_clause = OVERLAY eq '' ? '' : ', ' . OVERLAID
plot for [_p = 1:_parts] for [i = 1:count] table(word(ARG1, _p), i) \
         using (_height(_p, i)):(lower('sigma') + shifts[i]):(upper('sigma') + shifts[i]) \
         with filledcurves linecolor palette frac shade(i, count), \
     for [_p = 1:_parts] for [i = 1:count] table(word(ARG1, _p), i) \
         using (_height(_p, i)):(column('sigma') + shifts[i]) \
         with lines linewidth 1.4 linecolor palette frac shade(i, count) \
         title _title(_p, setting(_whole, i, ARG2)) @overlay_clause
OVERLAY = ''
across(run) = 1
up(run) = 0
belongs_to(part) = 1
