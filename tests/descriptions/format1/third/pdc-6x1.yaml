# The PDC-6X1 module, on an HT1621: six digits, three points and a battery. Each point is on a pin
# of the digit to its right.
digits:
  - { a: COM3/SEG10, b: COM2/SEG10, c: COM1/SEG10, d: COM0/SEG11, e: COM1/SEG11, f: COM3/SEG11,
      g: COM2/SEG11, repeat: 6, step: -2 }
point_after: { 3: COM0/SEG4, 4: COM0/SEG2, 5: COM0/SEG0 }
# From the bottom. The battery's outline is part of the first bar.
lamps:
  battery: [COM0/SEG6, COM0/SEG8, COM0/SEG10]
