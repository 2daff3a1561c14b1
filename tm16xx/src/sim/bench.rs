//! The wires, the clock and the chips on them.

use std::cell::RefCell;
use std::rc::Rc;
use std::vec::Vec;

use super::Fault;
use super::decoder::Decoder;

pub type SharedBench = Rc<RefCell<Bench>>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    Dio,
    Clk,
    /// The STB of the nth chip.
    Stb(usize),
}

#[derive(Clone, Copy, Debug)]
pub struct Edge {
    pub at_ns: u64,
    pub line: Line,
    pub high: bool,
}

#[derive(Debug)]
pub struct Bench {
    pub now: u64,
    pub chips: Vec<Decoder>,
    pub edges: Vec<Edge>,
    /// Operations that will succeed before one fails.
    pub until_fault: Option<usize>,
    clk: bool,
    /// What the MCU does with DIO, which is open drain.
    released: bool,
    /// The level of DIO as last recorded.
    dio: bool,
}

impl Bench {
    /// Every line idles high, as if pulled up.
    pub fn new() -> Self {
        let (chips, edges) = (Vec::new(), Vec::new());
        Self { now: 0, chips, edges, until_fault: None, clk: true, released: true, dio: true }
    }

    /// Counts one operation that could fail.
    pub fn attempt(&mut self) -> Result<(), Fault> {
        let fails = self.until_fault == Some(0);
        self.until_fault = self.until_fault.and_then(|left| left.checked_sub(1));
        if fails { Err(Fault) } else { Ok(()) }
    }

    pub fn drive(&mut self, line: Line, high: bool) {
        let (now, clk, released) = (self.now, self.clk, self.released);
        match line {
            Line::Clk if high != clk => {
                self.clk = high;
                self.record(line, high);
                self.connected().for_each(|chip| chip.clock(now, high, released));
            }
            Line::Dio if high != released => {
                self.released = high;
                if self.level() != self.dio {
                    self.connected().for_each(|chip| chip.data(now, high, clk));
                }
            }
            Line::Stb(index) if high != self.chips[index].stb => {
                self.record(line, high);
                let chip = &mut self.chips[index];
                chip.stb = high;
                if chip.connected && chip.has_strobe() {
                    chip.strobe(now, high);
                }
            }
            _ => {}
        }
        self.settle();
    }

    pub fn sample(&mut self, line: Line) -> bool {
        match line {
            Line::Clk => self.clk,
            Line::Stb(index) => self.chips[index].stb,
            Line::Dio => {
                let now = self.now;
                self.connected().for_each(|chip| chip.sample(now));
                self.level()
            }
        }
    }

    /// Records DIO if anything on it has changed its level.
    pub fn settle(&mut self) {
        if self.level() != self.dio {
            self.dio = !self.dio;
            self.record(Line::Dio, self.dio);
        }
    }

    fn level(&self) -> bool {
        self.released && !self.chips.iter().any(|chip| chip.pulling)
    }

    fn connected(&mut self) -> impl Iterator<Item = &mut Decoder> {
        self.chips.iter_mut().filter(|chip| chip.connected)
    }

    fn record(&mut self, line: Line, high: bool) {
        self.edges.push(Edge { at_ns: self.now, line, high });
    }
}
