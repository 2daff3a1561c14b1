# A chip that shares no habit with the built-in ones.
name: Odd
commands:
  mode: { opcode: 0xE0, fields: { mode: { bits: 1-3 } } }
  data: { opcode: 0x21 }
  control:
    opcode: 0x00
    fields:
      display: { bits: 0, values: { "on": 0, "off": 1 } }
      brightness: { bits: 2-4 }
  address: { opcode: 0x81, fields: { address: { bits: 1-5 } } }
  sleep: { opcode: 0x60, fields: { depth: { bits: 0-1, values: { light: 1, deep: 3 } } } }
modes:
  Wide: { code: 5, grids: [2, 9], segments: [3, 7, 20] }
  Tall: { code: 2, grids: [1, 2, 9], segments: [3, 7] }
ram:
  bytes: 32
  grids: { GRID1: 0x10, GRID2: 0x1E, GRID9: 0x01 }
  segments: { SEG3: 15, SEG7: 0, SEG20: 9 }
keys:
  command: 0x23
  bytes: 2
  bits: { K4: { KS3: 1.7, KS7: 0.2 } }
timing:
  max_clock: 10MHz
  clock_low: 10ns
  clock_high: 20ns
  data_setup: 700ns
  data_hold: 900ns
  clock_to_strobe: 50ns
  strobe_high: 3us
  read_wait: 5us
  output_delay: 1.2us
pins: { 1: SEG3/KS3, 2: SEG7/KS7, 3: SEG20/GRID1, 4: GRID2, 5: GRID9, 6: K4 }
