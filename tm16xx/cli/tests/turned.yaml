# Upside down, with a font of its own and a matrix beside the digits.
rotate: 180
segments: { a: SEG1, b: SEG2, c: SEG3, d: SEG4, e: SEG5, f: SEG6, g: SEG7, dp: SEG8 }
digits: [GRID1, GRID2, GRID3]
icons: { colon: [GRID1, SEG9], 3d: [GRID2, SEG9] }
font: { "9": abcfg, "Ω": abcef }
matrix: { columns: SEG1-3, rows: [GRID5, GRID4] }
