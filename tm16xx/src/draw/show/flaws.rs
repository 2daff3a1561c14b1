//! What can be wrong with an attempt to draw, and which of two attempts is better.

/// The flaws of one attempt.
///
/// Each flaw is a bit, and a graver flaw is a higher bit, so that two attempts are compared in one
/// instruction. The lowest two bits count the points that stand in for colons.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Flaws(u8);

impl Flaws {
    pub const NONE: Self = Self(0);
    /// The digits read as another number.
    pub const WRONG: Self = Self(1 << 7);
    /// A colon is missing, and no point stands in for it.
    pub const NO_COLON: Self = Self(1 << 6);
    /// After a real point or colon, another colon is missing or numerals were pushed off the end.
    pub const SHORTENED: Self = Self(1 << 5);
    /// A number lacks its point.
    pub const NO_POINT: Self = Self(1 << 4);
    /// Characters other than numerals were pushed off the end.
    pub const CUT: Self = Self(1 << 3);
    /// A letter or a leading zero is dark, because its digit cannot form it.
    pub const LEFT_DARK: Self = Self(1 << 2);
    /// Every flaw at once, which no attempt is worse than.
    pub const WORST: Self = Self(u8::MAX);

    const STAND_INS: u8 = 0b11;

    #[inline(always)]
    pub const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline(always)]
    pub const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// Counts one more point that stands in for a colon. The count stops at three.
    #[inline(always)]
    pub const fn with_stand_in(self) -> Self {
        Self(self.0 + (self.0 & Self::STAND_INS != Self::STAND_INS) as u8)
    }

    #[inline(always)]
    pub const fn is_better_than(self, other: Self) -> bool {
        self.0 < other.0
    }

    #[inline(always)]
    pub const fn reads_as_another_number(self) -> bool {
        self.0 & Self::WRONG.0 != 0
    }

    #[inline(always)]
    pub const fn lacks_point(self) -> bool {
        self.0 & Self::NO_POINT.0 != 0
    }

    /// Whether every numeral that counts is there, with every point and colon between them.
    #[inline(always)]
    pub const fn keeps_whole_number(self) -> bool {
        self.is_better_than(Self::NO_POINT)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_grave_flaw_is_worse_than_all_lighter_ones_together() {
        use Flaws as F;
        let mut lighter = (0..9).fold(F::NONE, |flaws, _| flaws.with_stand_in());
        for flaw in [F::LEFT_DARK, F::CUT, F::NO_POINT, F::SHORTENED, F::NO_COLON, F::WRONG] {
            assert!(lighter.is_better_than(flaw), "{flaw:?}");
            lighter = lighter.with(flaw);
        }
    }

    #[test]
    fn fewer_stand_ins_are_better() {
        let one = Flaws::NONE.with_stand_in();
        assert!(Flaws::NONE.is_better_than(one) && one.is_better_than(one.with_stand_in()));
    }

    #[test]
    fn a_number_survives_a_dark_zero_but_not_a_lost_point() {
        assert!(Flaws::LEFT_DARK.with_stand_in().keeps_whole_number());
        assert!(!Flaws::NO_POINT.keeps_whole_number() && !Flaws::SHORTENED.keeps_whole_number());
    }
}
