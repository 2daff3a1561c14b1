# Adafruit's 1.2" backpack with four digits, on an HT16K33. Its digits have no points.
segments: ROW0-6
digits: [COM0, COM1, COM3, COM4]
icons:
  colon: COM2/ROW1
  # Adafruit's support forum and Tasmota agree on these two. Adafruit's CircuitPython driver has
  # them the other way round.
  upper_left: COM2/ROW3
  lower_left: COM2/ROW2
  upper_right: COM2/ROW4
