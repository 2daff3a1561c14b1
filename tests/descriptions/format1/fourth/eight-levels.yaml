extends: HT16K33
commands:
  dimming: { fields: { level: { levels: [0, 1, 2, 3, 5, 7, 11, 15], values: { level: 4 } } } }
keys: null
