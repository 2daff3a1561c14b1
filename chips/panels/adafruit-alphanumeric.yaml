# Adafruit's backpack with four 14-segment digits, on an HT16K33.
segments:
  { a: ROW0, b: ROW1, c: ROW2, d: ROW3, e: ROW4, f: ROW5, g1: ROW6, g2: ROW7,
    h: ROW8, j: ROW9, k: ROW10, l: ROW11, m: ROW12, n: ROW13, dp: ROW14 }
digits: COM0-3
