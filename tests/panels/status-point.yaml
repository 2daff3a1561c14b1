digits: GRID1-6
icons:
  status: { takes: GRID6/SEG8 }
