//! `Unbuffered` and `AsyncUnbuffered`, as bytes on the bus.

use tm16xx::bus::{AsyncBus, Bus};
use tm16xx::sim::VirtualChip;
use tm16xx::{AsyncUnbuffered, HasDigits, Layout, Unbuffered, script};
use tm16xx_tests::chips::{backpack, led_and_key, pdc, tm1616, tm1637, tm1650_8, tm1652_5, tt1620};
use tm16xx_tests::rig::{
    block_on, broken, broken_despite_cut, i2c_bus, poll_times, printed, spi_bus, three_pins,
    two_pins, uart_bus,
};

fn started<L: Layout, B: Bus<L>>(
    bus: fn(&VirtualChip<L>) -> B,
) -> (VirtualChip<L>, Unbuffered<L, B>) {
    let chip = VirtualChip::new();
    let mut driver = Unbuffered::new(bus(&chip));
    driver.init().unwrap();
    chip.take_transactions();
    (chip, driver)
}

#[test]
fn init_waits_and_sends_the_datasheets_bytes() {
    let chip = VirtualChip::<tt1620::Layout>::new();
    tt1620::Unbuffered::new(three_pins(&chip)).init().unwrap();
    let ram = [&[0xC0][..], &[0; 14]].concat();
    assert_eq!(chip.take_transactions(), [&[0x02][..], &[0x40], &ram, &[0x8F]]);
    assert_eq!(broken(&chip), []);
}

#[test]
fn send_does_not_wait_for_power_on() {
    let chip = VirtualChip::<tt1620::Layout>::new();
    tt1620::Unbuffered::new(three_pins(&chip)).send(tt1620::cmd::mode()).unwrap();
    assert!(chip.elapsed_ns() < 1_000_000);
}

#[test]
fn each_write_comes_after_its_data_command_with_every_bit_as_given() {
    use tm1616::{Grid, Script, cmd};
    let (chip, mut driver) = started(three_pins);
    driver.send(cmd::grid(Grid::G2, 0xFFFF)).unwrap();
    driver.send(cmd::address::<0>().burst([0x80])).unwrap();
    driver.send(cmd::address::<6>().fixed(0x06)).unwrap();
    driver.send(script!(Script, [cmd::address::<4>().fixed(0x5B), cmd::control().on()])).unwrap();
    driver.send(cmd::data()).unwrap();
    #[rustfmt::skip]
    assert_eq!(chip.take_transactions(), [
        &[0x40][..], &[0xC2, 0xFF, 0xFF], &[0x40], &[0xC0, 0x80], &[0x44], &[0xC6, 0x06],
        &[0x44], &[0xC4, 0x5B], &[0x88], &[0x40],
    ]);
}

#[test]
fn a_frame_is_shown_on_every_kind_of_chip() {
    fn check<L: HasDigits, B: Bus<L>>(bus: fn(&VirtualChip<L>) -> B) {
        let (chip, mut driver) = started(bus);
        driver.send(&printed("1234")).unwrap();
        assert_eq!((chip.text().trim(), broken(&chip)), ("1234", vec![]));
    }
    check::<tm1616::Layout, _>(spi_bus);
    check::<tm1637::Layout, _>(two_pins);
    check::<tm1650_8::Layout, _>(i2c_bus);
    check::<backpack::Layout, _>(i2c_bus);
    check::<tm1652_5::Layout, _>(uart_bus);
    check::<pdc::Layout, _>(three_pins);
}

#[test]
fn a_write_after_a_key_read_is_taken() {
    let (chip, mut driver) = started::<led_and_key::Layout, _>(three_pins);
    chip.press(led_and_key::Key::S3);
    assert!(driver.read_keys().unwrap().contains(led_and_key::Key::S3));
    driver.send(led_and_key::cmd::grids([0x06])).unwrap();
    assert_eq!(chip.take_transactions(), [&[0x42][..], &[0x40], &[0xC0, 0x06, 0x00]]);
}

#[test]
fn it_reaches_the_address_that_was_chosen() {
    let chip = VirtualChip::<backpack::Layout>::new().with_address::<0x73>();
    let mut driver = backpack::Unbuffered::new(i2c_bus(&chip)).with_address::<0x73>();
    driver.init().unwrap();
    chip.take_transactions();
    driver.send(backpack::cmd::control().off()).unwrap();
    assert!(driver.read_keys().unwrap().is_empty());
    assert_eq!(chip.take_transactions(), [&[0xE6, 0x80][..], &[0xE6, 0x40], &[0xE7]]);
}

#[test]
fn a_bus_can_be_lent_and_given_back() {
    let chip = VirtualChip::<tm1637::Layout>::new();
    let mut bus = two_pins(&chip);
    tm1637::Unbuffered::new(&mut bus).init().unwrap();
    let mut display = tm1637::Display::new(&mut bus);
    display.show("12").unwrap();
    assert!(display.read_keys().unwrap().is_empty());
    let bus = tm1637::Unbuffered::new(bus).release();
    block_on(tm1637::AsyncUnbuffered::new(&mut { bus }).send(tm1637::cmd::grids([0x4F]))).unwrap();
    assert_eq!((chip.text().trim(), broken(&chip)), ("32", vec![]));
}

#[test]
fn after_an_error_at_any_edge_the_next_call_is_heard() {
    fn check<L: HasDigits, B: Bus<L>>(bus: fn(&VirtualChip<L>) -> B) {
        for operations in 0.. {
            let (chip, mut driver) = started(bus);
            chip.fail_after(operations);
            if driver.send(&printed("8888")).is_ok() {
                return assert!(operations > 10);
            }
            driver.send(&printed("1234")).unwrap();
            let rules = broken_despite_cut::<L, B>(&chip, true);
            assert_eq!((chip.text().trim(), rules), ("1234", vec![]), "{operations}");
        }
    }
    check::<tm1616::Layout, _>(three_pins);
    check::<tm1637::Layout, _>(two_pins);
}

#[test]
fn after_a_future_is_dropped_at_any_await_the_next_call_is_heard() {
    fn check<L: HasDigits, B: AsyncBus<L>>(bus: fn(&VirtualChip<L>) -> B) {
        for polls in 1.. {
            let chip = VirtualChip::new();
            let mut driver = AsyncUnbuffered::new(bus(&chip));
            block_on(driver.init()).unwrap();
            if poll_times(polls, driver.send(&printed("8888"))).is_some() {
                return assert!(polls > 2);
            }
            block_on(driver.send(&printed("1234"))).unwrap();
            let rules = broken_despite_cut::<L, B>(&chip, true);
            assert_eq!((chip.text().trim(), rules), ("1234", vec![]), "{polls}");
        }
    }
    check::<tm1637::Layout, _>(two_pins);
    check::<tm1616::Layout, _>(spi_bus);
    check::<backpack::Layout, _>(i2c_bus);
}
