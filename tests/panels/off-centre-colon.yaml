segments: SEG1-7
digits: GRID1-6
icons: { colon: GRID1/SEG8 }
colon_after: 2
readouts: { left: 0-1, right: 2-5 }
