extends: FourDigitClock
colon_is_point: true
