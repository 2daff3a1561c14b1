# Every kind of digit at once, so that each way of drawing is linked.
segments: { a: SEG1, b: SEG2, c: SEG3, d: SEG4, e: SEG5, f: SEG6, g: SEG7, dp: SEG8 }
digits:
  - { b: [GRID5, SEG1], c: [GRID5, SEG1], g: [GRID5, SEG2] }
  - GRID2
  - GRID1
  - { a: GRID3/SEG1-2, g1: [GRID3, SEG9], g2: [GRID4, SEG9], n: [GRID4, SEG10] }
readouts: { left: 0-1, right: 2-3 }
point_after: { 2: GRID6/SEG3 }
font: { "[": a1 n }
icons:
  colon: [[GRID5, SEG3], [GRID6, SEG3]]
lamps:
  row: GRID7-8/SEG10
