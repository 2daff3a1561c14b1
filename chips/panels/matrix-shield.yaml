# The TM1640 8x8 matrix shield. GRID1 is its bottom row.
matrix: { columns: SEG1-8, rows: GRID8-1 }
