# Labels with parts that format 1 first ignored, and a control field that happens to be `mode`.
extends: TM1616
pins: { 7: SEG3/A, 8: SEG4/DP, 17: KI, 18: KI }
commands:
  control:
    fields:
      mode: { bits: 4, values: { plain: 0, boost: 1 } }
