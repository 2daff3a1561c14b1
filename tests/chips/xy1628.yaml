extends: TM1628
timing: { power_on: 50ms }
