//! The TM1650 and its kind, on an I²C peripheral and on two pins, against the datasheets.

use std::cell::Cell;
use std::convert::Infallible;

use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::{ErrorType, Operation};
use tm16xx::bus::{Bus, I2c, I2cError, ReadBus, Spin, TwoWire};
use tm16xx::sim::{I2cFault, Rule, VirtualChip};
use tm16xx::{Brightness, Display, HasKeys, I2cChip, Layout};
use tm16xx_tests::chips::{
    backpack, ch455_7, ch455_8, fd650_7, fd650_8, fd6551, tm1650_7, tm1650_8,
};
use tm16xx_tests::rig::{
    Rig, block_on, deaf_i2c_bus, i2c_bus, on, poll_times, ready, two_pins, two_wire,
};

tm16xx::tm16xx! {
    mod made_up { chip: "chips/xy1650.yaml", mode: Grid3Seg7 }
    mod wall_clock { chip: TM1650, panel: "panels/wall-clock.yaml" }
}

struct Sheet {
    /// The command for each digit.
    digits: &'static [u8],
    /// The numbers of the first digit pin and segment pin.
    first: u8,
    segments: u8,
    /// The control byte with the display on, from dimmest to brightest, and then off.
    levels: [u8; 8],
    off: u8,
}

const EIGHT: Sheet = Sheet {
    digits: &[0x68, 0x6A, 0x6C, 0x6E],
    first: 1,
    segments: 8,
    levels: [0x11, 0x21, 0x31, 0x41, 0x51, 0x61, 0x71, 0x01],
    off: 0x00,
};
const SEVEN: Sheet = Sheet {
    segments: 7,
    levels: [0x19, 0x29, 0x39, 0x49, 0x59, 0x69, 0x79, 0x09],
    off: 0x08,
    ..EIGHT
};
const FD6551: Sheet = Sheet {
    digits: &[0x66, 0x68, 0x6A, 0x6C, 0x6E],
    first: 0,
    segments: 7,
    levels: [0x0F, 0x0D, 0x0B, 0x09, 0x07, 0x05, 0x03, 0x01],
    off: 0x00,
};

fn check<L, B: Bus<L>>((chip, mut display): Rig<L, B>, sheet: &Sheet)
where
    L: Layout<Grid: TryFrom<u8>, Seg: TryFrom<u8>>,
{
    display.init().unwrap();
    let blanks = sheet.digits.iter().map(|&command| [command, 0]);
    assert_eq!(chip.take_transactions(), Vec::from_iter(blanks.chain([[0x48, sheet.levels[7]]])));

    for (level, byte) in (0..).zip(sheet.levels) {
        let brightness = Brightness::new(level).unwrap();
        display.set_brightness(brightness).unwrap();
        assert_eq!(chip.take_transactions(), [[0x48, byte]]);
        assert_eq!((chip.is_on(), chip.brightness()), (true, brightness));
    }
    display.off().unwrap();
    display.on().unwrap();
    assert_eq!(chip.take_transactions(), [[0x48, sheet.off], [0x48, sheet.levels[7]]]);

    for (digit, bit) in (0..9).flat_map(|digit| (0..9).map(move |bit| (digit, bit))) {
        let grid = L::Grid::try_from(sheet.first + digit).ok();
        let pins = grid.zip(L::Seg::try_from(sheet.first + bit).ok());
        let command = sheet.digits.get(usize::from(digit)).filter(|_| bit < sheet.segments);
        assert_eq!(pins.is_some(), command.is_some(), "digit {digit}, bit {bit}");
        let Some(((grid, seg), &command)) = pins.zip(command) else { continue };
        for on in [true, false] {
            display.frame_mut().set(grid, seg, on);
            display.flush().unwrap();
            assert_eq!(chip.take_transactions(), [[command, u8::from(on) << bit]]);
            assert_eq!(chip.lit().get(grid, seg), on);
        }
    }
    assert_eq!(chip.violations(), []);
}

macro_rules! sheets {
    ($($name:ident: $bus:ident, $sheet:expr;)*) => {$(
        #[test]
        fn $name() {
            check(on($bus::<$name::Layout>), &$sheet);
            check(two_wire::<$name::Layout>(), &$sheet);
        }
    )*};
}

sheets! {
    tm1650_8: i2c_bus, EIGHT;
    tm1650_7: i2c_bus, SEVEN;
    fd650_8: i2c_bus, EIGHT;
    fd650_7: i2c_bus, SEVEN;
    ch455_8: deaf_i2c_bus, Sheet { first: 0, ..EIGHT };
    ch455_7: deaf_i2c_bus, Sheet { first: 0, ..SEVEN };
    fd6551: i2c_bus, FD6551;
}

