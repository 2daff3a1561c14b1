//! Following another MCU's transactions.

use fastrand::Rng;
use tm16xx::bus::Bus;
use tm16xx::{Brightness, HasDigits, Listener, Rule};
use tm16xx_tests::chips::{clock_module, led_and_key, tm1620_6, tm1650_8, tm1652_6};
use tm16xx_tests::rig::{Rig, i2c_bus, on, three_wire, two_wire, uart_bus};

#[test]
fn it_follows_the_datasheets_two_ways_of_writing() {
    let mut listener = Listener::<led_and_key::Layout>::new();
    let transactions: [&[u8]; 7] = [
        &[0x40],
        &[0xC0, 0x06, 0x01, 0xDB],
        &[0x42, 0x01, 0x00, 0x00, 0x00],
        &[0x44],
        &[0xCE, 0x4F],
        &[0x83],
        &[],
    ];
    transactions.iter().for_each(|bytes| listener.feed(bytes).unwrap());
    assert_eq!(listener.frame().text(), "12.     3");
    assert!(listener.frame().icon(led_and_key::Icon::Led1));
    assert_eq!((listener.is_on(), listener.brightness().level()), (false, 3));
}

#[test]
fn it_names_a_broken_rule_and_keeps_what_it_understood() {
    let mut listener = Listener::<clock_module::Layout>::new();
    assert_eq!(listener.feed(&[0x13]), Err(Rule::UnknownCommand));
    assert_eq!(listener.feed(&[0xC3, 0x07, 0, 0, 0xFF]), Err(Rule::AddressPastRam));
    assert_eq!(listener.frame().text(), "   7");
}

fn keeps_up<L: HasDigits, B: Bus<L>>((chip, mut display): Rig<L, B>) {
    let (mut rng, mut listener) = (Rng::with_seed(3), Listener::<L>::new());
    for _ in 0..40 {
        // Noise first, which a refresh must wipe out.
        let _ = listener.feed(&Vec::from_iter((0..rng.u8(..40)).map(|_| rng.u8(..))));
        display.refresh().unwrap();
        display.show(rng.i16(..)).unwrap();
        display.set_brightness(Brightness::new(rng.u8(..8)).unwrap()).unwrap();
        chip.take_transactions().iter().for_each(|bytes| listener.feed(bytes).unwrap());
        assert_eq!(
            (listener.frame(), listener.brightness()),
            (*display.frame(), display.brightness())
        );
    }
}

#[test]
fn it_keeps_up_with_the_driver_on_every_kind_of_chip() {
    keeps_up(three_wire::<tm1620_6::Layout>());
    keeps_up(two_wire::<clock_module::Layout>());
    keeps_up(on(i2c_bus::<tm1650_8::Layout>));
    keeps_up(on(uart_bus::<tm1652_6::Layout>));
}

#[test]
fn it_hears_the_keys_in_a_reply() {
    use tm16xx_tests::chips::led_and_key::{Key, Layout};
    let mut listener = Listener::<Layout>::new();
    let mut heard = |transaction: &[u8]| {
        listener.feed(transaction).unwrap();
        Vec::from_iter(listener.keys())
    };
    assert_eq!(heard(&[0x42, 0x01, 0x00, 0x00, 0x10]), [Key::S1, Key::S8]);
    assert_eq!(heard(&[0x42]), [Key::S1, Key::S8]);
    assert_eq!(heard(&[0x42, 0x00, 0x01]), [Key::S2]);
    assert_eq!(heard(&[0x42, 0xFF, 0xFF]), []);
}

#[test]
fn keys_give_the_reply_that_presses_them() {
    use tm16xx::keys::Keys;
    use tm16xx_tests::chips::{led_and_key, tm1637, tm1650_8};
    let both = Keys::<led_and_key::Layout>::from_iter([led_and_key::Key::S1, led_and_key::Key::S8]);
    assert_eq!(both.to_reply(), [0x01, 0x00, 0x00, 0x10]);

    assert_eq!(Keys::<tm1637::Layout>::NONE.to_reply(), [0xFF]);
    assert_eq!(Keys::<tm1637::Layout>::from_iter([tm1637::Key::K1Ks1]).to_reply(), [0xF7]);

    use tm1650_8::Key::{Ki1Dig1, Ki2Dig1, Ki3Dig1};
    let reply = |keys: &[_]| Keys::<tm1650_8::Layout>::from_iter(keys.iter().copied()).to_reply();
    let replies = [reply(&[]), reply(&[Ki1Dig1, Ki2Dig1]), reply(&[Ki1Dig1, Ki3Dig1])];
    assert_eq!(replies, [[0x2E], [0x7C], [0x44]]);
}
