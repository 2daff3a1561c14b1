segments:
  { a: SEG1, b: SEG2, c: SEG3, d: SEG4, e: SEG5, f: SEG6, g1: SEG7, g2: SEG8,
    h: SEG9, j: SEG10, k: SEG11, l: SEG12, m: SEG13, n: SEG14 }
digits: [GRID1, GRID2, GRID3, GRID4]
