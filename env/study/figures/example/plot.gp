call 'panels.gp' 1 1
call 'onset.gp' 'curves' ''
