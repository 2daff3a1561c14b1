name: TM1616
datasheet: Titan Micro, V1.1
supply: 4.5-5.5V
input_high: 0.7 VDD
extends: TM16xx

# The chip powers on in a 7 x 11 mode that its pins cannot show, so the mode is always sent.
# The datasheet mentions key scanning, but there is no key input.
modes:
  Grid4Seg7: { code: 0x00, grids: 1-4, segments: 1-7 }

ram:
  # Only 0x00, 0x02, 0x04 and 0x06 drive LEDs. The rest is written as 0.
  bytes: 14
  grids: { GRID1: 0x00, GRID2: 0x02, GRID3: 0x04, GRID4: 0x06 }
  segments: { SEG1: 0, SEG2: 1, SEG3: 2, SEG4: 3, SEG5: 4, SEG6: 5, SEG7: 6 }

timing:
  # The datasheet lists 1 MHz as a minimum: it is the rate that is guaranteed to work.
  max_clock: 1MHz
  clock_low: 400ns
  clock_high: 400ns
  data_setup: 100ns
  data_hold: 100ns
  clock_to_strobe: 1us
  strobe_high: 1us

# SOP16 and DIP16, from the drawing on page 1. The datasheet's table of pins has no numbers.
pins:
  1: DIN
  2: CLK
  3: STB
  4: VDD
  5: SEG1
  6: SEG2
  7: SEG3
  8: SEG4
  9: SEG5
  10: SEG6
  11: SEG7
  12: GRID4
  13: GRID3
  14: GND
  15: GRID2
  16: GRID1
