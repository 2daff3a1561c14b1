# Its switch and its dimmer are commands of their own, and it keeps settings of one byte and of two.
extends: TM1616
commands:
  control: null
  output:
    opcode: 0x80
    fields:
      power: { bits: 0, values: { "off": 0, "on": 1 } }
      polarity: { bits: 1, values: { normal: 0, inverted: 1 } }
  current:
    opcode: 0x90
    fields:
      amount: { bits: 0-1, levels: [3, 2, 1] }
      slope: { bits: 2, values: { slow: 0, fast: 1 } }
  scan: { opcode: 0xA0, keep: true, fields: { rate: { bits: 0, values: { slow: 0, fast: 1 } } } }
  trim:
    opcode: 0xB0
    argument: 0x00
    keep: true
    fields: { offset: { bits: 4-7, values: { small: 1, large: 9 } } }
  click: { opcode: 0xB8 }
switch: output.power
brightness: current.amount
start: [scan.slow]
