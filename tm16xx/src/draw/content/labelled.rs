//! A number with a label on its left and a unit on its right.

use crate::draw::Surface;
use crate::draw::content::{Draw, Number, Quantity, show_in_one_readout};
use crate::draw::font::BLANK;
use crate::draw::show::Region;
use crate::draw::show::caption::Caption;
use crate::draw::surface::span::Span;

/// What can be a label or a unit.
pub trait IntoCaption {
    fn into_caption<S: Surface>(self, surface: &S) -> Caption<S>;
}

impl IntoCaption for &str {
    #[inline]
    fn into_caption<S: Surface>(self, surface: &S) -> Caption<S> {
        Caption::new(surface, self)
    }
}

impl IntoCaption for char {
    #[inline]
    fn into_caption<S: Surface>(self, surface: &S) -> Caption<S> {
        Caption::new(surface, self.encode_utf8(&mut [0; 4]))
    }
}

impl<L: IntoCaption, N: Number, U: IntoCaption> Draw for (L, N, U) {
    fn draw<S: Surface>(self, surface: &mut S, region: Region) -> bool {
        let (label, unit) = (self.0.into_caption(surface), self.2.into_caption(surface));
        show_labelled(surface, region, &label, self.1, &unit)
    }
}

/// Generic impls for `(N, U)` and for `(L, N)` would overlap, so each type of caption has its own.
macro_rules! pairs {
    ($($text:ty),*) => {$(
        impl<N: Number> Draw for (N, $text) {
            fn draw<S: Surface>(self, surface: &mut S, region: Region) -> bool {
                let unit = self.1.into_caption(surface);
                show_labelled(surface, region, &Caption::EMPTY, self.0, &unit)
            }
        }

        impl<N: Number> Draw for ($text, N) {
            fn draw<S: Surface>(self, surface: &mut S, region: Region) -> bool {
                let label = self.0.into_caption(surface);
                show_labelled(surface, region, &label, self.1, &Caption::EMPTY)
            }
        }
    )*};
}

pairs!(&str, char);

// Inlined, so that firmware that has no label, or no unit, holds no code for one.
#[inline(always)]
fn show_labelled<S: Surface, N: Quantity>(
    surface: &mut S,
    region: Region,
    label: &Caption<S>,
    number: N,
    unit: &Caption<S>,
) -> bool {
    show_in_one_readout::<N, S>(surface, region, |surface, region| {
        let whole = region.span;
        let label_gap = u8::from(label.label_needs_gap(surface, whole, N::BASE));
        let unit_gap = u8::from(unit.unit_needs_gap(surface, whole, N::BASE));

        // The number gives up its decimals first, then the unit a character at a time, and then
        // the label.
        let (mut before, mut unit_length) = (label.length + label_gap, unit.length);
        if label.ends_in_sign() {
            before = 0;
        }
        let mut narrowed = region;
        let taken = loop {
            let after = if unit_length > 0 { unit_gap + unit_length } else { 0 };
            let end = whole.end.saturating_sub(after).max(whole.start);
            narrowed.span = Span { start: whole.start.saturating_add(before).min(end), end };
            whole.wipe(surface, BLANK);
            match (number.show_on(surface, narrowed), unit_length, before) {
                (Some(taken), ..) => break taken,
                (None, 1.., _) => unit_length -= 1,
                (None, 0, 1..) => before = 0,
                (None, 0, 0) => return false,
            }
            narrowed.decimals = Some(0);
        };

        // A time's colon may light others. A blank does not keep a numeral apart across one of those:
        // "1:05: 5" reads as three parts.
        let lights_others = N::IS_TIME
            && S::FEATURES.linked_colons
            && surface.any_colon(|at| taken.start < at && at < taken.end);
        let is_bridged = |gap: u8, from: u8, to: u8| {
            lights_others && gap > 0 && surface.any_colon(|at| from <= at && at <= to)
        };
        let start = taken.end + unit_gap;
        let has_label =
            before > 0 && !is_bridged(label_gap, whole.start + label.length, taken.start);
        let has_unit = !is_bridged(unit_gap, taken.end, start);

        if has_label {
            let room = Span { start: whole.start, end: taken.start - label_gap };
            label.paint_label(surface, room, taken.start);
        }
        if has_unit {
            unit.paint_unit(surface, Span { start, end: start + unit_length }, taken.end, N::BASE);
        }
        true
    })
}
