# The TM1638 module whose eight lamps have two colours. Otherwise it is wired as the "LED&KEY".
# Red is assumed to be the lamp that both modules have.
extends: LedAndKey
lamps:
  leds:
    red: [led1, led2, led3, led4, led5, led6, led7, led8]
    green: GRID1-8/SEG10
