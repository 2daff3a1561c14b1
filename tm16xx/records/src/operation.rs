//! Sorts the first byte of a transaction into what it asks of the chip. The virtual chip, the
//! `Listener` and the host tool all ask here.

use crate::Chip;
use crate::literal::records;

records! {
    /// How to recognise a command, and what it is for.
    pub struct Opcode {
        pub byte: u8,
        /// The constant bits of the second byte, if there is one.
        pub argument: Option<u8>,
        /// The bits that vary, in the last byte.
        pub fields: u8,
        /// The bits of the first byte that the chip ignores.
        pub ignored: u8,
        pub job: Job,
    }

    pub enum Job {
        Mode,
        Data,
        /// The address may be past the end of RAM. In an [`Opcode`] it is 0.
        Write { address: u8 },
        ReadKeys,
        /// A command other than the key read that the chip answers. `command` is its byte, in which
        /// an [`Opcode`] has every field at 0.
        Query { command: u8, reply_bytes: u8 },
        Setting { slot: u8 },
        /// Enters or leaves a standby that has commands of its own.
        Standby,
        /// Nothing that the driver keeps track of.
        OneOff,
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Operation {
    /// The first byte as we would send it, with the bits that the chip ignores as its file has them.
    pub byte: u8,
    pub job: Job,
    /// The command that it starts. An address from a list of `codes` has none.
    pub opcode: Option<Opcode>,
}

impl Chip {
    /// What a transaction that starts with `byte` asks for, if it is any command of the chip. A
    /// byte that is a command as it stands is never taken for another one with ignored bits.
    pub fn operation(&self, byte: u8) -> Option<Operation> {
        self.exact_operation(byte).or_else(|| {
            self.commands.iter().find_map(|opcode| {
                let byte = byte & !opcode.ignored | opcode.byte & opcode.ignored;
                self.exact_operation(byte).filter(|_| opcode.starts_with(byte))
            })
        })
    }

    fn exact_operation(&self, byte: u8) -> Option<Operation> {
        let opcode = self.commands.iter().copied().find(|opcode| opcode.starts_with(byte));
        let job = match opcode {
            Some(Opcode { job: Job::Write { .. }, fields, .. }) => {
                Job::Write { address: (byte & fields).wrapping_shr(fields.trailing_zeros()) }
            }
            Some(Opcode { job: Job::Query { reply_bytes, .. }, .. }) => {
                Job::Query { command: byte, reply_bytes }
            }
            Some(Opcode { job: Job::Standby, .. }) => self.protocol.settings.standby_job(byte),
            Some(Opcode { job, .. }) => job,
            // With a framing, addresses are not commands.
            None if self.protocol.framing.is_some() => return None,
            None => {
                let is_code = |&address: &u8| self.protocol.addresses.get(address) == byte;
                Job::Write { address: (0..self.words()).find(is_code)? }
            }
        };
        Some(Operation { byte, job, opcode })
    }

    /// Whether a chip without a device address takes up this 7-bit address of its I²C bus. Each of
    /// its commands is an address and a read bit.
    pub fn occupies(&self, i2c_address: u8) -> bool {
        let is_past_ram = |job| matches!(job, Job::Write { address } if address >= self.words());
        let is_command = |byte| self.operation(byte).is_some_and(|it| !is_past_ram(it.job));
        is_command(i2c_address << 1) || is_command(i2c_address << 1 | 1)
    }

    /// The ignored bits that are set in a first byte, where we would send 0.
    pub fn spare_bits(&self, byte: u8) -> u8 {
        self.operation(byte).map_or(0, |operation| byte & !operation.byte)
    }
}

impl Opcode {
    pub const fn starts_with(self, byte: u8) -> bool {
        let varying = if self.argument.is_some() { 0 } else { self.fields };
        byte & !varying == self.byte
    }

    pub fn ends_with(self, byte: u8) -> bool {
        self.argument == Some(byte & !self.fields)
    }
}
