name: HT16K33_20
datasheet: Holtek, Rev. 1.20
extends: HT16K33_24
device_address: 0x70

modes:
  Grid8Seg12: null
  Grid8Seg8: { commons: 0-7 }

keys:
  bits: { K9: null, K10: null }

# SOP20
pins:
  { 10: ROW7/K8/INT, 11: ROW6/K7, 12: ROW5/K6, 13: ROW4/K5, 14: ROW3/K4, 15: ROW2/K3,
    16: ROW1/K2, 17: ROW0/K1, 18: SCL, 19: SDA, 20: VDD, 21: null, 22: null, 23: null, 24: null }
