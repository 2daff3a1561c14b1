//! Picks out the pictures that stayed for long enough to be read.

use tm16xx::sim::engine::Transaction;

/// More than anyone would read out.
pub const MOST_PICTURES: usize = 500;

pub struct Picture {
    pub since_ns: u64,
    pub ram: Vec<u8>,
}

pub struct Settler {
    settle_ns: u64,
    current: Picture,
    settled: Vec<Picture>,
}

impl Settler {
    pub fn new(settle_ns: u64) -> Self {
        Self { settle_ns, current: Picture { since_ns: 0, ram: Vec::new() }, settled: Vec::new() }
    }

    /// `ram` is what is lit after `transaction`. The time that this took does not count, or each
    /// step of a slow driver would look settled.
    pub fn observe(&mut self, transaction: &Transaction, ram: Vec<u8>) {
        if ram != self.current.ram {
            let next = Picture { since_ns: transaction.end_ns, ram };
            let last = std::mem::replace(&mut self.current, next);
            if transaction.start_ns.saturating_sub(last.since_ns) >= self.settle_ns {
                self.keep(last);
            }
        }
    }

    /// The last picture counts, however soon the capture ends. Past the limit, one more is kept.
    pub fn finish(mut self) -> Vec<Picture> {
        let ram = std::mem::take(&mut self.current.ram);
        self.keep(Picture { ram, ..self.current });
        self.settled
    }

    /// A picture that blinks counts once.
    fn keep(&mut self, picture: Picture) {
        let is_blank = picture.ram.iter().all(|&byte| byte == 0);
        let is_repeat = self.settled.last().is_some_and(|last| last.ram == picture.ram);
        if !is_blank && !is_repeat && self.settled.len() <= MOST_PICTURES {
            self.settled.push(picture);
        }
    }
}
