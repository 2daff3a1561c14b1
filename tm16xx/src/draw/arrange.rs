//! Puts a line on a field as well as the panel allows: each colon on a colon, or else on a point.

use super::font::{Face, POINT};
use super::line::{Line, contains};
use super::token::split_token;
use super::{Align, Digits, Surface};

impl<S: Surface> Digits<S> {
    /// `fill` gives the text to [`push_leniently`](Self::push_leniently), in as many pieces as it
    /// likes.
    pub(super) fn show_text(&mut self, fill: impl FnOnce(&mut Line<'_>)) {
        let (mut cells, mut colons) = (S::CELLS, S::CELLS);
        let mut line = Line::new(cells.as_mut(), colons.as_mut());
        fill(&mut line);
        line.length = line.length.min(self.width());
        let aligned = self.aligned(line.length.into(), Align::Left).unwrap_or(self.start);
        let first = match line.has_colon {
            true => self.best_fit(&line, aligned).or_else(|| self.on_first_colon(&line)),
            false => None,
        };
        self.paint_line(&mut line, first.unwrap_or(aligned), Face::Text);
    }

    /// Returns whether all of `text` had room.
    pub(super) fn push_leniently(line: &mut Line<'_>, text: &str) -> bool {
        let mut text = text.as_bytes();
        while let Some((token, rest)) = split_token(text, S::EXTRAS) {
            if !line.push(token) {
                return false;
            }
            text = rest;
        }
        true
    }

    /// Where all of `line` fits with the most colons on real ones; `preferred` if that is as good.
    pub(super) fn best_fit(&self, line: &Line<'_>, preferred: u8) -> Option<u8> {
        let (mut best, mut most) = (preferred, self.fit(line, preferred));
        for first in self.start..self.end - line.length + 1 {
            let landed = self.fit(line, first);
            if landed > most {
                (best, most) = (first, landed);
            }
        }
        most.and(Some(best))
    }

    /// How many colons land on real ones if `line` starts at `first`. It is `None` if one has not
    /// even a point, or if the panel's colons, which light together, would split a number.
    fn fit(&self, line: &Line<'_>, first: u8) -> Option<u8> {
        let (mut landed, mut splits) = (0, false);
        for gap in 0..line.length + 1 {
            match (line.colon_at(gap), self.has_colon_at(first + gap)) {
                (true, true) => landed += 1,
                (true, false) if gap == 0 || !self.has_point(first + gap - 1) => return None,
                (false, true) => splits |= 0 < gap && gap < line.length,
                _ => {}
            }
        }
        (landed == 0 || !splits).then_some(landed)
    }

    /// Where the line's first colon is on a real one, at the cost of what no longer fits.
    fn on_first_colon(&self, line: &Line<'_>) -> Option<u8> {
        let gap = (0..line.length).find(|&gap| line.colon_at(gap))?;
        self.range().find(|first| first.checked_add(gap).is_some_and(|at| self.has_colon_at(at)))
    }

    fn has_colon_at(&self, position: u8) -> bool {
        contains(self.surface.colons(), position) && self.spans(position)
    }

    /// Draws `line` from digit `first` on. The colon is lit last, as it may be a digit's point too.
    pub(super) fn paint_line(&mut self, line: &mut Line<'_>, first: u8, face: Face) {
        let shown = line.length.min(self.end - first);
        for gap in 1..shown + 1 {
            let is_point = line.colon_at(gap) && !self.has_colon_at(first + gap);
            if let (true, Some(cell)) = (is_point, line.cells.get_mut(usize::from(gap - 1))) {
                *cell |= POINT;
            }
        }
        self.paint(first, line.used(), face);
        for gap in 0..shown + 1 {
            if line.colon_at(gap) && self.has_colon_at(first + gap) {
                self.surface.set_colon(first + gap, true);
            }
        }
    }
}
