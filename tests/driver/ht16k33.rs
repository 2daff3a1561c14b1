//! The HT16K33: a device address, separate settings, and a standby in which it ignores commands.
//! The expected bytes start with the address byte, which is 0xE0 for a write to 0x70.

use std::cell::RefCell;

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c as _;
use embedded_hal_bus::i2c::RefCellDevice;
use tm16xx::bus::{Bus, I2c, ReadBus};
use tm16xx::keys::{Debouncer, Event};
use tm16xx::sim::VirtualChip;
use tm16xx::{Brightness, Listener, Rule};
use tm16xx_tests::chips::backpack::{self, Layout, cmd};
use tm16xx_tests::chips::ht16k33::{self, Key};
use tm16xx_tests::chips::tm1650_8;
use tm16xx_tests::rig::{Rig, block_on, broken, i2c_bus, on, ready, two_pins, two_wire};

/// A write of all of RAM, which starts with `bytes`.
fn ram(bytes: &[u8]) -> Vec<u8> {
    let mut write = [&[0xE0, 0x00], bytes].concat();
    write.resize(18, 0);
    write
}

fn start_up(ram_bytes: &[u8], dimming: u8, control: u8) -> Vec<Vec<u8>> {
    vec![
        vec![0xE0, 0x21],
        vec![0xE0, 0xA0],
        ram(ram_bytes),
        vec![0xE0, dimming],
        vec![0xE0, control],
    ]
}

#[test]
fn init_starts_the_oscillator_first_and_lights_the_display_last() {
    fn check<B: Bus<Layout>>((chip, mut display): Rig<Layout, B>) {
        display.init().unwrap();
        assert_eq!(chip.take_transactions(), start_up(&[], 0xEF, 0x81));
        display.show("12:34").unwrap();
        let time = [0xE0, 0x00, 0x06, 0x00, 0x5B, 0x00, 0x02, 0x00, 0x4F, 0x00, 0x66];
        assert_eq!(chip.take_transactions(), [time]);
        assert_eq!((chip.text(), chip.violations()), ("12:34".into(), vec![]));
    }
    check(on(i2c_bus));
    check(two_wire());
}

#[test]
fn the_async_display_sends_the_same() {
    let [pins, peripheral] = [(); 2].map(|()| VirtualChip::<ht16k33::Layout>::new());
    let mut on_pins = ht16k33::AsyncDisplay::new(two_pins(&pins));
    let mut on_i2c = ht16k33::AsyncDisplay::new(i2c_bus(&peripheral));
    block_on(on_pins.init()).unwrap();
    block_on(on_i2c.init()).unwrap();
    for chip in [&pins, &peripheral] {
        assert_eq!(chip.take_transactions(), start_up(&[], 0xEF, 0x81));
        chip.press(Key::K9Ks1);
    }
    for keys in [block_on(on_pins.read_keys()).unwrap(), block_on(on_i2c.read_keys()).unwrap()] {
        assert_eq!(Vec::from_iter(keys), [Key::K9Ks1]);
    }
}

#[test]
fn init_undoes_whatever_an_earlier_run_left() {
    let (chip, mut earlier) = ready(on(i2c_bus::<Layout>));
    earlier.show(8888).unwrap();
    earlier.modify(cmd::Control::blink_2_hz).unwrap();
    earlier.send(cmd::int_pin().active_high()).unwrap();
    earlier.standby().unwrap();

    backpack::Display::new(i2c_bus(&chip)).init().unwrap();
    let settings = [chip.setting().map(cmd::Control::byte), chip.setting().map(cmd::IntPin::byte)];
    assert_eq!((settings, chip.ram()), ([Some(0x81), Some(0xA0)], vec![0; 16]));
    assert_eq!((chip.is_on(), chip.violations()), (true, vec![]));
}

#[test]
fn a_refresh_after_a_reset_lights_no_garbage_and_keeps_every_setting() {
    let (chip, mut display) = ready(on(i2c_bus::<Layout>));
    display.show("1").unwrap();
    display.modify(cmd::Control::blink_half_hz).unwrap();
    display.send(cmd::dimming().duty_6()).unwrap();
    chip.reset();
    chip.take_transactions();
    display.refresh().unwrap();
    assert_eq!(
        (chip.take_transactions(), chip.violations()),
        (start_up(&[0x06], 0xE5, 0x87), vec![])
    );
}

