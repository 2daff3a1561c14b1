# The "QYF-TM1638" module: eight common-anode digits and sixteen keys.
segments: { a: GRID1, b: GRID2, c: GRID3, d: GRID4, e: GRID5, f: GRID6, g: GRID7, dp: GRID8 }
digits: SEG8-1
keys:
  s1: [K1, KS1]
  s2: [K1, KS2]
  s3: [K1, KS3]
  s4: [K1, KS4]
  s5: [K1, KS5]
  s6: [K1, KS6]
  s7: [K1, KS7]
  s8: [K1, KS8]
  s9: [K2, KS1]
  s10: [K2, KS2]
  s11: [K2, KS3]
  s12: [K2, KS4]
  s13: [K2, KS5]
  s14: [K2, KS6]
  s15: [K2, KS7]
  s16: [K2, KS8]
