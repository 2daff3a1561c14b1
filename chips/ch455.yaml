name: CH455
datasheet: WCH, 1E
rank: 12
supply: 2.7-5V
input_high: 2V
extends: TM1650-like

# The datasheet's text and waveform fix the ninth bit of every byte at 1. Yet other drivers use I2C
# peripherals that check it, so the chip very probably does acknowledge. `never` suits both: nothing
# is checked on two pins. DIO should be open drain, or it would fight an acknowledge.
acknowledge: never

# The table allows 4 MHz, with no advice to go slower. The TM1650's 100 kHz is kept as a precaution.
# Bit 7 of the control byte stops the key scan, but only in some batches, so it has no field.
# Any command ends standby, and so does a key on SEG0-3.

# With seven segments, SEG7 goes low from a key press until the key is read.
modes:
  Grid4Seg8: { code: 0, grids: 0-3, segments: 0-7 }
  Grid4Seg7: { code: 1, grids: 0-3, segments: 0-6 }

segments: { a: SEG0, b: SEG1, c: SEG2, d: SEG3, e: SEG4, f: SEG5, g: SEG6, dp: SEG7 }

ram:
  grids: { DIG0: 0, DIG1: 1, DIG2: 2, DIG3: 3 }
  segments: { SEG0: 0, SEG1: 1, SEG2: 2, SEG3: 3, SEG4: 4, SEG5: 5, SEG6: 6, SEG7: 7 }

# Keys are scanned only while the display is on.
keys:
  command: 0x4F
  bytes: 1
  # Bit 6 is clear once a key is released.
  idle: 0x04
  codes:
    SEG0: { DIG0: 0x44, DIG1: 0x45, DIG2: 0x46, DIG3: 0x47 }
    SEG1: { DIG0: 0x4C, DIG1: 0x4D, DIG2: 0x4E, DIG3: 0x4F }
    SEG2: { DIG0: 0x54, DIG1: 0x55, DIG2: 0x56, DIG3: 0x57 }
    SEG3: { DIG0: 0x5C, DIG1: 0x5D, DIG2: 0x5E, DIG3: 0x5F }
    SEG4: { DIG0: 0x64, DIG1: 0x65, DIG2: 0x66, DIG3: 0x67 }
    SEG5: { DIG0: 0x6C, DIG1: 0x6D, DIG2: 0x6E, DIG3: 0x6F }
    SEG6: { DIG0: 0x74, DIG1: 0x75, DIG2: 0x76, DIG3: 0x77 }
  together:
    - { code: 0x7C, keys: [[SEG0, DIG0], [SEG1, DIG0]] }
    - { code: 0x7D, keys: [[SEG0, DIG1], [SEG1, DIG1]] }
    - { code: 0x7E, keys: [[SEG0, DIG2], [SEG1, DIG2]] }
    - { code: 0x7F, keys: [[SEG0, DIG3], [SEG1, DIG3]] }

# Pin numbers are those of the 18-pin CH455K and CH455H. The 16-pin CH455G differs.
pins:
  1: DIG0
  2: SCL
  3: SDA
  4: GND
  5: DIG1
  6: DIG2
  7: DIG3
  8: ISET
  9: SEG0
  10: SEG1
  11: VCC
  12: SEG2
  13: SEG3
  14: SEG4
  15: SEG5
  16: SEG6
  17: SEG7
  18: "INT#"
