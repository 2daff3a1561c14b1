//! Calls the whole drawing API and the driver with unknown inputs. Its image must hold no panic.

#![no_std]
#![no_main]

use core::hint::black_box as any;
use core::time::Duration;

use cortex_m_programs::{SPIN, pins, stop};
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, Pixel, Point};
use embedded_hal::delay::DelayNs;
use embedded_hal::i2c as hal_i2c;
use jobs::{anode, cathode, two_wire};
use tm16xx::bus::{
    Bus, Custom, EachByte, I2c, ReadTransport, Shared, SoftUart, SplitPin, ThreeWire, Transport,
    TwoWire, Uart,
};
use tm16xx::keys::Debouncer;
use tm16xx::{
    Align, Blink, Brightness, Digits, Display, Fixed, Frame, Glyph, HasDigits, Hex, Hundredths,
    Layout, Listener, Minutes, Scroll, Seconds, Setting, Surface, TimeOfDay,
};

tm16xx::tm16xx! {
    mod mixed { chip: TM1638, panel: "mixed.yaml" }
    mod i2c { chip: TM1650, panel: "turned.yaml" }
    mod keypad { chip: HT16K33, panel: "../../panels/lit-keypad.yaml" }
    mod lcd { chip: TM1622, panel: Dm8ba10 }
    mod pack { chip: HT16K33 }
    mod sensing { chip: "../../chips/sensing.yaml" }
    mod scattered { chip: "../../chips/odd.yaml", mode: Wide }
    mod uart { chip: TM1652, mode: Grid6Seg7 }
}

/// A peripheral of whose results the compiler knows nothing.
struct Unknown;

impl hal_i2c::ErrorType for Unknown {
    type Error = hal_i2c::ErrorKind;
}

impl hal_i2c::I2c for Unknown {
    fn transaction(
        &mut self,
        _: u8,
        steps: &mut [hal_i2c::Operation<'_>],
    ) -> Result<(), Self::Error> {
        any(steps);
        any(Ok(()))
    }
}

impl embedded_io::ErrorType for Unknown {
    type Error = embedded_io::ErrorKind;
}

impl embedded_io::Write for Unknown {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Self::Error> {
        any(Ok(any(bytes).len()))
    }

