name: XY33
bus: i2c
device_address: [0x3C, 0x3D]

commands:
  address: { opcode: 0x00, fields: { address: { bits: 0-2 } } }
  control: { opcode: 0x50, fields: { display: { bits: 0, values: { "off": 0, "on": 1 } } } }
  dimming: { opcode: 0x60, fields: { level: { bits: 0-3 } } }
  drive: { opcode: 0x70, keep: true, fields: { current: { bits: 0, values: { low: 0, high: 1 } } } }
brightness: dimming.level
# `keep` makes the driver remember the current, and `start` gives it a first value.
start: [drive.low]

# A chip with no choice of mode still has one.
modes: { Grid4Seg10: { grids: 0-3, segments: 0-9 } }
# This says which pins are a digit's bars, since these pins count from 0.
segments: ROW0-7
ram: { bytes: 8, grids: { COM0-3: 0-7 }, segments: { ROW0-9: 0-9 } }

timing:
  { max_clock: 400kHz, clock_low: 1.3us, clock_high: 600ns, data_setup: 100ns, data_hold: 0ns,
    start_stop: 600ns, output_delay: 900ns }
pins: [COM0-3, ROW0-9]
