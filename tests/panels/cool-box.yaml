digits: GRID1-3
point_after: { 3: GRID3/SEG8 }
icons: { degree: GRID3/SEG8 }
readouts: { inside: 0-2 }
