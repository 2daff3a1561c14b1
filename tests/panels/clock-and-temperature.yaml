# An oven with two windows. The temperature has a point, which could pass for a time's separator.
segments: SEG1-7
digits: GRID1-7
readouts: { clock: 0-3, temperature: 4-6 }
icons: { colon: GRID1-2/SEG8 }
colon_after: 2
point_after: { 2: GRID2/SEG8, 5: GRID5/SEG8 }
