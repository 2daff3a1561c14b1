name: HT16K33_24
datasheet: Holtek, Rev. 1.20
extends: HT16K33
device_address: 0x70-0x73

modes:
  Grid8Seg16: null
  Grid8Seg12: { commons: 0-7 }

# The datasheet has one key map, for 28 pins. K1 is assumed to be bit 0 here too.
keys:
  bits: { K11: null, K12: null, K13: null }

# SOP24
pins:
  { 10: ROW11/K10/INT, 11: ROW10/K9, 12: ROW9/K8, 13: ROW8/K7, 14: ROW7/K6, 15: ROW6/K5,
    16: ROW5/K4, 17: ROW4/K3, 18: ROW3/K2, 19: ROW2/K1, 20: ROW1/A0, 21: ROW0/A1,
    22: SCL, 23: SDA, 24: VDD, 25: null, 26: null, 27: null, 28: null }
