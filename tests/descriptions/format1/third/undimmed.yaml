extends: TM1616
commands:
  control: { fields: { brightness: null } }
  pump: { opcode: 0x20, fields: { state: { bits: 0, values: { "off": 0, "on": 1 } } } }
start: [pump.on]
