//! Nothing about the family's regularity is built into the Rust.

use tm16xx::Brightness;
use tm16xx::bus::{ReadBus, Spi};
use tm16xx_tests::rig::{Rig, on, three_wire};

tm16xx::tm16xx! { mod odd { chip: "chips/odd.yaml", mode: Wide } }

fn check<B: ReadBus<odd::Layout>>((chip, mut display): Rig<odd::Layout, B>) {
    display.init().unwrap();
    display.frame_mut().set(odd::Grid::G2, odd::Seg::S3, true);
    display.frame_mut().set(odd::Grid::G9, odd::Seg::S20, true);
    display.flush().unwrap();
    display.set_brightness(Brightness::new(1).unwrap()).unwrap();
    display.off().unwrap();
    display.send(odd::cmd::sleep().deep()).unwrap();
    chip.press(odd::Key::K4Ks3);
    assert_eq!(display.read_keys().unwrap(), [odd::Key::K4Ks3].into_iter().collect());

    let cleared = [&[0x81][..], &[0; 32]].concat();
    #[rustfmt::skip]
    assert_eq!(chip.take_transactions(), [
        &[0xEA][..], &[0x21], &cleared, &[0x1C],
        &[0x85, 0x02], &[0xBF, 0x80], &[0x04], &[0x05], &[0x63], &[0x23],
    ]);
    assert_eq!((chip.is_on(), display.is_on(), chip.brightness().level()), (false, false, 1));
    assert_eq!(chip.violations(), []);
}

#[test]
fn its_encodings_and_timing_come_from_its_file() {
    check(three_wire());
    check(on(|chip| Spi::new(chip.spi(odd::timing::MAX_CLOCK_HZ), chip.stb(), chip.delay())));
}
