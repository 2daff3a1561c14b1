name: TM1621
datasheet: Titan Micro, 2009
extends: tm1621-like.yaml
rank: 6
supply: 2.4-5.2V
input_high: 0.8 VDD

commands:
  mode:
    opcode: 0x20
    fields:
      mode: { bits: 0-3 }
  clock:
    fields:
      source: { values: { crystal: 1 } }
  tone:
    opcode: 0x08
    fields:
      tone: { bits: 0, values: { "off": 0, "on": 1 } }
  pitch:
    opcode: 0x40
    fields:
      pitch: { bits: 5, values: { khz_4: 0, khz_2: 1 } }
    ignored: 0-4
  # The datasheets list these two as 0x0C and 0x0E. With bit 0 set, they suit the TM1622 too.
  clear_timer: { ignored: 0 }
  clear_watchdog: { ignored: 0 }
  time_base: { ignored: 3-4 }

start: [normal, clock.internal, power_up, timer.off, watchdog.off, tone.off, irq.off]

modes:
  Com4Bias3: { code: 0b1001, commons: 0-3, bias: 1/3 }
  Com3Bias3: { code: 0b0101, commons: 0-2, bias: 1/3 }
  Com2Bias3: { code: 0b0001, commons: 0-1, bias: 1/3 }
  Com4Bias2: { code: 0b1000, commons: 0-3, bias: 1/2 }
  Com3Bias2: { code: 0b0100, commons: 0-2, bias: 1/2 }
  Com2Bias2: { code: 0b0000, commons: 0-1, bias: 1/2 }

ram:
  words: 32
  addresses: { SEG0-31: 0-31 }
  bits: { COM0-3: 0-3 }

# Titan allows 300 kHz at 3 V and gives no pulse widths, so these are Holtek's figures at 3 V.
timing:
  max_clock: 150kHz
  clock_low: 3.34us
  clock_high: 3.34us
  strobe_high: 4us
  # Neither gives a minimum for these. Half a clock is assumed.
  data_setup: 3.34us
  data_hold: 3.34us
  strobe_to_clock: 3.34us
  clock_to_strobe: 3.34us

# SSOP48
pins:
  { 1: SEG7, 2: SEG6, 3: SEG5, 4: SEG4, 5: SEG3, 6: SEG2, 7: SEG1, 8: SEG0,
    9: CS, 10: RD, 11: WR, 12: DATA, 13: VSS, 14: OSCO, 15: OSCI, 16: VLCD,
    17: VDD, 18: IRQ, 19: BZ, 20: /BZ, 21: COM0, 22: COM1, 23: COM2, 24: COM3,
    25: SEG31, 26: SEG30, 27: SEG29, 28: SEG28, 29: SEG27, 30: SEG26, 31: SEG25, 32: SEG24,
    33: SEG23, 34: SEG22, 35: SEG21, 36: SEG20, 37: SEG19, 38: SEG18, 39: SEG17, 40: SEG16,
    41: SEG15, 42: SEG14, 43: SEG13, 44: SEG12, 45: SEG11, 46: SEG10, 47: SEG9, 48: SEG8 }
