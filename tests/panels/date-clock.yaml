segments: SEG1-7
digits: GRID1-4
icons: { colon: GRID3-4/SEG8 }
point_after: { 2: GRID4/SEG8 }