    fn flush(&mut self) -> Result<(), Self::Error> {
        any(Ok(()))
    }
}

fn draw_on_field(field: Digits<impl Surface>) {
    let field = field.digits(any(1)..any(3)).align(any(Align::Center)).decimals(any(1));
    let mut field = any(field.zero_padded());
    field.show(any("1.2:°"));
    field.show(format_args!("{}", any("text")));
    field.show(any(1_i32));
    field.show(any(1_f32));
    field.show(any(1_f64));
    field.show(any(TimeOfDay::new(1, 2)));
    field.show(any(Duration::ZERO));
    field.show(any(Seconds(1)));
    field.show(any(Minutes(1)));
    field.show(any(Hundredths(1)));
    field.show(any(Some('c')));
    field.show(any(Hex(1_u8)));
    field.show(any(("L", Fixed::new(1_i16, 1), "°")));
    field.show(any((Some(1_f32), "°")));
    field.show(any(('t', Minutes(1))));
    any(field.scroll_to(any("text"), any(1)));
    any(field.scroll_around(format_args!("{}", any("text")), any(1)));
    any(field.set_point(any(0), any(true)).is_ok());
    field.clear();
    any(field.print(any("1.2:°")).is_ok());
    any(write!(field, "{} {}", any("text"), any('c')).is_ok());
    any(field.print_int(any(1_i8)).is_ok());
    any(field.print_int(any(1_u128)).is_ok());
    any(field.print_fixed(any(1_i32), any(1)).is_ok());
    any(field.print_hex(any(1_i64)).is_ok());
    any(field.print_time(any(1), any(2)).is_ok());
    any(field.print_glyphs(any(&[Glyph::A][..])).is_ok());
    any(field.set_glyph(any(0), any(Glyph::B)).is_ok());
    any(field.glyph(any(0)).ok());
    if let Ok(mut scroll) = Scroll::new(any("text")) {
        any(field.scroll(any(&mut scroll)).is_ok());
    }
}

fn draw<L: HasDigits>(frame: &mut Frame<L>, grid: L::Grid, seg: L::Seg) {
    draw_on_field(frame.digits(..));
    draw_on_field(frame.rotated_if(any(true)).followed_by(&mut mixed::Frame::new()));
    any(frame.text().chars().last());
    let (mut rows, readout) = (any(mixed::Frame::new()), any(mixed::Readout::Left));
    rows.readout(readout).show(any(1_i32));
    any((rows.number(readout), rows.readout_text(readout).chars().last()));
    any(Frame::<L>::from_bytes(any(&[1])).ok());
    any(frame.pixel(any(1), any(1)));
    let mut other = anode::Frame::new();
    frame.canvas().beside(other.canvas()).rotated_if(any(true)).set_pixel(any(1), any(1), true);
    let mut listener = any(Listener::<L>::new());
    any(listener.feed_bits(any(&[true][..]).iter().copied()).is_ok());
    any((listener.feed(any(&[1])).is_ok(), listener.frame()));
    any(frame.print(any("text")).is_ok());
    any(frame.print_int(any(1)).is_ok());
    any(frame.print_time(any(1), any(2)).is_ok());
    any(frame.glyph(any(0)).ok());
    frame.set(any(grid), any(seg), !frame.get(any(grid), any(seg)));
    let Ok(()) = frame.draw_iter([Pixel(any(Point::zero()), any(BinaryColor::On))]);
    if let Ok(mut blink) = Blink::digits(any(0)..=any(1)) {
        *frame = any(&mut blink).step(frame);
    }
    any(frame);
}

/// The calls that every chip has for its settings.
fn change_settings<L: Layout, S: Setting<L>>(display: Display<L, impl Bus<L>>, setting: S) {
    let mut display = any(display).with_setting(any(setting));
    any((display.resume_off().is_ok(), display.modify(any::<S>).is_ok()));
    any(display.resume_standby().is_ok());
    any((display.standby().is_ok(), display.set_percent(any(1)).is_ok()));
    any((display.send(any(setting)).is_ok(), display.refresh().is_ok()));
}

fn write_by_hand(display: &mut scattered::Display<impl Bus<scattered::Layout>>) {
    use scattered::{Grid, cmd};
    let grid = any(cmd::grid(any(Grid::G2), any(1)));
    any((display.send(grid).is_ok(), display.send(any(cmd::grids([1, 2]))).is_ok()));
    let slice = cmd::address::<1>().burst_from(any(&[1]));
    any(slice.map(|slice| display.send(any(slice)).is_ok()).is_ok());
    let errors = [
        grid.checked().err(),
        slice.ok().and_then(|slice| any(slice).checked().err()),
        any(cmd::address::<1>().burst([1, 2])).checked().err(),
    ];
    any(errors.map(|error| any(error).map(|error| any(error.message().as_str()).len())));
}

impl Transport for Unknown {
    type Error = u8;

