# A grid's two halves are two addresses apart, and GRID1 shares a byte with GRID3.
extends: TM1616
modes:
  Grid4Seg7: null
  Grid3Seg8: { code: 0, grids: 1-3, segments: 1-8 }
ram:
  grids: { GRID1: 0, GRID2: 1, GRID3: 2, GRID4: null }
  segments: { SEG5: 20, SEG6: 21, SEG7: 22, SEG8: 23 }
pins: { 12: SEG8 }
