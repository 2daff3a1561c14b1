# Icons whose names also read as pins, in place of some that it inherits.
extends: LedAndKey
icons:
  led1: null
  led2: null
  a: [GRID1, SEG9]
  seg1: [GRID2, SEG9]
  g1: [GRID1, SEG10]
  grid1: [GRID2, SEG10]
