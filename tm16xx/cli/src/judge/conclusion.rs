//! The rule that decides whether traffic is a display's.
//!
//! Some of any signal passes for commands, and a counter breaks no rule. So the absence of faults
//! proves nothing, and neither does one thing that happens many times. The rule asks for several
//! different clues, each unlikely by chance, and for more of them when there are doubts.

use super::facts::Facts;
use crate::decode::is_numeral;

/// Two clues are too few. One write with data gives two, and an EEPROM's read looks like such a write.
pub const CLUES_NEEDED: usize = 3;
/// Of random transactions, fewer than one in seven even start with a command. A display's share
/// is above this fraction, even when other traffic uses its chip select.
const MIN_FITTING_SHARE: Fraction = Fraction(1, 4);
/// A driver's usual update is three transactions, and one of the three may be odd.
const CLEAN_SHARE: Fraction = Fraction(2, 3);
const HALF: Fraction = Fraction(1, 2);
/// With the right channels, nearly all transactions are whole bytes. With others, one in eight is.
const MAX_BROKEN_SHARE: Fraction = Fraction(1, 4);
/// A sweep of a device's registers hits many of an LCD's commands, so further ones add nothing.
const MAX_COMMAND_CLUES: usize = 3;
/// No board has more I²C devices. More addresses than this are data, and the bus is not I²C.
const MAX_OTHER_DEVICES: usize = 16;
/// A capture that starts in a transaction has a few clocks outside any. More than half as many as
/// the transactions take are another signal's.
const MAX_STRAY_CLOCKS_PER_BYTE: u64 = 4;
/// One byte in ten is a numeral by chance, so it takes several, and few other shapes among them.
const MIN_NUMERALS: usize = 2;
const NUMERAL_SHARE: Fraction = Fraction(2, 3);
/// A slow line that changes once during a byte gives 7, 0 or 8, so those alone are no clue.
const NUMERALS_OF_ONE_EDGE: [u8; 3] = [0x07, 0x3F, 0x7F];
/// Something that is done this often is a routine, and not an accident.
const ROUTINE: u64 = 3;
/// Keys are up most of the time, so one reply keeps coming back. A counter's values never do.
const IDLE_SHARE: Fraction = Fraction(1, 4);

#[derive(Clone, Debug, PartialEq)]
pub struct Judgement {
    pub conclusion: Conclusion,
    pub clues: Vec<Clue>,
    pub doubts: Vec<Doubt>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Conclusion {
    Display,
    /// Nothing speaks against a display, but there are too few clues.
    TooLittle,
    AnotherProtocol(Objection),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Objection {
    /// The edges make no whole bytes, so these are the wrong channels or the wrong kind of bus.
    NoWholeBytes,
    /// All of it goes to other I²C addresses.
    OnlyOtherDevices,
    /// No more of it fits than would by chance.
    FitsByChance,
    /// Some of it does not fit, and the rest gives too few clues.
    TooFewClues,
}

/// Something that displays' drivers do, and other signals seldom seem to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clue {
    /// It counts once for each different command.
    Command,
    Write,
    /// A write holds more than all zeros or all ones.
    Drawing,
    SecondAddress,
    ThirdAddress,
    Picture,
    /// Several pictures differ. One picture that comes again may be a periodic signal.
    RoutinePictures,
    Numerals,
    /// Several writes have just the lengths of an LCD's, which few other devices' words have.
    OddLengths,
    KeyRead,
    RoutineKeyReads,
    IdleKeys,
}

/// A reason to ask for more clues.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// Much of the activity on the wires is for something else, which gives chance more tries.
    SharedWires,
    /// Most of what fits is padded, as a sensor's reads are; or much of it ends in mid-byte, as
    /// it does on the wrong channels.
    Padding,
    /// More than a third of it does not fit.
    ManyMisfits,
    /// More than half of it does not fit.
    MostlyMisfits,
}

#[derive(Clone, Copy)]
struct Fraction(u64, u64);

impl Fraction {
    fn is_reached(self, part: u64, whole: u64) -> bool {
        part * self.1 >= whole * self.0
    }
}

impl Doubt {
    /// The clues that it takes to outweigh this doubt.
    fn cost(self) -> usize {
        match self {
            Self::SharedWires | Self::Padding | Self::ManyMisfits => 1,
            // Random traffic gives the four clues of writes, so this takes commands or pictures too.
            Self::MostlyMisfits => 3,
        }
    }
}

impl Judgement {
    pub fn is_display(&self) -> bool {
        self.conclusion == Conclusion::Display
    }

    pub fn is_foreign(&self) -> bool {
        matches!(self.conclusion, Conclusion::AnotherProtocol(_))
    }

    /// Whether no other way of reading the file could be better, so that a search may stop.
    pub fn is_certain(&self) -> bool {
        self.is_display() && self.doubts.iter().all(|&doubt| doubt == Doubt::SharedWires)
    }

