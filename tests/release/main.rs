//! A program written against the first release. It must go on compiling and passing, so it is
//! never edited. What it needs of a bus is behind the virtual chip.

use tm16xx::bus::{
    Bus, FullSpeed, HeldStrobe, Pace, ReadBus, Shared, Slowed, Spi, SpiDevice, SpiError, ThreeWire,
    ThreeWireError, TwoWire, TwoWireError,
};
use tm16xx::keys::{Debouncer, Event, Events, Keys};
use tm16xx::sim::{self, Delay, Fault, Pin, Rule, Violation, VirtualChip};
use tm16xx::{
    Align, Blink, Brightness, Command, DrawError, Field, Frame, Glyph, HasDigits, HasKeys, Integer,
    Layout, OutOfRange, RamWrite, Scroll,
};

tm16xx::tm16xx! {
    /// An appliance's panel.
    pub mod front { chip: TM1620, panel: "descriptions/format1/front.yaml" }
    pub(crate) mod keypad { chip: TM1638, panel: LedAndKey }
    mod clock { chip: TM1637, panel: FourDigitClock }
    mod own { chip: "descriptions/format1/xy1605.yaml", mode: Grid2Seg8 }
}

struct Appliance<P: Pace = FullSpeed> {
    display: front::Display<ThreeWire<Pin, Pin, Pin, Delay, P>>,
}

enum Error<E> {
    Draw(DrawError),
    Bus(E),
}

fn reading<L: HasDigits, B: Bus<L>>(
    display: &mut tm16xx::Display<L, B>,
    value: impl Integer,
) -> Result<(), Error<B::Error>> {
    let mut field: Field<'_, L> = display.frame_mut().digits(..4);
    field.print_int(value).map_err(Error::Draw)?;
    display.flush().map_err(Error::Bus)
}

fn poll<L: HasKeys, B: ReadBus<L>>(display: &mut tm16xx::Display<L, B>) -> Events<L> {
    let keys: Keys<L> = display.read_keys().unwrap_or(Keys::NONE);
    Debouncer::new(1, 0).update(keys)
}

fn send<L: Layout, B: Bus<L>>(display: &mut tm16xx::Display<L, B>, command: impl Command<L>) {
    assert!(display.send(command).is_ok());
}

#[test]
fn an_appliance() {
    let chip = VirtualChip::<front::Layout>::new();
    let bus: ThreeWire<Pin, Pin, Pin, Delay> =
        ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), chip.delay());
    let mut appliance: Appliance = Appliance { display: front::Display::new(bus) };
    appliance.display.init().unwrap();
    assert_eq!(
        chip.take_transactions(),
        [&[0x02][..], &[0x40], &[0xC0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], &[0x8F]]
    );

    let bus = appliance.display.release().with_half_period_ns(5_000);
    let Appliance::<Slowed> { mut display } = Appliance { display: front::Display::new(bus) };
    assert!(matches!(reading(&mut display, 12_345), Err(Error::Draw(DrawError::TooLong))));
    assert!(reading(&mut display, -42_i8).is_ok());
    display.frame_mut().digits(4..).zero_padded().print_hex(7_u8).unwrap();
    display.frame_mut().set_icon(front::Icon::Colon, true);
    display.refresh().unwrap();
    assert_eq!(chip.text(), " -:42:07");

    let write: RamWrite<front::Layout, 1> = front::cmd::address::<0>().fixed(0x30);
    send(&mut display, write);
    send(&mut display, front::cmd::control().on().brightness(Brightness::MIN));
    assert_eq!((chip.text(), display.brightness().level()), (" -:42:01".into(), 0));
    assert!(matches!(Brightness::try_from(8), Err(OutOfRange { value: 8, .. })));

    chip.fail_after(0);
    let failed = reading(&mut display, 1_u64);
    assert!(matches!(failed, Err(Error::Bus(ThreeWireError::Strobe(Fault { .. })))));
    let violations: Vec<Violation> = chip.violations();
    assert_eq!(
        Vec::from_iter(violations.iter().map(|violation| violation.rule)),
        [Rule::DataHold; 0]
    );
}

#[test]
fn drawing() {
    const BUSY: keypad::Frame = tm16xx::frame!(keypad::Frame, "bUSY");
    let mut frame: Frame<keypad::Layout> = BUSY;
    assert_eq!(frame.as_bytes()[..4], [0x7C, 0, 0x3E, 0]);
    frame.digits(..).align(Align::Right).print("21.5°C").unwrap();
    let before = frame;
    write!(frame, "{:7.1}°C", 21.5).unwrap();
    assert_eq!(frame, before);
    frame.print_fixed(5, 2).unwrap();
    frame.print_time(9, 5).unwrap();
    assert_eq!(Ok(frame), keypad::Frame::from_text("     9.05"));

    let mut upside_down: Field<'_, keypad::Layout, true> = frame.rotated();
    upside_down.print_glyphs(&[Glyph::A | Glyph::B]).unwrap();
    assert_eq!(frame.glyph(7), Ok(Glyph::from_bits(0x18)));
    frame.set(keypad::Grid::G1, keypad::Seg::S9, true);
    assert!(frame.icon(keypad::Icon::ALL[0]));

    let mut scroll = Scroll::new("1").unwrap();
    assert_eq!((0..).find(|_| !frame.scroll(&mut scroll).unwrap()), Some(8));
    assert_eq!(Blink::all().step(&BUSY), keypad::Frame::new());
    assert_eq!((own::timing::CLOCK_LOW_NS, own::cmd::mode().byte()), (800, 0x02));
}

#[test]
fn the_other_buses() {
    let chip = VirtualChip::<keypad::Layout>::new();
    chip.press(keypad::Key::S2);
    let bus: Spi<sim::Spi, Pin, Delay> = Spi::new(chip.spi(500_000), chip.stb(), chip.delay());
    let mut display = keypad::Display::new(bus);
    assert_eq!(Vec::from_iter(poll(&mut display)), [Event::Pressed(keypad::Key::S2)]);

    let (spi, stb, delay) = display.release().release();
    let delay = Shared::new(delay);
    let stb = HeldStrobe::new(stb, &delay, keypad::timing::CLOCK_TO_STROBE_NS);
    let device = embedded_hal_bus::spi::ExclusiveDevice::new(spi, stb, &delay).unwrap();
    let outcome: Result<(), SpiError<_>> =
        keypad::Display::new(SpiDevice::new(device, &delay)).init();
    assert!(outcome.is_ok() && chip.is_on());

    let chip = VirtualChip::<clock::Layout>::new();
    let bus: TwoWire<Pin, Pin, Delay, FullSpeed> =
        TwoWire::new(chip.dio(), chip.clk(), chip.delay());
    let mut display = clock::AsyncDisplay::new(bus);
    chip.set_connected(false);
    assert_eq!(tm16xx_tests::rig::block_on(display.init()), Err(TwoWireError::NoAcknowledge));
}
