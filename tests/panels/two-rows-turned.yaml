# Digit 5 is in neither readout.
digits: GRID1-6
readouts: { long: 0-2, short: 3-4 }
rotate: 180
