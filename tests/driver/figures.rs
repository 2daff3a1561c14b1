//! The timing figures of every built-in chip, against the datasheets.
//!
//! Where a datasheet gives no figure, the figure here is the assumption that the chip's file states.

use std::collections::BTreeSet;
use std::path::Path;

use tm16xx::Layout;
use tm16xx::bus::{Bus, ReadBus, TwoWire};
use tm16xx::sim::VirtualChip;
use tm16xx_chips::{Reference, Timing, chip_names, load_chip};
use tm16xx_tests::chips::*;
use tm16xx_tests::rig::{on, ready};

use crate::timing::{edges, gaps};

/// The figures that some chips have in common, in nanoseconds. A figure is 0 where it does not apply.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Figures {
    /// The clock's period, low time and high time, and the data's setup and hold times.
    clock: [u32; 5],
    /// The period in a key read, if that is longer.
    slower_read: u32,
    longest_clock_pause: u32,
    /// From STB to the first clock, from the last clock to STB, and how long STB stays high.
    strobe: [u32; 3],
    start_stop: u32,
    bus_free: u32,
    /// The wait before a key reply, and the chip's output delay.
    reply: [u32; 2],
    power_on: u32,
    /// The baud rate, the longest pause between bytes, and the silence that ends a transaction.
    uart: [u32; 3],
}

impl From<Timing> for Figures {
    fn from(it: Timing) -> Self {
        Self {
            clock: [it.clock_period, it.clock_low, it.clock_high, it.data_setup, it.data_hold],
            slower_read: if it.read_clock_period == it.clock_period {
                0
            } else {
                it.read_clock_period
            },
            longest_clock_pause: it.max_clock_half,
            strobe: [it.strobe_to_clock, it.clock_to_strobe, it.strobe_high],
            start_stop: it.start_stop,
            bus_free: it.bus_free,
            reply: [it.read_wait, it.output_delay],
            power_on: it.power_on,
            uart: [it.baud, it.byte_gap, it.frame_gap],
        }
    }
}

/// Each row names chips, and gives their figures.
#[rustfmt::skip]
fn datasheets() -> Vec<(&'static str, Figures)> {
    let none = Figures::default();
    let fast = Figures { clock: [1000, 400, 400, 100, 100], strobe: [0, 1000, 1000], ..none };
    let slow = Figures { clock: [1000, 500, 500, 100, 100], ..fast };
    let two_wire = Figures { clock: [1000, 400, 1000, 100, 100], start_stop: 1000, ..none };
    // 4082 ns is 245 kHz.
    let two_wire_keys = Figures { slower_read: 4082, reply: [0, 300], ..two_wire };
    let i2c = Figures {
        clock: [10_000, 100, 100, 30, 10], start_stop: 100, reply: [0, 40], power_on: 60_000_000, ..none
    };
    vec![
        ("tm1616 ta6932 gn6932", fast),
        ("tt1620 pt6955", Figures { power_on: 200_000_000, ..fast }),
        ("tm1618 tm1620b aip1618 aip1628 sm1628c", Figures { reply: [1000, 300], ..fast }),
        ("pt6964 pt6961", Figures { reply: [1000, 300], power_on: 200_000_000, ..fast }),
        ("tm1638 aip1638 tm1639 cs1694", Figures { reply: [2000, 300], ..fast }),
        ("fd620", Figures { clock: [10_527, 400, 400, 100, 100], reply: [1000, 300], ..fast }),
        ("fd628", Figures { clock: [10_527, 500, 500, 100, 100], reply: [1000, 300], ..fast }),
        ("tm1620 aip1620 tm1624 aip1624 tm1629a tm1629b", slow),
        ("tm1628 ht1628 ht1628b tm1668 aip1668 tm1630 tm1617", Figures { reply: [2000, 300], ..slow }),
        ("tm1623 tm1629 tm1629c tm1629d", Figures { reply: [2000, 300], ..slow }),
        ("tm1626a tm1626b tm1627 tm1642 tm1667", Figures { reply: [2000, 300], ..slow }),
        ("tm1628a", Figures { reply: [2000, 300], slower_read: 4000, ..slow }),
        ("tm1640 tm1640b aip1640", two_wire),
        ("tm1636 hbs588", two_wire_keys),
        ("tm1637 tm1651", Figures { clock: [2000, 400, 1000, 100, 100], ..two_wire_keys }),
        ("tm1650 aip650 aip650e hd2015 fd650 ch455", i2c),
        ("et6226 et6226m", Figures { clock: [10_000, 400, 400, 400, 400], start_stop: 400, ..i2c }),
        ("fd6551", Figures { clock: [10_000, 1000, 1000, 100, 100], start_stop: 1000, reply: [0, 1000], ..i2c }),
        ("ht16k33 ht16k33_24 ht16k33_20 vk16k33 vk16k33_24 vk16k33_20", Figures {
            clock: [2500, 1300, 600, 100, 0], start_stop: 600, bus_free: 1300, reply: [0, 900], power_on: 1_000_000, ..none
        }),
        ("tm1652", Figures { uart: [19_200, 500_000, 3_000_000], ..none }),
        ("tm1621 tm1621d ht1621 ht1621b", Figures {
            clock: [6667, 3340, 3340, 3340, 3340], strobe: [3340, 3340, 4000], ..none
        }),
        ("tm1622 ht1622", Figures {
            clock: [6667, 3500, 3500, 3500, 3500], strobe: [3500, 3500, 600], longest_clock_pause: 125_000, ..none
        }),
    ]
}