/// A peripheral that knows nothing of the description: it answers a read of 0x27 with a code.
struct Answering<'a>(&'a Cell<u8>);

impl ErrorType for Answering<'_> {
    type Error = Infallible;
}

impl embedded_hal::i2c::I2c for Answering<'_> {
    fn transaction(&mut self, address: u8, steps: &mut [Operation<'_>]) -> Result<(), Infallible> {
        let [Operation::Read([reply])] = steps else { panic!("{steps:?}") };
        assert_eq!(address, 0x27);
        *reply = self.0.get();
        Ok(())
    }
}

/// A row for each key input, and in it a code for each digit pin.
const CODES: [[u8; 4]; 7] = [
    [0x44, 0x45, 0x46, 0x47],
    [0x4C, 0x4D, 0x4E, 0x4F],
    [0x54, 0x55, 0x56, 0x57],
    [0x5C, 0x5D, 0x5E, 0x5F],
    [0x64, 0x65, 0x66, 0x67],
    [0x6C, 0x6D, 0x6E, 0x6F],
    [0x74, 0x75, 0x76, 0x77],
];

fn check_keys<L: I2cChip + HasKeys, B: ReadBus<L>>(all: &[L::Key], rig: Rig<L, B>) {
    let code = Cell::new(0);
    let mut scripted = Display::<L, _>::new(I2c::new(Answering(&code), Spin::<1>));
    let mut decode = |reply: u8| {
        code.set(reply);
        Vec::from_iter(scripted.read_keys().unwrap())
    };
    assert!((0..0x40).all(|released| decode(released).is_empty()));
    assert_eq!(all.len(), 28);

    let (chip, mut display) = ready(rig);
    for (&key, &code) in all.iter().zip(CODES.as_flattened()) {
        assert_eq!(decode(code), [key]);
        chip.press(key);
        assert_eq!(Vec::from_iter(display.read_keys().unwrap()), [key]);
        assert_eq!(chip.take_transactions(), [[0x4F]]);
        chip.release(key);
    }
    for (digit, code) in [0x7C, 0x7D, 0x7E, 0x7F].into_iter().enumerate() {
        assert_eq!(decode(code), [all[digit], all[4 + digit]]);
    }
    assert_eq!(chip.violations(), []);
}

#[test]
fn every_key() {
    check_keys(&tm1650_8::Key::ALL, on(i2c_bus::<tm1650_8::Layout>));
    check_keys(&tm1650_7::Key::ALL, two_wire::<tm1650_7::Layout>());
    check_keys(&fd650_8::Key::ALL, two_wire::<fd650_8::Layout>());
    check_keys(&fd650_7::Key::ALL, on(i2c_bus::<fd650_7::Layout>));
    check_keys(&ch455_8::Key::ALL, two_wire::<ch455_8::Layout>());
    check_keys(&ch455_7::Key::ALL, on(deaf_i2c_bus::<ch455_7::Layout>));
    assert_eq!(
        format!("{:?}", [tm1650_8::Key::ALL[6], tm1650_8::Key::ALL[27]]),
        "[Ki2Dig3, Ki7Dig4]"
    );
    assert_eq!(
        format!("{:?}", [ch455_8::Key::ALL[6], ch455_8::Key::ALL[27]]),
        "[Seg1Dig2, Seg6Dig3]"
    );
}

#[test]
fn the_addresses_that_each_takes_on_a_shared_bus() {
    assert_eq!(tm1650_8::I2C_ADDRESSES, [0x24, 0x25, 0x26, 0x27, 0x34, 0x35, 0x36, 0x37]);
    assert_eq!(fd6551::I2C_ADDRESSES, [0x24, 0x33, 0x34, 0x35, 0x36, 0x37]);
}

#[test]
fn a_missing_acknowledge_is_the_peripherals_error() {
    let (chip, mut display) = on(i2c_bus::<tm1650_8::Layout>);
    chip.set_connected(false);
    assert_eq!(display.show(1), Err(I2cError::I2c(I2cFault::NoAcknowledge)));
    chip.set_connected(true);
    display.flush().unwrap();
    assert_eq!(chip.text(), "   1");
}

/// Its datasheet says that it does not, but other drivers count on it. A virtual TM1650 plays the
/// part, since it takes the same commands.
#[test]
fn a_ch455_that_acknowledges_works_on_i2c_and_on_an_open_drain_pin() {
    fn check<B: Bus<ch455_8::Layout>>(bus: fn(&VirtualChip<tm1650_8::Layout>) -> B) {
        let chip = VirtualChip::new();
        ch455_8::Display::new(bus(&chip)).show(1234).unwrap();
        assert_eq!((chip.text(), chip.violations()), ("1234".into(), vec![]));
    }
    check(i2c_bus);
    check(two_pins);
}

