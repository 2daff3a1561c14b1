extends: FourDigitClock
rotate: 180
