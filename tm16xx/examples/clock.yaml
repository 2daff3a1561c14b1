segments: { a: SEG1, b: SEG2, c: SEG3, d: SEG4, e: SEG5, f: SEG6, g: SEG7 }
digits: [GRID1, GRID2, GRID3, GRID4, GRID5, GRID6]
icons:
  colon: [[GRID2, SEG8], [GRID4, SEG8]]
colon_after: [2, 4]
