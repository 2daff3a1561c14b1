digits: GRID1-4
font: { "П": abcef, "р": abefg, "и": bcdef }
lamps: { ring: [GRID5-8/SEG1-8, GRID1-3/SEG9] }
