# Two and a half digits, and then one that is made for C and F.
digits:
  - { b: GRID1/SEG2, c: GRID1/SEG3 }
  - GRID2-3
  - { a: GRID4/SEG1, d: GRID4/SEG4, e: GRID4/SEG5, f: GRID4/SEG6, g: GRID4/SEG7 }
