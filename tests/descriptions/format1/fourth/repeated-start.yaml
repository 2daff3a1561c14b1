# The chip misses the first `int_pin`, and gets the second.
extends: HT16K33
start: [int_pin.off, system.running.running, int_pin.active_low]
