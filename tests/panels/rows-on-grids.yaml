matrix: { columns: SEG1-11, rows: GRID1-7 }
