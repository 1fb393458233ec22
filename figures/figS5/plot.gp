call 'panels.gp' 2 1
call 'snapshot.gp' 'snapshots' 1
array before[side * side]
set title sprintf('(a) h at ⟨h⟩ = %g; ', height_now) . settings('snapshots', 'beta eps')
plot heights using (x_of($1)):(y_of($1)):(before[int($1)] = $2) with image

height_before = height_now
call 'snapshot.gp' 'snapshots' 2
set title sprintf('(b) growth from ⟨h⟩ = %g to %g', height_before, height_now)
plot heights using (x_of($1)):(y_of($1)):($2 - before[int($1)]) with image
