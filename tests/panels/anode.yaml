segments: { a: GRID1, b: GRID2, c: GRID3, d: GRID4, e: GRID5, f: GRID6, g: GRID7, dp: GRID8 }
digits: [SEG1, SEG2, SEG3, SEG4, SEG5, SEG6]
icons:
  colon: [GRID1, SEG7]
  alarm: [GRID2, SEG7]
keys:
  up: [K1, KS1]
  down: [K1, KS2]
