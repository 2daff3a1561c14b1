# The command set that the whole family shares. Not a chip: extend it.
bus: three-wire

commands:
  mode:
    opcode: 0x00
    ignored: 2-5
    fields:
      mode: { bits: 0-1 }
  data:
    # Bit 3 is a factory test mode, so it has no field.
    opcode: 0x40
    ignored: 4-5
    fields:
      addressing: { bits: 2, values: { auto_increment: 0, fixed_address: 1 } }
  control:
    opcode: 0x80
    ignored: 4-5
    fields:
      brightness: { bits: 0-2 }
      display: { bits: 3, values: { "off": 0, "on": 1 } }
  address:
    opcode: 0xC0
    ignored: 4-5
    fields:
      address: { bits: 0-3 }
