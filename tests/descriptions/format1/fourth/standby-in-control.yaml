extends: HT16K33
commands:
  control: { fields: { power: { bits: 3, values: { awake: 0, asleep: 1 }, lit: awake } } }
standby: { enter: control.asleep, leave: null, deaf: null }
