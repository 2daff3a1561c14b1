//! The timing figures of every chip in every mode, against the datasheets.
//!
//! Where a datasheet gives none, the figure is the assumption that the chip's file states.

use tm16xx_tests::chips::*;

/// A row is the clock's period, low, high, setup and hold; the read wait and the output delay; and
/// the wait after power-on. `$framing` is CLK to STB, STB high, and each side of a start or a stop.
macro_rules! figures {
    ($framing:ident: $($($chip:ident)+: $clock:expr, $read:expr, $power_on:expr;)*) => {$($({
        use $chip::timing::*;
        let figures = (
            [CLOCK_PERIOD_NS, CLOCK_LOW_NS, CLOCK_HIGH_NS, DATA_SETUP_NS, DATA_HOLD_NS],
            [CLOCK_TO_STROBE_NS, STROBE_HIGH_NS, START_STOP_NS],
            [READ_WAIT_NS, OUTPUT_DELAY_NS],
            POWER_ON_NS,
        );
        assert_eq!(figures, ($clock, $framing, $read, $power_on), stringify!($chip));
    })+)*};
}

#[test]
fn figures_are_the_datasheets() {
    let (fast, slow) = ([1000, 400, 400, 100, 100], [1000, 500, 500, 100, 100]);
    let (three_wire, two_wire) = ([1000, 1000, 0], [0, 0, 1000]);
    figures! { three_wire:
        tm1616 ta6932: fast, [0, 0], 0;
        tm1620_4 tm1620_5 tm1620_6 tm1629a: slow, [0, 0], 0;
        tm1624_4 tm1624_5 tm1624_6 tm1624_7: slow, [0, 0], 0;
        tt1620 pt6955_4 pt6955_5 pt6955_6 pt6955_7: fast, [0, 0], 200_000_000;
        tm1618_4 tm1618_5 tm1618_6 tm1618_7: fast, [1000, 300], 0;
        aip1618_4 aip1618_5 aip1618_6 aip1618_7: fast, [1000, 300], 0;
        aip1628_4 aip1628_5 aip1628_6 aip1628_7: fast, [1000, 300], 0;
        sm1628c_4 sm1628c_5 sm1628c_6 sm1628c_7: fast, [1000, 300], 0;
        tm1628_4 tm1628_5 tm1628_6 tm1628_7 tm1630_4 tm1630_5: slow, [2000, 300], 0;
        tm1668_4 tm1668_5 tm1668_6 tm1668_7: slow, [2000, 300], 0;
        pt6964_4 pt6964_5 pt6964_6 pt6964_7 pt6961_6 pt6961_7: fast, [1000, 300], 200_000_000;
        fd628_4 fd628_5 fd628_6 fd628_7: [10_527, 500, 500, 100, 100], [1000, 300], 0;
        fd620_4 fd620_5: [10_527, 400, 400, 100, 100], [1000, 300], 0;
        tm1638 tm1639: fast, [2000, 300], 0;
    }
    figures! { two_wire:
        tm1637 tm1651: [2000, 400, 1000, 100, 100], [0, 300], 0;
        tm1636 hbs588: [1000, 400, 1000, 100, 100], [0, 300], 0;
        tm1640 aip1640: [1000, 400, 1000, 100, 100], [0, 0], 0;
    }
    let (i2c, slow_i2c) = ([0, 0, 100], [0, 0, 1000]);
    figures! { i2c:
        tm1650_8 tm1650_7 fd650_8 fd650_7 ch455_8 ch455_7: [10_000, 100, 100, 30, 10], [0, 40], 60_000_000;
    }
    figures! { slow_i2c: fd6551: [10_000, 1000, 1000, 100, 100], [0, 1000], 60_000_000; }
    use tm1652_5::timing::{BAUD, BYTE_GAP_NS, FRAME_GAP_NS};
    assert_eq!((BAUD, BYTE_GAP_NS, FRAME_GAP_NS), (19_200, 500_000, 3_000_000));
    assert_eq!(tm1620_6::timing::MAX_CLOCK_HZ, 1_000_000);
}

#[test]
fn two_wire_keys_are_read_below_250_khz() {
    for hertz in [
        tm1637::timing::MAX_CLOCK_HZ,
        tm1651::timing::MAX_CLOCK_HZ,
        tm1636::timing::MAX_CLOCK_HZ,
        hbs588::timing::MAX_CLOCK_HZ,
    ] {
        assert!((240_000..250_000).contains(&hertz));
    }
}
