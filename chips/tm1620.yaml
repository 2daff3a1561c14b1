name: TM1620
datasheet: Titan Micro, V2.1
rank: 7
# Only the English edition gives this range.
supply: 3-6V
input_high: 0.7 VDD
extends: TM16xx

# The English edition misprints the 6 x 8 mode and the display-on bit. These follow the Chinese one.
modes:
  Grid4Seg10: { code: 0x00, grids: 1-4, segments: [1-8, 13, 14] }
  Grid5Seg9: { code: 0x01, grids: 1-5, segments: [1-8, 13] }
  Grid6Seg8: { code: 0x02, grids: 1-6, segments: 1-8 }

ram:
  # The text allows bursts of 14 bytes, but the RAM map has 12.
  bytes: 12
  grids: { GRID1: 0x00, GRID2: 0x02, GRID3: 0x04, GRID4: 0x06, GRID5: 0x08, GRID6: 0x0A }
  segments:
    { SEG1: 0, SEG2: 1, SEG3: 2, SEG4: 3, SEG5: 4, SEG6: 5, SEG7: 6, SEG8: 7,
      SEG13: 12, SEG14: 13 }

timing:
  max_clock: 1MHz
  clock_low: 500ns
  clock_high: 500ns
  data_setup: 100ns
  data_hold: 100ns
  clock_to_strobe: 1us
  strobe_high: 1us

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
  10: SEG13/GRID6
  11: SEG14/GRID5
  12: GND
  13: GRID4
  14: GRID3
  15: GND
  16: GRID2
  17: GRID1
  18: DIN
  19: CLK
  20: STB
