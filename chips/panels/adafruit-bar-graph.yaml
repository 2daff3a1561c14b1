# Adafruit's backpack with 24 bars in two colours, on an HT16K33.
lamps:
  bars:
    red: [COM0/ROW0-3, COM1/ROW0-3, COM2/ROW0-3, COM0/ROW4-7, COM1/ROW4-7, COM2/ROW4-7]
    green: [COM0/ROW8-11, COM1/ROW8-11, COM2/ROW8-11, COM0/ROW12-15, COM1/ROW12-15, COM2/ROW12-15]
