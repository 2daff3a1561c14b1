segments: { a: GRID1, b: GRID2, c: GRID3, d: GRID4, e: GRID5, f: GRID6, g: GRID7 }
digits:
  - { g: [GRID1, SEG4] }
  - SEG1
  - { a: [GRID1, SEG2], b: [GRID2, SEG2], c: [GRID3, SEG2], d: [GRID4, SEG2],
      e: [GRID5, SEG2], f: [GRID6, SEG2], g: [GRID7, SEG2], dp: [GRID2, SEG4] }
  - SEG3
icons:
  celsius: [[GRID3, SEG4], [GRID4, SEG4]]
