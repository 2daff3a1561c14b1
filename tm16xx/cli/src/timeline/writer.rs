//! Turns events into entries.

use std::io::{self, Write};
use std::mem;

use serde::Serialize;
use tm16xx::sim::engine::Panel;
use tm16xx_chips::Board;

use super::digest::Digest;
use super::entries::{CommandEntry, PictureEntry};
use super::summary::Summary;
use crate::decode::{
    Action, Candidate, Event, Heard, Leftovers, Meaning, ModeWatch, Sampling, Updates,
};
use crate::output::messages::note;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Kind {
    Commands,
    Keys,
    Pictures,
}

pub struct Style {
    pub as_json: bool,
    /// Whether repeats and half-drawn pictures are listed too.
    pub shows_all: bool,
    pub hidden: Vec<Kind>,
    pub has_panel: bool,
}

pub struct Timeline<'a, W> {
    out: W,
    style: Style,
    board: &'a Board,
    candidate: &'a Candidate,
    panel: Panel,
    lit: Vec<u8>,
    was_on: bool,
    is_scrambled: bool,
    modes: ModeWatch,
    updates: Updates,
    digest: Digest,
    summary: Summary,
}

impl<'a, W: Write> Timeline<'a, W> {
    /// `candidate` is the chip of `board`.
    pub fn new(out: W, board: &'a Board, candidate: &'a Candidate, style: Style) -> Self {
        Self {
            out,
            style,
            board,
            candidate,
            panel: board.panel_record(),
            lit: vec![0; board.chip.ram.bytes.into()],
            was_on: true,
            is_scrambled: false,
            modes: ModeWatch::default(),
            updates: Updates::default(),
            digest: Digest::default(),
            summary: Summary::default(),
        }
    }

    pub fn add(&mut self, event: Event<'_>) -> io::Result<()> {
        match event {
            Event::Violation(violation, origin) => self.summary.count(violation, origin),
            Event::Transaction(heard) => {
                let is_switched =
                    mem::replace(&mut self.was_on, heard.state.is_on()) != self.was_on;
                let picture = self.changed_picture(heard);
                self.add_command(heard, is_switched, picture.is_some())?;
                match picture.filter(|_| !self.style.hidden.contains(&Kind::Pictures)) {
                    Some(picture) if self.style.as_json => write_json(&mut self.out, &picture)?,
                    Some(picture) => {
                        self.is_scrambled |= picture.is_scrambled();
                        self.digest.add_picture(&mut self.out, picture)?;
                    }
                    None => {}
                }
            }
        }
        Ok(())
    }

    pub fn finish(mut self, sampling: Option<Sampling>, leftovers: &Leftovers) -> io::Result<()> {
        self.digest.finish(&mut self.out)?;
        let mut summary = self.summary.completed(sampling, leftovers);
        if self.style.as_json {
            write_json(&mut self.out, &summary)?;
        } else {
            if !self.style.hidden.contains(&Kind::Pictures) {
                summary.pictures = self.digest.pictures;
            }
            write!(self.out, "{summary}")?;
        }
        self.out.flush()?;
        if self.is_scrambled {
            note(
                "the wiring is not known, so pictures that do not read are given as RAM; \
                 `learn` finds it, and --panel takes it",
            );
        }
        Ok(())
    }

    fn add_command(&mut self, heard: Heard<'_>, is_switched: bool, draws: bool) -> io::Result<()> {
        let Self { out, style, digest, .. } = self;
        let meaning = Meaning::new(self.candidate, heard.transaction);
        self.summary.transactions += 1;
        self.modes.observe(heard, meaning);
        if style.shows_all || self.updates.has_ended(heard, meaning) || is_switched {
            digest.settle(out)?;
        }
        let kind = if meaning.action == Action::KeyRead { Kind::Keys } else { Kind::Commands };
        if style.hidden.contains(&kind) {
            return Ok(());
        }
        let mode = self.modes.known(&self.board.chip).unwrap_or(&self.board.mode);
        let entry = || CommandEntry::new(self.board, mode, &self.candidate.record, heard, meaning);
        if style.as_json {
            write_json(out, &entry())
        } else if !style.shows_all && digest.is_repeat(heard, meaning) && !draws {
            digest.add_repeat(heard.origin.moment(heard.transaction.start_ns), || {
                entry().to_string()
            });
            Ok(())
        } else {
            digest.add_line(out, &entry().to_string())
        }
    }

    /// The picture, if it has changed.
    fn changed_picture(
        &mut self,
        Heard { transaction, state, origin, .. }: Heard<'_>,
    ) -> Option<PictureEntry> {
        let shining = |(byte, leds): (&u8, &u8)| if state.is_on() { byte & leds } else { 0 };
        let lit = state.ram().iter().zip(self.candidate.record.leds).map(shining);
        if lit.clone().eq(self.lit.iter().copied()) {
            return None;
        }
        self.lit = lit.collect();
        self.summary.pictures += 1;
        let moment = origin.moment(transaction.end_ns);
        Some(PictureEntry::new(moment, self.panel, self.style.has_panel, &self.lit, state.is_on()))
    }
}

fn write_json(out: &mut impl Write, entry: &impl Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, entry)?;
    writeln!(out)
}
