name: TM1626A
extends: TM1628

# No datasheet was found. The modes, the RAM map and the keys are from Arduino's TM16xx library, which
# marks this chip as untested. The timing, the levels and the names of the keys are assumed to be
# the TM1628's, and the pin numbers are unknown.
# Its three PWM outputs and two switch inputs have unknown commands, and are left out.

keys:
  bits: { K2: null }

pins: [GRID1-4, SEG1-10, SEG12/GRID7, SEG13/GRID6, SEG14/GRID5, K1, KS1-10]
