extends: TM1616
order: control-first