#[test]
fn the_eight_steps_span_the_sixteen_levels() {
    let (chip, mut display) = ready(on(i2c_bus::<Layout>));
    (0..8).for_each(|step| display.set_brightness(Brightness::new(step).unwrap()).unwrap());
    let sent: Vec<u8> = chip.take_transactions().iter().map(|bytes| bytes[1]).collect();
    assert_eq!(sent, [0xE0, 0xE2, 0xE4, 0xE6, 0xE9, 0xEB, 0xED, 0xEF]);

    display.send(cmd::dimming().duty_2()).unwrap();
    assert_eq!(display.brightness(), Brightness::MIN);
    display.set_brightness(Brightness::MIN).unwrap();
    assert_eq!(chip.take_transactions(), [[0xE0, 0xE1], [0xE0, 0xE0]]);
}

#[test]
fn what_is_drawn_or_set_in_standby_appears_after_on() {
    let (chip, mut display) = ready(on(i2c_bus::<Layout>));
    display.standby().unwrap();
    assert_eq!(chip.take_transactions(), [[0xE0, 0x80], [0xE0, 0x20]]);
    display.show("1").unwrap();
    display.send(cmd::grid(backpack::Grid::G1, 0x5B)).unwrap();
    display.set_brightness(Brightness::MIN).unwrap();
    display.modify(cmd::Control::blink_1_hz).unwrap();
    display.standby().unwrap();
    assert!(chip.take_transactions().iter().all(|bytes| bytes == &[0xE0, 0x20]));
    display.refresh().unwrap();
    assert!(chip.is_in_standby() && !display.is_on());
    display.show("13").unwrap();
    chip.take_transactions();

    display.on().unwrap();
    assert_eq!(chip.take_transactions(), start_up(&[0x06, 0, 0x4F], 0xE0, 0x85));
    assert_eq!(chip.violations(), []);
}

#[test]
fn a_key_ends_standby_and_is_then_read() {
    for goes_on in [true, false] {
        let (chip, mut display) = ready(on(i2c_bus::<Layout>));
        display.show("12").unwrap();
        display.standby().unwrap();
        chip.press(backpack::Key::K2Ks1);
        chip.release(backpack::Key::K2Ks1);
        assert!(!chip.is_in_standby() && !chip.is_on());
        assert_eq!(Vec::from_iter(display.read_keys().unwrap()), [backpack::Key::K2Ks1]);
        assert!(!chip.is_in_standby() && !chip.is_on());

        if goes_on { display.on() } else { display.standby() }.unwrap();
        assert_eq!((chip.text() == "12  ", chip.is_in_standby()), (goes_on, !goes_on));
        assert_eq!(chip.violations(), []);
    }
}

#[test]
fn a_read_that_finds_no_key_leaves_it_in_standby() {
    let (chip, mut display) = ready(on(i2c_bus::<Layout>));
    // Standby clears a key that was never read.
    chip.press(backpack::Key::K2Ks1);
    chip.release(backpack::Key::K2Ks1);
    display.standby().unwrap();
    chip.take_transactions();
    assert!(display.read_keys().unwrap().is_empty());
    let expected = [&[0xE0, 0x21][..], &[0xE0, 0x40], &[0xE1], &[0xE0, 0x20]];
    assert_eq!(chip.take_transactions(), expected);
    assert_eq!((chip.is_in_standby(), chip.violations()), (true, vec![]));
}

#[test]
fn a_relative_that_no_key_wakes_is_not_asked_in_standby() {
    tm16xx::tm16xx! { mod sleeper { chip: "descriptions/format1/fourth/ht16k33.yaml" } }
    let (chip, mut display) = ready(on(i2c_bus::<sleeper::Layout>));
    display.standby().unwrap();
    chip.take_transactions();
    chip.press(sleeper::Key::K2Ks1);
    assert!(display.read_keys().unwrap().is_empty());
    assert!(chip.is_in_standby() && chip.take_transactions().is_empty());
}

#[test]
fn each_of_its_sixteen_levels_is_a_number() {
    let (chip, mut display) = ready(on(i2c_bus::<Layout>));
    display.send(cmd::dimming().try_level(1).unwrap()).unwrap();
    display.send(cmd::dimming().level::<15>()).unwrap();
    assert_eq!(chip.take_transactions(), [[0xE0, 0xE1], [0xE0, 0xEF]]);
    assert!(cmd::dimming().try_level(16).is_err());
}

