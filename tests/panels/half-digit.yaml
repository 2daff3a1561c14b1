segments: SEG1-8
digits:
  - { b: GRID1/SEG2, c: GRID1/SEG3, g: GRID1/SEG7 }
  - GRID2-4
readouts: { volts: 0-3 }
