digits:
  - { b: GRID1/SEG2, c: GRID1/SEG2 }
  - GRID2-4
