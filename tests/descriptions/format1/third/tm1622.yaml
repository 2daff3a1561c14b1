name: TM1622
datasheet: Titan Micro, V1.9
extends: tm1621-like.yaml
supply: 2.7-5.2V
# At 5 V. That row of the table is mistitled, and other makers' parts may need more.
input_high: 1.6V

# Only the 64-pin package has the buzzer's pins. Choosing a pitch starts the sound.
commands:
  tone:
    opcode: 0x40
    fields:
      pitch: { bits: 5, values: { khz_4: 0, khz_2: 1 } }
    ignored: 0-4
  tone_off: { opcode: 0x08 }

start: [normal, clock.internal, power_up, timer.off, watchdog.off, tone_off, irq.off]

modes:
  Com8Bias4: { commons: 0-7, bias: 1/4 }

ram:
  words: 64
  addresses: { SEG0-31: 0-63 }
  bits: { COM0-7: 0-7 }

timing:
  max_clock: 150kHz
  # The widths for 3 V and 5 V look swapped, so the longer one is used.
  clock_low: 3.5us
  clock_high: 3.5us
  max_clock_half: 125us
  # The typical figure. The minimum is 500 ns.
  strobe_high: 600ns
  # Not given. Half a clock is assumed.
  data_setup: 3.5us
  data_hold: 3.5us
  strobe_to_clock: 3.5us
  clock_to_strobe: 3.5us

# The packages number their pins differently, and the one with 44 pins ends at SEG23.
pins: [COM0-7, SEG0-31]
