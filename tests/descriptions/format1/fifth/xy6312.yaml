extends: TM1628
commands:
  outputs: { opcode: 0x41, argument: 0x00, keep: true, fields: { mask: { bits: 0-3 } } }
  inputs: { opcode: 0x43, reply: 1 }
