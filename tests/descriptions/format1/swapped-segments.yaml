extends: FourDigitClock
segments: { a: SEG7, g: SEG1 }
