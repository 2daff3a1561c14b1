extends: HT16K33
commands:
  system: { fields: { oscillator: { values: { standby: null } } } }
