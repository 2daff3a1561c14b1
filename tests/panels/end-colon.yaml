segments: SEG1-7
digits: GRID1-2
icons: { colon: GRID2/SEG8 }
colon_after: 2
