//! A program written against release 0.1.1, for what that one added. It must go on compiling and
//! passing, so it is never edited.

use tm16xx::bus::{Bus, I2c, ThreeWire};
use tm16xx::sim::VirtualChip;
use tm16xx::{
    Brightness, Display, Fixed, GridWrite, HasAddress, Layout, Setting, SliceWrite, StrayBit,
    checked,
};

tm16xx::tm16xx! {
    mod front { chip: TM1620, mode: Grid5Seg9 }
    mod pack { chip: HT16K33, panel: AdafruitSevenSegment }
    mod meter { chip: TM1621, panel: SonoffElite }
}

fn addressed<L: HasAddress<0x71>, B: Bus<L>>(bus: B) -> Display<L, B> {
    Display::new(bus).with_address::<0x71>()
}

fn resend<L: Layout, S: Setting<L>>(display: &mut Display<L, impl Bus<L>>) {
    display.modify(|setting: S| setting).unwrap();
}

#[test]
fn writes_by_grid_and_by_slice() {
    use front::{Grid, cmd};
    let chip = VirtualChip::<front::Layout>::new();
    let mut display =
        front::Display::new(ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), chip.delay()));
    let digits: GridWrite<front::Layout, 2, 2> = checked!(cmd::grids([0x06, 0x5B]));
    let slice: SliceWrite<'_, front::Layout> = cmd::address::<4>().burst_from(&[0x4F]).unwrap();
    display
        .send(digits)
        .and(display.send(slice))
        .and(display.send(cmd::grid(Grid::G4, 0xFFFF)))
        .unwrap();
    let sent = [&[0x40][..], &[0xC0, 0x06, 0, 0x5B, 0], &[0xC4, 0x4F], &[0xC6, 0xFF, 0x10]];
    assert_eq!(chip.take_transactions(), sent);
    let stray: StrayBit<front::Layout> = cmd::grid(Grid::G1, 0x2000).checked().unwrap_err();
    assert!(stray.to_string().contains("SEG14"));
}

#[test]
fn settings_standby_and_an_address() {
    use pack::cmd;
    let chip = VirtualChip::<pack::Layout>::new().with_address::<0x71>();
    let bus = || I2c::new(chip.i2c(100_000), chip.delay());
    let mut display: pack::Display<_> = addressed(bus()).with_setting(cmd::dimming().duty_1());
    display.init().and(display.show("12:34")).unwrap();
    chip.take_transactions();
    display.modify(cmd::Control::blink_1_hz).unwrap();
    resend::<_, cmd::Dimming>(&mut display);
    display.standby().unwrap();
    assert_eq!(chip.take_transactions(), [0x85, 0xE0, 0x84, 0x20].map(|byte| [0xE2, byte]));
    assert!(chip.is_in_standby());

    let mut display: pack::Display<_> = addressed(bus()).with_brightness(Brightness::MIN);
    display.resume_off().and(display.resume_standby()).and(display.on()).unwrap();
    assert_eq!((chip.text().as_str(), chip.setting()), ("12:34", Some(cmd::dimming().duty_1())));
    assert_eq!(pack::I2C_ADDRESSES[1], 0x71);
}

#[test]
fn readouts() {
    let mut frame = meter::Frame::new();
    frame.readout(meter::Readout::Top).show(-7.5);
    frame.readout(meter::Readout::Bottom).show(42);
    assert_eq!(frame.number(meter::Readout::Top), Some(Fixed::new(-75, 1)));
    assert_eq!(frame.readout_text(meter::Readout::Bottom), "  42");
}
