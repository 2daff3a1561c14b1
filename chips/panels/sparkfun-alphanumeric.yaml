# SparkFun's Qwiic display with four 14-segment digits, on a VK16K33_24.
digits:
  - { a: COM0/ROW0, b: COM1/ROW0, c: COM2/ROW0, d: COM3/ROW0, e: COM4/ROW0, f: COM5/ROW0,
      g1: COM6/ROW0, g2: COM0/ROW4, h: COM1/ROW4, j: COM2/ROW4, k: COM3/ROW4, n: COM4/ROW4,
      m: COM5/ROW4, l: COM6/ROW4, repeat: 4, step: 1 }
point_after: { 3: COM1/ROW8 }
icons: { colon: COM0/ROW8 }
