extends: TM1628
timing: { max_clock: 250kHz }
keys: null
