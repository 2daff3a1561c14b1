//! Lists the built-in chips, so that a new one is tried on every board without a line of Rust.

use std::path::Path;

use tm16xx_chips::{Bus, Reference, chip_names, load_chip};

pub fn tests() -> String {
    let test = |name: &str| {
        let chip = load_chip(Path::new("."), &Reference::new(name)).unwrap();
        let bus = match chip.bus {
            Bus::ThreeWire => "three_wire",
            Bus::TwoWire | Bus::TwoWireAck | Bus::I2c => "two_wire",
            Bus::Uart => "uart",
        };
        let job = match (&chip.keys, bus) {
            (None, _) => "writes",
            (Some(_), "two_wire") => "reads_at_either_edge",
            (Some(_), _) => "reads",
        };
        format!("chip!({name}, {}, {bus}, {job});\n", chip.modes.last().unwrap().name.camel())
    };
    chip_names().map(test).collect()
}
