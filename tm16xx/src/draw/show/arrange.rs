//! The search for the best place: draw, judge, and draw again somewhere else.

use crate::draw::Surface;
use crate::draw::font::BLANK;
use crate::draw::show::flaws::Flaws;
use crate::draw::show::pen::Pen;
use crate::draw::surface::span::Span;

/// An attempt, as it now stands on the frame.
pub struct Drawn {
    /// The digits that the content took.
    pub digits: Span,
    pub flaws: Flaws,
}

/// Lets `write` draw from digit `preferred` on, unless starting at one of `others` has lighter
/// flaws. If the user has `aligned` the content, it does not move to reach a point.
#[inline(always)]
pub fn arrange<S: Surface>(
    surface: &mut S,
    span: Span,
    preferred: u8,
    mut others: impl Iterator<Item = u8>,
    aligned: bool,
    write: impl Fn(&mut Pen<'_, S>),
) -> Drawn {
    let (mut best, mut best_flaws) = (preferred, Flaws::WORST);
    // The best place is drawn again by one more turn of this loop, which tolerates any flaws. A
    // second call of `attempt` would put a second copy of the pen in flash.
    let (mut first, mut tolerated) = (preferred, Flaws::NONE);
    loop {
        let drawn = attempt(surface, span, first, &write);
        let flaws = if aligned { drawn.flaws.without(Flaws::NO_POINT) } else { drawn.flaws };
        if !tolerated.is_better_than(flaws) {
            return drawn;
        }
        if flaws.is_better_than(best_flaws) {
            (best, best_flaws) = (first, flaws);
        }
        (first, tolerated) =
            others.next().map_or((best, Flaws::WORST), |other| (other, Flaws::NONE));
    }
}

/// Replaces the digits and the colons of `span` with what `write` draws from digit `first` on.
#[inline(always)]
pub fn attempt<S: Surface>(
    surface: &mut S,
    span: Span,
    first: u8,
    write: impl FnOnce(&mut Pen<'_, S>),
) -> Drawn {
    span.wipe(surface, BLANK);
    let mut pen = Pen::new(surface, span, first);
    write(&mut pen);
    let (digits, flaws) = pen.finish();
    // On such a panel no place is better than another, so the judging can be left out of flash.
    let is_flawless = const { S::FEATURES.is_complete() && !S::FEATURES.some_colons };
    Drawn { digits, flaws: if is_flawless { Flaws::NONE } else { flaws } }
}
