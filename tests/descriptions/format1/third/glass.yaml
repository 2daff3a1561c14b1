digits:
  - { a: COM3/SEG0, b: COM2/SEG0, c: COM1/SEG0, d: COM0/SEG1, e: COM1/SEG1, f: COM3/SEG1,
      g: COM2/SEG1, repeat: 4, step: 2 }
point_after: { 3: COM0/SEG6 }
bias: 1/2
