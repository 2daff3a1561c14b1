# A made-up chip with the two timing keys that no built-in chip for SPI has.
extends: TM1638
timing: { strobe_to_clock: 20us, max_clock_half: 10us }
