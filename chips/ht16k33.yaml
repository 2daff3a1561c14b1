name: HT16K33
datasheet: Holtek, Rev. 1.20
rank: 13
supply: 4.5-5.5V
input_high: 0.7 VDD
bus: i2c
device_address: 0x70-0x77

# The factory test, 0xD9, is left out so that it cannot be sent.
commands:
  system:
    opcode: 0x20
    ignored: 1-3
    fields:
      oscillator: { bits: 0, values: { standby: 0, running: 1 }, default: running }
  control:
    opcode: 0x80
    ignored: 3
    fields:
      display: { bits: 0, values: { "off": 0, "on": 1 } }
      blink:
        bits: 1-2
        values: { steady: 0, blink_2_hz: 1, blink_1_hz: 2, blink_half_hz: 3 }
  # As an interrupt, the top ROW pin drives no LEDs and reads no keys.
  int_pin:
    opcode: 0xA0
    ignored: 2-3
    keep: true
    fields:
      job: { bits: 0-1, values: { "off": 0, active_low: 1, active_high: 3 } }
  dimming:
    opcode: 0xE0
    fields:
      # Level n is a duty of n + 1 sixteenths.
      level:
        bits: 0-3
        range: 0-15
        values:
          { duty_1: 0, duty_2: 1, duty_3: 2, duty_4: 3, duty_5: 4, duty_6: 5,
            duty_7: 6, duty_8: 7, duty_9: 8, duty_10: 9, duty_11: 10, duty_12: 11,
            duty_13: 12, duty_14: 13, duty_15: 14, duty_16: 15 }
  address:
    opcode: 0x00
    fields:
      address: { bits: 0-3 }
  # It points the next read at the interrupt flag. Other drivers send it; this one reads the keys.
  int_flag: { opcode: 0x60 }

switch: control.display
brightness: dimming.level
standby: { enter: system.standby, leave: system.running, deaf: true, key_wakes: true }
start: [system.running, int_pin.off]

modes:
  Grid8Seg16: { commons: 0-7 }

segments: { a: ROW0, b: ROW1, c: ROW2, d: ROW3, e: ROW4, f: ROW5, g: ROW6, dp: ROW7 }

ram:
  bytes: 16
  wraps: true
  grids: { COM0-7: 0-15 }
  segments: { ROW0-15: 0-15 }

# Page 17 has a held key reported only once. Two public drivers find that each scan sets it again,
# which is assumed here.
keys:
  command: 0x40
  bytes: 6
  # Two of the slowest frames.
  rescan: 23ms
  bits:
    K1: { KS0: 0.0, KS1: 2.0, KS2: 4.0 }
    K2: { KS0: 0.1, KS1: 2.1, KS2: 4.1 }
    K3: { KS0: 0.2, KS1: 2.2, KS2: 4.2 }
    K4: { KS0: 0.3, KS1: 2.3, KS2: 4.3 }
    K5: { KS0: 0.4, KS1: 2.4, KS2: 4.4 }
    K6: { KS0: 0.5, KS1: 2.5, KS2: 4.5 }
    K7: { KS0: 0.6, KS1: 2.6, KS2: 4.6 }
    K8: { KS0: 0.7, KS1: 2.7, KS2: 4.7 }
    K9: { KS0: 1.0, KS1: 3.0, KS2: 5.0 }
    K10: { KS0: 1.1, KS1: 3.1, KS2: 5.1 }
    K11: { KS0: 1.2, KS1: 3.2, KS2: 5.2 }
    K12: { KS0: 1.3, KS1: 3.3, KS2: 5.3 }
    K13: { KS0: 1.4, KS1: 3.4, KS2: 5.4 }

timing:
  power_on: 1ms
  max_clock: 400kHz
  clock_low: 1.3us
  clock_high: 600ns
  data_setup: 100ns
  data_hold: 0ns
  start_stop: 600ns
  bus_free: 1.3us
  output_delay: 900ns

# SOP28
pins:
  { 1: VSS, 2: COM0/AD, 3: COM1/KS0, 4: COM2/KS1, 5: COM3/KS2, 6: COM4, 7: COM5, 8: COM6, 9: COM7,
    10: ROW15/K13/INT, 11: ROW14/K12, 12: ROW13/K11, 13: ROW12/K10, 14: ROW11/K9, 15: ROW10/K8,
    16: ROW9/K7, 17: ROW8/K6, 18: ROW7/K5, 19: ROW6/K4, 20: ROW5/K3, 21: ROW4/K2, 22: ROW3/K1,
    23: ROW2/A0, 24: ROW1/A1, 25: ROW0/A2, 26: SCL, 27: SDA, 28: VDD }
