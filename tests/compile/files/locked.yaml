extends: TM1616
commands:
  control: { ignored: null }
  scan: { opcode: 0xA0, keep: true, fields: { rate: { bits: 0, values: { slow: 0, fast: 1 } } } }
  unlock: { opcode: 0xB0 }
start: [scan.fast, unlock]
