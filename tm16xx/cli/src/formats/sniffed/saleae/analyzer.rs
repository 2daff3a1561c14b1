//! What a scan of a table finds out about one analyzer in it.

use std::collections::BTreeSet;

use crate::formats::sniffed::line::Sniffer;
use crate::formats::sniffed::stream::Boundary;

/// The shortest gaps are the ones inside and just between transactions, so only those are kept.
const MAX_GAPS: usize = 4096;
/// A driver may be slower after a command than between data, so the first jump in the gaps need
/// not be the one between transactions. Each further jump costs another pass.
const MAX_PAUSES: usize = 3;

pub struct Analyzer {
    pub name: Vec<u8>,
    pub sniffer: Sniffer,
    pub has_select_rows: bool,
    has_packet_ids: bool,
    /// The packet ID and the time of its last byte.
    last_byte: Option<(Vec<u8>, u64)>,
    /// The different times from the start of one byte to the start of the next.
    gaps_ns: BTreeSet<u64>,
}

impl Analyzer {
    pub fn new(name: &[u8], sniffer: Sniffer) -> Self {
        Self {
            name: name.to_vec(),
            sniffer,
            has_select_rows: false,
            has_packet_ids: false,
            last_byte: None,
            gaps_ns: BTreeSet::new(),
        }
    }

    pub fn add_byte(&mut self, packet_id: &[u8], time_ns: u64) {
        let Some((last_id, last_ns)) = self.last_byte.replace((packet_id.to_vec(), time_ns)) else {
            return;
        };
        self.has_packet_ids |= last_id != packet_id;
        self.gaps_ns.insert(time_ns.saturating_sub(last_ns));
        if self.gaps_ns.len() > MAX_GAPS {
            self.gaps_ns.pop_last();
        }
    }

    /// The ways in which its transactions may be separated. There is at least one.
    pub fn boundaries(&self) -> Vec<Boundary> {
        match self.likely_pauses_ns() {
            _ if self.has_select_rows => vec![Boundary::SelectRows],
            pauses if pauses.is_empty() || self.has_packet_ids => vec![Boundary::Columns],
            pauses => pauses.into_iter().map(Boundary::Pause).collect(),
        }
    }

    /// The gaps above which a new transaction may start. Bytes of one transaction come at a steady
    /// rate, so each is where the sorted gaps jump by half or more.
    fn likely_pauses_ns(&self) -> Vec<u64> {
        let pairs = self.gaps_ns.iter().zip(self.gaps_ns.iter().skip(1));
        let jumps = pairs.filter(|&(&short, &long)| long >= short + short / 2);
        jumps.map(|(short, _)| short + short / 4).take(MAX_PAUSES).collect()
    }
}
