extends: TM1650
commands:
  status: { opcode: 0x51, reply: 1 }
