segments: { a: SEG4, b: SEG5, c: SEG6, d: SEG1, e: SEG2, f: SEG3, g: SEG7 }
digits: [GRID6, GRID5, GRID4, GRID3, GRID2, GRID1]
icons:
  colon: [[GRID5, SEG8], [GRID3, SEG8]]
colon_after: [2, 4]