#[test]
fn its_address_can_be_chosen_at_run_time() {
    let accepted = (0..=u8::MAX).filter(|&it| backpack::I2cAddress::try_from(it).is_ok());
    assert!(accepted.eq(0x70..=0x77));
    let address = backpack::I2cAddress::try_from(0x75).unwrap();
    let chip = VirtualChip::<Layout>::new().at_address(address);
    backpack::Display::new(i2c_bus(&chip)).at_address(address).show("12").unwrap();
    let mut driver = backpack::Unbuffered::new(i2c_bus(&chip)).at_address(address);
    driver.send(cmd::dimming().level::<0>()).unwrap();
    let sent = chip.take_transactions();
    assert_eq!((&sent[0][..], &sent[sent.len() - 1][..]), (&[0xEA, 0x21][..], &[0xEA, 0xE0][..]));

    let mut listener = Listener::<Layout>::new().at_address(address);
    sent.iter().for_each(|bytes| listener.feed(bytes).unwrap());
    assert_eq!(listener.frame().text(), "12  ");
}

#[test]
fn a_chip_of_the_users_own_has_a_device_address() {
    tm16xx::tm16xx! { mod own { chip: "chips/xy33.yaml" } }
    let (chip, mut display) = on(i2c_bus::<own::Layout>);
    display.show("8").unwrap();
    let ram = [0x78, 0x00, 0x7F, 0, 0, 0, 0, 0, 0, 0];
    assert_eq!(chip.take_transactions(), [&[0x78, 0x70][..], &ram, &[0x78, 0x6F], &[0x78, 0x51]]);
    assert_eq!(chip.violations(), []);
}

#[test]
fn typed_commands_alone_start_it_and_put_it_in_standby() {
    let (chip, mut display) = on(i2c_bus::<Layout>);
    display.send(cmd::system().standby()).unwrap();
    display.send(cmd::system().running()).unwrap();
    display.send(cmd::grids([0x06, 0, 0, 0, 0, 0, 0, 0])).unwrap();
    display.send(cmd::control().on()).unwrap();
    assert_eq!(chip.text(), "1   ");
    display.send(cmd::system().standby()).unwrap();
    assert!(chip.is_in_standby() && !display.is_on());
}

#[test]
fn firmware_that_resumes_wakes_it_with_the_picture_that_it_had() {
    let (chip, mut earlier) = ready(on(i2c_bus::<Layout>));
    earlier.show("12").unwrap();
    earlier.standby().unwrap();
    chip.take_transactions();

    let mut display = backpack::Display::new(i2c_bus(&chip)).with_brightness(Brightness::MIN);
    display.resume_standby().unwrap();
    display.on().unwrap();
    assert_eq!(chip.take_transactions(), [[0xE0, 0x21], [0xE0, 0xA0], [0xE0, 0xE0], [0xE0, 0x81]]);
    assert_eq!((chip.text(), chip.violations()), ("12  ".into(), vec![]));
}

/// A chip that an earlier run left in standby with "12", and a display that knows only of the standby.
fn resumed_in_standby() -> Rig<Layout, impl ReadBus<Layout>> {
    let (chip, mut earlier) = ready(on(i2c_bus::<Layout>));
    earlier.show("12").unwrap();
    earlier.standby().unwrap();
    let mut display = backpack::Display::new(i2c_bus(&chip));
    display.resume_standby().unwrap();
    (chip, display)
}

#[test]
fn a_resumed_standby_lasts_until_on_and_loses_nothing() {
    for draws in [false, true] {
        let (chip, mut display) = resumed_in_standby();
        display.modify(cmd::Control::on).unwrap();
        match draws {
            true => display.show("8"),
            false => display.send(cmd::grid(backpack::Grid::G0, 0x7F)),
        }
        .unwrap();
        assert!(chip.is_in_standby() && !display.is_on());
        display.on().unwrap();
        assert_eq!((chip.text(), chip.violations()), ("8   ".into(), vec![]));
    }
}

#[test]
fn leaving_standby_by_hand_keeps_a_resumed_picture_and_delivers_a_newer_one() {
    let (chip, mut display) = resumed_in_standby();
    display.send(cmd::system().running()).unwrap();
    display.on().unwrap();
    assert_eq!(chip.text(), "12  ");

    display.show("34").unwrap();
    display.standby().unwrap();
    display.show("56").unwrap();
    display.send(cmd::system().running()).unwrap();
    display.modify(cmd::Control::on).unwrap();
    assert_eq!((chip.text(), chip.violations()), ("56  ".into(), vec![]));
}

#[test]
fn a_key_read_does_not_hide_a_failed_waking_from_modify() {
    let (chip, mut display) = ready(on(i2c_bus::<Layout>));
    display.show("12").unwrap();
    display.standby().unwrap();
    chip.fail_after(0);
    display.on().unwrap_err();
    display.read_keys().unwrap();
    display.modify(cmd::Control::on).unwrap();
    assert_eq!(chip.text(), "12  ");
}

