icons: { power: GRID1/SEG1 }
