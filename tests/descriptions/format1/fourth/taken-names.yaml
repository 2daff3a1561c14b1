# Each field without values has a name that its setters cannot have, or can have only in part.
extends: TM1616
commands:
  trim:
    opcode: 0xB0
    argument: 0x00
    fields:
      gain: { bits: 0 }
      offset: { bits: 1 }
      preset: { bits: 2, values: { gain: 0, try_offset: 1 } }
      byte: { bits: 3 }
      type: { bits: 4 }
      self: { bits: 5 }
      clone: { bits: 6 }
      try_type: { bits: 7 }
