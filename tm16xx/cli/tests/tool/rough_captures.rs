//! `decode` on what real analysers and real drivers produce.

use std::process::{Command, Stdio};

use fastrand::Rng;
use serde_json::json;
use tm16xx::bus::{ThreeWire, TwoWire};
use tm16xx::sim::VirtualChip;

use crate::run::{Output, decode};
use crate::trace::{CLK, Trace, by_hand, linger};

tm16xx::tm16xx! {
    mod three_wire { chip: TM1616 }
    mod two_wire { chip: TM1637 }
}

const TEXTS: [&str; 3] = ["1234", "5678", "9012"];

fn three_wire() -> Trace {
    let chip = VirtualChip::<three_wire::Layout>::new();
    let bus = ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), chip.delay());
    let mut display = three_wire::Display::new(bus);
    display.init().unwrap();
    for text in TEXTS {
        linger(&chip);
        display.show(text).unwrap();
    }
    Trace::of(&chip)
}

fn as_json(trace: &Trace, options: &str) -> Output {
    decode(&trace.csv(), &format!("--chip TM1616 --json {options}"))
}

#[test]
fn a_capture_may_start_and_end_in_a_transaction() {
    let trace = by_hand(&[&[0xC0, 0x7F], &[0x40], &[0xC0, 0x06], &[0xC0, 0x5B, 0x00]], 1000);
    let output = as_json(&Trace { start: 26_500, end: trace.end - 15_000, ..trace }, "");
    assert_eq!(output.fields("picture", "text"), ["1   "]);
    let skipped = json!([
        "6 clocks before the first whole transaction",
        "the transaction from 0.000076 s, which the capture ends in: [C0 5B]"
    ]);
    assert_eq!(output.summary("skipped"), skipped);
}

#[test]
fn two_wires_may_start_in_a_byte() {
    let chip = VirtualChip::<two_wire::Layout>::new();
    let mut display = two_wire::Display::new(TwoWire::new(chip.dio(), chip.clk(), chip.delay()));
    display.init().unwrap();
    display.show("123456").unwrap();
    let trace = Trace::of(&chip);
    for &start in trace.channels[CLK].iter().take(140).step_by(9) {
        let output = decode(&Trace { start, ..trace.clone() }.csv(), "--chip TM1637 --json");
        assert_eq!(output.fields("picture", "text"), ["123456"], "from {start}");
        assert_eq!(output.summary("violations"), json!([]), "from {start}");
    }
}

#[test]
fn spare_channels_do_not_hide_a_bus_that_starts_late() {
    let mut trace = three_wire().retimed(|time| time + 30_000_000);
    let mut rng = Rng::with_seed(0);
    let counter = (0..5).map(|bit| (1..9000 >> bit).map(|tick| (tick * 2000) << bit).collect());
    let noise = (0..300).map(|_| rng.u64(..trace.end)).collect();
    trace.channels.splice(1..1, counter.chain([noise, Vec::new()]));
    let output = as_json(&trace, "");
    assert_eq!(output.fields("picture", "text"), TEXTS);
    assert_eq!(output.err, "note: DIO is `Channel 0`, CLK is `Channel 8`, STB is `Channel 9`\n");
}

#[test]
fn glitches_are_skipped_and_counted() {
    let mut trace = three_wire();
    let spikes: Vec<u64> = trace.channels[CLK].iter().step_by(30).map(|time| time + 200).collect();
    for channel in &mut trace.channels {
        channel.extend(spikes.iter().flat_map(|&time| [time, time + 40]));
    }
    let output = as_json(&trace, "");
    assert_eq!(output.fields("picture", "text"), TEXTS);
    let count = format!("{} glitches shorter than", 3 * spikes.len());
    assert!(output.summary("skipped")[0].as_str().unwrap().starts_with(&count));
    let unfiltered = as_json(&trace, "--glitch 0 --dio 0 --clk 1 --stb 2");
    assert_ne!(unfiltered.fields("picture", "text"), TEXTS);
}

