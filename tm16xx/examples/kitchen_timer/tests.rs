//! The firmware, used as a cook would.

use tm16xx::bus::ThreeWire;
use tm16xx::sim::{Delay, Pin, VirtualChip};

use crate::timer::Timer;
use crate::timer::board::{Key, Lamps, Layout};

struct Kitchen {
    chip: VirtualChip<Layout>,
    timer: Timer<ThreeWire<Pin, Pin, Pin, Delay>>,
}

impl Kitchen {
    fn new() -> Self {
        let chip = VirtualChip::new();
        let timer = Timer::new(ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), chip.delay()));
        Self { chip, timer: timer.unwrap() }
    }

    /// Returns what the digits and the lamps then show.
    fn wait(&mut self, milliseconds: u32) -> (String, u32) {
        (0..milliseconds / 10).for_each(|_| self.timer.poll().unwrap());
        assert_eq!(self.chip.violations(), []);
        (self.chip.text().trim().to_owned(), self.chip.lit().lamps(Lamps::Leds))
    }

    fn hold(&mut self, key: Key, milliseconds: u32) -> (String, u32) {
        self.chip.press(key);
        self.wait(milliseconds);
        self.chip.release(key);
        self.wait(50)
    }
}

#[test]
fn it_counts_down_pauses_and_rings() {
    let mut kitchen = Kitchen::new();
    assert_eq!(kitchen.hold(Key::S3, 50), ("0.10".into(), 0xFF));
    kitchen.hold(Key::S5, 50);
    assert_eq!(kitchen.wait(5000), ("0.05".into(), 0x0F));
    kitchen.hold(Key::S5, 900);
    assert_eq!(kitchen.wait(1000).0, "0.05");

    kitchen.hold(Key::S5, 50);
    let mut blink = [kitchen.wait(5000), kitchen.wait(500)];
    blink.sort();
    assert_eq!(blink, [(String::new(), 0), ("donE".into(), 0xFF)]);
    assert_eq!(kitchen.hold(Key::S1, 50), ("0.00".into(), 0));
}

#[test]
fn a_held_key_counts_up_into_hours() {
    let mut kitchen = Kitchen::new();
    assert_eq!(kitchen.hold(Key::S1, 6850).0, "1.05.00");
    assert_eq!(kitchen.hold(Key::S6, 50).0, "0.00");
    kitchen.hold(Key::S7, 2000);
    assert_eq!(kitchen.chip.brightness().level(), 0);
}
