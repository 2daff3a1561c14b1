//! The traffic of a whole file in a few examples, so that many chips can be tried on one pass.

use std::collections::BTreeMap;
use std::convert::Infallible;

use tm16xx::Rule;
use tm16xx::sim::engine::{Chip, Transaction};

use super::event::{Event, Heard, Origin, Replayer};

/// Past this, only transactions of a new group are kept.
const MOST_EXAMPLES: usize = 1024;
/// More than any RAM takes.
const LONGEST_EXAMPLE: usize = 72;

#[derive(Default)]
pub struct Examples {
    /// By command or address, length and whether bits were lost.
    groups: BTreeMap<(u16, usize, bool), Group>,
    examples: usize,
    transactions: u64,
}

/// A transaction is kept if one of its bits is as no earlier one of its group had it.
#[derive(Default)]
struct Group {
    examples: Vec<Example>,
    /// The bits in which some example differs from the first.
    varying: Vec<u8>,
}

struct Example {
    transaction: Transaction,
    /// With those that it stands for.
    count: u64,
    last_seen: u64,
}

impl Examples {
    pub fn add(&mut self, transaction: &Transaction, lost_bits: bool) {
        let all = || transaction.bytes.iter().chain(&transaction.reply).take(LONGEST_EXAMPLE);
        let head = all().take(if transaction.bits.is_empty() { 1 } else { 2 });
        let key =
            (head.fold(0, |head, &byte| head << 8 | u16::from(byte)), all().count(), lost_bits);
        let group = self.groups.entry(key).or_default();
        self.transactions += 1;
        let is_same = |it: &Example| it.transaction.bytes.iter().eq(all());
        if let Some(same) = group.examples.iter_mut().rfind(|it| is_same(it)) {
            (same.count, same.last_seen) = (same.count + 1, self.transactions);
        } else if group.examples.is_empty()
            || (group.is_new(all()) && self.examples < MOST_EXAMPLES)
        {
            let (bytes, reply) = (all().copied().collect(), Vec::new());
            let bits = transaction.bits.iter().copied().take(8 * LONGEST_EXAMPLE).collect();
            let transaction = Transaction { bytes, bits, reply, ..*transaction };
            group.examples.push(Example { transaction, count: 1, last_seen: self.transactions });
            self.examples += 1;
        } else {
            group.examples[0].count += 1;
        }
    }

    /// Plays each example to `chip`, and gives `sink` the number of transactions that it stands for.
    pub fn replay(&self, chip: Chip, mut sink: impl FnMut(Heard<'_>, u64)) {
        let mut examples: Vec<(&Example, bool)> = (self.groups.iter())
            .flat_map(|(&(.., lost_bits), group)| {
                group.examples.iter().map(move |it| (it, lost_bits))
            })
            .collect();
        examples.sort_by_key(|(example, _)| example.last_seen);
        let mut chip = Replayer::new(chip);
        for (example, lost_bits) in examples {
            let lost: &[Rule] = if lost_bits { &[Rule::UnfinishedByte] } else { &[] };
            let Ok(()) = chip.play(&example.transaction, Origin::default(), |event| {
                if let Event::Transaction(heard) = event {
                    let broken = &[heard.broken, lost].concat();
                    sink(Heard { broken, ..heard }, example.count);
                }
                Ok::<(), Infallible>(())
            });
        }
    }
}

impl Group {
    fn is_new<'a>(&mut self, bytes: impl Iterator<Item = &'a u8>) -> bool {
        let first = &self.examples[0].transaction.bytes;
        self.varying.resize(first.len(), 0);
        let mut is_new = false;
        for ((byte, first), varying) in bytes.zip(first).zip(&mut self.varying) {
            is_new |= (byte ^ first) & !*varying != 0;
            *varying |= byte ^ first;
        }
        is_new
    }
}
