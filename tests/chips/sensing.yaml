# It has numbers of each kind, a query with a field, and a value of `power` that is not its standby.
extends: HT16K33
commands:
  system: null
  power: { opcode: 0x20, fields: { state: { bits: 0, values: { standby: 0, slow: 1 } } } }
  wake: { opcode: 0x22 }
  dimming: { fields: { level: { levels: [1, 2, 4, 15] } } }
  int_flag: { reply: 2, fields: { channel: { bits: 0 } } }
  trim:
    opcode: 0xC0
    argument: 0x00
    fields:
      gain: { bits: 4-7, range: 2-9, default: 5, values: { automatic: 15 } }
      type: { bits: 0-1 }
standby: { enter: power.standby, leave: wake }
start: [wake]
