segments: { a: GRID1, b: GRID2, c: GRID3, d: GRID4, e: GRID5, f: GRID6, g: GRID7 }
digits: [SEG1, SEG2]
