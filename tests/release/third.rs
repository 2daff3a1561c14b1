//! A program written against the third release, for what that one added. It must go on compiling
//! and passing, so neither it nor the files that it names are ever edited.

use tm16xx::bus::{
    Bus, EachByte, I2c, ReadableDio, SoftUart, SplitPin, SyncShared, ThreeWire, TwoWire, Uart,
};
use tm16xx::keys::{ClickDebouncer, Debouncer, Event, Keys};
use tm16xx::sim::{Delay, Pin, VirtualChip};
use tm16xx::{
    Brightness, Content, Display, Fixed, Frame, HasDigits, HasStrobe, Hex, Hundredths, Layout,
    Listener, Minutes, Number, TimeOfDay,
};

tm16xx::tm16xx! {
    mod clock { chip: TM1637, panel: FourDigitClock }
    mod board { chip: TM1638, panel: LedAndKeyTwoColour }
    mod one_wire { chip: TM1652, mode: Grid5Seg8 }
    mod built_in { chip: HT1621, panel: Pdc6x1 }
    mod copied {
        chip: "descriptions/format1/third/tm1621.yaml",
        panel: "descriptions/format1/third/pdc-6x1.yaml",
    }
    mod rows { chip: TM1621, panel: "descriptions/format1/third/sonoff-elite.yaml" }
    mod wide {
        chip: "descriptions/format1/third/tm1622.yaml",
        panel: "descriptions/format1/third/dm8ba10.yaml",
    }
    mod relative {
        chip: "descriptions/format1/third/xy1621.yaml",
        panel: "descriptions/format1/third/glass.yaml",
    }
    mod sleeper { chip: "descriptions/format1/third/tm1650.yaml", mode: Grid4Seg8 }
    mod undimmed { chip: "descriptions/format1/third/undimmed.yaml" }
}

type Pins = ThreeWire<Pin, Pin, Pin, Delay>;

/// A type of the user's, whose parameter has no bound.
struct Remembered<L> {
    keys: Keys<L>,
    listener: Listener<L>,
}

fn three_wire<L: HasStrobe>() -> (VirtualChip<L>, Display<L, Pins>) {
    let chip = VirtualChip::new();
    let display = Display::new(ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), chip.delay()));
    (chip, display)
}

fn shown<L: HasDigits>(content: impl Content) -> String {
    let mut frame = Frame::<L>::new();
    frame.show(content);
    frame.text().to_string()
}

/// The command codes among an LCD's transactions.
fn commands<L: Layout>(chip: &VirtualChip<L>) -> Vec<u8> {
    chip.take_transactions().iter().filter(|it| it[0] == 0b100).map(|it| it[1]).collect()
}

#[test]
fn numbers_with_labels_and_units() {
    fn celsius(number: impl Number) -> String {
        shown::<clock::Layout>((number, "°C"))
    }
    assert_eq!([celsius(21.46), celsius(Fixed::new(-45_i16, 1))], ["21°C", "-4°C"]);
    assert_eq!(shown::<clock::Layout>(("P", Hex(0xAB))), "P Ab");
    assert_eq!(shown::<clock::Layout>(Minutes(150)), " 2:30");
    assert_eq!(shown::<clock::Layout>(Hundredths(6150)), " 1:01");
    let evening = TimeOfDay::new(21, 5);
    assert!(evening.is_pm());
    assert_eq!(shown::<clock::Layout>(evening.twelve_hour()), " 9:05");
}

#[test]
fn an_lcd_starts_powers_down_and_wakes() {
    fn run<L: HasStrobe + HasDigits>(power_down: impl tm16xx::Command<L>) {
        let start = [0xE3, 0x18, 0x01, 0x04, 0x05, 0x08, 0x80, 0x29, 0x03];
        let (chip, mut display) = three_wire::<L>();
        display.show((Fixed::new(215, 1), "°C")).unwrap();
        assert_eq!(commands(&chip), start);
        display.send(power_down).unwrap();
        assert_eq!((commands(&chip), display.is_on()), (vec![0x02, 0x00], false));
        display.on().unwrap();
        assert_eq!(commands(&chip), start);
        assert_eq!((chip.text(), chip.violations()), (" 21.5°C".into(), vec![]));
    }
    run::<built_in::Layout>(built_in::cmd::power_down());
    run::<copied::Layout>(copied::cmd::power_down());
}