#[test]
fn every_built_in_chip_has_its_datasheets_figures() {
    let mut unchecked = BTreeSet::from_iter(chip_names());
    for (names, expected) in datasheets() {
        for name in names.split(' ') {
            let chip = load_chip(Path::new("."), &Reference::new(name)).unwrap();
            assert_eq!(Figures::from(chip.timing), expected, "{name}");
            unchecked.remove(name);
        }
    }
    assert!(unchecked.is_empty(), "add a row for {unchecked:?}");
}

#[test]
fn the_generated_constants_carry_the_figures() {
    use tm1622::timing as lcd;
    use tm1637::timing::*;
    use tm1652_5::timing as uart;
    assert_eq!(
        [CLOCK_PERIOD_NS, READ_CLOCK_PERIOD_NS, CLOCK_LOW_NS, CLOCK_HIGH_NS],
        [2000, 4082, 400, 1000]
    );
    assert_eq!([START_STOP_NS, OUTPUT_DELAY_NS, MAX_CLOCK_HZ], [1000, 300, 244_977]);
    assert_eq!([tm1650_8::timing::DATA_SETUP_NS, tm1650_8::timing::DATA_HOLD_NS], [30, 10]);
    assert_eq!(
        [lcd::STROBE_TO_CLOCK_NS, lcd::STROBE_HIGH_NS, lcd::MAX_CLOCK_HALF_NS],
        [3500, 600, 125_000]
    );
    assert_eq!([uart::BAUD, uart::BYTE_GAP_NS, uart::FRAME_GAP_NS], [19_200, 500_000, 3_000_000]);
    assert_eq!([tm1638::timing::READ_WAIT_NS, tm1638::timing::CLOCK_TO_STROBE_NS], [2000, 1000]);
    assert_eq!(
        [tt1620::timing::POWER_ON_NS, tt1620::timing::MAX_CLOCK_HZ],
        [200_000_000, 1_000_000]
    );
}

/// The shortest time from one rise of CLK to the next, in what `job` sends.
fn shortest_period<L: Layout, B: Bus<L>>(
    bus: fn(&VirtualChip<L>) -> B,
    job: fn(&mut tm16xx::Display<L, B>),
) -> u64 {
    let (chip, mut display) = ready(on(bus));
    chip.forget_history();
    job(&mut display);
    // CLK idles high, so every second edge is a rise.
    let rises = Vec::from_iter(edges(&chip, &["CLK"]).into_iter().skip(1).step_by(2));
    gaps(&rises).into_iter().min().unwrap()
}

#[test]
fn at_full_speed_two_wire_keys_are_read_below_250_khz_and_writes_are_faster() {
    fn check<L: tm16xx::HasKeys, B: ReadBus<L>>(bus: fn(&VirtualChip<L>) -> B) {
        assert!(shortest_period(bus, |display| assert!(display.read_keys().is_ok())) > 4000);
        assert!(shortest_period(bus, |display| display.off().unwrap()) <= 2000);
    }
    macro_rules! check {
        ($($chip:ident)*) => {$(
            check::<$chip::Layout, _>(|chip| TwoWire::full_speed(chip.dio(), chip.clk(), chip.delay()));
        )*};
    }
    check!(tm1637 tm1651 tm1636 hbs588);
}
