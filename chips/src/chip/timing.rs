//! `timing`: the limits on the bus.

use super::bus::check_key_fits;
use super::model::{Acknowledge, Bus, Timing};
use crate::file_rule::FileRule;
use crate::input::mapping::Mapping;
use crate::input::report::Report;
use crate::input::scalar::{self, nanoseconds, period};
use crate::input::tree::Node;
use crate::problem::Problem;

type Parse = fn(&str) -> Result<u32, Problem>;

/// One key of the section. A new key needs a row here, and a line in `read`.
struct Key {
    name: &'static str,
    /// How its value is read, and an example for messages.
    value: (Parse, &'static str),
    /// The buses on which a file may give it.
    applies: fn(Bus) -> bool,
    /// Whether a file must give it, on those buses.
    is_required: fn(Interface) -> bool,
}

const TIME: (Parse, &str) = (nanoseconds, "1us");
const FREQUENCY: (Parse, &str) = (period, "1MHz");
const CLOCKED: fn(Bus) -> bool = |bus| bus != Bus::Uart;
/// The two-wire buses other than I²C accept the three-wire keys, so that a chip on one of them can
/// extend a three-wire chip.
const STROBED: fn(Bus) -> bool = |bus| !matches!(bus, Bus::I2c | Bus::Uart);
const UART: fn(Bus) -> bool = |bus| bus == Bus::Uart;
const ALWAYS: fn(Interface) -> bool = |_| true;
const NEVER: fn(Interface) -> bool = |_| false;
const ON_THREE_WIRES: fn(Interface) -> bool = |it| it.bus == Bus::ThreeWire;

#[rustfmt::skip]
const KEYS: &[Key] = &[
    Key { name: "max_clock", value: FREQUENCY, applies: CLOCKED, is_required: ALWAYS },
    Key { name: "max_read_clock", value: FREQUENCY, applies: CLOCKED, is_required: NEVER },
    Key { name: "clock_low", value: TIME, applies: CLOCKED, is_required: ALWAYS },
    Key { name: "clock_high", value: TIME, applies: CLOCKED, is_required: ALWAYS },
    Key { name: "max_clock_half", value: TIME, applies: CLOCKED, is_required: NEVER },
    Key { name: "data_setup", value: TIME, applies: CLOCKED, is_required: ALWAYS },
    Key { name: "data_hold", value: (parse_hold, "1us"), applies: CLOCKED, is_required: ALWAYS },
    Key { name: "strobe_to_clock", value: TIME, applies: STROBED, is_required: NEVER },
    Key { name: "clock_to_strobe", value: TIME, applies: STROBED, is_required: ON_THREE_WIRES },
    Key { name: "strobe_high", value: TIME, applies: STROBED, is_required: ON_THREE_WIRES },
    Key { name: "start_stop", value: TIME, applies: CLOCKED, is_required: |it| !ON_THREE_WIRES(it) },
    Key { name: "bus_free", value: TIME, applies: CLOCKED, is_required: NEVER },
    Key { name: "read_wait", value: TIME, applies: STROBED, is_required: |it| it.is_read && ON_THREE_WIRES(it) },
    Key { name: "output_delay", value: TIME, applies: CLOCKED, is_required: Interface::chip_drives_data },
    Key { name: "power_on", value: TIME, applies: |_| true, is_required: NEVER },
    Key { name: "baud", value: (parse_baud, "19200"), applies: UART, is_required: ALWAYS },
    Key { name: "frame_gap", value: (nanoseconds, "3ms"), applies: UART, is_required: ALWAYS },
    Key { name: "byte_gap", value: TIME, applies: UART, is_required: NEVER },
];

/// The facts about a chip's bus that decide which figures its file must give.
#[derive(Clone, Copy)]
pub struct Interface {
    pub bus: Bus,
    pub acknowledge: Acknowledge,
    /// Whether the chip has keys, or a command with a `reply`.
    pub is_read: bool,
}

impl Interface {
    fn chip_drives_data(self) -> bool {
        self.is_read || self.acknowledge != Acknowledge::Never
    }
}

/// `interface` is `None` if the file's bus could not be read. The figures that are there are still
/// checked, but none is required. `rise` is left at 0 for the caller, which knows the input level.
pub fn read(node: &Node, interface: Option<Interface>, report: &mut Report) -> Option<Timing> {
    let names: Vec<&str> = KEYS.iter().map(|key| key.name).collect();
    let body = node.mapping(&names, report)?;
    let mut figure = |name: &str| {
        let key = KEYS.iter().find(|key| key.name == name);
        key.and_then(|key| read_figure(&body, key, interface, report)).unwrap_or(0)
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

fn read_figure(
    body: &Mapping<'_>,
    &Key { name, value: (parse, example), applies, is_required }: &Key,
    interface: Option<Interface>,
    report: &mut Report,
) -> Option<u32> {
    let node = match interface.is_some_and(|it| applies(it.bus) && is_required(it)) {
        true => body.require_by(FileRule::MissingTiming, name, example, None, report),
        false => body.get(name),
    }?;
    if let Some(Interface { bus, .. }) = interface {
        report.check(&node.place, check_key_fits(name, bus, applies(bus)))?;
    }
    Some(node.parse(parse, report)?.value)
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
