digits: GRID1-4
icons: { heat: GRID5/SEG1 }