    /// Whether the channels carry some protocol, even if it is not a display's.
    pub fn is_a_bus(&self) -> bool {
        self.conclusion != Conclusion::AnotherProtocol(Objection::NoWholeBytes)
    }

    pub fn clues_needed(&self) -> usize {
        clues_needed(&self.doubts)
    }
}

pub fn judge(facts: &Facts) -> Judgement {
    let (clues, doubts) = (clues(facts), doubts(facts));
    let (fitting, all) = (facts.exact + facts.padded, own_transactions(facts));
    let beats_chance = MIN_FITTING_SHARE.is_reached(fitting, all);
    let conclusion = if beats_chance && clues.len() >= clues_needed(&doubts) {
        Conclusion::Display
    } else if MAX_BROKEN_SHARE.is_reached(facts.broken_bytes(), facts.transactions()) {
        Conclusion::AnotherProtocol(Objection::NoWholeBytes)
    } else if facts.for_other_devices == facts.transactions() {
        Conclusion::AnotherProtocol(Objection::OnlyOtherDevices)
    } else if facts.exact + facts.inconclusive == all {
        Conclusion::TooLittle
    } else if beats_chance {
        Conclusion::AnotherProtocol(Objection::TooFewClues)
    } else {
        Conclusion::AnotherProtocol(Objection::FitsByChance)
    };
    Judgement { conclusion, clues, doubts }
}

fn clues_needed(doubts: &[Doubt]) -> usize {
    CLUES_NEEDED + doubts.iter().map(|doubt| doubt.cost()).sum::<usize>()
}

/// The transactions that the chip has to answer for. A run of fragments counts as one, because a
/// line that floats before power-on can make thousands.
fn own_transactions(facts: &Facts) -> u64 {
    let is_bus = facts.other_devices.len() <= MAX_OTHER_DEVICES;
    let excused = if is_bus { facts.for_other_devices } else { 0 };
    facts.transactions() - excused + facts.strays.fragment_runs
}

fn clues(facts: &Facts) -> Vec<Clue> {
    let numerals: Vec<u8> = facts.drawn.iter().copied().filter(|&it| is_numeral(it)).collect();
    let is_legible = numerals.len() >= MIN_NUMERALS
        && numerals.iter().any(|numeral| !NUMERALS_OF_ONE_EDGE.contains(numeral))
        && NUMERAL_SHARE.is_reached(numerals.len() as u64, facts.drawn.len() as u64);
    let usual_reply = facts.key_replies.values().copied().max().unwrap_or(0);
    let is_idle = usual_reply > 1 && IDLE_SHARE.is_reached(usual_reply, facts.key_reads);
    let others = [
        (Clue::Write, facts.writes),
        (Clue::Drawing, !facts.drawn.is_empty()),
        (Clue::SecondAddress, facts.addresses.len() >= 2),
        (Clue::ThirdAddress, facts.addresses.len() >= 3),
        (Clue::Picture, !facts.pictures.is_empty()),
        (Clue::RoutinePictures, facts.pictures.len() as u64 >= ROUTINE),
        (Clue::Numerals, is_legible),
        (Clue::OddLengths, facts.odd_length_writes.len() as u64 >= ROUTINE),
        (Clue::KeyRead, facts.key_reads > 0),
        (Clue::RoutineKeyReads, facts.key_reads >= ROUTINE),
        (Clue::IdleKeys, is_idle),
    ];
    let commands = vec![Clue::Command; facts.commands.len().min(MAX_COMMAND_CLUES)];
    commands.into_iter().chain(those_that_hold(others)).collect()
}

fn doubts(facts: &Facts) -> Vec<Doubt> {
    let (fitting, all) = (facts.exact + facts.padded, own_transactions(facts));
    let is_shared = HALF.is_reached(facts.for_other_devices, facts.transactions())
        || facts.strays.clocks > MAX_STRAY_CLOCKS_PER_BYTE * facts.bytes;
    let is_padded = !HALF.is_reached(facts.exact, fitting)
        || (facts.unfinished > 0
            && MAX_BROKEN_SHARE.is_reached(facts.unfinished, facts.transactions()));
    let has_majority = HALF.is_reached(fitting, all);
    let doubts = [
        (Doubt::SharedWires, is_shared),
        (Doubt::Padding, is_padded),
        (Doubt::ManyMisfits, has_majority && !CLEAN_SHARE.is_reached(fitting, all)),
        (Doubt::MostlyMisfits, !has_majority),
    ];
    those_that_hold(doubts).collect()
}

fn those_that_hold<T, const N: usize>(all: [(T, bool); N]) -> impl Iterator<Item = T> {
    all.into_iter().filter_map(|(item, holds)| holds.then_some(item))
}