#[test]
fn ringing_on_every_clock_edge_is_filtered() {
    let mut trace = three_wire();
    trace.channels[CLK] = trace.channels[CLK].iter().flat_map(|&t| [t, t + 10, t + 20]).collect();
    assert_eq!(as_json(&trace, "").fields("picture", "text"), TEXTS);
}

#[test]
fn a_driver_that_is_far_too_fast_is_not_taken_for_glitches() {
    let output = as_json(&three_wire().retimed(|time| time / 20), "");
    assert_eq!(output.fields("picture", "text"), TEXTS);
    assert!(output.out.contains(r#""rule":"ClockPeriod""#));
}

#[test]
fn a_time_is_too_short_only_if_sampling_cannot_explain_it() {
    let trace = by_hand(&[&[0x40], &[0xC0, 0x06]], 700);
    let tally =
        json!({ "rule": "ClockToStrobe", "count": 2, "first_ns": 21700, "short_by_ns": 300 });
    assert_eq!(as_json(&trace, "--sample-rate 10MHz").summary("violations"), json!([tally]));
    assert_eq!(as_json(&trace, "--sample-rate 2MHz").summary("violations"), json!([]));
    let sampled = three_wire().retimed(|time| time * 3 / 1000 * 1000 / 3);
    assert_eq!(as_json(&sampled, "--sample-rate 3MHz").summary("violations"), json!([]));
}

#[test]
fn a_command_that_the_chip_lacks_is_marked_and_passed() {
    let trace = by_hand(&[&[0x40], &[0x48, 0x00], &[0xC0, 0x06]], 1000);
    assert_eq!(
        decode(&trace.csv(), "--chip TM1616 --sample-rate 8MHz").out,
        "  0.000005 s  data addressing=auto_increment  [40]
  0.000027 s  unknown  [48 00]  ! UnknownCommand  ! UnexpectedData
  0.000065 s  write address=0  [C0 06]
  0.000098 s  picture \"1   \"

                  |
                  |

3 transactions, 1 picture, 2 violations
  UnknownCommand: 1 time, first at 0.000043 s
  UnexpectedData: 1 time, first at 0.000059 s
Times are judged to within one sample: 125 ns
"
    );
}

#[test]
fn mistakes_are_named() {
    let capture = three_wire().csv();
    decode(&capture, "--chip TM1650").assert_fails("found no traffic for TM1650 (i2c bus)");
    decode(&capture, "--chip TM1616 --clk 7").assert_fails("there is no channel `7`");
    decode(&capture, "--chip TM1616 --clk 1 --dio 1").assert_fails("given for two lines");
    decode(&capture, "--chip TM1637 --stb 2").assert_fails("TM1637 has no STB");
    decode("%PDF", "--chip TM1616").assert_fails("error: capture: this is a PDF\nhelp: give a VCD");
    let cut = decode(&capture[..capture.len() - 3], "--chip TM1616");
    cut.assert_fails("it is cut short");
}

#[test]
fn random_edges_never_crash_the_decoder() {
    for seed in 0..25 {
        let mut rng = Rng::with_seed(seed);
        let (chip, told, end) = [
            ("TM1628", "--dio 0 --clk 1 --stb 2", 400_000),
            ("TM1637", "--dio 0 --clk 1", 400_000),
            ("TM1640", "--dio 0 --clk 1", 400_000),
            ("CH455", "--dio 0 --clk 1", 400_000),
            ("TM1652", "--dio 0", 300_000_000),
        ][seed as usize % 5];
        let mut edges = |count| (0..count).map(|_| rng.u64(..end)).collect();
        let trace = Trace { channels: vec![edges(400), edges(3000), edges(60)], start: 0, end };
        let output = decode(&trace.csv(), &format!("--chip {chip} {told}")).succeeded();
        assert!(output.out.contains(" violations\n"), "seed {seed}");
    }
}

#[test]
fn a_reader_that_stops_early_is_no_error() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, three_wire().csv()).unwrap();
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = Command::new(env!("CARGO_BIN_EXE_tm16xx"));
    command.args(["decode", "--chip", "TM1616", "--json"]).arg(file.path());
    assert!(command.stdout(writer).stderr(Stdio::null()).status().unwrap().success());
}
