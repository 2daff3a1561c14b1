//! Runs firmware, and replays its pin changes into a virtual chip.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use tm16xx::Layout;
use tm16xx::sim::VirtualChip;

use crate::Result;
use crate::images::{Images, output};

const CYCLES_PER_US: u64 = 16;

/// One measured step of a job.
pub struct Step {
    pub cycles: u64,
    pub microseconds: f64,
    /// What the panel showed after it.
    pub text: String,
}

/// A change on port B.
pub struct Edge {
    pub cycle: u64,
    pub bit: usize,
    pub high: bool,
}

/// Runs an AVR program, with the `options` of `trace.c`.
pub fn edges(images: &Images, program: &str, options: &[&str]) -> Result<Vec<Edge>> {
    let mut trace = Command::new(images.folder.join("trace"));
    let trace = output(trace.arg(images.path(program)).args(options))?;
    let parse = |edge: &str| match Vec::from_iter(edge.split(' '))[..] {
        [cycle, bit, level] => {
            Ok(Edge { cycle: cycle.parse()?, bit: bit.parse()?, high: level == "1" })
        }
        _ => Err(edge.into()),
    };
    trace.lines().filter_map(|line| line.strip_prefix("edge ")).map(parse).collect()
}

/// Replays an AVR program at its exact times.
pub fn simavr<L: Layout>(
    images: &Images,
    program: &str,
    chip: &VirtualChip<L>,
) -> Result<Vec<Step>> {
    let mut pins = [chip.dio(), chip.clk(), chip.stb()];
    let (mut steps, mut began) = (Vec::new(), None);
    for Edge { cycle, bit, high } in edges(images, program, &[])? {
        wait_until(chip, cycle * 1000 / CYCLES_PER_US)?;
        match (pins.get_mut(bit), high) {
            (Some(pin), high) => pin.set_state(high.into())?,
            (None, true) => began = Some(cycle),
            (None, false) => steps.extend(began.take().map(|began| Step {
                cycles: cycle - began,
                microseconds: (cycle - began) as f64 / CYCLES_PER_US as f64,
                text: chip.text(),
            })),
        }
    }
    Ok(steps)
}

/// Replays an AVR program whose chip acknowledges, and returns each text that it showed.
pub fn acknowledged<L: Layout>(
    images: &Images,
    program: &str,
    chip: &VirtualChip<L>,
) -> Result<Vec<String>> {
    let (mut pins, mut texts) = ([chip.dio(), chip.clk()], Vec::new());
    for Edge { cycle, bit, high } in edges(images, program, &["acknowledge"])? {
        wait_until(chip, cycle * 1000 / CYCLES_PER_US)?;
        match pins.get_mut(bit) {
            Some(pin) => pin.set_state(high.into())?,
            None if high => return Err(format!("{program} got an error").into()),
            None => {}
        }
        note_text(chip, &mut texts);
    }
    Ok(texts)
}

/// Moves the chip's time on to `ns` after power-on.
pub fn wait_until<L: Layout>(chip: &VirtualChip<L>, ns: u64) -> Result {
    chip.delay().delay_ns((ns - chip.elapsed_ns()).try_into()?);
    Ok(())
}

/// Adds the text, if a transaction has just changed it.
fn note_text<L: Layout>(chip: &VirtualChip<L>, texts: &mut Vec<String>) {
    if !chip.take_transactions().is_empty() && chip.is_on() && texts.last() != Some(&chip.text()) {
        texts.push(chip.text());
    }
}

/// Runs the starter until it has shown `count` texts. QEMU's times mean nothing, so each edge is
/// given two microseconds, and only their order is judged.
pub fn qemu<L: Layout>(
    images: &Images,
    chip: &VirtualChip<L>,
    count: usize,
) -> Result<Vec<String>> {
    // The starter never ends, and a broken one would never reach `count`.
    let mut qemu = Command::new("timeout")
        .args(["60", "qemu-system-arm", "-M", "microbit", "-display", "none", "-serial", "none"])
        .args(["-trace", "nrf51_gpio_update_output_irq", "-kernel"])
        .arg(images.path("starter"))
        .stdin(Stdio::null())
        .stderr(Stdio::piped())
        .spawn()?;
    let mut trace = BufReader::new(qemu.stderr.take().ok_or("no trace")?).lines();
    let mut texts: Vec<String> = Vec::new();
    while texts.len() < count
        && let Some(line) = trace.next()
    {
        let line = line?;
        let words: Vec<&str> = line.split(' ').collect();
        let (mut pin, level) = match words[..] {
            [.., "line", "3", "value", level] => (chip.dio(), level),
            [.., "line", "2", "value", level] => (chip.clk(), level),
            [.., "line", "1", "value", level] => (chip.stb(), level),
            _ => continue,
        };
        chip.delay().delay_us(2);
        pin.set_state((level != "0").into())?;
        note_text(chip, &mut texts);
    }
    // `timeout` passes this signal on, but could not pass on the one from `Child::kill`.
    Command::new("sh").arg("-c").arg(format!("kill {}", qemu.id())).status()?;
    qemu.wait()?;
    Ok(texts)
}
