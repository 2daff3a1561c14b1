# Learnt from a capture of TM1624 in mode Grid7Seg11.
segments: { a: SEG7, b: SEG8, c: SEG1, d: SEG4, e: SEG2, f: SEG6, g: SEG5 }
digits: [GRID5, GRID3, GRID2, GRID4]
font: { "7": abcf }
colon_after: 2
icons:
  colon: [GRID1, SEG3]
  icon1: [GRID1, SEG5]
