name: TM1642
extends: TM1628

# No datasheet was found. The modes, the RAM map and the keys are from Arduino's TM16xx library, which
# marks this chip as untested. The timing, the levels and the names of the keys are assumed to be
# the TM1628's, and the pin numbers are unknown.
# A Sunplus SDK agrees on the modes, the size of RAM and the length of the key reply.

keys:
  bytes: 4
  bits:
    K1: { KS9: null, KS10: null }
    K2: { KS9: null, KS10: null }

pins: [GRID1-4, SEG1-10, SEG12/GRID7, SEG13/GRID6, SEG14/GRID5, K1-2, KS1-8]
