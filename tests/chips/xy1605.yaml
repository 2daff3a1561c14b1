name: XY1605
datasheet: Made up, V1.0
extends: TM16xx

modes:
  Grid2Seg8: { code: 02H, grids: 1-2, segments: [1-7, 9] }
  Grid3Seg7: { code: 01H, grids: 1-3, segments: 1-7 }

ram:
  bytes: 6
  grids: { GR1: 04H, GR2: 02H, GR3: 00H }
  # SG9 is bit 3 of a grid's second byte, which counts as bit 11.
  segments: { SG1-7: 7-1, SG9: 11 }

timing:
  max_clock: 500kHz
  clock_low: 800ns
  clock_high: 800ns
  data_setup: 100ns
  data_hold: 100ns
  clock_to_strobe: 1µs
  strobe_high: 1µs

# Only GRID, SEG and key pins are needed.
pins:
  { 5: SG1, 6: SG2, 7: SG3, 8: SG4, 9: SG5, 10: SG6, 11: SG7, 12: SG9/GR3, 13: GR2, 14: GR1 }
