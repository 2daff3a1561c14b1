# The four-digit TM1637 module with a point after each digit, and no colon.
segments: { a: SEG1, b: SEG2, c: SEG3, d: SEG4, e: SEG5, f: SEG6, g: SEG7, dp: SEG8 }
digits: GRID1-4
