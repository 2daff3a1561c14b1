segments: { a: SEG4, b: SEG5, c: SEG6, d: SEG1, e: SEG2, f: SEG3, g: SEG7 }
digits: [GRID4, GRID3, GRID2, GRID1]
icons:
  alarm: [GRID5, SEG1]
  usb: [GRID5, SEG2]
  play: [GRID5, SEG3]
  pause: [GRID5, SEG4]
  colon: [GRID5, SEG5]
  lan: [GRID5, SEG6]
  wlan: [GRID5, SEG7]
