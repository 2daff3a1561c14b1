//! `timing`: the limits on the bus.

use super::model::{Bus, Timing};
use crate::input::report::Report;
use crate::input::scalar::{nanoseconds, period};
use crate::input::tree::Node;
use crate::rule::Rule;

const KEYS: &[&str] = &[
    "max_clock",
    "max_read_clock",
    "clock_low",
    "clock_high",
    "data_setup",
    "data_hold",
    "clock_to_strobe",
    "strobe_high",
    "start_stop",
    "read_wait",
    "output_delay",
    "power_on",
];

pub fn read(node: &Node, bus: Option<Bus>, has_keys: bool, report: &mut Report) -> Option<Timing> {
    let body = node.fields(KEYS, report)?;
    let three_wire = bus == Some(Bus::ThreeWire);
    let two_wire = bus.is_some() && !three_wire;
    let mut figure = |key: &str, required: bool| {
        let is_frequency = key.starts_with("max_");
        let parse = if is_frequency { period } else { nanoseconds };
        let example = if is_frequency { "1MHz" } else { "1us" };
        let node = match required {
            true => body.require_by(Rule::MissingTiming, key, example, None, report),
            false => body.get(key),
        };
        node.and_then(|node| node.parse(parse, report)).map_or(0, |figure| figure.value)
    };
    let clock_period = figure("max_clock", true);
    Some(Timing {
        clock_period,
        read_clock_period: figure("max_read_clock", false).max(clock_period),
        clock_low: figure("clock_low", true),
        clock_high: figure("clock_high", true),
        data_setup: figure("data_setup", true),
        data_hold: figure("data_hold", true),
        clock_to_strobe: figure("clock_to_strobe", three_wire),
        strobe_high: figure("strobe_high", three_wire),
        start_stop: figure("start_stop", two_wire),
        read_wait: figure("read_wait", has_keys && three_wire),
        output_delay: figure("output_delay", has_keys || bus == Some(Bus::TwoWireAck)),
        power_on: figure("power_on", false),
    })
}
