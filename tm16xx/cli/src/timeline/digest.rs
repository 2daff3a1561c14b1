//! Keeps the text short enough to take in. Appliances send the same things hundreds of times a
//! second, and many a digit at a time.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::mem;

use tm16xx_chips::Role;

use super::entries::{PictureEntry, TIME_WIDTH};
use crate::decode::{Action, Heard, Meaning};
use crate::output::units::{Moment, counted};

/// A longer run of repeats is counted, and not listed.
const MAX_REPEATS: usize = 8;
const MAX_CAPTIONS: usize = 30;
/// The bytes of text that may be held back while a picture has not settled.
const MAX_HELD_BYTES: usize = 64 * 1024;

/// The text goes out in this order: `picture`, `held`, `repeats`.
#[derive(Default)]
pub struct Digest {
    /// The last transaction for each command or address, and whether it was free of faults.
    last: BTreeMap<Action, (Vec<u8>, bool)>,
    /// The latest picture, held back because the rest of its update may still change it.
    picture: Option<PictureEntry>,
    held: String,
    repeats: Repeats,
    captions: Vec<String>,
    pub pictures: u64,
}

#[derive(Default)]
struct Repeats {
    count: usize,
    span: [Moment; 2],
    text: String,
}

impl Digest {
    /// Whether the transaction is the same as the last one for its command or address.
    pub fn is_repeat(&mut self, heard: Heard<'_>, meaning: Meaning<'_>) -> bool {
        let Heard { transaction, broken, .. } = heard;
        // A setting that goes back to an earlier value is news, so all its values share a topic.
        // Drivers switch between ways of addressing all the time, so each way has its own.
        let topic = match meaning.commands().next() {
            _ if matches!(meaning.action, Action::Query { .. }) => meaning.action,
            Some((it, _)) if it.role != Role::Data => Action::Command { first: it.opcode },
            _ => meaning.action,
        };
        let bytes = || match meaning.action {
            // A chip may have several codes for a key read, so only the reply is compared.
            Action::KeyRead | Action::Query { .. } => [].iter().chain(&transaction.reply),
            _ => transaction.bytes.iter().chain(&[]),
        };
        let is_sound = broken.is_empty() && !transaction.unacknowledged;
        let last = self.last.entry(topic).or_default();
        let is_repeat = last.0.iter().eq(bytes()) && last.1 == is_sound;
        if !is_repeat {
            *last = (bytes().copied().collect(), is_sound);
        }
        is_repeat
    }

    pub fn add_repeat(&mut self, moment: Moment, line: impl FnOnce() -> String) {
        let Repeats { count, span, text } = &mut self.repeats;
        *span = [if *count == 0 { moment } else { span[0] }, moment];
        *count += 1;
        if *count <= MAX_REPEATS {
            *text += &line();
        }
    }

    pub fn add_line(&mut self, out: &mut impl Write, line: &str) -> io::Result<()> {
        let Repeats { count, span: [first, last], text } = mem::take(&mut self.repeats);
        self.held += &match count {
            ..=MAX_REPEATS => text,
            _ => format!("{first:>TIME_WIDTH$}  ... {count} repeats, until {last}\n"),
        };
        self.held += line;
        match self.picture.is_some() && self.held.len() < MAX_HELD_BYTES {
            true => Ok(()),
            false => self.settle(out),
        }
    }

    /// The new picture replaces any earlier one that has not settled.
    pub fn add_picture(&mut self, out: &mut impl Write, picture: PictureEntry) -> io::Result<()> {
        self.picture = None;
        self.add_line(out, "")?;
        self.picture = Some(picture);
        Ok(())
    }

    pub fn settle(&mut self, out: &mut impl Write) -> io::Result<()> {
        if let Some(picture) = self.picture.take() {
            self.pictures += 1;
            if self.captions.len() < MAX_CAPTIONS {
                self.captions.push(format!(
                    "{:>TIME_WIDTH$}  {}\n",
                    picture.moment,
                    picture.caption()
                ));
            }
            write!(out, "{picture}")?;
        }
        out.write_all(mem::take(&mut self.held).as_bytes())
    }

    /// Ends with a line for each picture, if there are several.
    pub fn finish(&mut self, out: &mut impl Write) -> io::Result<()> {
        self.settle(out)?;
        self.add_line(out, "")?;
        if self.captions.len() > 1 {
            write!(out, "\nThe display showed:\n{}", self.captions.concat())?;
        }
        match self.pictures - self.captions.len() as u64 {
            0 => Ok(()),
            more => writeln!(out, "{:TIME_WIDTH$}  and {}", "", counted(more, "more picture")),
        }
    }
}
