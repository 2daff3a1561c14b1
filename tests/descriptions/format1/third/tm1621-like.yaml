# The framing and commands that the TM1621 and the TM1622 share. Not a chip: extend it.
bus: three-wire

framing:
  command: 100 C7-C0 X
  write: 101 A5-A0 D0-D3
  read: 110

# The test mode, 0xE0, is left out so that it cannot be sent.
commands:
  # SYS DIS and SYS EN. Powering down saves nothing on an external clock.
  power_down: { opcode: 0x00 }
  power_up: { opcode: 0x01 }
  control:
    opcode: 0x02
    fields:
      display: { bits: 0, values: { "off": 0, "on": 1 } }
  clock:
    opcode: 0x10
    fields:
      source: { bits: 2-3, values: { internal: 2, external: 3 }, default: internal }
    ignored: 0-1
  normal: { opcode: 0xE3 }

  timer:
    opcode: 0x04
    fields:
      timer: { bits: 1, values: { "off": 0, "on": 1 } }
  watchdog:
    opcode: 0x05
    fields:
      watchdog: { bits: 1, values: { "off": 0, "on": 1 } }
  clear_timer: { opcode: 0x0D }
  clear_watchdog: { opcode: 0x0F }
  irq:
    opcode: 0x80
    fields:
      irq: { bits: 3, values: { "off": 0, "on": 1 } }
    ignored: [0-2, 4]
  time_base:
    opcode: 0xA0
    fields:
      rate:
        bits: 0-2
        values: { hz_1: 0, hz_2: 1, hz_4: 2, hz_8: 3, hz_16: 4, hz_32: 5, hz_64: 6, hz_128: 7 }
        default: hz_128
    ignored: 4

# The datasheets give no sequence, but warn that the power-on reset can fail.
start: [normal, clock.internal, power_up]
