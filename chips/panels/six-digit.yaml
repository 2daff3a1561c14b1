# The six-digit TM1637 module. Each half counts its grids from the right.
segments: { a: SEG1, b: SEG2, c: SEG3, d: SEG4, e: SEG5, f: SEG6, g: SEG7, dp: SEG8 }
digits: [GRID3, GRID2, GRID1, GRID6, GRID5, GRID4]
