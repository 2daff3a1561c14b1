name: TM1636
datasheet: Titan Micro, undated
extends: TM1637

# The datasheet has no RAM map and does not state the bit order. The TM1637's are assumed.
# Page 6 says that a pressed key reads 1, against the code table on page 4. The table is followed:
# it is the TM1637's.
modes:
  Grid6Seg8: null
  Grid4Seg8: { grids: 1-4, segments: 1-8 }

ram:
  # All six addresses are valid. The last two are written as 0.
  grids: { GRID5: null, GRID6: null }

timing:
  # The datasheet lists 1 MHz as a minimum: it is the rate that is guaranteed to work. It has no
  # limit for key reads, and no start or stop times. The TM1637's are assumed.
  max_clock: 1MHz

# Pins 1-9 are the TM1637's.
pins:
  10: DIG4
  11: DIG3
  12: DIG2
  13: DIG1
  14: VDD
  15: DIO
  16: SCLK
  17: K1
  18: K2
  19: null
  20: null
