//! What the test programs share.

pub mod chips;
mod formats;
pub mod rig;
#[cfg(doctest)]
mod stalled_clock;

/// Runs the Rust blocks of the manual as doc tests.
macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {$(
        #[cfg(doctest)]
        #[doc = include_str!($path)]
        mod $name {}
    )*};
}

pages! {
    readme: "../../README.md",
    adding_a_chip: "../../docs/adding-a-chip.md",
    asynchronous: "../../docs/async.md",
    buses: "../../docs/buses.md",
    captures: "../../docs/captures.md",
    chip_format: "../../docs/chip-format.md",
    commands: "../../docs/commands.md",
    concepts: "../../docs/concepts.md",
    drawing: "../../docs/drawing.md",
    files: "../../docs/files.md",
    getting_started: "../../docs/getting-started.md",
    ht16k33: "../../docs/ht16k33.md",
    keys: "../../docs/keys.md",
    lcd: "../../docs/lcd.md",
    the_macro: "../../docs/macro.md",
    panel_format: "../../docs/panel-format.md",
    panels: "../../docs/panels.md",
    revisions: "../../docs/revisions.md",
    running: "../../docs/running.md",
    testing: "../../docs/testing.md",
    wiring: "../../docs/wiring.md",
}
