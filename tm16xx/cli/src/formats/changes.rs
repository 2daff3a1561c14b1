//! A logic analyser's file as a stream of changes.

use super::error::Error;
use super::limits::MAX_CAPTURE_PS;
use super::period::PeriodEstimator;
use super::rate;
use super::source::{Opened, Record, Source};

/// The level of every channel from one moment on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Change {
    /// Picoseconds since the first sample.
    pub at_ps: u64,
    /// Bit `n` is channel `n` of [`Capture::channels`].
    pub levels: u64,
}

/// An open file, and an iterator of its changes.
///
/// The first change is the initial state, at time 0. Each later one has a later time and other
/// levels. Nothing follows an error.
pub struct Capture {
    channels: Vec<String>,
    sample_rate: Option<u64>,
    source: Box<dyn Source>,
    origin_ps: i128,
    end_ps: u64,
    /// Held back, as the next record may have the same time. `None` once the stream has ended.
    pending: Option<Change>,
    given_levels: Option<u64>,
    estimator: PeriodEstimator,
}

impl Capture {
    /// Reads the first sample.
    pub(super) fn new(opened: Opened) -> Result<Self, Error> {
        let Opened { channels, sample_rate, mut source } = opened;
        let first = source.next_record()?.ok_or_else(Error::no_samples)?;
        Ok(Self {
            channels,
            sample_rate,
            source,
            origin_ps: first.at_ps,
            end_ps: 0,
            pending: Some(Change { at_ps: 0, levels: first.levels }),
            given_levels: None,
            estimator: PeriodEstimator::default(),
        })
    }

    /// The names of the logic channels: at least one, and already printable.
    pub fn channels(&self) -> &[String] {
        &self.channels
    }

    /// The time between samples, rounded up, if the file or the options state it.
    pub fn sample_period_ps(&self) -> Option<u64> {
        self.sample_rate.map(rate::period_ps)
    }

    /// The stated period, or else the longest one that fits the changes read so far.
    ///
    /// A few regular changes give too long an estimate, so ask at the end of a pass.
    pub fn estimated_period_ps(&self) -> Option<u64> {
        self.sample_period_ps().or_else(|| self.estimator.period_ps())
    }

    /// The latest time read so far: after the last change, the length of the capture.
    pub fn end_ps(&self) -> u64 {
        self.end_ps
    }

    /// What the user should know about the part that has been read.
    pub fn remark(&self) -> Option<String> {
        self.source.remark()
    }

    fn next_change(&mut self) -> Result<Option<Change>, Error> {
        while let Some(held) = self.pending.take() {
            if let Some(record) = self.source.next_record()? {
                self.pending = Some(self.since_origin(record)?);
            }
            self.end_ps = self.pending.unwrap_or(held).at_ps;
            let is_replaced = self.pending.is_some_and(|next| next.at_ps == held.at_ps);
            if !is_replaced && self.given_levels != Some(held.levels) {
                // The start of a file need not lie on the grid of samples.
                if self.sample_rate.is_none() && self.given_levels.is_some() {
                    self.estimator.add(held.at_ps);
                }
                self.given_levels = Some(held.levels);
                return Ok(Some(held));
            }
        }
        Ok(None)
    }

    fn since_origin(&self, record: Record) -> Result<Change, Error> {
        let elapsed = record.at_ps.checked_sub(self.origin_ps);
        let at_ps = elapsed.and_then(|elapsed| u64::try_from(elapsed).ok());
        let at_ps = at_ps.filter(|&at_ps| at_ps <= MAX_CAPTURE_PS);
        Ok(Change { at_ps: at_ps.ok_or_else(Error::too_long)?, levels: record.levels })
    }
}

impl Iterator for Capture {
    type Item = Result<Change, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_change().transpose()
    }
}
