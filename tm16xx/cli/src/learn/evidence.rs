//! Readings, each paired with a picture. An LED can be a segment only if the two have the same
//! pattern, which means that they are lit in just the same pairs.

use std::collections::BTreeMap;

use tm16xx_chips::Led;

use super::reading::Reading;

/// A bit for each pair, set if something is lit in it.
pub type Pattern = u128;
pub type Pair<'a> = (&'a Reading, &'a [Led]);

pub struct Evidence<'a> {
    pairs: &'a [Pair<'a>],
    /// The pattern of each LED that is ever lit, by its GRID and SEG.
    leds: BTreeMap<(u8, u8), Pattern>,
}

impl<'a> Evidence<'a> {
    pub fn new(pairs: &'a [Pair<'a>]) -> Self {
        let mut leds = BTreeMap::new();
        for (bit, (_, lit)) in (0..Pattern::BITS).zip(pairs) {
            lit.iter().for_each(|led| *leds.entry((led.grid, led.seg)).or_default() |= 1 << bit);
        }
        Self { pairs, leds }
    }

    pub fn digits(&self) -> usize {
        self.pairs.first().map_or(0, |(reading, _)| reading.cells.len())
    }

    pub fn pattern_of(&self, led: Led) -> Pattern {
        self.leds.get(&(led.grid, led.seg)).copied().unwrap_or(0)
    }

    pub fn pattern_where(&self, is_lit: impl Fn(&Reading) -> bool) -> Pattern {
        let lit = (0..Pattern::BITS).zip(self.pairs).filter(|(_, (reading, _))| is_lit(reading));
        lit.fold(0, |pattern, (bit, _)| pattern | 1 << bit)
    }

    pub fn leds_with(&self, pattern: Pattern) -> impl Iterator<Item = Led> {
        let leds = self.leds.iter().filter(move |(_, own)| **own == pattern);
        leds.map(|(&(grid, seg), _)| Led { grid, seg })
    }

    /// Each point that is ever lit, by its digit.
    pub fn points(&self) -> Vec<(usize, Pattern)> {
        let point = |digit: usize| (digit, self.pattern_where(|it| it.cells[digit].point));
        (0..self.digits()).map(point).filter(|&(_, pattern)| pattern != 0).collect()
    }

    /// Each colon that is ever lit, by the number of digits to its left.
    pub fn colons(&self) -> Vec<(usize, Pattern)> {
        let colon = |after: usize| (after, self.pattern_where(|it| it.colons.contains(&after)));
        (0..=self.digits()).map(colon).filter(|&(_, pattern)| pattern != 0).collect()
    }
}
