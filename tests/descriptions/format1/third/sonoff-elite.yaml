# The glass of the Sonoff POW Elite and TH Elite, on a TM1621: the top row of four digits, and then
# the bottom one.
digits:
  - { a: COM0/SEG16, b: COM0/SEG17, c: COM2/SEG17, d: COM3/SEG16, e: COM2/SEG16, f: COM1/SEG16,
      g: COM1/SEG17, repeat: 4, step: 2 }
  - { a: COM3/SEG31, b: COM2/SEG30, c: COM0/SEG30, d: COM0/SEG31, e: COM1/SEG31, f: COM2/SEG31,
      g: COM1/SEG30, repeat: 4, step: -2 }
point_after: { 3: COM3/SEG21, 7: COM3/SEG26 }
icons:
  celsius: COM3/SEG23
  fahrenheit: COM3/SEG19
  humidity: COM3/SEG28
  # Each of these lights a unit in both rows.
  kwh_and_watts: COM3/SEG24
  volts_and_amps: COM3/SEG30
