//! `timing`: the limits on the bus.

use super::bus::check_key_fits;
use super::model::{Acknowledge, Bus, Timing};
use crate::file_rule::FileRule;
use crate::input::report::Report;
use crate::input::scalar::{self, nanoseconds, period};
use crate::input::tree::Node;
use crate::problem::Problem;

const KEYS: &[&str] = &[
    "max_clock",
    "max_read_clock",
    "clock_low",
    "clock_high",
    "max_clock_half",
    "data_setup",
    "data_hold",
    "strobe_to_clock",
    "clock_to_strobe",
    "strobe_high",
    "start_stop",
    "bus_free",
    "read_wait",
    "output_delay",
    "power_on",
    "baud",
    "frame_gap",
    "byte_gap",
];

type Parse = fn(&str) -> Result<u32, Problem>;

/// The facts about a chip's bus that decide which figures its file must give.
#[derive(Clone, Copy)]
pub struct Interface {
    pub bus: Bus,
    pub acknowledge: Acknowledge,
    pub has_keys: bool,
}

/// `interface` is `None` if the file's bus could not be read. The figures that are there are still
/// checked, but none is required. `rise` is left at 0 for the caller, which knows the input level.
pub fn read(node: &Node, interface: Option<Interface>, report: &mut Report) -> Option<Timing> {
    let body = node.mapping(KEYS, report)?;
    let mut figure = |key: &str| {
        let (parse, example): (Parse, &str) = match key {
            "max_clock" | "max_read_clock" => (period, "1MHz"),
            "data_hold" => (parse_hold, "1us"),
            "baud" => (parse_baud, "19200"),
            "frame_gap" => (nanoseconds, "3ms"),
            _ => (nanoseconds, "1us"),
        };
        let node = match interface.is_some_and(|interface| is_required(key, interface)) {
            true => body.require_by(FileRule::MissingTiming, key, example, None, report),
            false => body.get(key),
        };
        let parse = |text: &str| {
            interface.map_or(Ok(()), |Interface { bus, .. }| {
                check_key_fits(key, bus, applies(key, bus))
            })?;
            parse(text)
        };
        node.and_then(|node| node.parse(parse, report)).map_or(0, |figure| figure.value)
    };
    let clock_period = figure("max_clock");
    let timing = Timing {
        clock_period,
        read_clock_period: figure("max_read_clock").max(clock_period),
        clock_low: figure("clock_low"),
        clock_high: figure("clock_high"),
        data_setup: figure("data_setup"),
        data_hold: figure("data_hold"),
        max_clock_half: figure("max_clock_half"),
        strobe_to_clock: figure("strobe_to_clock"),
        clock_to_strobe: figure("clock_to_strobe"),
        strobe_high: figure("strobe_high"),
        start_stop: figure("start_stop"),
        bus_free: figure("bus_free"),
        read_wait: figure("read_wait"),
        output_delay: figure("output_delay"),
        power_on: figure("power_on"),
        baud: figure("baud"),
        frame_gap: figure("frame_gap"),
        byte_gap: figure("byte_gap"),
        rise: 0,
    };
    if let Some(node) = body.get("byte_gap") {
        report.check(&node.place, check_gaps(&timing))?;
    }
    if let Some(node) = body.get("max_clock_half") {
        report.check(&node.place, check_clock_halves(&timing))?;
    }
    Some(timing)
}

/// Whether a chip on `bus` may have `key`. The three-wire bus and the two-wire buses other than I²C
/// accept each other's keys, so that a chip on one of them can extend a chip on another.
fn applies(key: &str, bus: Bus) -> bool {
    match key {
        "power_on" => true,
        "baud" | "frame_gap" | "byte_gap" => bus == Bus::Uart,
        "strobe_to_clock" | "clock_to_strobe" | "strobe_high" | "read_wait" => {
            !matches!(bus, Bus::I2c | Bus::Uart)
        }
        _ => bus != Bus::Uart,
    }
}

fn is_required(key: &str, Interface { bus, acknowledge, has_keys }: Interface) -> bool {
    let is_needed = match key {
        "max_read_clock" | "max_clock_half" | "strobe_to_clock" | "power_on" => false,
        "bus_free" | "byte_gap" => false,
        "clock_to_strobe" | "strobe_high" => bus == Bus::ThreeWire,
        "start_stop" => bus != Bus::ThreeWire,
        "read_wait" => has_keys && bus == Bus::ThreeWire,
        "output_delay" => has_keys || acknowledge != Acknowledge::Never,
        _ => true,
    };
    is_needed && applies(key, bus)
}

/// I²C chips do ask for no hold time. Any other figure of zero is a slip.
fn parse_hold(text: &str) -> Result<u32, Problem> {
    nanoseconds(text)
        .or_else(|problem| if problem.rule == FileRule::ZeroTiming { Ok(0) } else { Err(problem) })
}

fn parse_baud(text: &str) -> Result<u32, Problem> {
    let help = "give the datasheet's rate in bits per second, as in `19200`";
    let lower = text.to_ascii_lowercase();
    let number = lower.strip_suffix("baud").or(lower.strip_suffix("bps")).unwrap_or(&lower);
    match scalar::number(number.trim()) {
        Ok(0) => Err(FileRule::ZeroTiming.broken("the baud rate is zero", help)),
        Ok(baud @ ..=100_000_000) => Ok(baud),
        _ => Err(FileRule::BadValue.broken(format!("`{text}` is not a baud rate"), help)),
    }
}

fn check_clock_halves(timing: &Timing) -> Result<(), Problem> {
    let shortest = timing.clock_low.max(timing.clock_high).max(timing.clock_period / 2);
    if timing.max_clock_half == 0 || timing.max_clock_half > shortest {
        return Ok(());
    }
    Err(FileRule::BadValue.broken(
        "`max_clock_half` is not longer than half of the fastest clock",
        "it is the longest that CLK may stay low or high; leave it out if there is no such limit",
    ))
}

fn check_gaps(timing: &Timing) -> Result<(), Problem> {
    if timing.frame_gap == 0 || timing.byte_gap < timing.frame_gap {
        return Ok(());
    }
    Err(FileRule::BadValue.broken(
        "`byte_gap` is not shorter than `frame_gap`",
        "`byte_gap` is the longest pause inside a frame, and `frame_gap` the pause that ends one",
    ))
}
