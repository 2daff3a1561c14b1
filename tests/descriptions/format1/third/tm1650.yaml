name: TM1650
datasheet: Titan Micro, V2.1
rank: 3
supply: 3-5.5V
input_high: 2.2V
extends: tm1650-like.yaml

# The text ends the acknowledge when the ninth clock rises, but the figures hold it through that
# clock, as I2C does. The figures are assumed to be right.
# The datasheet wants the chip initialised again after the display was off, and does not say why.

# With seven segments, DP/KP goes low from a key press until the key is read.
modes:
  Grid4Seg8: { code: 0, grids: 1-4, segments: 1-8 }
  Grid4Seg7: { code: 1, grids: 1-4, segments: 1-7 }

ram:
  grids: { DIG1: 0, DIG2: 1, DIG3: 2, DIG4: 3 }
  segments: { A: 0, B: 1, C: 2, D: 3, E: 4, F: 5, G: 6, DP: 7 }

# Keys are scanned only while the display is on.
keys:
  # The command table has 0x49. The waveform, the flowchart and some clones have only 0x4F.
  command: 0x4F
  ignored: 1-2
  bytes: 1
  codes:
    KI1: { DIG1: 0x44, DIG2: 0x45, DIG3: 0x46, DIG4: 0x47 }
    KI2: { DIG1: 0x4C, DIG2: 0x4D, DIG3: 0x4E, DIG4: 0x4F }
    KI3: { DIG1: 0x54, DIG2: 0x55, DIG3: 0x56, DIG4: 0x57 }
    KI4: { DIG1: 0x5C, DIG2: 0x5D, DIG3: 0x5E, DIG4: 0x5F }
    KI5: { DIG1: 0x64, DIG2: 0x65, DIG3: 0x66, DIG4: 0x67 }
    KI6: { DIG1: 0x6C, DIG2: 0x6D, DIG3: 0x6E, DIG4: 0x6F }
    KI7: { DIG1: 0x74, DIG2: 0x75, DIG3: 0x76, DIG4: 0x77 }
  together:
    - { code: 0x7C, keys: [[KI1, DIG1], [KI2, DIG1]] }
    - { code: 0x7D, keys: [[KI1, DIG2], [KI2, DIG2]] }
    - { code: 0x7E, keys: [[KI1, DIG3], [KI2, DIG3]] }
    - { code: 0x7F, keys: [[KI1, DIG4], [KI2, DIG4]] }

pins:
  1: DIG1
  2: CLK
  3: DAT
  4: GND
  5: DIG2
  6: DIG3
  7: DIG4
  8: A/KI1
  9: B/KI2
  10: VCC
  11: C/KI3
  12: D/KI4
  13: E/KI5
  14: F/KI6
  15: G/KI7
  16: DP/KP
