//! Calls the whole drawing API and the driver with unknown inputs. Its image must hold no panic.

#![no_std]
#![no_main]

use core::hint::black_box as any;

use cortex_m_programs::{SPIN, pins, stop};
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, Pixel, Point};
use jobs::{anode, cathode, two_wire};
use tm16xx::bus::{Shared, ThreeWire, TwoWire};
use tm16xx::keys::Debouncer;
use tm16xx::{Align, Blink, Brightness, Field, Frame, Glyph, HasDigits, Scroll};

tm16xx::tm16xx! {
    mod mixed { chip: TM1638, panel: "mixed.yaml" }
}

fn draw_on_field<L: HasDigits, const ROTATED: bool>(field: Field<'_, L, ROTATED>) {
    let mut field = any(field.digits(any(1)..any(3)).align(any(Align::Center)).zero_padded());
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
    draw_on_field(frame.rotated());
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

#[cortex_m_rt::entry]
fn main() -> ! {
    draw(&mut cathode::Frame::new(), cathode::Grid::G1, cathode::Seg::S1);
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
    let Ok(()) = display.set_brightness(any(Brightness::MIN));
    if let Ok(Ok(burst)) = mixed::cmd::AnyAddress::try_from(any(1)).map(|at| at.burst(any([1, 2])))
    {
        let Ok(()) = display.send(any(burst));
    }
    let Ok(keys) = display.read_keys();
    for event in any(Debouncer::new(2, 100)).update(keys) {
        any(event);
    }

    let mut display = any(two_wire::Display::new(TwoWire::new(&dio, &clk, SPIN)));
    any((display.flush().is_ok(), display.read_keys().ok()));
    stop()
}
