# The four-digit TM1637 clock module. Its colon takes the place of the second digit's point,
# and the other points are not connected.
segments: { a: SEG1, b: SEG2, c: SEG3, d: SEG4, e: SEG5, f: SEG6, g: SEG7 }
digits: [GRID1, GRID2, GRID3, GRID4]
icons:
  colon: [GRID2, SEG8]