    fn write(&mut self, bytes: &[u8]) -> Result<(), u8> {
        any(bytes);
        any(Ok(()))
    }
}

impl ReadTransport for Unknown {
    fn read(&mut self, _: u8, reply: &mut [u8]) -> Result<(), u8> {
        any(reply);
        any(Ok(()))
    }
}

fn send_unbuffered() {
    use scattered::{Grid, Script, cmd};
    let mut chip = any(scattered::Unbuffered::new(Custom::new(Unknown, SPIN)));
    let script = any(tm16xx::script!(Script, [cmd::mode()]));
    any((chip.init().is_ok(), chip.send(script).is_ok(), script.transactions().last()));
    any((chip.send(any(cmd::grid(any(Grid::G2), 1))).is_ok(), chip.read_keys().ok()));
    any(chip.send(&any(scattered::Frame::new())).is_ok());
    let mut chip = any(i2c::Unbuffered::new(I2c::new(Unknown, SPIN)));
    any((chip.send(&any(i2c::Frame::new())).is_ok(), chip.send(any(i2c::cmd::control())).is_ok()));
}

fn use_numbers_and_replies() {
    use sensing::{Display, I2cAddress, Unbuffered, cmd};
    let Ok(address) = I2cAddress::try_from(any(1)) else { return };
    let Ok(query) = cmd::int_flag().try_channel(any(1)) else { return };
    let mut display = any(Display::new(I2c::new(Unknown, SPIN)).at_address(address));
    let mut chip = any(Unbuffered::new(I2c::new(Unknown, SPIN)).at_address(address));
    any((display.read(query).ok(), chip.read(query).ok()));
    any((cmd::dimming().try_level(any(1)).ok(), any(cmd::trim()).gain::<2>().byte()));
}

#[cortex_m_rt::entry]
fn main() -> ! {
    draw(&mut cathode::Frame::new(), cathode::Grid::G1, cathode::Seg::S1);
    draw(&mut i2c::Frame::new(), i2c::Grid::G1, i2c::Seg::S1);
    draw(&mut anode::Frame::new(), anode::Grid::G1, anode::Seg::S1);
    any(mixed::Frame::from_text(any("text")).ok());
    any((Glyph::seven_segment(any('a')), Glyph::fourteen_segment(any('a'))));

    let (dio, clk, stb) = pins();
    let (dio, clk) = (Shared::new(dio), Shared::new(clk));
    let mut display =
        any(mixed::Display::new(ThreeWire::new(&dio, &clk, stb, SPIN).with_half_period_ns(any(1))));
    let Ok(()) = display.init();
    draw(display.frame_mut(), mixed::Grid::G1, mixed::Seg::S1);
    display.frame_mut().toggle_icon(any(mixed::Icon::Colon));
    let Ok(()) = any(&mut display).flush();
    let Ok(()) = display.set_brightness(any(Brightness::MIN).brighter().dimmer());
    let Ok(()) = display.set_percent(any(1));
    let (frame, lamps) = (display.frame_mut(), any(mixed::Lamps::Row));
    frame.set_lamp(lamps, any(1), true);
    frame.set_bar(lamps, any(1));
    frame.set_lamps(lamps, !frame.lamps(lamps));
    if let Ok(Ok(burst)) = mixed::cmd::AnyAddress::try_from(any(1)).map(|at| at.burst(any([1, 2])))
    {
        let Ok(()) = display.send(any(burst));
    }
    let Ok(keys) = display.read_keys();
    for event in any(Debouncer::new(2, 100).repeating(3, 4)).update(keys) {
        any(event);
    }
    any(any(Debouncer::new(2, 100).clicking(3)).update(keys).last());

    let mut display =
        any(two_wire::Display::new(TwoWire::new(SplitPin::new(&dio, &dio), &clk, SPIN)));
    any((display.flush().is_ok(), display.read_keys().ok()));
    let mut display = any(i2c::Display::new(TwoWire::new(&dio, &clk, SPIN)));
    any((display.init().is_ok(), display.read_keys().ok()));
    let mut display = any(i2c::Display::new(I2c::new(Unknown, SPIN)));
    any((display.flush().is_ok(), display.read_keys().ok()));
    any(display.send(any(i2c::cmd::control())).is_ok());
    let mut display = any(uart::Display::new(Uart::new(Unknown, SPIN)));
    any((
        display.flush().is_ok(),
        display.on().is_ok(),
        display.send(any(uart::cmd::control())).is_ok(),
    ));
    let each_byte = EachByte(|byte| any(Ok::<(), u8>(())).map_err(|_| byte));
    any(any(uart::Display::new(Uart::new(each_byte, SPIN))).flush().is_ok());
    any(any(uart::Display::new(SoftUart::with_counter(&clk, SPIN, || any(1)))).flush().is_ok());
    write_by_hand(&mut any(scattered::Display::new(ThreeWire::new(&dio, &clk, &clk, SPIN))));
    let bus = || I2c::new(Unknown, SPIN);
    change_settings(pack::Display::new(bus()).with_address::<0x71>(), pack::cmd::dimming());
    change_settings(i2c::Display::new(bus()), i2c::cmd::control());
    let mut listener = any(Listener::<pack::Layout>::new());
    any((listener.feed(any(&[1])).is_ok(), listener.keys().to_reply()));
    any(any(pack::Display::new(bus())).read_keys().ok());
    change_settings(lcd::Display::new(ThreeWire::new(&dio, &clk, &clk, SPIN)), lcd::cmd::clock());
    let mut display = any(lcd::Display::new(ThreeWire::new(&dio, &clk, &clk, SPIN)));
    draw(display.frame_mut(), lcd::Grid::G0, lcd::Seg::S0);
    let Ok(()) = any(&mut display).flush();
    let Ok(()) = display.send(any(lcd::cmd::power_down())).and(display.on());
    any(&mut keypad::Frame::new()).set_pixel(any(1), any(1), true);
    draw_on_field(tm16xx::across(any(&mut [mixed::Frame::new()][..])));
    send_unbuffered();
    use_numbers_and_replies();
    let mut delay = SPIN;
    delay.delay_ns(any(1));
    stop()
}
