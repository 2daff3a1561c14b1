//! A file that we know how to read, ready to be played to a chip.

use tm16xx::sim::engine;

use super::args::CaptureArgs;
use super::event::{Event, Origin, Replayer};
use super::examples::Examples;
use super::follower::Follower;
use super::leftovers::Leftovers;
use super::probes::{Probes, levels};
use super::spelling::Spelling;
use crate::Result;
use crate::formats::Input;
use crate::formats::Meter;

/// A partial pass takes at least this many packets. The text is read in large blocks, so the limit
/// in bytes may be reached before the first packet.
const MIN_PACKETS: usize = 256;

#[derive(Clone, Copy)]
pub struct Recording<'a> {
    pub args: &'a CaptureArgs,
    pub tap: Tap,
}

/// How the transactions are taken from the file.
#[derive(Clone, Copy)]
pub enum Tap {
    Lines { probes: Probes, glitch_ps: u64, sampling: Sampling },
    Bytes(Spelling),
}

#[derive(Clone, Copy)]
pub struct Sampling {
    pub period_ps: u64,
    pub is_stated: bool,
}

/// What a pass has found, apart from its events.
pub struct Played {
    pub leftovers: Leftovers,
    pub examples: Examples,
    /// What the user should know about the file.
    pub remark: Option<String>,
}

impl Recording<'_> {
    /// How the file was sampled. It is `None` for sniffed bytes, whose timing is not checked.
    pub fn sampling(&self) -> Option<Sampling> {
        match self.tap {
            Tap::Lines { sampling, .. } => Some(sampling),
            Tap::Bytes(_) => None,
        }
    }

    /// Reads the whole file. It stops at the first error of `sink`.
    pub fn play(
        &self,
        chip: engine::Chip,
        sink: impl FnMut(Event<'_>) -> Result<()>,
    ) -> Result<Played> {
        self.pass(chip, u64::MAX, sink)
    }

    /// Reads about `max_bytes` of the file.
    pub fn examples(&self, chip: engine::Chip, max_bytes: u64) -> Result<Examples> {
        Ok(self.pass(chip, max_bytes, |_| Ok(()))?.examples)
    }

    fn pass(
        &self,
        chip: engine::Chip,
        max_bytes: u64,
        mut sink: impl FnMut(Event<'_>) -> Result<()>,
    ) -> Result<Played> {
        let mut examples = Examples::for_chip(&chip);
        let (input, progress) = self.args.open()?;
        let _meter = Meter::start("reading", progress.clone());
        let may_go_on = || progress.done_bytes() <= max_bytes;
        let (leftovers, remark) = match (input, self.tap) {
            (Input::Levels(mut capture), Tap::Lines { probes, glitch_ps, sampling }) => {
                let first = self.args.explained(capture.next().transpose())?;
                let first = levels(probes, first.map_or(0, |first| first.levels));
                let mut sink = |event: Event<'_>| {
                    if let Event::Transaction(heard) = event {
                        examples.add(heard.transaction, heard.lost_bits());
                    }
                    sink(event)
                };
                let mut follower = Follower::new(chip, first, glitch_ps, sampling.period_ps);
                for change in capture.by_ref().take_while(|_| may_go_on()) {
                    let change = change.or_else(|error| self.args.explained(Err(error)))?;
                    follower.push(change.at_ps, levels(probes, change.levels), &mut sink)?;
                }
                (follower.finish(capture.end_ps(), &mut sink)?, capture.remark())
            }
            (Input::Bytes(mut sniffed), Tap::Bytes(spelling)) => {
                sniffed.select(spelling.stream);
                let mut chip = Replayer::new(chip);
                let is_wanted = |(count, _): &(usize, _)| *count < MIN_PACKETS || may_go_on();
                for (_, packet) in sniffed.by_ref().enumerate().take_while(is_wanted) {
                    let packet = packet.or_else(|error| self.args.explained(Err(error)))?;
                    let line = packet.times_ns.is_none().then_some(packet.line);
                    let origin = Origin { line, follows_blank: packet.follows_blank };
                    let transaction = spelling.read(packet);
                    examples.add(&transaction, false);
                    chip.play(&transaction, origin, &mut sink)?;
                }
                (Leftovers { unread: sniffed.unread, ..Leftovers::default() }, None)
            }
            _ => return Err("the file changed while it was being read".into()),
        };
        examples.strays = leftovers.strays();
        Ok(Played { leftovers, examples, remark })
    }
}
