# A made-up two-wire chip with a limit on how long its clock may stand still.
extends: TM1637
timing: { max_clock_half: 125us }
