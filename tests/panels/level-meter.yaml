icons:
  power: GRID1/SEG10
lamps:
  level: GRID1-8/SEG9
  status: [power, GRID2/SEG10]
  heat: { red: GRID1/SEG1-4, green: GRID1/SEG5-8 }
