extends: TM1650
commands:
  control: { fields: { display: { bits: 0-1, values: { blinking: 2 } } } }
