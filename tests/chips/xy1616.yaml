extends: TM1616
commands:
  control: { fields: { brightness: null } }
  dimming: { opcode: 0x90, fields: { level: { bits: 0-1 } } }
  scan: { opcode: 0xA0, keep: true, fields: { rate: { bits: 0, values: { slow: 0, fast: 1 } } } }
  sleep: { opcode: 0xB0 }
  wake: { opcode: 0xB1 }
brightness: dimming.level
standby: { enter: sleep, leave: wake }
start: [wake, scan.fast]
