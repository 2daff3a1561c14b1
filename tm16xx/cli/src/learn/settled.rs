//! Picks out the pictures that stayed for long enough to be read.

use std::mem;

use crate::decode::{Heard, Meaning, Updates};
use crate::output::units::Moment;

/// Nobody writes down more readings than this, so a longer capture is a mistake.
pub const MAX_PICTURES: usize = 500;

#[derive(Default)]
pub struct Picture {
    pub since: Moment,
    pub ram: Vec<u8>,
}

impl Picture {
    /// Whether whole bytes were filled, with no regard to what is wired.
    pub fn is_lamp_test(&self) -> bool {
        self.ram.iter().all(|byte| matches!(byte, 0x00 | 0xFF))
    }
}

/// Which pictures count.
pub enum Selection {
    /// The pictures that stay for this long, or until a blank line. The time that a transaction takes does
    /// not count, or each step of a slow driver would look settled.
    Settled { settle_ns: u64 },
    /// The pictures that end an update.
    Updates(Updates),
}

pub struct Settler {
    selection: Selection,
    current: Picture,
    has_settled: bool,
    settled: Vec<Picture>,
}

impl Settler {
    pub fn new(selection: Selection) -> Self {
        Self { selection, current: Picture::default(), has_settled: false, settled: Vec::new() }
    }

    pub fn observe(&mut self, heard: Heard<'_>, meaning: Meaning<'_>) {
        let Heard { transaction, state, origin, .. } = heard;
        let age_ns = transaction.start_ns.saturating_sub(self.current.since.time_ns);
        self.has_settled |= match &mut self.selection {
            Selection::Settled { settle_ns } => origin.follows_blank || age_ns >= *settle_ns,
            Selection::Updates(updates) => updates.has_ended(heard, meaning),
        };
        let lit = if state.is_on() { state.ram() } else { &[] };
        if lit != self.current.ram {
            let next = Picture { since: origin.moment(transaction.end_ns), ram: lit.to_vec() };
            let last = mem::replace(&mut self.current, next);
            if mem::take(&mut self.has_settled) {
                self.keep(last);
            }
        }
    }

    /// The last picture counts, however soon the capture ends. One picture past the limit is
    /// kept, so that the caller can tell that there were too many.
    pub fn finish(mut self) -> Vec<Picture> {
        let last = mem::take(&mut self.current);
        self.keep(last);
        self.settled
    }

    /// A picture that blinks counts once.
    fn keep(&mut self, picture: Picture) {
        let is_blank = picture.ram.iter().all(|&byte| byte == 0);
        let is_repeat = self.settled.last().is_some_and(|last| last.ram == picture.ram);
        if !is_blank && !is_repeat && self.settled.len() <= MAX_PICTURES {
            self.settled.push(picture);
        }
    }
}
