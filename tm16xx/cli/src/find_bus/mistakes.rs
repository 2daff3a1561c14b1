//! Recognises the two usual mistakes in writing down a display's bytes.

use std::collections::BTreeSet;

use tm16xx::sim::engine::Transaction;

use crate::decode::{Action, Candidate, Examples, Meaning, is_numeral};

/// Whether most of the bytes are in transactions that are really several: at least `commands`
/// different commands of `chip`, and then a write.
pub fn run_together(chip: &Candidate, examples: &Examples, commands: usize) -> bool {
    let (mut together, mut all) = (0, 0);
    for (bytes, count) in examples.bytes() {
        let length = bytes.len() as u64 * count.all;
        all += length;
        together += length * u64::from(commands_before_write(chip, bytes) >= Some(commands));
    }
    chip.takes_whole_bytes() && 2 * together > all
}

/// `None` unless `bytes` are exact commands, and then a write with data.
fn commands_before_write(chip: &Candidate, bytes: &[u8]) -> Option<usize> {
    let mut rest = Transaction { bytes: bytes.to_vec(), ..Transaction::default() };
    let mut opcodes = BTreeSet::new();
    loop {
        let meaning = Some(Meaning::new(chip, &rest)).filter(|it| it.spare_bits() == 0)?;
        if let Action::Write { .. } = meaning.action {
            return (!meaning.data.is_empty()).then_some(opcodes.len());
        }
        let (command, _) = meaning.commands().next()?;
        opcodes.insert(command.opcode);
        let length = 1 + usize::from(command.argument.is_some());
        rest.bytes.drain(..length.min(rest.bytes.len()));
    }
}

/// Whether most transactions are digits with no command before them.
pub fn are_ram_alone(examples: &Examples) -> bool {
    let is_digits = |bytes: &[u8]| {
        let lit: Vec<u8> = bytes.iter().copied().filter(|&byte| byte != 0).collect();
        let numerals = lit.iter().filter(|&&byte| is_numeral(byte)).count();
        numerals > 1 && is_numeral(lit[0]) && 2 * numerals > lit.len()
    };
    2 * examples.bytes().filter(|(bytes, _)| is_digits(bytes)).count() > examples.bytes().count()
}
