call 'panels.gp' 2 1
call 'collapse.gp' 'cold' '(a) ' 'cold' 'gamma_cold'
call 'collapse.gp' 'warm' '(b) ' 'warm' 'gamma_warm'
