//! The waits of the pin buses, measured between edges and held to the chips' figures.

use tm16xx::bus::{Fastest, ReadBus, ThreeWire};
use tm16xx::sim::{Delay, Pin, VirtualChip};
use tm16xx::{Layout, ThreeWireChip};
use tm16xx_tests::chips::*;
use tm16xx_tests::rig::{Rig, on, ready, three_pins, three_wire, two_pins};

/// The times at which any of `signals` changes, read from the VCD.
pub fn edges<L: Layout>(chip: &VirtualChip<L>, signals: &[&str]) -> Vec<u64> {
    let mut vcd = Vec::new();
    chip.write_vcd(&mut vcd).unwrap();
    let (mut codes, mut times, mut now) = (Vec::new(), Vec::new(), 0);
    for line in str::from_utf8(&vcd).unwrap().lines() {
        match line.split(' ').collect::<Vec<_>>()[..] {
            ["$var", _, _, code, name, _] if signals.contains(&name) => codes.push(code),
            [time] if time.starts_with('#') => now = time[1..].parse().unwrap(),
            [change] if now > 0 && codes.contains(&&change[1..]) => times.push(now),
            _ => {}
        }
    }
    times
}

pub fn gaps(times: &[u64]) -> Vec<u64> {
    times.windows(2).map(|pair| pair[1] - pair[0]).collect()
}

fn full_speed<L: ThreeWireChip>() -> Rig<L, ThreeWire<Pin, Pin, Pin, Delay, Fastest<0>>> {
    ready(on(|chip| ThreeWire::full_speed(chip.dio(), chip.clk(), chip.stb(), chip.delay())))
}

#[test]
fn at_full_speed_a_command_takes_the_datasheets_least_times() {
    let (chip, mut display) = full_speed::<tm1620_6::Layout>();
    let (before, start) = (edges(&chip, &["CLK", "STB"]).len(), chip.elapsed_ns());
    display.off().unwrap();
    // STB falls with CLK; 15 half periods follow; STB rises 1 µs after the last, and stays for 1 µs.
    let expected = [vec![0], vec![500; 15], vec![1000]].concat();
    assert_eq!(gaps(&edges(&chip, &["CLK", "STB"])[before..]), expected);
    assert_eq!(chip.elapsed_ns() - start, 9500);
}

#[test]
fn two_halves_of_400_ns_still_make_a_microsecond() {
    let (chip, mut display) = full_speed::<tm1616::Layout>();
    let before = edges(&chip, &["CLK"]).len();
    display.off().unwrap();
    let rises: Vec<u64> = edges(&chip, &["CLK"]).into_iter().skip(before + 1).step_by(2).collect();
    assert_eq!(gaps(&rises), [1000; 7]);
}

#[test]
fn the_power_on_wait_comes_before_a_first_flush_and_not_before_a_refresh() {
    let (chip, mut display) = three_wire::<tt1620::Layout>();
    display.flush().unwrap();
    assert!(edges(&chip, &["DIO", "CLK", "STB"])[0] >= 200_000_000);
    display.refresh().unwrap();
    assert!(chip.elapsed_ns() < 210_000_000);
    assert_eq!(chip.violations(), []);
}

/// The shortest time between edges, in a key read and a flush.
fn shortest<B: ReadBus<tm1638::Layout>>(bus: fn(&VirtualChip<tm1638::Layout>) -> B) -> u64 {
    let (chip, mut display) = ready(on(bus));
    display.read_keys().unwrap();
    display.show("8.8").unwrap();
    assert_eq!(chip.violations(), []);
    gaps(&edges(&chip, &["CLK", "STB"])).into_iter().min().unwrap()
}

// Each wait allows 1.25 µs for a delay that returns early, and is whole microseconds.
#[test]
fn a_slowed_three_wire_bus_honours_its_half_period_on_every_edge() {
    assert_eq!(shortest(|chip| three_pins(chip).with_half_period_ns(100_000)), 102_000);
    assert_eq!(shortest(|chip| three_pins(chip).with_half_period::<100_000>()), 102_000);
    assert_eq!(shortest(|chip| three_pins(chip).with_half_period_ns(1)), 2000);
}

#[test]
fn a_slowed_two_wire_bus_honours_its_half_period_on_every_edge() {
    let (chip, mut display) =
        ready(on::<tm1640::Layout, _>(|chip| two_pins(chip).with_half_period_ns(100_000)));
    display.show("8.8").unwrap();
    assert_eq!(gaps(&edges(&chip, &["CLK", "DIO"])).iter().min(), Some(&102_000));
    assert_eq!(chip.violations(), []);
}
