//! Prints the tables of `docs/performance.md`, and fails if a figure is over its limit.

use jobs::{anode, cathode};
use tm16xx::bus::ThreeWire;
use tm16xx::sim::VirtualChip;
use tm16xx::{Display, Layout};

use crate::images::Images;
use crate::{Result, build_time, emulators, two_wire};

const TUNED_WITH: &str = "rustc 1.96.0";

/// What the reference job costs with one panel, in the order of `ROWS`.
type Column = [f64; 8];

/// Each figure's name, unit and limit, and the two baselines that the manual describes.
const ROWS: [(&str, &str, Option<f64>, &str); 8] = [
    ("AVR: flush six changed digits", "µs", Some(220.0), "3063 µs | 236 µs"),
    ("AVR: format and flush 123456", "µs", Some(350.0), "3288 µs | 285 µs"),
    ("AVR: then 123457", "µs", Some(150.0), "3288 µs | 105 µs"),
    ("AVR: flash added", "B", Some(1335.0), "2670 B | 1132 B"),
    ("AVR: static RAM added", "B", None, " | "),
    ("Cortex-M0: flash added", "B", Some(1100.0), " | "),
    ("Cortex-M0: static RAM added", "B", None, " | "),
    ("`Display`, beyond its bus", "B", Some(28.0), " | "),
];

pub fn run(images: &Images) -> Result {
    let mut missed = reference_job(images)?;
    missed.extend(two_wire_job(images)?);
    // A shared machine's times are too noisy to gate on.
    if std::env::var_os("CI").is_none() {
        let (ours, baseline) = build_time::measure(&images.0)?;
        println!(
            "\nClean debug build: {ours:.1} s against {baseline:.1} s, or {:.2} times.",
            ours / baseline
        );
        missed.extend((ours > 1.5 * baseline).then(|| "build time".to_owned()));
    }
    if missed.is_empty() {
        return Ok(());
    }
    // Debian may replace its compiler at any time, and that is no fault of a change here.
    if std::env::var("FIRMWARE_COMPILER")?.starts_with(TUNED_WITH) {
        return Err(format!("over the limit: {missed:?}").into());
    }
    println!("\nOver the limit, but not built with {TUNED_WITH}: {missed:?}");
    Ok(())
}

fn column<L: Layout>(images: &Images, panel: &str) -> Result<Column> {
    let chip = VirtualChip::<L>::new();
    let steps = emulators::simavr(images, &format!("avr_{panel}"), &chip)?;
    assert_eq!((chip.text(), chip.violations()), ("123457".to_owned(), vec![]));
    let (avr, m0) = (images.added(&format!("avr_{panel}"))?, images.added(&format!("m0_{panel}"))?);
    Ok([
        steps[0].microseconds,
        steps[1].microseconds,
        steps[2].microseconds,
        avr.flash.into(),
        avr.static_ram.into(),
        m0.flash.into(),
        m0.static_ram.into(),
        size_of::<Display<L, ThreeWire<(), (), (), ()>>>() as f64,
    ])
}

fn reference_job(images: &Images) -> Result<Vec<String>> {
    let cathode = column::<cathode::Layout>(images, "cathode")?;
    let anode = column::<anode::Layout>(images, "anode")?;
    println!("\n| | TM1620 | Limit | Common-anode TM1624 | Arduino TM16xx | Bare Rust |");
    println!("| --- | --- | --- | --- | --- | --- |");
    let mut missed = Vec::new();
    for ((&(name, unit, limit, baselines), ours), anode) in ROWS.iter().zip(cathode).zip(anode) {
        let shown_limit = limit.map_or(String::new(), |limit| format!("{limit} {unit}"));
        println!("| {name} | {ours:.0} {unit} | {shown_limit} | {anode:.0} {unit} | {baselines} |");
        missed.extend(limit.is_some_and(|limit| ours > limit).then(|| name.to_owned()));
    }
    Ok(missed)
}

fn two_wire_job(images: &Images) -> Result<Vec<String>> {
    println!("\n| | tm16xx | tm1637-embedded-hal 0.5.2 |\n| --- | --- | --- |");
    let (ours, theirs) =
        (images.added("m0_two_wire")?.flash, images.added("m0_other_driver")?.flash);
    println!("| Cortex-M0: flash added | {ours} B | {theirs} B |");
    let mut missed = Vec::from_iter((2 * ours > theirs).then(|| "two-wire flash".to_owned()));
    for ((value, ours), theirs) in
        two_wire::UPDATES.iter().zip(two_wire::ours()?).zip(two_wire::theirs()?)
    {
        let cell =
            |cost: &two_wire::Cost| format!("{} clocks, {:.0} µs", cost.clocks, cost.microseconds);
        println!("| Show {value} | {} | {} |", cell(&ours), cell(&theirs));
        let slower = ours.clocks >= theirs.clocks || ours.microseconds >= theirs.microseconds;
        missed.extend(slower.then(|| format!("two-wire update to {value}")));
    }
    Ok(missed)
}
