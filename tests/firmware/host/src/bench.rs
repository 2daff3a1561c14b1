//! Prints the tables of `docs/performance.md`, and fails if a figure is over its limit.

use jobs::{anode, cathode};
use tm16xx::bus::ThreeWire;
use tm16xx::sim::VirtualChip;
use tm16xx::{Display, Layout};

use crate::images::Images;
use crate::{Result, build_time, emulators, lcd, two_wire};

const TUNED_WITH: &str = "rustc 1.96.0";

/// The names and units of what the reference job costs.
const ROWS: [(&str, &str); 6] = [
    ("Show \"HELLO1\"", "µs"),
    ("Show 123456", "µs"),
    ("Then 123457", "µs"),
    ("Flash", "B"),
    ("Static RAM", "B"),
    ("Flash on Cortex-M0", "B"),
];
type Column = [Option<u32>; ROWS.len()];

// Each limit on flash leaves room over the figure in `docs/performance.md`. Growth is then seen, and
// no limit argues for unreadable code.
const CATHODE_LIMITS: Column = [Some(225), Some(260), Some(135), Some(1900), Some(8), Some(1520)];
const ANODE_LIMITS: Column = [None, Some(355), Some(310), None, Some(8), None];
const FORGIVING_LIMITS: Column = [None, Some(780), None, None, Some(8), Some(1540)];
/// The programs, and their limits: on AVR at opt-level "s", and on Cortex-M0 if they are built for it.
const PROGRAMS: &[(&str, &str, u32, Option<u32>)] = &[
    ("`Unbuffered`: Start-up", "startup", 280, Some(280)),
    ("`Unbuffered`: Clock", "unbuffered_clock", 950, None),
    ("`Unbuffered`: Thermometer", "unbuffered_thermometer", 950, None),
    ("Typed commands", "commands", 880, None),
    ("Clock", "clock", 1400, Some(1288)),
    ("Async clock", "async", 6730, None),
    ("Clock on an HT16K33", "backpack", 2380, None),
    ("Mixed", "mixed", 2700, Some(2580)),
    ("Everything", "everything", 4000, Some(3350)),
    ("Thermometer", "thermometer", 2200, None),
    ("Six digits with `print`", "printed", 1800, Some(1400)),
    ("LED&KEY menu", "menu", 3000, None),
    ("Kitchen timer", "timer", 6790, None),
];
/// For the better of the two levels, on each bus.
const ASYNC_CLOCK_LIMIT: u32 = 2400;
const TWO_WIRE_FLASH_LIMIT: u32 = 1600;
const LCD_LIMITS: [u32; 4] = [5240, 1350, 3850, 16];
const DISPLAY_SIZE_LIMIT: usize = 31;
/// How many times as long as its dependencies alone a clean build may take.
const BUILD_TIME_LIMIT: f64 = 1.7;

/// The figures that were over their limits.
#[derive(Default)]
struct Missed(Vec<String>);

impl Missed {
    /// A cell with a figure at each level, followed by its limit if it has one.
    fn cell(&mut self, name: &str, [z, s]: [u32; 2], unit: &str, limit: Option<u32>) -> String {
        let Some(limit) = limit else { return format!("{z} / {s} {unit}") };
        self.0.extend((z.max(s) > limit).then(|| name.to_owned()));
        format!("{z} / {s} {unit} ({limit})")
    }
}

