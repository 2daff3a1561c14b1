# Glass that is wired as on HT16K33 modules, on a chip with as many pins. Each 14-segment digit is
# spread over two SEG pins, and each colour of the bar is in two runs.
digits:
  - { a: GRID1/SEG1, b: GRID2/SEG1, c: GRID3/SEG1, d: GRID4/SEG1, e: GRID5/SEG1, f: GRID6/SEG1,
      g1: GRID7/SEG1, g2: GRID1/SEG5, h: GRID2/SEG5, j: GRID3/SEG5, k: GRID4/SEG5, n: GRID5/SEG5,
      m: GRID6/SEG5, l: GRID7/SEG5, repeat: 4, step: 1 }
icons: { colon: GRID1/SEG9 }
point_after: { 3: GRID2/SEG9 }
lamps:
  bar: { red: [GRID3-5/SEG9-10, GRID3-5/SEG11-12], green: [GRID3-5/SEG13-14, GRID3-5/SEG15-16] }