#[test]
fn a_ch455_still_takes_a_pin_that_cannot_be_read() {
    fn show(chip: &VirtualChip<ch455_8::Layout>, dio: impl OutputPin) {
        ch455_8::Display::new(TwoWire::new(dio, chip.clk(), chip.delay())).show(1234).unwrap();
    }
    let chip = VirtualChip::new();
    show(&chip, chip.dio());
    assert_eq!((chip.text(), chip.violations()), ("1234".into(), vec![]));
}

#[test]
fn a_made_up_relative_needs_only_its_file() {
    let (chip, mut display) = on(i2c_bus::<made_up::Layout>);
    display.show("1 0").unwrap();
    assert_eq!(chip.take_transactions(), [[0x50, 0x89], [0x70, 0x06], [0x72, 0x00], [0x74, 0x3F]]);
    for level in 0..8 {
        display.set_brightness(Brightness::new(level).unwrap()).unwrap();
    }
    let bytes = Vec::from_iter(chip.take_transactions().iter().map(|bytes| bytes[1]));
    assert_eq!(bytes, [0x99, 0x99, 0xA9, 0xA9, 0xB9, 0xB9, 0x89, 0x89]);
    chip.press(made_up::Key::Ki2Dig3);
    assert_eq!(display.read_keys().unwrap().mask(), 1 << 5);
    assert_eq!((chip.text(), chip.violations()), ("1 0".into(), vec![]));
}

#[test]
fn a_wall_clock_with_named_keys() {
    let (chip, mut display) = ready(on(i2c_bus::<wall_clock::Layout>));
    display.show(tm16xx::TimeOfDay::new(9, 5)).unwrap();
    assert_eq!(chip.take_transactions(), [[0x6A, 0xEF], [0x6C, 0x3F], [0x6E, 0x6D]]);
    chip.press(wall_clock::Key::Minutes);
    assert_eq!(display.read_keys().unwrap().mask(), 0b10);
}

#[test]
fn the_virtual_peripheral_refuses_a_transfer_of_no_bytes() {
    use embedded_hal::i2c::I2c as _;
    let chip = VirtualChip::<tm1650_8::Layout>::new();
    let mut i2c = chip.i2c(100_000);
    let outcomes = [i2c.write(0x24, &[]), i2c.read(0x27, &mut []), i2c.transaction(0x24, &mut [])];
    assert_eq!((outcomes, chip.clocks()), ([Err(I2cFault::Empty); 3], 0));
}

#[test]
fn a_transfer_that_got_no_stop_is_ended_by_copies_of_the_next_write() {
    let chip = VirtualChip::<tm1650_8::Layout>::new();
    let bus = I2c::new(chip.i2c(100_000).without_stop_on_drop(), chip.delay());
    let mut display = tm1650_8::AsyncDisplay::new(bus);
    block_on(display.init()).unwrap();
    chip.take_transactions();
    // The future is dropped between the control command and its argument.
    assert_eq!(poll_times(2, display.set_brightness(Brightness::MIN)), None);
    let dropped_at = chip.elapsed_ns();

    block_on(display.read_keys()).unwrap();
    block_on(display.show(7)).unwrap();
    #[rustfmt::skip]
    assert_eq!(chip.take_transactions(), [
        &[0x48][..], &[0x4F], &[0x68, 0x00], &[0x68, 0x00], &[0x68, 0x00],
        &[0x6A, 0x00], &[0x6C, 0x00], &[0x6E, 0x07], &[0x48, 0x11],
    ]);
    let [repeated_start] = chip.violations()[..] else { panic!("{:?}", chip.violations()) };
    assert_eq!(repeated_start.rule, Rule::MissingStop);
    // Five bytes at a sixteenth of 100 kHz had time to leave first.
    assert!(repeated_start.at_ns - dropped_at > 6_400_000);
}

/// The first command wakes an HT16K33, so the display stays dark if that command is lost.
#[test]
fn a_transfer_that_was_cut_cannot_swallow_the_next_command() {
    for polls in 1.. {
        let chip = VirtualChip::<backpack::Layout>::new();
        let bus = I2c::new(chip.i2c(100_000).joining_writes_after_drop(), chip.delay());
        let mut display = backpack::AsyncDisplay::new(bus);
        let finished = poll_times(polls, display.init()).is_some();
        chip.take_transactions();
        block_on(display.show(1234)).unwrap();
        assert_eq!(chip.text(), "1234", "dropped after {polls} polls");
        if finished {
            return assert!(polls > 20, "the future is seldom pending");
        }
        assert!(chip.take_transactions().contains(&vec![0xE0, 0x21]), "after {polls} polls");
    }
}
