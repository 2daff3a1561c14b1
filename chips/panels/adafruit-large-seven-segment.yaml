# Adafruit's 1.2" backpack with four digits, on an HT16K33. Its digits have no points.
segments: ROW0-6
digits: [COM0, COM1, COM3, COM4]
icons:
  colon: COM2/ROW1
  # These two are as in Adafruit's CircuitPython driver. Tasmota has them the other way round.
  upper_left: COM2/ROW2
  lower_left: COM2/ROW3
  upper_right: COM2/ROW4
