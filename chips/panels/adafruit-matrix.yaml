# Adafruit's 8x8 backpacks: the 1.2" on an HT16K33, and the mini on an HT16K33_24.
matrix: { columns: [ROW7, ROW0-6], rows: COM0-7 }
