//! A chip with 64 keys in an I²C reply of eight bytes, and what chips with few keys pay for that.

use std::convert::Infallible;

use embedded_hal::i2c::{ErrorType, Operation};
use tm16xx::bus::{I2c, ReadBus, Spin};
use tm16xx::keys::{ClickDebouncer, Debouncer, Event, Keys};
use tm16xx_tests::chips::led_and_key;
use tm16xx_tests::rig::{Rig, i2c_bus, on, ready, two_wire};

use self::all::{Key, Layout};

tm16xx::tm16xx! {
    mod all { chip: "chips/many-keys.yaml", mode: Grid3Seg8 }
    mod named { chip: "chips/many-keys.yaml", mode: Grid3Seg8, panel: "panels/far-keys.yaml" }
}

/// A peripheral that answers every read with these bytes.
struct Answering([u8; 8]);

impl ErrorType for Answering {
    type Error = Infallible;
}

impl embedded_hal::i2c::I2c for Answering {
    fn transaction(&mut self, _: u8, steps: &mut [Operation<'_>]) -> Result<(), Infallible> {
        let [Operation::Read(reply)] = steps else { panic!("{steps:?}") };
        reply.copy_from_slice(&self.0);
        Ok(())
    }
}

#[test]
fn a_panel_can_name_the_first_and_the_last_key() {
    let read = |reply| {
        let keys = named::Display::new(I2c::new(Answering(reply), Spin::<1>)).read_keys();
        Vec::from_iter(keys.unwrap())
    };
    assert_eq!(read([0x01, 0, 0, 0, 0, 0, 0, 0]), [named::Key::First]);
    assert_eq!(read([0xFE, 0, 0, 0, 0, 0, 0, 0x80]), [named::Key::Last]);
}

#[test]
fn each_key_is_read_on_two_pins_and_on_a_peripheral() {
    fn check<B: ReadBus<Layout>>(rig: Rig<Layout, B>) {
        let (chip, mut display) = ready(rig);
        assert_eq!(Key::ALL.len(), 64);
        for key in Key::ALL {
            chip.press(key);
            let keys = display.read_keys().unwrap();
            assert_eq!((Vec::from_iter(keys), keys.wide_mask()), (vec![key], 1 << key.index()));
            assert!(keys.contains(key) && !keys.is_empty());
            chip.release(key);
        }
        assert_eq!(chip.violations(), []);
    }
    // The virtual chip stops replying at a byte that is not acknowledged, and goes on after one
    // that is. So a wrong acknowledge gives wrong keys or a violation.
    check(two_wire());
    check(on(i2c_bus));
}

#[test]
fn mask_is_const_and_holds_the_first_32_keys() {
    const NONE: (u32, bool) = (Keys::<Layout>::NONE.mask(), Keys::<Layout>::NONE.is_empty());
    assert_eq!(NONE, (0, true));
    let keys = Keys::<Layout>::from_iter([Key::K1Ks0, Key::K4Ks7, Key::K5Ks0]);
    assert_eq!((keys.mask(), keys.wide_mask()), (0x8000_0001, 0x1_8000_0001));
}

#[test]
fn the_last_key_is_debounced_and_clicks() {
    let (key, mut debouncer) = (Key::K8Ks7, Debouncer::<Layout>::new(1, 0).clicking(1));
    let reads = [Keys::from_iter([key]), Keys::NONE, Keys::NONE];
    let events = reads.map(|read| Vec::from_iter(debouncer.update(read)));
    assert_eq!(events, [[Event::Pressed(key)], [Event::Released(key)], [Event::Clicked(key)]]);
}

/// Released programs may hold a set of keys in a type whose parameter has no bound.
#[test]
fn a_set_of_keys_needs_no_bound_and_eight_keys_need_few_counters() {
    struct Pad<L>(Keys<L>);
    assert!(Pad::<led_and_key::Layout>(Keys::NONE).0.is_empty());
    assert_eq!(size_of::<Debouncer<led_and_key::Layout>>(), 48);
    assert_eq!(size_of::<ClickDebouncer<led_and_key::Layout>>(), 60);
}
