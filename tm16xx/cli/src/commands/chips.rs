//! `tm16xx chips`

use std::io::Write;
use std::path::Path;

use tm16xx_chips::{Reference, chip_names, load_chip, panel_names};

use crate::Result;
use crate::description::joined;
use crate::table::table;

pub fn run(out: &mut impl Write) -> Result<()> {
    let mut rows = vec![["Chip", "Bus", "Keys", "Modes"].map(String::from)];
    for name in chip_names() {
        let chip = load_chip(Path::new("."), &Reference::new(name)).map_err(joined)?;
        let modes: Vec<String> = chip.modes.iter().map(|mode| mode.name.camel()).collect();
        let keys = chip.keys.map_or(0, |scan| scan.keys.len());
        rows.push([chip.name, chip.bus.name().into(), keys.to_string(), modes.join(", ")]);
    }
    let panels: Vec<String> = panel_names().collect();
    Ok(writeln!(out, "{}\nPanels: {}", table(rows), panels.join(", "))?)
}
