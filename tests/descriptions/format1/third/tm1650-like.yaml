# The commands and timing that the TM1650 and the CH455 share. Not a chip: extend it.
bus: i2c

commands:
  control:
    opcode: 0x48
    argument: 0x00
    fields:
      brightness: { bits: 4-6, levels: [1, 2, 3, 4, 5, 6, 7, 0] }
      mode: { bits: 3 }
      display: { bits: 0, values: { "off": 0, "on": 1 } }
      power: { bits: 2, values: { awake: 0, standby: 1 }, lit: awake }
  address:
    codes: [0x68, 0x6A, 0x6C, 0x6E]

ram:
  bytes: 4
  burst: false

timing:
  # The longest power-on reset at 5 V. It takes longer on a lower supply.
  power_on: 60ms
  # The tables allow 4 MHz, but the TM1650's text advises staying below 100 kHz. The limit is
  # 100 kHz itself, so that a standard-mode I2C bus is within it.
  max_clock: 100kHz
  clock_low: 100ns
  clock_high: 100ns
  data_setup: 30ns
  data_hold: 10ns
  start_stop: 100ns
  # A new bit is valid within 30 ns, but the old one may last for 40 ns.
  output_delay: 40ns
