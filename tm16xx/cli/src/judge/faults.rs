//! What speaks against a chip, in traffic of its protocol.

use std::collections::BTreeSet;

use tm16xx::Rule;
use tm16xx_chips::{Chip, Role};

use crate::decode::{Heard, Meaning, ModeWatch, is_lit};
use crate::output::units::listed;

#[derive(Clone, Default)]
pub struct Faults {
    /// The addresses past RAM that were given something other than all zeros or all ones.
    past_ram: BTreeSet<usize>,
    unknown_commands: BTreeSet<u8>,
    missing_modes: BTreeSet<u8>,
    /// The commands that were given more data than they take.
    overfed: BTreeSet<u8>,
    /// The bits of RAM that were set, other than by a lamp test.
    drawn: Vec<u8>,
    fills_past_ram: bool,
    reads_past_keys: bool,
}

/// Lower is better. The fields are compared in order, so a later field only breaks a tie.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Weight {
    past_ram: usize,
    commands: usize,
    without_led: usize,
}

impl Weight {
    /// Whether the only fault, if there is any, is set bits that drive no LED.
    pub fn is_only_stray_bits(self) -> bool {
        self.past_ram == 0 && self.commands == 0
    }
}

impl Faults {
    pub fn add(&mut self, heard: Heard<'_>, meaning: Meaning<'_>, chip: &Chip) {
        let Heard { transaction, broken, state, .. } = heard;
        if broken.contains(&Rule::UnknownCommand) {
            let is_chain = meaning.codes.len() > 1;
            let is_set = |byte| chip.modes.iter().any(|mode| mode.command == byte);
            for &code in meaning.codes {
                match meaning.command(code) {
                    Some((it, byte)) if it.role == Role::Mode && !is_set(byte) => {
                        self.missing_modes.insert(code)
                    }
                    Some(_) if is_chain => false,
                    _ => self.unknown_commands.insert(code),
                };
            }
        } else if broken.contains(&Rule::UnexpectedData) {
            self.overfed.extend(meaning.codes);
        }
        if broken.contains(&Rule::AddressPastRam) {
            self.past_ram.extend(meaning.drawn().filter(|&it| it >= chip.ram.words().into()));
            self.fills_past_ram = true;
        }
        let key_bytes = chip.keys.as_ref().map_or(0, |scan| scan.bytes.into());
        self.reads_past_keys |= transaction.reply.len() > key_bytes;
        self.drawn.resize(state.ram().len(), 0);
        let bytes = self.drawn.iter_mut().zip(state.ram()).filter(|(_, now)| **now != u8::MAX);
        bytes.for_each(|(ever, now)| *ever |= now);
    }

    pub fn weight(&self, chip: &Chip, modes: &ModeWatch) -> Weight {
        Weight {
            past_ram: self.past_ram.len(),
            commands: self.unknown_commands.len() + self.missing_modes.len() + self.overfed.len(),
            without_led: self.without_led(chip, modes).len(),
        }
    }

    /// The number of kinds of fault that do no harm, and so only break a tie.
    pub fn harmless(&self) -> usize {
        usize::from(self.fills_past_ram) + usize::from(self.reads_past_keys)
    }

    /// A phrase for each kind of fault that counts in the [`Weight`].
    pub fn described(&self, chip: &Chip, modes: &ModeWatch) -> Vec<String> {
        let bytes = |set: &BTreeSet<u8>| listed(set.iter().map(|byte| format!("{byte:02X}")));
        let addresses = |all: &BTreeSet<usize>| listed(all.iter().map(|it| format!("{it:02X}")));
        let kinds = [
            ("writes past its RAM, to", addresses(&self.past_ram)),
            ("commands that it does not know:", bytes(&self.unknown_commands)),
            ("modes that it lacks:", bytes(&self.missing_modes)),
            ("too much data after", bytes(&self.overfed)),
            ("set bits that drive no LED, at", addresses(&self.without_led(chip, modes))),
        ];
        kinds.into_iter().filter_map(|(kind, list)| Some(format!("{kind} {}", list?))).collect()
    }

    /// The addresses with a bit that no mode in use drives.
    fn without_led(&self, chip: &Chip, modes: &ModeWatch) -> BTreeSet<usize> {
        let mut stray = self.drawn.clone();
        for image in modes.in_use(chip).into_iter().map(|mode| chip.ram.image(mode)) {
            stray.iter_mut().zip(image).for_each(|(bits, leds)| *bits &= !leds);
        }
        let bits = (0..8 * stray.len()).filter(|&bit| is_lit(&stray, bit));
        bits.map(|bit| bit / usize::from(chip.ram.word_bits)).collect()
    }
}