pub fn run(levels: &[Images; 2]) -> Result {
    let mut missed = Missed::default();
    programs(levels, &mut missed)?;
    async_clocks(levels, &mut missed)?;
    reference_job(levels, &mut missed)?;
    show(levels, &mut missed)?;
    two_wire_job(levels, &mut missed)?;
    lcd_job(levels, &mut missed)?;
    // A shared machine's times are too noisy to gate on.
    if std::env::var_os("CI").is_none() {
        let (ours, baseline) = build_time::measure(&levels[0].folder)?;
        println!(
            "\nClean debug build: {ours:.1} s against {baseline:.1} s, or {:.2} times.",
            ours / baseline
        );
        missed.0.extend((ours > BUILD_TIME_LIMIT * baseline).then(|| "build time".to_owned()));
    }
    let Missed(missed) = missed;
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

fn both<T>(levels: &[Images; 2], measure: impl Fn(&Images) -> Result<T>) -> Result<[T; 2]> {
    Ok([measure(&levels[0])?, measure(&levels[1])?])
}

fn programs(levels: &[Images; 2], missed: &mut Missed) -> Result {
    println!("\n| Flash | AVR | Cortex-M0 |\n| --- | --- | --- |");
    for &(name, job, limit, m0_limit) in PROGRAMS {
        let flash = |program: &str| both(levels, |images| Ok(images.added(program)?.flash));
        let [z, s] = flash(&format!("avr_{job}"))?;
        missed.0.extend((s > limit).then(|| name.to_owned()));
        let m0 = m0_limit.map(|_| flash(&format!("m0_{job}"))).transpose()?;
        let m0 = m0.map(|figures| missed.cell(name, figures, "B", m0_limit)).unwrap_or_default();
        println!("| {name} | {z} / {s} B ({limit}) | {m0} |");
    }
    // This job has a goal, of 400 B on AVR, and no limit.
    let name = "`Unbuffered`: Commands with variables";
    let mut cell = |program: &str| -> Result<String> {
        Ok(missed.cell(name, both(levels, |images| Ok(images.added(program)?.flash))?, "B", None))
    };
    println!("| {name} | {} | {} |", cell("avr_variables")?, cell("m0_variables")?);
    Ok(())
}

fn async_clocks(levels: &[Images; 2], missed: &mut Missed) -> Result {
    println!("\n| `AsyncUnbuffered`: Clock with dimming | Cortex-M0 |\n| --- | --- |");
    for (name, bus) in
        [("TM1637 on pins", "pins"), ("TM1620 on SPI", "spi"), ("HT16K33 on I²C", "i2c")]
    {
        let [z, s] = both(levels, |images| Ok(images.added(&format!("m0_async_{bus}"))?.flash))?;
        missed.0.extend((z.min(s) > ASYNC_CLOCK_LIMIT).then(|| format!("async clock, {name}")));
        println!("| {name} | {z} / {s} B ({ASYNC_CLOCK_LIMIT}) |");
    }
    Ok(())
}

fn column<L: Layout>(images: &Images, job: &str) -> Result<Column> {
    let (chip, on_avr, on_m0) =
        (VirtualChip::<L>::new(), format!("avr_{job}"), format!("m0_{job}"));
    let steps = emulators::simavr(images, &on_avr, &chip)?;
    assert_eq!((chip.text(), chip.violations()), ("123457".to_owned(), vec![]));
    let [first, second, third] = [0, 1, 2].map(|step| Some(steps[step].microseconds.ceil() as u32));
    let avr = images.added(&on_avr)?;
    let m0 = images.path(&on_m0).exists().then(|| images.added(&on_m0)).transpose()?;
    Ok([first, second, third, Some(avr.flash), Some(avr.static_ram), m0.map(|size| size.flash)])
}

fn reference_job(levels: &[Images; 2], missed: &mut Missed) -> Result {
    let cathode = |job: &str| both(levels, |images| column::<cathode::Layout>(images, job));
    let anode = both(levels, |images| column::<anode::Layout>(images, "anode"))?;
    let columns = [
        ("`full_speed`", cathode("cathode")?, CATHODE_LIMITS),
        ("`full_speed`, common anode", anode, ANODE_LIMITS),
        ("`new`, `Spin`", cathode("new_spin")?, FORGIVING_LIMITS),
        ("`new`, avr-hal's delay", cathode("new_hal")?, Column::default()),
    ];
    println!("\n| | {} |\n|{}", columns.map(|column| column.0).join(" | "), " --- |".repeat(5));
    for (row, (name, unit)) in ROWS.into_iter().enumerate() {
        let cells = columns.map(|(title, [z, s], limits)| match z[row].zip(s[row]) {
            Some(both) => missed.cell(&format!("{name}, {title}"), both.into(), unit, limits[row]),
            None => String::new(),
        });
        println!("| {name} | {} |", cells.join(" | "));
    }
    let waits = forgiving_waits_us()?;
    println!("\nWith `new`, the waits alone in that first step take {waits} µs (650).");
    missed.0.extend((waits > 650).then(|| "the forgiving waits".to_owned()));
    let size = size_of::<Display<cathode::Layout, ThreeWire<(), (), (), ()>>>();
    println!("A `Display` for the TM1620 takes {size} B beyond its bus ({DISPLAY_SIZE_LIMIT}).");
    missed.0.extend((size > DISPLAY_SIZE_LIMIT).then(|| "the size of a display".to_owned()));
    Ok(())
}

/// On the virtual chip, whose delay is exact and whose pins take no time.
fn forgiving_waits_us() -> Result<u64> {
    let (chip, mut marks) = (VirtualChip::<cathode::Layout>::new(), Vec::new());
    let bus = ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), chip.delay());
    jobs::reference::<cathode::Layout, _>(bus, |_| marks.push(chip.elapsed_ns()))?;
    Ok((marks[1] - marks[0]).div_ceil(1000))
}

