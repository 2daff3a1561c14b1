# The lower dot of each colon is also a point.
segments: SEG1-7
digits: GRID1-6
icons: { colon: GRID1-4/SEG8 }
colon_after: [2, 4]
point_after: { 2: GRID2/SEG8, 4: GRID4/SEG8 }
readouts: { all: 0-5 }
