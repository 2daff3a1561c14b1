//! The traffic of a whole file in a few examples, so that many chips can be tried on one pass.

use std::collections::BTreeMap;
use std::convert::Infallible;

use tm16xx::Rule;
use tm16xx::sim::engine::{self, Transaction};

use super::event::{Event, Heard, Origin, Replayer};
use super::leftovers::Strays;

/// Past this many examples, a transaction is kept only if it starts a new group.
const MAX_EXAMPLES: usize = 1024;
/// The first few different transactions of a group are all kept, to show that its data changes.
const FIRST_EXAMPLES: usize = 4;
/// An example keeps this many bytes, which is more than a write of any chip's whole RAM.
const MAX_EXAMPLE_BYTES: usize = 72;

#[derive(Default)]
pub struct Examples {
    /// The first byte of a write to the chip, if that is a device address and not a command.
    address_byte: Option<u8>,
    /// The key is a transaction's command or address, its length, and whether it lost bits.
    groups: BTreeMap<(u16, usize, bool), Group>,
    examples: usize,
    transactions: u64,
    pub strays: Strays,
}

/// The number of transactions that an example stands for.
#[derive(Clone, Copy)]
pub struct Count {
    pub all: u64,
    /// Those that have just the same bytes. The others differ only in their data.
    pub identical: u64,
}

impl Count {
    pub const ONE: Self = Self { all: 1, identical: 1 };
}

/// A later transaction is kept if it gives some bit a value that no earlier one in its group did. So
/// the examples light every LED that the file does, which is what tells chips apart.
#[derive(Default)]
struct Group {
    examples: Vec<Example>,
    /// The bits in which some example differs from the first.
    varying: Vec<u8>,
    not_kept: usize,
}

struct Example {
    transaction: Transaction,
    count: Count,
    last_seen: u64,
}

impl Examples {
    pub fn for_chip(chip: &engine::Chip) -> Self {
        let address_byte = chip.protocol.device_addresses.first().map(|address| address << 1);
        Self { address_byte, ..Self::default() }
    }

    pub fn add(&mut self, transaction: &Transaction, lost_bits: bool) {
        let all = || transaction.bytes.iter().chain(&transaction.reply).take(MAX_EXAMPLE_BYTES);
        // After an ID or a device address, it is the second byte that says what this is.
        let is_addressed = self.address_byte.is_some_and(|it| transaction.bytes.starts_with(&[it]));
        let head = all().take(if transaction.bits.is_empty() && !is_addressed { 1 } else { 2 });
        let key =
            (head.fold(0, |head, &byte| head << 8 | u16::from(byte)), all().count(), lost_bits);
        let group = self.groups.entry(key).or_default();
        self.transactions += 1;
        let is_same = |it: &Example| it.transaction.bytes.iter().eq(all());
        if let Some(same) = group.examples.iter_mut().rfind(|it| is_same(it)) {
            same.count = Count { all: same.count.all + 1, identical: same.count.identical + 1 };
            same.last_seen = self.transactions;
        } else if group.examples.is_empty()
            || ((group.is_new(all()) || group.examples.len() < FIRST_EXAMPLES)
                && self.examples < MAX_EXAMPLES)
        {
            let (bytes, reply) = (all().copied().collect(), Vec::new());
            let bits = transaction.bits.iter().copied().take(8 * MAX_EXAMPLE_BYTES).collect();
            let transaction = Transaction { bytes, bits, reply, ..*transaction };
            group.examples.push(Example {
                transaction,
                count: Count::ONE,
                last_seen: self.transactions,
            });
            self.examples += 1;
        } else {
            // The examples take turns, so that the first does not speak for all of the data.
            let turn = group.not_kept % group.examples.len();
            group.examples[turn].count.all += 1;
            group.not_kept += 1;
        }
    }

    /// The bytes of each example, in no order.
    pub fn bytes(&self) -> impl Iterator<Item = (&[u8], Count)> {
        let examples = self.groups.values().flat_map(|group| &group.examples);
        examples.map(|example| (&example.transaction.bytes[..], example.count))
    }

    /// Plays each example to `chip`, and gives `sink` the number of transactions that it stands for.
    pub fn replay(&self, chip: engine::Chip, mut sink: impl FnMut(Heard<'_>, Count)) {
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
