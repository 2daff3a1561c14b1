# The first digit lacks f, as a clock's may, and the last lacks c.
digits:
  - { a: GRID1/SEG1, b: GRID1/SEG2, c: GRID1/SEG3, d: GRID1/SEG4, e: GRID1/SEG5, g: GRID1/SEG7 }
  - GRID2-3
  - { a: GRID4/SEG1, b: GRID4/SEG2, d: GRID4/SEG4, e: GRID4/SEG5, f: GRID4/SEG6, g: GRID4/SEG7 }
