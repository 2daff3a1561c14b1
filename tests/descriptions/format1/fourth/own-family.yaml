# Its commands use bits that its own copy of the family calls ignored.
extends: family.yaml
commands:
  test_pattern: { opcode: 0x20 }
  scan: { opcode: 0xA0, keep: true, fields: { rate: { bits: 0, values: { slow: 0, fast: 1 } } } }
modes: { Grid2Seg8: { code: 0, grids: 1-2, segments: 1-8 } }
ram: { bytes: 2, grids: { GRID1-2: 0-1 }, segments: { SEG1-8: 0-7 } }
timing:
  { max_clock: 1MHz, clock_low: 500ns, clock_high: 500ns, data_setup: 100ns, data_hold: 100ns,
    clock_to_strobe: 1us, strobe_high: 1us }
pins: [GRID1-2, SEG1-8]