#[test]
fn an_lcds_other_commands() {
    use built_in::cmd;
    let (chip, mut display) = three_wire::<built_in::Layout>();
    display.send(cmd::pitch().khz_2()).unwrap();
    display.send(cmd::tone().on()).unwrap();
    display.send(cmd::clock().external()).unwrap();
    display.send(cmd::time_base().hz_4()).unwrap();
    display.send(cmd::clear_watchdog()).unwrap();
    assert_eq!(commands(&chip), [0x60, 0x09, 0x1C, 0xA2, 0x0F]);
}

#[test]
fn lcd_files_keep_their_meaning() {
    let (chip, mut display) = three_wire::<relative::Layout>();
    display.show(1.7).unwrap();
    assert_eq!(commands(&chip), [0xE3, 0x18, 0x01, 0x08, 0x28, 0x03]);
    assert_eq!(chip.text(), "  1.7");

    let (chip, mut display) = three_wire::<wide::Layout>();
    display.show("HELLO 1.5").unwrap();
    assert!(chip.shows("HELLO 1.5") && chip.violations().is_empty());

    let mut frame = rows::Frame::new();
    frame.digits(..4).show(21.5);
    frame.digits(4..).show(60);
    assert_eq!(frame.text(), " 21.5  60");
}

#[test]
fn standby_by_the_control_command_and_start_up_commands() {
    let chip = VirtualChip::<sleeper::Layout>::new();
    let mut display = sleeper::Display::new(I2c::new(chip.i2c(100_000), chip.delay()));
    display.init().unwrap();
    chip.take_transactions();
    display.send(sleeper::cmd::control().standby()).unwrap();
    display.set_percent(100).unwrap();
    assert_eq!(chip.take_transactions(), [[0x48, 0x14], [0x48, 0x01]]);

    let (chip, mut display) = three_wire::<undimmed::Layout>();
    display.init().unwrap();
    assert_eq!(chip.take_transactions()[..2], [[0x21], [0x00]]);
}

#[test]
fn resuming_on_split_and_shared_pins() {
    fn readable(pin: impl ReadableDio + embedded_hal::digital::OutputPin) -> impl Sized {
        pin
    }
    let chip = VirtualChip::<clock::Layout>::new();
    readable(SplitPin::new(chip.dio(), chip.dio()));
    let clk = SyncShared::new(chip.clk());
    let bus = || TwoWire::new(SplitPin::new(chip.dio(), chip.dio()), &clk, chip.delay());
    clock::Display::new(bus()).show(12).unwrap();
    chip.take_transactions();

    let mut display = clock::Display::new(bus()).with_brightness(Brightness::MIN);
    display.resume().unwrap();
    display.set_brightness(Brightness::from_percent(50)).unwrap();
    assert_eq!((chip.take_transactions(), chip.text()), (vec![vec![0x8C]], "  12".into()));
}

#[test]
fn a_uart_from_a_pin_or_a_closure() {
    fn start(bus: impl Bus<one_wire::Layout>) {
        one_wire::Display::new(bus).init().unwrap();
    }
    let chip = VirtualChip::<one_wire::Layout>::new();
    start(SoftUart::new(chip.dio(), chip.delay()).uninterrupted());
    assert_eq!(chip.take_transactions()[1], [0x18, 0xFE]);

    let mut sent = Vec::new();
    let send = |byte: u8| {
        sent.push(byte);
        Ok::<(), ()>(())
    };
    start(Uart::new(EachByte(send), chip.delay()));
    assert!(sent.ends_with(&[0x18, 0xFE]));
}

#[test]
fn clicks_colours_and_listening_to_bits() {
    const IDLE: ClickDebouncer<board::Layout> = Debouncer::new(1, 0).clicking(0);
    let mut state = Remembered::<board::Layout> {
        keys: Keys::from_iter([board::Key::S2]),
        listener: Listener::new(),
    };
    let mut debouncer = IDLE;
    assert_eq!((debouncer.update(state.keys).count(), state.keys.mask()), (1, 0b10_u32));
    assert_eq!(debouncer.update(Keys::NONE).last(), Some(Event::Clicked(board::Key::S2)));

    let bits =
        [0xC1_u8, 0x02].into_iter().flat_map(|byte| (0..8).map(move |it| byte >> it & 1 == 1));
    state.listener.feed_bits(bits).unwrap();
    assert_eq!(state.listener.frame().lamps(board::Lamps::LedsGreen), 1);
}