fn show(levels: &[Images; 2], missed: &mut Missed) -> Result {
    println!("\n| On Cortex-M0 | Flash beyond `print_int` |\n| --- | --- |");
    for (name, program, limit) in [
        ("`show` of an `i32`", "m0_show_int", 80),
        ("`show` of an `f32`", "m0_show_float", 700),
        ("`show` of a `Fixed` and a unit", "m0_show_unit", 1450),
    ] {
        let more = both(levels, |images| {
            Ok(images.added(program)?.flash.saturating_sub(images.added("m0_print_int")?.flash))
        })?;
        println!("| {name} | {} |", missed.cell(name, more, "B", Some(limit)));
    }
    Ok(())
}

fn two_wire_job(levels: &[Images; 2], missed: &mut Missed) -> Result {
    println!("\n| | tm16xx | tm1637-embedded-hal 0.5.2 |\n| --- | --- | --- |");
    let flash = |program: &str| both(levels, |images| Ok(images.added(program)?.flash));
    let (ours, theirs) = (flash("m0_two_wire")?, flash("m0_other_driver")?);
    let cells = [(ours, Some(TWO_WIRE_FLASH_LIMIT)), (theirs, None)]
        .map(|(figures, limit)| missed.cell("two-wire flash", figures, "B", limit));
    println!("| Flash on Cortex-M0 | {} |", cells.join(" | "));
    for ((value, ours), theirs) in
        two_wire::UPDATES.iter().zip(two_wire::ours()?).zip(two_wire::theirs()?)
    {
        let cell =
            |cost: &two_wire::Cost| format!("{} clocks, {:.0} µs", cost.clocks, cost.microseconds);
        println!("| Show {value} | {} | {} |", cell(&ours), cell(&theirs));
        let slower = ours.clocks >= theirs.clocks || ours.microseconds >= theirs.microseconds;
        missed.0.extend(slower.then(|| format!("two-wire update to {value}")));
    }
    Ok(())
}

fn lcd_job(levels: &[Images; 2], missed: &mut Missed) -> Result {
    let [z, s] = both(levels, |images| {
        let (steps, size) = (lcd::run(images, "avr_lcd")?, images.added("avr_lcd")?);
        Ok([steps[0], steps[1], size.flash, size.static_ram])
    })?;
    println!("\n| LCD on AVR | `new`, `Spin` |\n| --- | --- |");
    let rows =
        [("Start with 21.5°C", "µs"), ("Then 21.6°C", "µs"), ("Flash", "B"), ("Static RAM", "B")];
    for (row, (name, unit)) in rows.into_iter().enumerate() {
        let title = format!("{name}, LCD");
        println!(
            "| {name} | {} |",
            missed.cell(&title, [z[row], s[row]], unit, Some(LCD_LIMITS[row]))
        );
    }
    Ok(())
}
