icons:
  alarm: [GRID7, SEG1]
  timer: [GRID1, SEG12]
  bell: [GRID7, SEG1]
