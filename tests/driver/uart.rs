//! The TM1652, against its datasheet.

use tm16xx::bus::{EachByte, Uart, UartError};
use tm16xx::sim::{DelayKind, Rule};
use tm16xx::{Brightness, UartChip};
use tm16xx_tests::chips::{tm1652_5, tm1652_6};
use tm16xx_tests::rig::{broken, on, ready, uart_bus};

const ADDRESSES: [u8; 6] = [0x08, 0x88, 0x48, 0xC8, 0x28, 0xA8];

fn check_leds<L: UartChip<Grid: TryFrom<u8>, Seg: TryFrom<u8>>>(size: [u8; 2], control: u8) {
    let (chip, mut display) = on(uart_bus::<L>);
    display.init().unwrap();
    assert_eq!(chip.take_transactions(), [&[0x08, 0, 0, 0, 0, 0, 0][..], &[0x18, control]]);
    for (digit, bit) in (0..9).flat_map(|digit| (0..9).map(move |bit| (digit, bit))) {
        let pins = L::Grid::try_from(digit + 1).ok().zip(L::Seg::try_from(bit + 1).ok());
        assert_eq!(pins.is_some(), digit < size[0] && bit < size[1]);
        let Some((grid, seg)) = pins else { continue };
        for on in [true, false] {
            display.frame_mut().set(grid, seg, on);
            display.flush().unwrap();
            let bytes = [ADDRESSES[usize::from(digit)], u8::from(on) << bit];
            assert_eq!(chip.take_transactions(), [bytes]);
            assert_eq!(chip.lit().get(grid, seg), on);
        }
    }
    assert_eq!(chip.violations(), []);
}

#[test]
fn every_led_of_both_modes() {
    check_leds::<tm1652_5::Layout>([5, 8], 0xFE);
    check_leds::<tm1652_6::Layout>([6, 7], 0xFF);
}

#[test]
fn brightness_spans_the_duties_and_off_is_a_duty_of_nothing() {
    let (chip, mut display) = ready(on(uart_bus::<tm1652_5::Layout>));
    // 1, 3, 5 and so on to 15 sixteenths.
    for (level, byte) in (0..).zip([0x8E, 0xCE, 0xAE, 0xEE, 0x9E, 0xDE, 0xBE, 0xFE]) {
        let brightness = Brightness::new(level).unwrap();
        display.set_brightness(brightness).unwrap();
        assert_eq!(
            (chip.take_transactions(), chip.brightness()),
            (vec![vec![0x18, byte]], brightness)
        );
    }
    display.off().unwrap();
    display.set_brightness(Brightness::MIN).unwrap();
    assert!(!chip.is_on() && !display.is_on());
    display.on().unwrap();
    assert_eq!(chip.take_transactions(), [[0x18, 0x0E], [0x18, 0x0E], [0x18, 0x8E]]);
}

#[test]
#[rustfmt::skip]
fn every_duty_and_current_is_a_typed_command() {
    let c = tm1652_5::cmd::control().current_1();
    let duties = [
        c.off(), c.duty_1(), c.duty_2(), c.duty_3(), c.duty_4(), c.duty_5(), c.duty_6(), c.duty_7(),
        c.duty_8(), c.duty_9(), c.duty_10(), c.duty_11(), c.duty_12(), c.duty_13(), c.duty_14(),
        c.duty_15(),
    ];
    assert_eq!(duties.map(|command| command.byte()), [
        0x00, 0x80, 0x40, 0xC0, 0x20, 0xA0, 0x60, 0xE0, 0x10, 0x90, 0x50, 0xD0, 0x30, 0xB0, 0x70, 0xF0,
    ]);
    let c = c.off();
    let currents = [
        c.current_1(), c.current_2(), c.current_3(), c.current_4(),
        c.current_5(), c.current_6(), c.current_7(), c.current_8(),
    ];
    assert_eq!(currents.map(|command| command.byte()), [0x00, 0x08, 0x04, 0x0C, 0x02, 0x0A, 0x06, 0x0E]);
}

#[test]
fn a_duty_and_a_current_sent_by_hand_are_kept() {
    let (chip, mut display) = ready(on(uart_bus::<tm1652_6::Layout>));
    display.send(tm1652_6::cmd::control().duty_2().current_3()).unwrap();
    display.refresh().unwrap();
    display.set_brightness(Brightness::MAX).unwrap();
    let controls = chip.take_transactions().into_iter().filter(|bytes| bytes[0] == 0x18);
    assert_eq!(Vec::from_iter(controls), [[0x18, 0x45], [0x18, 0x45], [0x18, 0xF5]]);
}

#[test]
fn two_changes_share_a_transaction_since_a_gap_takes_longer_than_any_bytes() {
    let (chip, mut display) = ready(on(uart_bus::<tm1652_6::Layout>));
    display.show("1    1").unwrap();
    assert_eq!(chip.take_transactions(), [[0x08, 0x06, 0, 0, 0, 0, 0x06]]);
}

#[test]
fn transactions_stay_apart_though_flush_returns_before_they_have_left() {
    // A little slower than the virtual chip's rate, and with the least trustworthy delays.
    for kind in [DelayKind::AvrHal, DelayKind::EarlyTicks(32_768)] {
        let (chip, mut display) = on::<tm1652_6::Layout, _>(|chip| {
            Uart::new(chip.uart(18_500).with_early_flush(), chip.hal_delay(kind))
        });
        display.init().unwrap();
        display.show("1    1").unwrap();
        let sent = [&[0x08, 0, 0, 0, 0, 0, 0][..], &[0x18, 0xFF], &[0x08, 6, 0, 0, 0, 0, 6]];
        assert_eq!(chip.take_transactions(), sent);
        assert_eq!((chip.text(), chip.violations()), ("1    1".into(), vec![]));
    }
}

#[test]
fn a_function_that_sends_a_byte_is_enough() {
    let mut sent = Vec::new();
    let send = |byte| {
        sent.push(byte);
        if sent.len() > 9 { Err("overrun") } else { Ok(()) }
    };
    let (_, mut display) =
        on::<tm1652_6::Layout, _>(|chip| Uart::new(EachByte(send), chip.delay()));
    display.init().unwrap();
    assert!(matches!(display.off(), Err(UartError::Uart(_))));
    assert_eq!(sent, [0x08, 0, 0, 0, 0, 0, 0, 0x18, 0xFF, 0x18]);
}

#[test]
fn a_wrong_baud_rate_is_seen() {
    let (chip, mut display) =
        on::<tm1652_5::Layout, _>(|chip| Uart::new(chip.uart(9600), chip.delay()));
    display.show(1).unwrap();
    assert!(broken(&chip).contains(&Rule::Framing) && !chip.shows("    1"));
}
