digits: GRID1-6
readouts: { set: 0-2, actual: 3-5 }
