extends: TM1616
commands:
  grids: { opcode: 0x20 }
