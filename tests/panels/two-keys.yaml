digits: GRID1-4
keys:
  up: [K1, KS1]
  down: [K1, KS2]