#[test]
fn several_share_a_bus_and_are_drawn_on_as_one() {
    let left = VirtualChip::<Layout>::new();
    let right = left.beside::<Layout>().with_address::<0x75>();
    let i2c = RefCell::new(left.i2c(400_000));
    let bus = || I2c::new(RefCellDevice::new(&i2c), left.delay());
    let mut displays =
        [backpack::Display::new(bus()), backpack::Display::new(bus()).with_address::<0x75>()];
    let [first, second] = &mut displays;
    first.frame_mut().digits(..).followed_by(second.frame_mut()).show(12_345_678);
    displays.iter_mut().for_each(|display| display.flush().unwrap());
    assert_eq!([left.text(), right.text()], ["1234", "5678"]);
    assert_eq!(right.take_transactions()[0], [0xEA, 0x21]);
    assert_eq!([left.violations(), right.violations()], [[], []]);
}

#[test]
fn a_wrong_address_is_an_error() {
    let chip = VirtualChip::<Layout>::new();
    backpack::Display::new(i2c_bus(&chip)).with_address::<0x71>().init().unwrap_err();
    backpack::Display::new(two_pins(&chip)).with_address::<0x71>().init().unwrap_err();
    assert!(chip.is_in_standby());
}

#[test]
fn only_a_chip_with_an_address_stores_one() {
    assert_eq!(backpack::I2C_ADDRESSES, [0x70, 0x71, 0x72, 0x73, 0x74, 0x75, 0x76, 0x77]);
    // The one byte says whether the bus needs a reset.
    assert_eq!(size_of::<tm1650_8::Unbuffered<()>>(), 1);
}

#[test]
fn each_of_the_39_keys_is_read_after_a_pointer_write() {
    fn check<B: ReadBus<ht16k33::Layout>>(rig: Rig<ht16k33::Layout, B>) {
        let (chip, mut display) = ready(rig);
        for key in Key::ALL {
            chip.press(key);
            assert_eq!(Vec::from_iter(display.read_keys().unwrap()), [key]);
            assert_eq!(chip.take_transactions(), [&[0xE0, 0x40][..], &[0xE1]]);
            chip.release(key);
        }
        assert_eq!((Key::ALL.len(), chip.violations()), (39, vec![]));
    }
    check(on(i2c_bus));
    check(two_wire());
}

#[test]
fn a_held_key_needs_polls_that_are_slower_than_the_scan() {
    let events = |poll_ms: u32| {
        let (chip, mut display) = ready(on(i2c_bus::<ht16k33::Layout>));
        let (mut debouncer, mut events) = (Debouncer::new(1, 100), Vec::new());
        chip.press(Key::K1Ks0);
        for _ in 0..10 {
            events.extend(debouncer.update(display.read_keys().unwrap()));
            chip.delay().delay_ms(poll_ms);
        }
        events
    };
    assert_eq!(events(25), [Event::Pressed(Key::K1Ks0)]);
    assert!(events(10).contains(&Event::Released(Key::K1Ks0)));
}

#[test]
fn the_virtual_chip_ignores_ram_that_is_written_in_standby() {
    let chip = VirtualChip::<Layout>::new();
    chip.delay().delay_ms(1);
    let mut i2c = chip.i2c(400_000);
    for bytes in [&ram(&[])[1..], &[0x21], &[0x81], &[0xD9]] {
        i2c.write(0x70, bytes).unwrap();
    }
    assert_eq!(broken(&chip), [Rule::SentInStandby, Rule::OnWithDirtyRam, Rule::UnknownCommand]);
}

#[test]
fn a_listener_follows_its_own_address_and_the_keys_read_from_it() {
    let mut listener = Listener::<ht16k33::Layout>::new().with_address::<0x71>();
    let transactions: [&[u8]; 8] = [
        &[0xE2, 0x0F, 0x00, 0x06],
        &[0xE0, 0x00, 0x7F],
        &[0xE2, 0xE9],
        &[0xE2, 0x40],
        &[0xE3, 0x01, 0, 0, 0, 0, 0x10],
        &[0xE1, 0x02, 0, 0, 0, 0, 0],
        &[0xE2, 0x00],
        &[0xE3, 0x06, 0, 0, 0, 0, 0],
    ];
    transactions.iter().for_each(|bytes| listener.feed(bytes).unwrap());
    assert_eq!((listener.frame().as_bytes()[0], listener.brightness().level()), (0x06, 4));
    assert_eq!(Vec::from_iter(listener.keys()), [Key::K1Ks0, Key::K13Ks2]);
    listener.feed(&[0xE2, 0x20]).unwrap();
    assert_eq!((listener.is_on(), listener.feed(&[0xE2, 0x81])), (false, Err(Rule::SentInStandby)));
}
