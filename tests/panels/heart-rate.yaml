segments: { a: SEG3, b: SEG1, c: SEG7, d: SEG5, e: SEG4, f: SEG2, g: SEG8 }
digits: [GRID3, GRID4, GRID5, GRID6]
icons:
  colon: [[GRID5, SEG6], [GRID6, SEG6]]
