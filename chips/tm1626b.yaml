name: TM1626B
extends: TM1623

# No datasheet was found. The modes, the RAM map and the keys are from Arduino's TM16xx library, which
# marks this chip as untested. The timing, the levels and the names of the keys are assumed to be
# the TM1623's, and the pin numbers are unknown.
# Its three PWM outputs and two switch inputs have unknown commands, and are left out.
