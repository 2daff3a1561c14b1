# Adafruit's 0.56" backpack with four digits, on an HT16K33.
digits: [COM0, COM1, COM3, COM4]
icons: { colon: COM2/ROW1 }
