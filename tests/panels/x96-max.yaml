segments: { a: GRID1, b: GRID2, c: GRID3, d: GRID4, e: GRID5, f: GRID6, g: GRID7 }
digits: [SEG8, SEG7, SEG6, SEG5]
icons:
  apps: [SEG4, GRID1]
  setup: [SEG4, GRID2]
  usb: [SEG4, GRID3]
  sd: [SEG4, GRID4]
  colon: [SEG4, GRID5]
  hdmi: [SEG4, GRID6]
  video: [SEG4, GRID7]
