//! The built programs, and what binutils says about them.

use std::path::PathBuf;
use std::process::Command;

use crate::Result;

/// The folder that `run` builds into.
pub struct Images {
    pub folder: PathBuf,
    /// The `opt-level`.
    pub level: char,
}

pub struct Size {
    pub flash: u32,
    pub static_ram: u32,
}

impl Images {
    pub fn at_both_levels(folder: &str) -> [Self; 2] {
        ['z', 's'].map(|level| Self { folder: folder.into(), level })
    }

    pub fn path(&self, program: &str) -> PathBuf {
        let profile = if self.level == 's' { "level-s" } else { "release" };
        self.folder.join(match program.starts_with("avr_") {
            true => format!("cross/avr-none/{profile}/{program}.elf"),
            false => format!("cross/thumbv6m-none-eabi/{profile}/{program}"),
        })
    }

    /// What `program` takes beyond the empty program for its MCU.
    pub fn added(&self, program: &str) -> Result<Size> {
        let (tool, empty) = match program.starts_with("avr_") {
            true => ("avr-size", "avr_empty"),
            false if program.starts_with("m0_async") => ("arm-none-eabi-size", "m0_async_empty"),
            false => ("arm-none-eabi-size", "m0_empty"),
        };
        let (whole, empty) = (self.size(tool, program)?, self.size(tool, empty)?);
        Ok(Size {
            flash: whole.flash - empty.flash,
            static_ram: whole.static_ram - empty.static_ram,
        })
    }

    /// Whether a Cortex-M program has a symbol with `part` in its name.
    pub fn links(&self, program: &str, part: &str) -> Result<bool> {
        Ok(output(Command::new("arm-none-eabi-nm").arg(self.path(program)))?.contains(part))
    }

    fn size(&self, tool: &str, program: &str) -> Result<Size> {
        let table = output(Command::new(tool).arg(self.path(program)))?;
        let numbers: Vec<u32> =
            table.split_whitespace().filter_map(|word| word.parse().ok()).collect();
        let [text, data, bss, ..] = numbers[..] else { return Err(table.into()) };
        Ok(Size { flash: text + data, static_ram: data + bss })
    }
}

/// The standard output of a command that must succeed.
pub fn output(command: &mut Command) -> Result<String> {
    let output = command.output().map_err(|error| format!("{command:?}: {error}"))?;
    if !output.status.success() {
        return Err(
            format!("{command:?} failed: {}", String::from_utf8_lossy(&output.stderr)).into()
        );
    }
    Ok(String::from_utf8(output.stdout)?)
}
