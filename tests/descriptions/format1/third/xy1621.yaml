extends: TM1621-like
framing: { write: 101 A6-A0 D0-D3 }
commands:
  mode: { opcode: 0x20, fields: { mode: { bits: 0-3 } } }
  beep: { opcode: 0x08, fields: { sound: { bits: 0, values: { "off": 0, "on": 1 } } } }
start: [normal, clock.internal, power_up, beep.off]
modes:
  Com6Bias3: { code: 0b1101, commons: 0-5, bias: 1/3 }
  Com4Bias2: { code: 0b1000, commons: 0-3, bias: 1/2 }
ram: { words: 40, addresses: { SEG0-19: 0-39 }, bits: { COM0-5: 0-5 } }
timing:
  { max_clock: 100kHz, clock_low: 5us, clock_high: 5us, data_setup: 1us, data_hold: 1us,
    clock_to_strobe: 1us, strobe_high: 4us }
pins: [COM0-5, SEG0-19]
