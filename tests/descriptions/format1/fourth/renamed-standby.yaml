extends: TM1650
commands:
  control: { fields: { power: { values: { standby: null, asleep: 1 } } } }
