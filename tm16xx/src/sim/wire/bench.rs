//! The wires, the chips on them, and virtual time.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;
use std::vec::Vec;

use super::clocked::Data;
use super::decoder::Decoder;
use crate::listen::model::ChipModel;
use crate::records::{Chip, Wires};
use crate::sim::Fault;

pub type SharedBench = Rc<RefCell<Bench>>;

/// A wire, by its place in `Bench::wires`.
pub type Line = usize;

/// The clock line, which all chips on a bench share.
pub const CLK: Line = 0;

#[derive(Clone, Copy, Debug)]
pub struct Edge {
    pub at_ns: u64,
    pub line: Line,
    pub high: bool,
}

/// A line with a pull-up. It is low while the MCU or a chip pulls it down.
#[derive(Clone, Copy, Debug)]
struct Wire {
    high: bool,
    held_by_mcu: bool,
    rise_ns: u32,
    /// When the line will be high, if it is rising now.
    rises_at: Option<u64>,
}

/// A chip, and where it is connected.
#[derive(Debug)]
pub struct Socket {
    pub decoder: Decoder,
    pub dio: Line,
    pub stb: Line,
    pub dark_ns: u64,
}

/// Everything that the virtual chips and peripherals of one test share.
#[derive(Debug)]
pub struct Bench {
    now: u64,
    wires: Vec<Wire>,
    pub sockets: Vec<Socket>,
    pub edges: Vec<Edge>,
    /// What peripherals will drive by themselves as time passes, the earliest first.
    queued: VecDeque<Edge>,
    /// Operations that will succeed before one fails.
    pub until_fault: Option<usize>,
}

impl Bench {
    pub fn new() -> Self {
        let (wires, sockets, edges, queued) = Default::default();
        let mut bench = Self { now: 0, wires, sockets, edges, queued, until_fault: None };
        bench.add_wire();
        bench
    }

    /// Adds a chip, and returns its index in `sockets`. A chip that is chosen by an STB pin or by a
    /// device address shares `dio`, if that is given.
    pub fn plug(&mut self, chip: Chip, dio: Option<Line>) -> usize {
        let can_share = chip.wires == Wires::ThreeWire || chip.protocol.has_device_address();
        let dio = dio.filter(|_| can_share).unwrap_or_else(|| self.add_wire());
        let (stb, mut decoder) =
            (self.add_wire(), Decoder::new(chip, ChipModel::powered_on(&chip)));
        decoder.advance(self.now);
        self.sockets.push(Socket { decoder, dio, stb, dark_ns: 0 });
        self.sockets.len() - 1
    }

    /// Forgets the edges so far. A trace is read as starting with every line high, so the new trace
    /// opens with a fall of each line that is low now.
    pub fn restart_trace(&mut self) {
        let low = self.wires.iter().enumerate().filter(|(_, wire)| !wire.high);
        self.edges = low.map(|(line, _)| Edge { at_ns: self.now, line, high: false }).collect();
    }

    pub fn now(&self) -> u64 {
        self.now
    }

    pub fn set_rise_time(&mut self, line: Line, ns: u32) {
        self.wires[line].rise_ns = ns;
    }

    /// Counts one operation that could fail.
    pub fn attempt(&mut self) -> Result<(), Fault> {
        let fails = self.until_fault == Some(0);
        self.until_fault = self.until_fault.and_then(|left| left.checked_sub(1));
        if fails { Err(Fault) } else { Ok(()) }
    }

    pub fn drive(&mut self, line: Line, high: bool) {
        self.wires[line].held_by_mcu = !high;
        self.settle();
    }

    /// Drives a line when its time comes, as a peripheral does from its FIFO.
    pub fn drive_later(&mut self, edge: Edge) {
        let place = self.queued.partition_point(|queued| queued.at_ns <= edge.at_ns);
        self.queued.insert(place, edge);
    }

    pub fn sample(&mut self, line: Line) -> bool {
        let on_line = self.sockets.iter_mut().filter(|socket| socket.dio == line);
        on_line.for_each(|socket| socket.decoder.sample());
        self.wires[line].high
    }

    /// Lets time pass, in which slow wires arrive at their level and FIFOs empty.
    pub fn wait(&mut self, ns: u64) {
        let end = self.now.saturating_add(ns);
        while self.now < end {
            let rises = self.wires.iter().filter_map(|wire| wire.rises_at);
            let next = rises.chain(self.queued.front().map(|edge| edge.at_ns)).fold(end, u64::min);
            for Socket { decoder, dark_ns, .. } in &mut self.sockets {
                *dark_ns += if decoder.receiver.is_shining() { 0 } else { next - self.now };
                decoder.advance(next);
            }
            self.now = next;
            self.settle();
            while let Some(&edge) = self.queued.front().filter(|edge| edge.at_ns == next) {
                self.queued.pop_front();
                self.drive(edge.line, edge.high);
            }
        }
    }

    /// Makes every edge that is due now. One edge can cause another, as when a chip answers a clock.
    pub fn settle(&mut self) {
        while let Some(line) = (0..self.wires.len()).find(|&line| self.is_due(line)) {
            self.switch(line);
        }
    }

    fn is_due(&mut self, line: Line) -> bool {
        let pulls = |socket: &Socket| socket.dio == line && socket.decoder.is_pulling();
        let wire = &mut self.wires[line];
        if wire.held_by_mcu || self.sockets.iter().any(pulls) {
            wire.rises_at = None;
            return wire.high;
        }
        !wire.high && *wire.rises_at.get_or_insert(self.now + u64::from(wire.rise_ns)) <= self.now
    }

    fn switch(&mut self, line: Line) {
        let high = !self.wires[line].high;
        self.wires[line] = Wire { high, rises_at: None, ..self.wires[line] };
        self.edges.push(Edge { at_ns: self.now, line, high });
        for Socket { decoder, dio, stb, .. } in &mut self.sockets {
            let data = self.wires[*dio];
            if line == CLK {
                decoder.clock(high, Data { high: data.high, held: data.held_by_mcu });
            } else if line == *dio {
                decoder.data(high, self.wires[CLK].high);
            } else if line == *stb {
                decoder.strobe(high);
            }
        }
    }

    fn add_wire(&mut self) -> Line {
        self.wires.push(Wire { high: true, held_by_mcu: false, rise_ns: 0, rises_at: None });
        self.wires.len() - 1
    }
}
