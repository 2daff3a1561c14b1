# The TM1638 "LED&KEY" module: eight digits, eight lamps above them and eight keys below.
segments: { a: SEG1, b: SEG2, c: SEG3, d: SEG4, e: SEG5, f: SEG6, g: SEG7, dp: SEG8 }
digits: [GRID1, GRID2, GRID3, GRID4, GRID5, GRID6, GRID7, GRID8]
icons:
  led1: [GRID1, SEG9]
  led2: [GRID2, SEG9]
  led3: [GRID3, SEG9]
  led4: [GRID4, SEG9]
  led5: [GRID5, SEG9]
  led6: [GRID6, SEG9]
  led7: [GRID7, SEG9]
  led8: [GRID8, SEG9]
keys:
  s1: [K3, KS1]
  s2: [K3, KS3]
  s3: [K3, KS5]
  s4: [K3, KS7]
  s5: [K3, KS2]
  s6: [K3, KS4]
  s7: [K3, KS6]
  s8: [K3, KS8]
