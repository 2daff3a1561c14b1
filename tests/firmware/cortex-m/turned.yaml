rotate: 180
digits: DIG1-4
icons:
  colon: { takes: DIG2/DP }
font: { "9": abcfg, "ü": cde }
