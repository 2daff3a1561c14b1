name: TT1620
datasheet: Shenzhen Salens, preliminary
supply: 4.5-5.5V
input_high: 0.7 VDD
extends: TM16xx

# The chip powers on in a 7 x 10 mode that its pins cannot show, so the mode is always sent.
# The datasheet lists a key-read command, but there is no key input.
# Its flowchart sends the data command, clear RAM, the mode, display off, the mode and display on.
# `init` sends the mode once and first; it too clears RAM and sets the mode before the display is on.
modes:
  Grid6Seg8: { code: 0x02, grids: 1-6, segments: 1-8 }

ram:
  bytes: 14
  grids: { GRID1: 0x00, GRID2: 0x02, GRID3: 0x04, GRID4: 0x06, GRID5: 0x08, GRID6: 0x0A }
  segments: { SEG1: 0, SEG2: 1, SEG3: 2, SEG4: 3, SEG5: 4, SEG6: 5, SEG7: 6, SEG8: 7 }

timing:
  power_on: 200ms
  max_clock: 1MHz
  clock_low: 400ns
  clock_high: 400ns
  strobe_high: 1us
  # Assumed from the family: these three are unreadable in the datasheet.
  data_setup: 100ns
  data_hold: 100ns
  clock_to_strobe: 1us

# The datasheet seems to swap the numbers of pins 11 and 12. The family's order is assumed.
pins:
  1: VDD
  2: SEG1
  3: SEG2
  4: SEG3
  5: SEG4
  6: SEG5
  7: SEG6
  8: SEG7
  9: SEG8
  10: GRID6
  11: GRID5
  12: GND
  13: GRID4
  14: GRID3
  15: GND
  16: GRID2
  17: GRID1
  18: DIO
  19: CLK
  20: STB
