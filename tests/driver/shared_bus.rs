//! Two chips on one CLK and DIO.

use std::cell::RefCell;
use std::convert::Infallible;

use critical_section::Mutex;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use tm16xx::bus::{Shared, Spin, SyncShared, ThreeWire};
use tm16xx::sim::VirtualChip;
use tm16xx_tests::chips::{tm1620_6, tm1638};

#[test]
fn neither_chip_hears_the_other_even_after_a_fault() {
    // The flush takes 50 operations: two edges of STB, and three for each of 16 bits. The last raises
    // STB, and if that fails the first chip cannot help hearing what follows.
    for operations in 0..49 {
        let first = VirtualChip::<tm1620_6::Layout>::new();
        let second = first.beside::<tm1638::Layout>();
        let (dio, clk) = (Shared::new(first.dio()), Shared::new(first.clk()));
        let delay = Shared::new(first.delay());
        let mut one = tm1620_6::Display::new(ThreeWire::new(&dio, &clk, first.stb(), &delay));
        let mut two = tm1638::Display::new(ThreeWire::new(&dio, &clk, second.stb(), &delay));
        one.init().unwrap();
        two.init().unwrap();

        one.frame_mut().print("1").unwrap();
        first.fail_after(operations);
        one.flush().unwrap_err();
        first.take_transactions();
        second.press(tm1638::Key::K1Ks1);
        assert!(two.read_keys().unwrap().contains(tm1638::Key::K1Ks1));
        two.frame_mut().print("2").unwrap();
        two.flush().unwrap();
        assert!(first.take_transactions().is_empty());

        one.flush().unwrap();
        assert!(first.shows("1") && second.shows("2"), "fault after {operations}");
        assert_eq!(second.violations(), []);
    }
}

/// Each write to a `Logged` pin. The virtual chip's own pins cannot leave their thread.
static WRITES: std::sync::Mutex<Vec<(usize, bool)>> = std::sync::Mutex::new(Vec::new());

struct Logged(usize);

impl ErrorType for Logged {
    type Error = Infallible;
}

impl OutputPin for Logged {
    fn set_low(&mut self) -> Result<(), Infallible> {
        WRITES.lock().unwrap().push((self.0, false));
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        WRITES.lock().unwrap().push((self.0, true));
        Ok(())
    }
}

#[test]
fn displays_that_share_pins_live_in_a_static_mutex() {
    type Line = &'static SyncShared<Logged>;
    type Display = tm1620_6::Display<ThreeWire<Line, Line, Logged, Spin<1>>>;
    static LINES: [SyncShared<Logged>; 2] =
        [SyncShared::new(Logged(0)), SyncShared::new(Logged(1))];
    const fn display(stb: usize) -> Display {
        Display::new(ThreeWire::new(&LINES[0], &LINES[1], Logged(stb), Spin))
    }
    static DISPLAYS: Mutex<RefCell<[Display; 2]>> =
        Mutex::new(RefCell::new([display(2), display(3)]));

    let count_on = |which: usize, from: u8| {
        for number in from..=from + 20 {
            let Ok(()) = critical_section::with(|section| {
                DISPLAYS.borrow_ref_mut(section)[which].show(number)
            });
        }
    };
    std::thread::scope(|scope| {
        scope.spawn(|| count_on(0, 0));
        count_on(1, 100);
    });

    let first = VirtualChip::<tm1620_6::Layout>::new();
    let second = first.beside::<tm1620_6::Layout>();
    let mut pins = [first.dio(), first.clk(), first.stb(), second.stb()];
    for &(pin, high) in WRITES.lock().unwrap().iter() {
        first.delay().delay_us(2);
        pins[pin].set_state(high.into()).unwrap();
    }
    assert_eq!([first.text(), second.text()], ["    20", "   120"]);
    assert_eq!([first.violations(), second.violations()], [[], []]);
}
