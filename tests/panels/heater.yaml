segments: SEG1-7
digits: GRID1-5
# Readouts count digits from 0, and a range includes both ends.
readouts: { temperature: 0-2, timer: 3-4 }
# This point has two digits to its left.
point_after: { 2: GRID2/SEG8 }
icons: { heat: GRID1/SEG8 }
lamps: { fan: GRID1-3/SEG13 }
