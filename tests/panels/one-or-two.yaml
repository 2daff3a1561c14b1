# A clock's first digit, in which a, d, e and g are one element. It can show only 1 and 2.
segments: SEG1-7
digits:
  - { a: GRID1/SEG1, d: GRID1/SEG1, e: GRID1/SEG1, g: GRID1/SEG1, b: GRID1/SEG2, c: GRID1/SEG3 }
  - GRID2-4
