# Three and a half digits, with icons whose names YAML or Rust could take for something else.
segments: { a: SEG1, b: SEG2, c: SEG3, d: SEG4, e: SEG5, f: SEG6, g: SEG7, dp: SEG8 }
digits:
  - { b: [GRID4, SEG1], c: [GRID4, SEG2] }
  - GRID1
  - GRID2
  - GRID3
icons: { on: [GRID4, SEG3], no: [GRID4, SEG4], 3d: [GRID4, SEG5] }
