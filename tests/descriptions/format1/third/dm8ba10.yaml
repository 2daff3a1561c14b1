# The DM8BA10 module, on a TM1622: ten 16-segment digits and nine points. Both halves of the top
# bar are segment a, and both of the bottom bar are d.
digits:
  - { a: COM0/SEG18-19, b: COM2/SEG19, c: COM6/SEG19, d: COM7/SEG18-19, e: COM6/SEG18,
      f: COM2/SEG18, g1: COM3/SEG18, g2: COM4/SEG19, h: COM1/SEG18, j: COM1/SEG19, k: COM3/SEG19,
      l: COM4/SEG18, m: COM5/SEG18, n: COM5/SEG19, repeat: 10, step: -2 }
point_after: { 1-3: COM5-7/SEG20, 4-6: COM5-7/SEG21, 7-9: COM5-7/SEG22 }
