digits: [GRID4, GRID3, GRID2, GRID1]
icons: { heat: GRID6/SEG8 }
