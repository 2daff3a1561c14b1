name: AiP1640
datasheet: Unsigned, undated English translation
extends: TM1640

# The translation labels bit 3 of the control command as 0 for on, though every brightness row has
# it at 1. Its text also has DIN rising for a start, against its own figure. The TM1640's are
# assumed for both, and for the start and stop times, which are not given.
