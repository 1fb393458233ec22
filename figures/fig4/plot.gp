call 'panels.gp' 2 1
call 'onset.gp' 'curves' '(a) '
call 'collapse.gp' 'curves' '(b) ' 'onset' 'gamma'
