//! The timing figures against the datasheets, and the waits against the figures.

use tm16xx::Layout;
use tm16xx::sim::VirtualChip;
use tm16xx_tests::chips::*;
use tm16xx_tests::rig::{on, ready, three_pins, three_wire, two_pins};

/// The times at which any of `signals` changes, read from the VCD.
fn edges<L: Layout>(chip: &VirtualChip<L>, signals: &[&str]) -> Vec<u64> {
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

fn gaps(times: &[u64]) -> Vec<u64> {
    times.windows(2).map(|pair| pair[1] - pair[0]).collect()
}

#[test]
fn no_wait_is_longer_than_it_must_be() {
    let (chip, mut display) = ready(three_wire::<tm1620_6::Layout>());
    let (before, start) = (edges(&chip, &["CLK", "STB"]).len(), chip.elapsed_ns());
    display.off().unwrap();
    // STB falls with CLK; 15 half periods follow; STB rises 1 µs after the last, and stays for 1 µs.
    let expected = [vec![0], vec![500; 15], vec![1000]].concat();
    assert_eq!(gaps(&edges(&chip, &["CLK", "STB"])[before..]), expected);
    assert_eq!(chip.elapsed_ns() - start, 9500);
}

#[test]
fn two_halves_of_400_ns_still_make_a_microsecond() {
    let (chip, mut display) = ready(three_wire::<tm1616::Layout>());
    let before = edges(&chip, &["CLK"]).len();
    display.off().unwrap();
    let rises: Vec<u64> = edges(&chip, &["CLK"]).into_iter().skip(before + 1).step_by(2).collect();
    assert_eq!(gaps(&rises), [1000; 7]);
}

#[test]
fn the_power_on_wait_comes_before_whatever_is_first_and_only_then() {
    let (chip, mut display) = three_wire::<tt1620::Layout>();
    display.flush().unwrap();
    assert!(edges(&chip, &["DIO", "CLK", "STB"])[0] >= 200_000_000);
    display.refresh().unwrap();
    assert!(chip.elapsed_ns() < 201_000_000);
    assert_eq!(chip.violations(), []);
}

#[test]
fn a_slowed_three_wire_bus_honours_its_half_period_on_every_edge() {
    for asked in [100_000, 1] {
        let (chip, mut display) =
            ready(on::<tm1638::Layout, _>(|chip| three_pins(chip).with_half_period_ns(asked)));
        display.read_keys().unwrap();
        display.frame_mut().print("8.8").unwrap();
        display.flush().unwrap();
        assert_eq!(gaps(&edges(&chip, &["CLK", "STB"])).iter().min(), Some(&asked.into()));
        assert_eq!(chip.violations(), []);
    }
}

#[test]
fn a_slowed_two_wire_bus_honours_its_half_period_on_every_edge() {
    let (chip, mut display) =
        ready(on::<tm1640::Layout, _>(|chip| two_pins(chip).with_half_period_ns(100_000)));
    display.frame_mut().print("8.8").unwrap();
    display.flush().unwrap();
    assert_eq!(gaps(&edges(&chip, &["CLK", "DIO"])).iter().min(), Some(&100_000));
    assert_eq!(chip.violations(), []);
}
