extends: TM1637
commands:
  inputs: { opcode: 0x43, reply: 3 }
