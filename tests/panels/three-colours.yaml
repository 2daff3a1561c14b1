# Two digits, each of which has three colours.
digits: GRID1-6
readouts: { red: 0-1, green: 2-3, blue: 4-5 }
