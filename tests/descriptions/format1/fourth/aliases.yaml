# Two of its commands are other spellings of a command, and the driver relies on neither.
extends: TM1616
commands:
  data: { ignored: 4-5 }
  data_again: { opcode: 0x50 }
  click: { opcode: 0xB0, ignored: 0 }
  click_again: { opcode: 0xB1 }
