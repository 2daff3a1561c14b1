# Adafruit's 8x8 backpack in two colours, on an HT16K33. Column x is green, and column x + 8 is the
# same pixel in red. Both together are yellow.
matrix: { columns: ROW0-15, rows: COM0-7 }
